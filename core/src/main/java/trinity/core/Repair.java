package trinity.core;

/**
 * A change that mends a mistake: {@code text} takes the place of {@code span}. Either may be empty.
 */
public record Repair(Span span, String text) {
  /** The text, spaced so that it joins no word: {@code a&&b} must not become {@code aandb}. */
  public String textIn(Source source) {
    String before = source.text().substring(Math.max(0, span.start() - 1), span.start());
    String after =
        source.text().substring(span.end(), Math.min(source.text().length(), span.end() + 1));
    return text.isEmpty()
        ? spaceBetween(before, after)
        : spaceBetween(before, text) + text + spaceBetween(text, after);
  }

  private static String spaceBetween(String left, String right) {
    boolean wouldJoin =
        !left.isEmpty()
            && !right.isEmpty()
            && isInWord(left.charAt(left.length() - 1))
            && isInWord(right.charAt(0));
    return wouldJoin ? " " : "";
  }

  private static boolean isInWord(char c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }
}
