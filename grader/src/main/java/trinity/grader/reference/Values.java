package trinity.grader.reference;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trinity.grader.verdict.Difference;
import trinity.grader.verdict.Excerpt;

/** Matches the words and numbers of an output with the expected ones, whatever lies between. */
public final class Values {
  public static final String NUMBER = "-?[0-9]++(?:\\.[0-9]++)?(?:[eE][-+]?[0-9]{1,4})?";

  /** The values that each host language spells in its own way. */
  public static final String CONSTANT = "(?i:true|false|nan|-?inf(?:inity)?)";

  /** A word is taken letter by letter, because spacing may split it or join it to the next. */
  private static final Pattern ITEM =
      Pattern.compile("(?<number>" + NUMBER + ")|(?<constant>" + CONSTANT + ")|[\\p{L}\\p{M}]");

  private final Numerals numerals;

  /**
   * How far an output follows the expected one.
   *
   * @param end the offset in the output after the last item that matched
   */
  public record Match(int end, @Nullable Difference difference) {}

  public Values(double tolerance) {
    this(new Numerals(tolerance, 0));
  }

  public Values(Numerals numerals) {
    this.numerals = numerals;
  }

  /** The first difference; null if there is none. */
  public @Nullable Difference compare(Printout expected, String actual) {
    Match match = matchStart(expected, actual);
    Matcher extra = ITEM.matcher(actual);
    if (match.difference() == null && extra.find(match.end())) {
      return new Difference(Excerpt.end(expected.text()), mark(actual, extra));
    }
    return match.difference();
  }

  /** Matches the start of an output, which may go on. */
  public Match matchStart(Printout expected, String actual) {
    Match asWritten = walk(Printout.of(expected.text()), actual);
    if (asWritten.difference() == null || expected.seams().isEmpty()) {
      return asWritten;
    }
    Match bySeams = walk(expected, actual);
    return bySeams.difference() == null || bySeams.end() > asWritten.end() ? bySeams : asWritten;
  }

  private Match walk(Printout expected, String actual) {
    String text = expected.text();
    Matcher wanted = ITEM.matcher(text);
    Matcher found = ITEM.matcher(actual);
    int cursor = 0;
    for (int start = 0; start < text.length(); start = wanted.regionEnd()) {
      int seam = expected.seams().nextSetBit(start + 1);
      wanted.region(start, seam < 0 ? text.length() : Math.min(seam, text.length()));
      while (wanted.find()) {
        if (!found.find(cursor)) {
          return new Match(cursor, new Difference(mark(text, wanted), Excerpt.end(actual)));
        }
        int length = matchedLength(wanted, found, runsOn(text, wanted.end()));
        if (length < 0) {
          return new Match(cursor, new Difference(mark(text, wanted), mark(actual, found)));
        }
        cursor = found.start() + length;
      }
    }
    return new Match(cursor, null);
  }

  /** Whether the next instruction's digits follow with nothing in between. */
  private static boolean runsOn(String text, int offset) {
    return offset < text.length() && Character.isDigit(text.charAt(offset));
  }

  /** How much of the item found stands for the item wanted; negative if they differ. */
  private int matchedLength(Matcher wanted, Matcher found, boolean runsOn) {
    String want = wanted.group();
    String got = found.group();
    if (wanted.group("number") == null || found.group("number") == null) {
      boolean same =
          wanted.group("constant") == null
              ? want.equals(got)
              : constant(want).equals(constant(got));
      return same ? got.length() : -1;
    } else if (runsOn && got.startsWith(want)) {
      return want.length() + (got.startsWith(".0", want.length()) ? 2 : 0);
    }
    return numerals.same(want, got) ? got.length() : -1;
  }

  private static String constant(String spelling) {
    return spelling.toLowerCase(Locale.ROOT).replace("infinity", "inf");
  }

  private static Excerpt mark(String text, Matcher item) {
    return item.group("number") == null
        ? Excerpt.word(text, item.start())
        : Excerpt.of(text, item.start(), item.end());
  }
}
