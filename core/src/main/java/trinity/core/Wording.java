package trinity.core;

import java.util.List;
import java.util.Locale;

/** Small pieces of English that messages share. */
public final class Wording {
  private static final int LONGEST_QUOTE = 60;

  private Wording() {}

  /** A piece of a program between backquotes, on one line, and cut short if it is long. */
  public static String quote(Object code) {
    return "`" + shorten(code.toString()) + "`";
  }

  /** Text as a string literal. */
  public static String literal(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  public static String shorten(String text) {
    int end = text.indexOf('\n') < 0 ? text.length() : text.indexOf('\n');
    if (text.codePointCount(0, end) > LONGEST_QUOTE) {
      end = text.offsetByCodePoints(0, LONGEST_QUOTE - 3);
    }
    return end == text.length() ? text : text.substring(0, end) + "...";
  }

  /** For instance {@code 1 row} and {@code 1,000 rows}. */
  public static String count(long amount, String noun) {
    return grouped(amount) + " " + noun + (amount == 1 ? "" : "s");
  }

  /** A number with commas between its thousands, whatever the locale. */
  public static String grouped(long amount) {
    StringBuilder digits = new StringBuilder(Long.toString(amount));
    for (int i = digits.length() - 3; i > (amount < 0 ? 1 : 0); i -= 3) {
      digits.insert(i, ',');
    }
    return digits.toString();
  }

  /** For instance {@code a, b or c}. */
  public static String either(List<String> choices) {
    int last = choices.size() - 1;
    return last < 1
        ? String.join("", choices)
        : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
  }

  /** Whether a character would move the cursor, reorder the text or show nothing at all. */
  public static boolean isInvisible(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.SURROGATE ->
          true;
      default -> false;
    };
  }

  /** For instance {@code U+001B}. */
  public static String codePoint(int codePoint) {
    String digits = Integer.toHexString(codePoint).toUpperCase(Locale.ROOT);
    return "U+" + "0".repeat(Math.max(0, 4 - digits.length())) + digits;
  }

  /** The text with each invisible character spelt out, so that it cannot drive a terminal. */
  public static String visible(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (isInvisible(c)) {
        shown.append('<').append(codePoint(c)).append('>');
      } else {
        shown.appendCodePoint(c);
      }
    }
    return shown.toString();
  }
}
