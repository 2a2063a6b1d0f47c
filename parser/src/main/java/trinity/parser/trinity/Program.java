package trinity.parser.trinity;

import java.util.List;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.lexer.Token;

/**
 * The root of a Trinity tree.
 *
 * @param main the extent of {@code program ... end;}
 */
public record Program(List<Function> functions, List<Statement> body, Span main)
    implements Spanned {
  @Override
  public Span span() {
    return functions.isEmpty() ? main : Span.of(functions.get(0), main);
  }

  /** A function's definition. Reaching its {@code end} aborts the program. */
  public record Function(
      Token name,
      List<Declaration> parameters,
      TypeName result,
      List<Statement> body,
      Token end,
      Span span)
      implements Spanned {}
}
