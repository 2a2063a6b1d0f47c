package trinity.toolkit.listing;

import java.util.List;
import trinity.checker.Scope;
import trinity.core.Diagnostic;
import trinity.core.Outline;
import trinity.core.Position;
import trinity.core.Source;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;

/** How a language's course printed each stage. */
public interface CourseListing {
  /** The entry for one token. */
  String token(Token token, Position position);

  /** What stands between two tokens. */
  default String separator() {
    return "\n";
  }

  /** What the assignments call a kind of token. */
  String nameOf(TokenKind kind);

  /** What they call a node; empty if their trees have no line for it. */
  String nameOf(Outline node);

  void tree(Source source, Outline program, Printer out);

  /** The line for one error. */
  String error(Source source, Diagnostic error);

  /** Those of a stage's errors that the course shows. */
  default List<Diagnostic> shown(Source source, List<Diagnostic> errors) {
    return errors;
  }

  /** That of a language which has a checker. */
  interface Complete extends CourseListing {
    /** The listing of the stage {@code check}. */
    void checked(Source source, Scope<?> scopes, Outline program, Printer out);
  }
}
