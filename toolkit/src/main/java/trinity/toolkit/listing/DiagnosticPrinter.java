package trinity.toolkit.listing;

import java.util.List;
import trinity.core.Diagnostic;
import trinity.core.Diagnostics;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.Wording;
import trinity.core.text.Text;

/** Shows diagnostics to people: the message, the source with its places marked, and the advice. */
public final class DiagnosticPrinter {
  private static final int MOST_SHOWN = 100;
  private static final int INNERMOST_CALLS = 6;
  private static final int OUTERMOST_CALLS = 3;

  private final Source source;
  private final Printer out;
  private final Palette colours;

  public DiagnosticPrinter(Source source, Printer out) {
    this.source = source;
    this.out = out;
    this.colours = out.palette();
  }

  /**
   * Prints with a blank line between diagnostics, and before the first if it {@code continues}
   * others.
   */
  public void printAll(List<Diagnostic> diagnostics, boolean continues) {
    for (int i = 0; i < Math.min(diagnostics.size(), MOST_SHOWN); i++) {
      out.print(i > 0 || continues ? "\n" : "");
      print(diagnostics.get(i));
    }
    if (diagnostics.size() > MOST_SHOWN) {
      int more = diagnostics.size() - MOST_SHOWN;
      out.line("");
      out.line(
          diagnostics.size() < Diagnostics.MOST
              ? Text.count(
                  more,
                  "... and %s more diagnostic; `--format=json` lists them all",
                  "... and %s more diagnostics; `--format=json` lists them all")
              : Text.of(
                  "... and at least %s more diagnostics; `--format=json` lists that many",
                  Text.number(more)));
    }
    out.flush();
  }

  private void print(Diagnostic diagnostic) {
    boolean isError = diagnostic.code().isError();
    String title =
        shown(isError ? Text.of("error") : Text.of("warning")) + "[" + diagnostic.code().id() + "]";
    out.line(
        (isError ? colours.error(title) : colours.warning(title))
            + colours.strong(": " + shown(diagnostic.headline())));
    String margin = " ";
    if (diagnostic.hasPlace()) {
      int lastLine = source.line(diagnostic.span());
      for (Diagnostic.Label label : diagnostic.related()) {
        lastLine = Math.max(lastLine, source.line(label.span()));
      }
      margin = " ".repeat(Integer.toString(lastLine).length());
      out.line(margin + colours.margin("-->") + " " + locate(diagnostic.span()));
      new Excerpts(source, out, diagnostic, margin).print();
    }
    for (Diagnostic.Advice advice : diagnostic.advice()) {
      out.line(
          margin
              + colours.margin(" = ")
              + colours.strong(shown(advice.heading()))
              + ": "
              + shown(advice.words()));
    }
    printCalls(diagnostic.calls(), margin);
  }

  private void printCalls(List<Diagnostic.Call> calls, String margin) {
    int hidden = calls.size() - INNERMOST_CALLS - OUTERMOST_CALLS;
    String heading = shown(Text.of("stack"));
    String first = margin + colours.margin(" = ") + colours.strong(heading) + ": ";
    String later = margin + " ".repeat((" = " + heading + ": ").length());
    for (int i = 0; i < calls.size(); i++) {
      String lead = i == 0 ? first : later;
      if (hidden < 2 || i < INNERMOST_CALLS || i >= INNERMOST_CALLS + hidden) {
        Diagnostic.Call call = calls.get(i);
        out.line(
            lead
                + shown(
                    Text.of(
                        "in %s, called at %s",
                        Wording.quote(call.function()), locate(call.site()))));
      } else if (i == INNERMOST_CALLS) {
        out.line(lead + shown(Text.count(hidden, "... %s more call", "... %s more calls")));
      }
    }
  }

  private String shown(Text text) {
    return Wording.visible(text.in(out.locale()));
  }

  private String locate(Span span) {
    return Wording.visible(source.name()) + ":" + source.position(span);
  }
}
