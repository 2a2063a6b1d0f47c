package trinity.lexer;

import java.util.List;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.core.text.Text;

/**
 * What C or Python would take for a comment or a string. Here it is read as code, so its prose may
 * hold lexical errors, and their usual advice would miss the point.
 */
record ForeignText(int end, List<Diagnostic.Label> opener, List<Diagnostic.Advice> advice) {
  /** The comment that {@code //}, {@code /*} or {@code #} would open at {@code start}. */
  static ForeignText comment(String text, int start, Text help) {
    Span opener = new Span(start, start + (text.charAt(start) == '#' ? 1 : 2));
    String closer = text.startsWith("/*", start) ? "*/" : "\n";
    int closed = text.indexOf(closer, opener.end());
    return of(
        opener,
        closed < 0 ? text.length() : closed + closer.length(),
        Text.of("this starts no comment, so code follows it"),
        help);
  }

  /** The string that the single quote at {@code start} would open. */
  static ForeignText string(String text, int start, Text help) {
    int last = start + 1;
    while (last < text.length() && text.charAt(last) != '\'' && text.charAt(last) != '\n') {
      last++;
    }
    return of(
        new Span(start, start + 1),
        last + 1,
        Text.of("this starts no string, so code follows it"),
        help);
  }

  private static ForeignText of(Span opener, int end, Text label, Text help) {
    return new ForeignText(
        end,
        List.of(new Diagnostic.Label(opener, label)),
        List.of(new Diagnostic.Advice("help", help)));
  }

  /** An error inside this text, with the real cause in place of its own advice. */
  Diagnostic explain(Diagnostic error) {
    return new Diagnostic(
        error.code(),
        error.headline(),
        error.primary(),
        opener,
        advice,
        error.expected(),
        error.calls(),
        error.facts(),
        List.of());
  }
}
