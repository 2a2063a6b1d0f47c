package trinity.lexer;

import java.util.ArrayList;
import java.util.List;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.core.text.Text;

/**
 * What a language allows between the quotes of a string.
 *
 * @param escapes the characters that may follow a backslash
 */
public record StringRules(String escapes, Alphabet alphabet) {
  private static final String ESCAPE_LETTERS = "ntrabfv";
  private static final String ESCAPED_CONTROLS = "\n\t\r\007\b\f\013";

  /** The characters that may stand for themselves. */
  public enum Alphabet {
    ANY,
    PRINTABLE,
    ASCII
  }

  /** The mistakes in a literal, with its quotes, that starts at {@code offset}. */
  List<Diagnostic> check(String literal, int offset) {
    List<Diagnostic> errors = new ArrayList<>(0);
    int next = 1;
    while (next < literal.length() - 1) {
      int start = next;
      int c = literal.codePointAt(start);
      next += Character.charCount(c);
      if (c == '\\') {
        int escaped = literal.codePointAt(next);
        next += Character.charCount(escaped);
        if (escapes.indexOf(escaped) < 0) {
          errors.add(
              LexicalErrors.unknownEscape(
                  new Span(offset + start, offset + next),
                  literal.substring(start, next),
                  escapes));
        }
      } else if (!allows(c)) {
        Text rule =
            alphabet == Alphabet.ASCII
                ? Text.of("strings hold only ASCII characters")
                : Text.of("strings hold only printable characters");
        errors.add(
            LexicalErrors.characterInString(new Span(offset + start, offset + next), c, rule));
      }
    }
    return errors;
  }

  private boolean allows(int c) {
    return switch (alphabet) {
      case ANY -> true;
      case PRINTABLE -> c == '\t' || !Character.isISOControl(c);
      case ASCII -> c < 0x80;
    };
  }

  /** The text that a well-formed literal stands for. */
  public static String decode(String literal) {
    StringBuilder text = new StringBuilder();
    int next = 1;
    while (next < literal.length() - 1) {
      char c = literal.charAt(next++);
      if (c == '\\') {
        c = literal.charAt(next++);
        int letter = ESCAPE_LETTERS.indexOf(c);
        c = letter < 0 ? c : ESCAPED_CONTROLS.charAt(letter);
      }
      text.append(c);
    }
    return text.toString();
  }
}
