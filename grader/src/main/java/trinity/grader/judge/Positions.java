package trinity.grader.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trinity.grader.verdict.Difference;
import trinity.grader.verdict.Excerpt;

/** Reads pairs of line and column out of listings and messages, however they are worded. */
final class Positions {
  private static final String LINE = "(?<line>[0-9]{1,9})(?![0-9])";
  private static final String COLUMN = "(?<column>[0-9]{1,9})(?![0-9])";
  private static final String LINE_WORD =
      "(?=[lrf])(?<!\\p{L})(?:l[ií]nea|line(?:no)?|lin|ln|l|row|fila|renglón)"
          + "[^\\p{L}0-9\\n]{0,4}";
  private static final String COLUMN_WORD =
      "(?=[cp])(?<!\\p{L})(?:columna?|col|c|char(?:acter)?|pos(?:ition|ici[oó]n)?)"
          + "[^\\p{L}0-9\\n]{0,4}";
  private static final String GAP = "[^0-9\\n]{0,20}?";

  /** Digits that are part of a name or of a decimal are no position. */
  private static final String APART = "(?=[0-9])(?<![\\p{L}0-9_.])";

  private static final String SEPARATOR = "[ \\t,;|]{1,40}";

  /** A string token may hold anything. A key of a JSON object is not one. */
  private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\\\n]++|\\\\.){0,200}+\"(:)?");

  private static final Pattern KEY = Pattern.compile("\"\\w+\":");

  /** What stands between two places in a list: a token's kind, and perhaps its value. */
  private static final Pattern ENTRY =
      Pattern.compile("[^\\p{L}0-9]*+\\p{L}\\S*+(?:\\s++\\S++){0,3}+\\s*+");

  /** The ways to write a position, from the least to the most easily mistaken. */
  private enum Style {
    /** The toolkit's own errors, apart from its warnings and its stack of calls. */
    ARROW("^error.*\\n *--> .*:" + LINE + ":" + COLUMN + "$"),
    LABELLED(LINE_WORD + LINE + GAP + COLUMN_WORD + COLUMN),
    COLUMN_FIRST(COLUMN_WORD + COLUMN + GAP + LINE_WORD + LINE),
    LEADING("^[ \\t]*+[(\\[]?" + LINE + "(?::|, ?)" + COLUMN),
    COLON(APART + LINE + ":" + COLUMN),
    /** The last two numbers of a line, or of a bracket that ends it. */
    TRAILING(APART + LINE + SEPARATOR + COLUMN + "[^\\p{L}0-9\\n]*+$"),
    BRACKETED("[(\\[<]" + LINE + " ?, ?" + COLUMN + "[)\\]>]"),
    /** The first two numbers of a line. */
    FIRST("^[^0-9\\n]*+" + APART + LINE + SEPARATOR + COLUMN),
    /**
     * The two numbers that end each entry of {@code TkInt 2 5, TkNum(35) 4 19}, however wrapped.
     */
    LISTED(APART + LINE + "\\s{1,40}+" + COLUMN + "(?=\\s*+(?:[,;\\]\\p{L}]|\\z))");

    private final Pattern pattern;

    Style(String regex) {
      pattern = Pattern.compile("(?imu)" + regex);
    }

    boolean spansLines() {
      return this == ARROW || this == LISTED;
    }
  }

  private record Pair(int line, int column, int start, int end) {
    boolean isAt(Pair other) {
      return line == other.line && column == other.column;
    }
  }

  private final String golden;
  private final List<Pair> expected;

  Positions(String golden) {
    this.golden = golden;
    this.expected = plainestReading(golden);
  }

  boolean isEmpty() {
    return expected.isEmpty();
  }

  /** The first difference in the reading that gets furthest; null if some reading has none. */
  @Nullable Difference compare(String actual) {
    List<Pair> best = List.of();
    int bestCommon = -1;
    String masked = maskStrings(actual);
    for (Style style : Style.values()) {
      // A stray quote, reported as a bad character, can make the rest of its line look quoted.
      for (String text : masked.equals(actual) ? List.of(actual) : List.of(masked, actual)) {
        List<Pair> found = read(style, text, expected.size() + 1);
        int common = commonStart(found);
        if (common == expected.size() && common == found.size()) {
          return null;
        } else if (!found.isEmpty() && common > bestCommon) {
          best = found;
          bestCommon = common;
        }
      }
    }
    int index = Math.max(0, bestCommon);
    return new Difference(mark(golden, expected, index), mark(actual, best, index));
  }

  /** The first place that a text names in so many words, if any. */
  static @Nullable Excerpt firstNamed(String text) {
    List<Pair> named = read(Style.LABELLED, maskStrings(text), 1);
    return named.isEmpty() ? null : mark(text, named, 0);
  }

  private int commonStart(List<Pair> found) {
    int common = 0;
    while (common < Math.min(expected.size(), found.size())
        && expected.get(common).isAt(found.get(common))) {
      common++;
    }
    return common;
  }

  /**
   * The reading that finds the most. Bare numbers count only if every line or every entry has them,
   * as in a list of tokens: the {@code matrix(2, 3)} of a tree is no position.
   */
  private static List<Pair> plainestReading(String golden) {
    List<Pair> best = read(Style.ARROW, golden, Integer.MAX_VALUE);
    if (!best.isEmpty()) {
      return best;
    }
    String masked = maskStrings(golden);
    long lines = golden.lines().filter(line -> !line.isBlank()).count();
    for (Style style : Style.values()) {
      List<Pair> found = read(style, masked, Integer.MAX_VALUE);
      boolean isBare = style.compareTo(Style.COLON) > 0;
      boolean fillsLines = style != Style.LISTED && found.size() == lines;
      if (found.size() > best.size() && (!isBare || fillsLines || endEveryEntry(found, masked))) {
        best = found;
      }
    }
    return best;
  }

  /** Whether a text is all short entries, each with a later place than the one before. */
  private static boolean endEveryEntry(List<Pair> pairs, String text) {
    Pair last = new Pair(-1, -1, 0, 0);
    for (Pair pair : pairs) {
      boolean isLater =
          pair.line() > last.line()
              || (pair.line() == last.line() && pair.column() > last.column());
      if (!isLater || !ENTRY.matcher(text).region(last.end(), pair.start()).matches()) {
        return false;
      }
      last = pair;
    }
    return pairs.size() > 1
        && text.substring(last.end()).codePoints().noneMatch(Character::isLetterOrDigit);
  }

  private static List<Pair> read(Style style, String text, int most) {
    List<Pair> pairs = new ArrayList<>();
    Matcher found =
        style.pattern.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
    for (int start = 0; start < text.length() && pairs.size() < most; ) {
      int lineEnd = style.spansLines() ? -1 : text.indexOf('\n', start);
      int end = lineEnd < 0 ? text.length() : lineEnd;
      found.region(start, end);
      boolean isWorthSearching = hasTwoNumbers(text, start, end);
      while (isWorthSearching && pairs.size() < most && found.find()) {
        pairs.add(
            new Pair(
                Integer.parseInt(found.group("line")),
                Integer.parseInt(found.group("column")),
                Math.min(found.start("line"), found.start("column")),
                Math.max(found.end("line"), found.end("column"))));
      }
      start = end + 1;
    }
    return pairs;
  }

  private static boolean hasTwoNumbers(String text, int start, int end) {
    int numbers = 0;
    boolean wasDigit = false;
    for (int at = start; at < end && numbers < 2; at++) {
      boolean isDigit = text.charAt(at) >= '0' && text.charAt(at) <= '9';
      numbers += isDigit && !wasDigit ? 1 : 0;
      wasDigit = isDigit;
    }
    return numbers == 2;
  }

  /** Keeps every offset. */
  private static String maskStrings(String original) {
    // The character in TkChar('"') opens no string, though another token on its line may have one.
    String text = original.replace("'\"'", "'s'");
    return STRING
        .matcher(text)
        .replaceAll(
            string ->
                isKey(string.group()) || !isOneString(text, string.start())
                    ? "$0"
                    : "s".repeat(string.group().length()));
  }

  private static boolean isKey(String string) {
    return string.endsWith(":") && KEY.matcher(string).matches();
  }

  /** In {@code """ in row 2}, and after it, the quotes do not pair up. */
  private static boolean isOneString(String text, int start) {
    return start == 0 || text.charAt(start - 1) != '"';
  }

  private static Excerpt mark(String text, List<Pair> pairs, int index) {
    return index < pairs.size()
        ? Excerpt.of(text, pairs.get(index).start(), pairs.get(index).end())
        : Excerpt.end(text);
  }
}
