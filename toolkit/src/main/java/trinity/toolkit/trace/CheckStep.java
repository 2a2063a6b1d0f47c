package trinity.toolkit.trace;

import org.jspecify.annotations.Nullable;
import trinity.core.Span;

/**
 * One thing that the checker did. Scopes are numbered as they open, which is their preorder.
 *
 * @param text says it in words, with code between backquotes
 * @param scope the innermost open scope after the step
 * @param owner the scope that declares the name, if the step declares or finds one
 * @param declaration where that name is declared
 */
public record CheckStep(
    Kind kind,
    Span span,
    String text,
    int scope,
    @Nullable Integer owner,
    @Nullable Span declaration) {
  /** What a checker can do. */
  public enum Kind {
    OPEN("open"),
    CLOSE("close"),
    DECLARE("declare"),
    VARIABLE("look up"),
    FUNCTION("look up"),
    TYPE("type"),
    WARNING("warning"),
    ERROR("error"),
    END("end");

    final String verb;

    Kind(String verb) {
      this.verb = verb;
    }
  }
}
