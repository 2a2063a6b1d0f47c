package trinity.toolkit.trace;

import static java.util.Objects.requireNonNull;

import trinity.core.Diagnostic;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.interpreter.runtime.Abort;
import trinity.interpreter.runtime.Machine;
import trinity.toolkit.Format;
import trinity.toolkit.Stage;
import trinity.toolkit.listing.Printer;
import trinity.toolkit.pipeline.Compilation;
import trinity.translator.Term;
import trinity.translator.Translation;
import trinity.translator.reduction.Combinator;
import trinity.translator.reduction.Reducer;
import trinity.translator.reduction.Shape;
import trinity.translator.reduction.Shapes;
import trinity.translator.reduction.Stuck;

/** Reduces a term, and prints each redex beside its rule. An instruction shows as its source. */
final class ReductionListing {
  private static final int LONGEST_EXCERPT = 30;

  private final Compilation<?, ?> compilation;
  private final Source source;
  private final boolean hasDetail;
  private final Printer out;
  private final Shapes shapes = new Shapes();
  private long count;

  /** Without detail, only the steps that open an instruction are printed, and only their redex. */
  ReductionListing(Compilation<?, ?> compilation, boolean hasDetail, Printer out) {
    this.compilation = compilation;
    this.source = compilation.source();
    this.hasDetail = hasDetail;
    this.out = out;
  }

  /** The machine only counts the tests of loops. */
  void print(Machine machine) {
    Translation translation = compilation.term();
    if (translation == null) {
      // It is too large, which writing it out reports.
      compilation.translate(Format.LAMBDA);
      return;
    }
    Reducer reducer = new Reducer(translation, this::printOutput);
    try {
      while (!reducer.hasEnded()) {
        printStep(reducer);
        if (reducer.rule().equals(Combinator.DO.toString())) {
          machine.step(requireNonNull(reducer.origin()));
        }
        reducer.step();
      }
      row(
          Long.toString(++count),
          Text.inContext("a step", "end"),
          write(shapes.of(reducer.term(), null)));
      reducer.finalState().forEach(variable -> row("", Text.EMPTY, "  " + variable));
    } catch (Abort tooManySteps) {
      compilation.fail(Stage.TRANSLATE, tooManySteps.diagnostic());
    } catch (Stuck stuck) {
      Span origin = reducer.origin();
      Text message = stuck.headline();
      compilation.fail(
          Stage.TRANSLATE,
          origin == null
              ? Diagnostic.ofFile(stuck.code(), message)
              : Diagnostic.of(stuck.code(), origin, message));
    }
  }

  private void printStep(Reducer reducer) {
    count++;
    if (hasDetail || reducer.rule().equals(Reducer.OPEN)) {
      Term redex = reducer.redex();
      Shape shape = hasDetail ? shapes.of(reducer.term(), redex) : shapes.of(redex, null);
      row(Long.toString(count), reducer.ruleInWords(), write(shape));
    }
  }

  private void printOutput(String printed) {
    row("", Text.EMPTY, "  " + Text.of("output %s", Wording.literal(printed)).in(out.locale()));
  }

  private void row(String number, Text rule, String text) {
    out.row("%4s  %-7s %s", number, rule, Wording.visible(text));
  }

  private String write(Shape shape) {
    StringBuilder text = new StringBuilder();
    write(shape, text);
    return text.toString();
  }

  private void write(Shape shape, StringBuilder text) {
    if (shape.origin() != null) {
      text.append('⟦').append(Excerpt.of(source, shape.origin(), LONGEST_EXCERPT)).append('⟧');
      return;
    }
    boolean isRedex = shape.kind() == Shape.Kind.REDEX;
    text.append(isRedex ? "«" : shape.before());
    for (int i = 0; i < shape.parts().size(); i++) {
      Shape part = shape.parts().get(i);
      text.append(i == 0 || part.kind() == Shape.Kind.SUBSCRIPT ? "" : " ");
      write(part, text);
    }
    text.append(isRedex ? "»" : shape.after());
  }
}
