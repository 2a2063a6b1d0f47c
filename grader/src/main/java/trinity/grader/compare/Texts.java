package trinity.grader.compare;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Compares and trims output as text. */
public final class Texts {
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;]*+[mK]");

  private Texts() {}

  /** Without byte-order marks, blanks at the end of a line, or empty lines at the end. */
  static String tidy(String text) {
    StringBuilder tidy = new StringBuilder(text.length());
    text.replace("\uFEFF", "")
        .lines()
        .forEach(line -> tidy.append(line.stripTrailing()).append('\n'));
    return tidy.toString().stripTrailing();
  }

  /** Where two texts first differ once tidied; null if they do not. */
  public static @Nullable Difference compare(String expected, String actual) {
    String wanted = tidy(expected);
    String found = tidy(actual);
    int at = Arrays.mismatch(wanted.toCharArray(), found.toCharArray());
    if (at < 0) {
      return null;
    }
    // Where one text has a line more, the difference is that line, not the break before it.
    boolean lineMissing = at == found.length() && wanted.charAt(at) == '\n';
    boolean lineExtra = at == wanted.length() && found.charAt(at) == '\n';
    return new Difference(
        Excerpt.word(wanted, lineMissing ? at + 1 : at),
        Excerpt.word(found, lineExtra ? at + 1 : at));
  }

  public static String withoutColours(String text) {
    return COLOUR.matcher(text).replaceAll("");
  }

  /** The start and the end of a long text, with a line between them that says so. */
  public static String abridge(String text, int most) {
    if (text.length() <= most) {
      return text;
    }
    int headEnd = boundary(text, most / 2);
    int tailStart = boundary(text, text.length() - most / 2);
    return text.substring(0, headEnd)
        + "\n[... "
        + (tailStart - headEnd)
        + " characters left out ...]\n"
        + text.substring(tailStart);
  }

  /** The nearest offset that is in the text and splits no character. */
  static int boundary(String text, int offset) {
    int at = Math.max(0, Math.min(offset, text.length()));
    return at > 0 && at < text.length() && Character.isLowSurrogate(text.charAt(at)) ? at - 1 : at;
  }
}
