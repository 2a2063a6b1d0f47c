package trinity.parser.vectorinox;

import java.util.List;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.lexer.Token;

/** The root of a Vectorinox tree: some functions, and one instruction. */
public record Program(List<Function> functions, Statement main) implements Spanned {
  @Override
  public Span span() {
    return functions.isEmpty() ? main.span() : Span.of(functions.get(0), main);
  }

  /** A function's definition. Each of its parameters has one name. */
  public record Function(
      Token name, List<Declaration> parameters, Token result, Statement body, Span span)
      implements Spanned {}
}
