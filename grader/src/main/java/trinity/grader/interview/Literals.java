package trinity.grader.interview;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.IntStream;

/** Finds a program's string in an answer, however a host language quotes and escapes it. */
public final class Literals {
  private static final String QUOTING = "\"'\\";
  private static final String LAYOUT_ESCAPES = "ntr";

  /** A string is sought at every quote, so an endless run of them must not be read each time. */
  private static final int MOST_QUOTES = 200;

  private Literals() {}

  /** What stands between the quotes of a string token. */
  public static String contentOf(String token) {
    return token.substring(1, token.length() - 1);
  }

  public static boolean isQuoting(char c) {
    return QUOTING.indexOf(c) >= 0;
  }

  /** Whether a text has the string anywhere, as whole words. */
  public static boolean isIn(String content, String text) {
    return IntStream.rangeClosed(0, text.length())
        .filter(at -> !splitsAWord(text, at))
        .map(at -> match(content, text, at))
        .anyMatch(end -> end >= 0 && !splitsAWord(text, end));
  }

  private static boolean splitsAWord(String text, int offset) {
    return offset > 0
        && offset < text.length()
        && Character.isLetterOrDigit(text.charAt(offset - 1))
        && Character.isLetterOrDigit(text.charAt(offset));
  }

  /** The offset after the string and its quotes, if it stands at {@code start}; otherwise -1. */
  public static int match(String content, String text, int start) {
    int at = start;
    boolean isEscaped = false;
    for (int i = 0; i < content.length() && at >= 0; i = content.offsetByCodePoints(i, 1)) {
      int c = content.codePointAt(i);
      if (isEscaped && LAYOUT_ESCAPES.indexOf(c) >= 0) {
        // Printed as it was written, or as the blank that it stands for.
        int next = afterQuoting(text, at);
        at = text.startsWith("\\" + (char) c, next - 1) ? next + 1 : at;
      } else if (QUOTING.indexOf(c) < 0 && !Character.isWhitespace(c)) {
        at = matchCharacter(c, text, afterQuoting(text, at));
      }
      isEscaped = c == '\\' && !isEscaped;
    }
    if (at < 0) {
      return at;
    }
    int end = afterQuoting(text, at);
    while (end > at && !isQuoting(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  private static int afterQuoting(String text, int offset) {
    int at = offset;
    int quotes = 0;
    while (at < text.length()
        && (isQuoting(text.charAt(at))
            ? quotes++ < MOST_QUOTES
            : Character.isWhitespace(text.charAt(at)))) {
      at++;
    }
    return at;
  }

  private static int matchCharacter(int c, String text, int at) {
    String plain = Character.toString(c);
    if (text.startsWith(plain, at)) {
      return at + plain.length();
    }
    for (String escape : c < ' ' || c > '~' ? escapesOf(c) : List.<String>of()) {
      if (text.regionMatches(true, at - 1, escape, 0, escape.length())) {
        return at - 1 + escape.length();
      }
    }
    return -1;
  }

  /** As Python, JSON and Haskell write a character, whole or byte by byte. */
  private static List<String> escapesOf(int c) {
    StringBuilder hexBytes = new StringBuilder();
    StringBuilder decimalBytes = new StringBuilder();
    StringBuilder units = new StringBuilder();
    for (byte part : Character.toString(c).getBytes(UTF_8)) {
      hexBytes.append("\\x%02x".formatted(part & 0xFF));
      decimalBytes.append('\\').append(part & 0xFF);
    }
    for (char unit : Character.toChars(c)) {
      units.append("\\u%04x".formatted((int) unit));
    }
    return List.of(
        hexBytes.toString(),
        decimalBytes.toString(),
        units.toString(),
        "\\x%02x".formatted(c),
        "\\" + c);
  }
}
