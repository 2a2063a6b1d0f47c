package trinity.toolkit.trace;

import static java.util.Objects.requireNonNull;

import java.io.StringWriter;
import java.util.List;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.Wording;
import trinity.core.text.Text;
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
      row(
          "",
          "",
          Text.concat(indent, "  ", Text.of("output %s", Wording.literal(printed.toString()))));
      printed.setLength(0);
    }
    if (step.kind() != RunStep.Kind.CALL) {
      for (RunStep.Change change : step.changes()) {
        row("", "", Text.concat(indent, "  ", show(change.binding())));
      }
    }
    String place = step.kind() == RunStep.Kind.END ? "" : source.position(step.span()).toString();
    row(Long.toString(++count), place, Text.concat(indent, describe(step)));
  }

  private void row(String number, String place, Text text) {
    out.row("%4s  %-7s %s", number, place, Wording.visible(text.in(out.locale())));
  }

  static String indent(int depth) {
    return depth > DEEPEST_DRAWN
        ? "│ ".repeat(DEEPEST_DRAWN) + "[" + depth + "] "
        : "│ ".repeat(depth);
  }

  private Text describe(RunStep step) {
    RunStep.Frame frame = step.frame();
    return switch (step.kind()) {
      case STATEMENT -> Text.verbatim(excerpt(step.span()));
      case LOOP -> Text.of("loop %s", excerpt(step.span()));
      case CALL ->
          Text.of(
              "call %s(%s)",
              frame.name(),
              Text.join(", ", frame.bindings().stream().map(RunTraceListing::show).toList()));
      case RETURN -> Text.of("%s returns %s", frame.name(), show(requireNonNull(step.result())));
      case VALUE ->
          Text.concat("  ", excerpt(step.span()), " ⇒ ", show(requireNonNull(step.result())));
      case SKIP -> Text.concat("  ", Text.of("%s is skipped", excerpt(step.span())));
      case END -> Text.inContext("a step", "end");
      case ABORT -> Text.inContext("a step", "abort");
    };
  }

  private String excerpt(Span span) {
    return Excerpt.of(source, span, LONGEST_EXCERPT);
  }

  private static Text show(RunStep.Binding binding) {
    return Text.concat(binding.variable().name(), " = ", show(binding.value()));
  }

  private static Text show(Value value) {
    if (!(value instanceof Value.Cells grid)) {
      return ((Value.Scalar) value).text();
    }
    List<List<Text>> corner = grid.corner();
    boolean isWhole =
        corner.size() == grid.rows()
            && (corner.isEmpty() || corner.get(0).size() == grid.columns());
    List<Text> rows =
        corner.stream()
            .map(row -> Text.concat("[", Text.join(grid.isPicture() ? "" : " ", row), "]"))
            .toList();
    Text cells = Text.concat("[", Text.join(" ", rows), "]");
    return isWhole ? cells : Text.of("%s … of %s×%s", cells, grid.rows(), grid.columns());
  }
}
