package trinity.explorer.recording;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.checker.Scope;
import trinity.core.Code;
import trinity.core.Span;
import trinity.core.text.Text;
import trinity.translator.Term;
import trinity.translator.Translation;
import trinity.translator.reduction.Reducer;
import trinity.translator.reduction.Stuck;

/**
 * The first steps of reducing a program's term.
 *
 * @param ending the final state, or why the program aborts; empty if the steps are cut
 * @param cut why steps are missing; null if none are
 */
public record Reduction(
    List<ShapePool.Packed> shapes,
    List<Step> steps,
    List<List<NamedStates.Binding>> states,
    String output,
    Text ending,
    @Nullable Text cut) {
  public static final int MOST_STEPS = 5000;
  private static final long LARGEST = 3_000_000;

  /** In the terms of all steps together. Each step takes time for its whole term. */
  private static final int MOST_NODES = 1_000_000;

  /**
   * A term, and what is done to it next.
   *
   * @param rule one of {@link Reducer#rule}, or {@code end} or {@code abort}
   * @param printed how much of the output precedes it
   * @param state the latest that an instruction was given; at the end, the final one
   */
  public record Step(String rule, int shape, @Nullable Span origin, int printed, int state) {}

  /** Null for a term that is too large to show. */
  static @Nullable Reduction of(Translation translation, Scope<?> scopes) {
    if (!ShapePool.canShow(Term.apply(translation.program(), translation.initialState()))) {
      return null;
    }
    StringBuilder output = new StringBuilder();
    Reducer reducer = new Reducer(translation, output::append);
    ShapePool shapes = new ShapePool();
    NamedStates states = new NamedStates(scopes, shapes);
    states.addOutermost(translation.initialState(), translation);
    List<Step> steps = new ArrayList<>();
    Text ending = Text.EMPTY;
    Text cut = null;
    int nodes = 0;
    try {
      while (!reducer.hasEnded()
          && steps.size() < MOST_STEPS
          && shapes.size() + states.size() + output.length() < LARGEST) {
        Term term = reducer.term();
        nodes += ShapePool.nodesOf(term).orElse(MOST_NODES);
        if (nodes >= MOST_NODES) {
          break;
        }
        states.addHandedOn(reducer.redex());
        steps.add(
            new Step(
                reducer.rule(),
                shapes.add(term, reducer.redex()),
                reducer.origin(),
                output.length(),
                states.latest()));
        reducer.step();
      }
      if (reducer.hasEnded()) {
        states.addOutermost(reducer.term(), translation);
        steps.add(
            new Step(
                "end", shapes.add(reducer.term(), null), null, output.length(), states.latest()));
        ending = Text.join(", ", reducer.finalState());
      } else {
        cut =
            Text.count(
                steps.size(),
                "The reduction is cut after %s step.",
                "The reduction is cut after %s steps.");
      }
    } catch (Stuck stuck) {
      if (stuck.code().category() == Code.Category.LIMIT) {
        cut =
            Text.count(
                steps.size(),
                "The reduction is cut after %s step: %s.",
                "The reduction is cut after %s steps: %s.",
                stuck.headline());
      } else {
        Step last = steps.remove(steps.size() - 1);
        steps.add(new Step("abort", last.shape(), last.origin(), last.printed(), last.state()));
        ending = stuck.headline();
      }
    }
    return new Reduction(shapes.items(), steps, states.all(), output.toString(), ending, cut);
  }
}
