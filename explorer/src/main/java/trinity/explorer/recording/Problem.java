package trinity.explorer.recording;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.Code;
import trinity.core.Diagnostic;
import trinity.core.Span;

/**
 * A diagnostic, as the editor shows it.
 *
 * @param span null if it is about the whole program
 */
public record Problem(
    String severity,
    String code,
    String message,
    @Nullable Span span,
    String label,
    List<Diagnostic.Label> related,
    List<Diagnostic.Advice> advice) {
  private static final int MOST_SHOWN = 100;

  public static List<Problem> of(List<Diagnostic> diagnostics) {
    return diagnostics.stream().limit(MOST_SHOWN).map(Problem::of).toList();
  }

  private static Problem of(Diagnostic diagnostic) {
    // The advice on a limit names flags, which the page does not have.
    boolean isLimit = diagnostic.code().category() == Code.Category.LIMIT;
    return new Problem(
        diagnostic.code().isError() ? "error" : "warning",
        diagnostic.code().id(),
        diagnostic.message(),
        diagnostic.hasPlace() ? diagnostic.span() : null,
        diagnostic.primary().text(),
        diagnostic.related(),
        isLimit ? List.of() : diagnostic.advice());
  }
}
