package trinity.translator.reduction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import trinity.core.Span;
import trinity.core.text.Text;
import trinity.lexer.StringRules;
import trinity.translator.Infix;
import trinity.translator.Term;
import trinity.translator.Translation;

/**
 * Reduces a translated program by value, from left to right, as Python would run it.
 *
 * <p>An instruction that meets its state takes a step of its own, which opens it. Its wrapper then
 * stays around the work, to tell where in the source that belongs, until only a value is left.
 */
public final class Reducer {
  /** The rule of a step that opens an instruction or a guard. */
  public static final String OPEN = "open";

  private final List<String> variables;
  private final Consumer<String> output;

  /** The terms around the focus, innermost first, each with the index of its part that is next. */
  private final Deque<Hole> context = new ArrayDeque<>();

  /** The next redex; or the final state, when the context is empty and it is a value. */
  private Term focus;

  private boolean hasEnded;

  private record Hole(Term term, int index) {}

  public Reducer(Translation translation, Consumer<String> output) {
    this.variables = translation.variables();
    this.output = output;
    focus = Term.apply(translation.program(), translation.initialState());
    findRedex();
  }

  public boolean hasEnded() {
    return hasEnded;
  }

  /** The next redex, which is an object of its own even where the term repeats it. */
  public Term redex() {
    return focus;
  }

  /** The whole term. */
  public Term term() {
    Term whole = focus;
    for (Hole hole : context) {
      whole = Terms.withPart(hole.term(), hole.index(), whole);
    }
    return whole;
  }

  /** The rule for the redex: {@link #OPEN}, {@code β}, {@code if}, a combinator, or {@code δ}. */
  public String rule() {
    if (!(focus instanceof Term.Application application)) {
      return focus instanceof Term.Conditional ? "if" : "δ";
    } else if (application.function() instanceof Term.Instruction) {
      return OPEN;
    }
    Combinator combinator = Combinator.of(Terms.spineOf(focus).get(0));
    return combinator == null ? "β" : combinator.toString();
  }

  /** The rule as it is shown. All but one are named by their notation. */
  public Text ruleInWords() {
    return rule().equals(OPEN) ? Text.inContext("a step", "open") : Text.verbatim(rule());
  }

  /** The instruction or guard that the redex opens, or else lies in. */
  public @Nullable Span origin() {
    if (focus instanceof Term.Application application
        && application.function() instanceof Term.Instruction next) {
      return next.origin();
    }
    for (Hole hole : context) {
      if (hole.term() instanceof Term.Instruction running) {
        return running.origin();
      }
    }
    return null;
  }

  /** Once it has ended, each variable as in {@code a = 21}, in order of declaration. */
  public List<String> finalState() {
    List<String> values = new ArrayList<>();
    Term state = focus;
    for (int i = variables.size() - 1; i >= 0; i--) {
      List<Term> cons = Terms.spineOf(state);
      values.add(0, variables.get(i) + " = " + Primitives.show(cons.get(1)));
      state = cons.get(2);
    }
    return values;
  }

  /**
   * Replaces the redex.
   *
   * @throws Stuck if it cannot be replaced
   */
  public void step() {
    focus = contract();
    findRedex();
  }

  /** Goes on from the focus, since all that lies to its left is a value already. */
  private void findRedex() {
    int from = 0;
    while (true) {
      List<Term> parts = Terms.partsOf(focus);
      if (from < strictParts(focus)) {
        context.push(new Hole(focus, from));
        focus = parts.get(from);
        from = 0;
      } else if (isRedex(focus)) {
        focus = Terms.withParts(focus, parts);
        return;
      } else if (context.isEmpty()) {
        hasEnded = true;
        return;
      } else {
        Hole hole = context.pop();
        boolean isInstruction = hole.term() instanceof Term.Instruction;
        focus = isInstruction ? focus : plug(hole);
        from = isInstruction ? Integer.MAX_VALUE : hole.index() + 1;
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // A value that was only passed through stays shared.
  private Term plug(Hole hole) {
    return Terms.partsOf(hole.term()).get(hole.index()) == focus
        ? hole.term()
        : Terms.withPart(hole.term(), hole.index(), focus);
  }

  /** How many of a term's first parts must be values before it is reduced, or is one itself. */
  private static int strictParts(Term term) {
    if (term instanceof Term.Lambda || isClosedInstruction(term)) {
      return 0;
    }
    boolean isLazy =
        term instanceof Term.Conditional
            || (term instanceof Term.Operation operation
                && (operation.operator() == Infix.AND || operation.operator() == Infix.OR));
    return isLazy ? 1 : Terms.partsOf(term).size();
  }

  /** Whether a term is an instruction that still waits for its state. */
  static boolean isClosedInstruction(Term term) {
    if (!(term instanceof Term.Instruction instruction)) {
      return false;
    }
    List<Term> spine = Terms.spineOf(instruction.term());
    Combinator head = Combinator.of(spine.get(0));
    return instruction.term() instanceof Term.Lambda
        || ((head == Combinator.APPLY || head == Combinator.DO) && spine.size() == head.arity);
  }

  /** Of a term whose strict parts are values. */
  private static boolean isRedex(Term term) {
    if (term instanceof Term.Application) {
      List<Term> spine = Terms.spineOf(term);
      Combinator head = Combinator.of(spine.get(0));
      return head == null || spine.size() > head.arity;
    }
    return term instanceof Term.Conditional
        || term instanceof Term.Operation
        || term instanceof Term.Negation
        || term instanceof Term.Subscript;
  }

  private Term contract() {
    if (focus instanceof Term.Conditional choice) {
      return Primitives.isTrue(choice.condition()) ? choice.then() : choice.otherwise();
    } else if (focus instanceof Term.Operation operation) {
      return Primitives.operate(operation.left(), operation.operator(), operation.right());
    } else if (focus instanceof Term.Negation negation) {
      return Primitives.negate(negation);
    } else if (focus instanceof Term.Subscript subscript) {
      return Primitives.item(subscript.list(), subscript.index());
    }
    List<Term> spine = Terms.spineOf(focus);
    if (spine.get(0) instanceof Term.Lambda lambda) {
      return Terms.substitute(lambda.body(), lambda.parameter(), spine.get(1));
    } else if (spine.get(0) instanceof Term.Instruction instruction) {
      return new Term.Instruction(
          instruction.origin(), Term.apply(instruction.term(), spine.get(1)));
    }
    return byEquation(requireNonNull(Combinator.of(spine.get(0))), spine);
  }

  private Term byEquation(Combinator combinator, List<Term> spine) {
    Term first = spine.get(1);
    Term last = spine.get(spine.size() - 1);
    return switch (combinator) {
      case TAIL -> Terms.spineOf(last).get(2);
      case APPLY -> {
        List<Term> cons = Terms.spineOf(last);
        yield cons.size() == 1
            ? first
            : Term.apply(spine.get(0), Term.apply(first, cons.get(1)), cons.get(2));
      }
      case DO ->
          new Term.Conditional(
              Term.apply(spine.get(0), first, spine.get(2), Term.apply(spine.get(2), last)),
              Term.apply(first, last),
              last);
      case WITHIN -> Primitives.within(first, last);
      case UPDATE -> Primitives.update(first, spine.get(2), last);
      case TEXT -> new Term.Constant('"' + Primitives.show(first) + '"');
      case WRITE -> {
        output.accept(StringRules.decode(Primitives.written(first)));
        yield last;
      }
      case NIL, CONS, HEAD, Z -> throw new IllegalArgumentException(combinator + " makes no redex");
    };
  }
}
