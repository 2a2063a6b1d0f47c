package trinity.grader.verdict;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;

/** Compares output as text, and makes it fit to show. */
public final class Texts {
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;]*+[mK]");
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}]*+");
  private static final Pattern GAP =
      Pattern.compile("(?m)^\\[\\.{3} ([0-9]{1,10}) characters left out \\.{3}]$");
  private static final int MORE_THAN_AN_EXCERPT = 1_000;

  private static final int LONGEST_SHOWN = 2_000;

  private Texts() {}

  /** The words of a text, in lower case. */
  public static Set<String> wordsOf(String text) {
    return WORD.matcher(text)
        .results()
        .map(word -> word.group().toLowerCase(Locale.ROOT))
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** Output as a report shows it; null if there is none. */
  public static @Nullable String shown(String output) {
    return output.isBlank() ? null : withoutColours(abridge(output, LONGEST_SHOWN)).stripTrailing();
  }

  /**
   * Without byte-order marks, blanks at the end of a line, or empty lines at the end.
   *
   * @param enough the length past which further lines may be left out
   */
  private static String tidy(String text, int enough) {
    StringBuilder tidy = new StringBuilder();
    int end = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext() && end <= enough; ) {
      String line = lines.next().replace("\uFEFF", "").stripTrailing();
      tidy.append(line);
      end = line.isEmpty() ? end : tidy.length();
      tidy.append('\n');
    }
    return tidy.substring(0, end);
  }

  /** Where two texts first differ once tidied; null if they do not. */
  public static @Nullable Difference compare(String expected, String actual) {
    String wanted = tidy(expected, Integer.MAX_VALUE);
    // Copies of megabytes that no report shows would exhaust an autograder's small heap.
    String found = tidy(actual, wanted.length() + MORE_THAN_AN_EXCERPT);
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

  /** Keeps lines and tabs, and spells out whatever else a page or a terminal would not show. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              boolean isUnfit = Wording.isInvisible(c) || c == 0xFFFE || c == 0xFFFF;
              if (isUnfit && c != '\n' && c != '\t') {
                shown.append('<').append(Wording.codePoint(c)).append('>');
              } else {
                shown.appendCodePoint(c);
              }
            });
    return shown.toString();
  }

  /** The start and the end of a long text, with a line between them that says so. */
  public static String abridge(String text, int most) {
    if (text.length() <= most) {
      return text;
    }
    int headEnd = boundary(text, most / 2);
    int tailStart = boundary(text, text.length() - most / 2);
    return text.substring(0, headEnd)
        + "\n"
        + gap(tailStart - headEnd)
        + "\n"
        + text.substring(tailStart);
  }

  /** Translates the line that {@link #abridge} left in a text, which is stored in English. */
  public static String withGapsIn(MessageLocale locale, String abridged) {
    return GAP.matcher(abridged)
        .replaceAll(found -> Matcher.quoteReplacement(gap(found.group(1)).in(locale)));
  }

  private static Text gap(Object characters) {
    return Text.of("[... %s characters left out ...]", characters);
  }

  /** Tidies what may be a quotation from an output. A sentence that needs no tidying stays one. */
  public static Text tidied(Text text, UnaryOperator<String> tidy) {
    String tidied = tidy.apply(text.toString());
    return tidied.equals(text.toString()) ? text : Text.verbatim(tidied);
  }

  /** The nearest offset that is in the text and splits no character. */
  public static int boundary(String text, int offset) {
    int at = Math.max(0, Math.min(offset, text.length()));
    return at > 0 && at < text.length() && Character.isLowSurrogate(text.charAt(at)) ? at - 1 : at;
  }
}
