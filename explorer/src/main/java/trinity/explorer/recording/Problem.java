package trinity.explorer.recording;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.Code;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.core.text.Text;

/**
 * A diagnostic, as the editor shows it.
 *
 * @param span null if it is about the whole program
 */
public record Problem(
    String severity,
    String code,
    Text message,
    @Nullable Span span,
    Text label,
    List<Diagnostic.Label> related,
    List<Advice> advice) {
  private static final int MOST_SHOWN = 100;

  /** A note or a help, under its heading. */
  public record Advice(Text heading, Text words) {}

  public static List<Problem> of(List<Diagnostic> diagnostics) {
    return diagnostics.stream().limit(MOST_SHOWN).map(Problem::of).toList();
  }

  private static Problem of(Diagnostic diagnostic) {
    // The advice on a limit names flags, which the page does not have.
    boolean isLimit = diagnostic.code().category() == Code.Category.LIMIT;
    return new Problem(
        diagnostic.code().isError() ? "error" : "warning",
        diagnostic.code().id(),
        diagnostic.headline(),
        diagnostic.hasPlace() ? diagnostic.span() : null,
        diagnostic.primary().words(),
        diagnostic.related(),
        isLimit
            ? List.of()
            : diagnostic.advice().stream()
                .map(line -> new Advice(line.heading(), line.words()))
                .toList());
  }
}
