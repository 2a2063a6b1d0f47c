package trinity.editor.textmate;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Translates JFlex's patterns to those that both Oniguruma and Java read. */
final class FlexPattern {
  /** A quoted text, a class, an escape, a macro, or any other character. */
  private static final Pattern PIECE =
      Pattern.compile("\"((?:\\\\.|[^\"\\\\])*)\"|\\[(?:\\\\.|[^]\\\\])*]|\\\\.|\\{(\\w+)}|\\S");

  private FlexPattern() {}

  static String translate(String flex, Map<String, String> macros) {
    StringBuilder regex = new StringBuilder();
    String closing = "";
    Matcher piece = PIECE.matcher(flex);
    while (piece.find()) {
      String text = piece.group();
      if (piece.group(1) != null) {
        regex.append("(?:").append(literal(unescape(piece.group(1)))).append(')');
      } else if (piece.group(2) != null && macros.containsKey(piece.group(2))) {
        regex.append("(?:").append(translate(macros.get(piece.group(2)), macros)).append(')');
      } else if (text.startsWith("{") || "!~^$.".contains(text) || text.equals("[^]")) {
        throw new IllegalArgumentException("cannot translate `" + text + "` in `" + flex + "`");
      } else if (text.equals("/")) {
        regex.append("(?=");
        closing = ")";
      } else if (text.equals("(")) {
        regex.append("(?:");
      } else {
        // Oniguruma takes `\x9F` for a byte.
        regex.append(text.replaceAll("\\\\x(\\p{XDigit}{2})", "\\\\x{$1}"));
      }
    }
    return regex + closing;
  }

  /** The text of the quoted part that a pattern starts with. */
  static String opening(String flex) {
    Matcher piece = PIECE.matcher(flex);
    if (!piece.find() || piece.group(1) == null) {
      throw new IllegalArgumentException("`" + flex + "` does not start with a quoted text");
    }
    return unescape(piece.group(1));
  }

  /** The pattern that matches exactly a text. */
  static String literal(String text) {
    return text.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0");
  }

  private static String unescape(String quoted) {
    return quoted.replaceAll("\\\\(.)", "$1");
  }
}
