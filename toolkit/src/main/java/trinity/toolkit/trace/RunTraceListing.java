package trinity.toolkit.trace;

import static java.util.Objects.requireNonNull;

import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.Wording;
import trinity.interpreter.runtime.Machine;
import trinity.toolkit.listing.Printer;

/** Prints each step of a run as it comes, and under it what the step set and printed. */
final class RunTraceListing extends RunTracer {
  /** Deeper calls are counted instead of indented, or recursion would take quadratic space. */
  private static final int DEEPEST_DRAWN = 20;

  private static final int LONGEST_EXCERPT = 100;

  private final Source source;
  private final StringBuffer printed;
  private final boolean hasDetail;
  private final Printer out;
  private long count;

  /** {@code printed} is where the machine's output goes. */
  RunTraceListing(
      Source source, Machine machine, boolean hasDetail, StringWriter printed, Printer out) {
    super(machine);
    this.hasDetail = hasDetail;
    this.source = source;
    this.printed = printed.getBuffer();
    this.out = out;
  }

  @Override
  protected boolean wantsInnerSteps() {
    return hasDetail;
  }

  @Override
  protected void stepped(RunStep step) {
    String indent = indent(step.frame().depth());
    if (!printed.isEmpty()) {
      row("", "", indent + "  output " + Wording.literal(printed.toString()));
      printed.setLength(0);
    }
    if (step.kind() != RunStep.Kind.CALL) {
      for (RunStep.Change change : step.changes()) {
        row("", "", indent + "  " + show(change.binding()));
      }
    }
    String place = step.kind() == RunStep.Kind.END ? "" : source.position(step.span()).toString();
    row(Long.toString(++count), place, indent + describe(step));
  }

  private void row(String number, String place, String text) {
    out.line(String.format(Locale.ROOT, "%4s  %-7s %s", number, place, Wording.visible(text)));
  }

  static String indent(int depth) {
    return depth > DEEPEST_DRAWN
        ? "│ ".repeat(DEEPEST_DRAWN) + "[" + depth + "] "
        : "│ ".repeat(depth);
  }

  private String describe(RunStep step) {
    return switch (step.kind()) {
      case STATEMENT -> excerpt(step.span());
      case LOOP -> "loop " + excerpt(step.span());
      case CALL ->
          step.frame().bindings().stream()
              .map(RunTraceListing::show)
              .collect(Collectors.joining(", ", "call " + step.frame().name() + "(", ")"));
      case RETURN -> step.frame().name() + " returns " + show(requireNonNull(step.result()));
      case VALUE -> "  " + excerpt(step.span()) + " ⇒ " + show(requireNonNull(step.result()));
      case SKIP -> "  " + excerpt(step.span()) + " is skipped";
      case END -> "end";
      case ABORT -> "abort";
    };
  }

  private String excerpt(Span span) {
    return Excerpt.of(source, span, LONGEST_EXCERPT);
  }

  private static String show(RunStep.Binding binding) {
    return binding.variable().name() + " = " + show(binding.value());
  }

  private static String show(Value value) {
    if (!(value instanceof Value.Cells grid)) {
      return ((Value.Scalar) value).text();
    }
    List<List<String>> corner = grid.corner();
    boolean isWhole =
        corner.size() == grid.rows()
            && (corner.isEmpty() || corner.get(0).size() == grid.columns());
    String cells =
        corner.stream()
            .map(row -> "[" + String.join(grid.isPicture() ? "" : " ", row) + "]")
            .collect(Collectors.joining(" ", "[", "]"));
    return isWhole ? cells : cells + " … of " + grid.rows() + "×" + grid.columns();
  }
}
