package trinity.grader.reference;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trinity.grader.verdict.Difference;
import trinity.grader.verdict.Excerpt;

/**
 * Lines that are only strokes, such as the rows of a canvas. They hold no word and no number, so
 * without this every canvas would equal every other.
 */
public final class Drawings {
  public static final Pattern LINE = Pattern.compile("(?m)^[ \\t]*+[-/\\\\|_][-/\\\\|_ \\t]*+$");

  private Drawings() {}

  /** The first line that differs; null if none does, or if no drawing is expected. */
  public static @Nullable Difference compare(Printout expected, String actual) {
    Difference asWritten = compare(expected.text(), actual);
    return asWritten == null || compare(expected.spread(), actual) == null ? null : asWritten;
  }

  private static @Nullable Difference compare(String expected, String actual) {
    Matcher wanted = LINE.matcher(expected);
    Matcher found = LINE.matcher(actual);
    boolean drawn = false;
    while (wanted.find()) {
      drawn = true;
      if (!found.find()) {
        return new Difference(mark(expected, wanted), Excerpt.end(actual));
      } else if (!wanted.group().stripTrailing().equals(found.group().stripTrailing())) {
        return new Difference(mark(expected, wanted), mark(actual, found));
      }
    }
    return drawn && found.find()
        ? new Difference(Excerpt.end(expected), mark(actual, found))
        : null;
  }

  private static Excerpt mark(String text, Matcher line) {
    return Excerpt.of(text, line.start(), line.end());
  }
}
