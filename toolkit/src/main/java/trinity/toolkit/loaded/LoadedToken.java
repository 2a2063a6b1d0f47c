package trinity.toolkit.loaded;

import trinity.lexer.TokenKind;

/**
 * A kind of token of a language's file.
 *
 * @param name its key
 * @param spelling its text if that is fixed; for a name, number or string, what messages call it
 */
public record LoadedToken(String name, int ordinal, String spelling, Role role)
    implements TokenKind {
  @Override
  public String describe() {
    return spelling.equals("\n") ? "the end of the line" : TokenKind.super.describe();
  }
}
