package trinity.toolkit.loaded;

import trinity.core.text.Text;
import trinity.lexer.TokenKind;

/**
 * A kind of token of a language's file.
 *
 * @param name its key
 * @param spelling its text if that is fixed; for a name, number or string, what messages call it
 * @param sharesRole whether another name, number or string has its role, so that messages need its
 *     key too
 */
public record LoadedToken(String name, int ordinal, String spelling, Role role, boolean sharesRole)
    implements TokenKind {
  static LoadedToken varying(String name, int ordinal, Role role, boolean sharesRole) {
    String called = new LoadedToken(name, ordinal, "", role, sharesRole).describe().toString();
    return new LoadedToken(name, ordinal, called, role, sharesRole);
  }

  @Override
  public Text describe() {
    if (spelling.equals("\n")) {
      return Text.of("the end of the line");
    }
    return sharesRole
        ? Text.concat(TokenKind.super.describe(), " (", name, ")")
        : TokenKind.super.describe();
  }
}
