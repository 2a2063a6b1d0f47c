package trinity.toolkit.trace;

import java.util.stream.Stream;
import trinity.core.Source;
import trinity.core.Wording;
import trinity.toolkit.listing.Printer;

/** The checker's steps, with a bar for each scope that is open inside the outermost. */
final class CheckTraceListing {
  private final Source source;
  private final Printer out;
  private final String row;
  private int count;
  private int depth = -1;

  CheckTraceListing(Source source, Printer out) {
    this.source = source;
    this.out = out;
    int verbWidth =
        Stream.of(CheckStep.Kind.values())
            .mapToInt(kind -> kind.verb().in(out.locale()).length())
            .max()
            .orElseThrow();
    row = "%4d  %-7s %s%-" + verbWidth + "s %s";
  }

  void print(CheckStep step) {
    depth += step.kind() == CheckStep.Kind.OPEN ? 1 : 0;
    boolean hasPlace = step.kind() != CheckStep.Kind.END && step.kind() != CheckStep.Kind.CLOSE;
    out.row(
        row,
        ++count,
        hasPlace ? source.position(step.span()) : "",
        RunTraceListing.indent(depth),
        step.kind().verb(),
        Wording.visible(step.text().in(out.locale())));
    depth -= step.kind() == CheckStep.Kind.CLOSE ? 1 : 0;
  }
}
