package trinity.toolkit.trace;

import org.jspecify.annotations.Nullable;
import trinity.core.Span;
import trinity.core.text.Text;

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
    Text text,
    int scope,
    @Nullable Integer owner,
    @Nullable Span declaration) {
  /** What a checker can do. */
  public enum Kind {
    OPEN,
    CLOSE,
    DECLARE,
    VARIABLE,
    FUNCTION,
    TYPE,
    WARNING,
    ERROR,
    END;

    Text verb() {
      return switch (this) {
        case OPEN -> Text.inContext("a step", "open");
        case CLOSE -> Text.inContext("a step", "close");
        case DECLARE -> Text.inContext("a step", "declare");
        case VARIABLE, FUNCTION -> Text.inContext("a step", "look up");
        case TYPE -> Text.inContext("a step", "type");
        case WARNING -> Text.inContext("a step", "warning");
        case ERROR -> Text.of("error");
        case END -> Text.inContext("a step", "end");
      };
    }
  }
}
