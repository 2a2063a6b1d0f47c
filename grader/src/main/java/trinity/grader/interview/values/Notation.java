package trinity.grader.interview.values;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Interview;
import trinity.grader.reference.Drawings;
import trinity.grader.reference.Numerals;
import trinity.grader.reference.Printout;
import trinity.grader.reference.Script;
import trinity.grader.reference.Values;
import trinity.grader.verdict.Difference;
import trinity.grader.verdict.Excerpt;

/** How a team prints values, and the matching of its output with the right one. */
final class Notation {
  private static final Pattern NUMBER = Pattern.compile(Values.NUMBER);

  /** NumPy writes a whole number as {@code 2.}, and a small one as {@code 1.e-05}. */
  private static final Pattern PRINTED_NUMBER =
      Pattern.compile("-?[0-9]++(?:\\.[0-9]*+)?(?:[eE][-+]?[0-9]{1,4})?");

  /** A whole number or word, or else a character and the letters after it, as in {@code \\n}. */
  private static final Pattern ITEM = Pattern.compile(Values.NUMBER + "|\\S\\p{L}*+");

  /** Two cells are never further apart than this in the reference's output. */
  private static final int WIDEST_GAP = 100;

  private static final Pattern VALUE =
      Pattern.compile("(" + Values.NUMBER + ")|(" + Values.CONSTANT + ")");

  /** The words and symbols that the team sets around values, as in {@code Matrix[[1, 2]]}. */
  private final Set<String> added =
      new TreeSet<>(
          Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()));

  /** The symbols of the reference's own notation that the team has no use for. */
  private final Set<String> dropped = new HashSet<>();

  /** The team's words for {@code true} and {@code false}. */
  private final Map<String, String> truths = new TreeMap<>();

  /** For what the reference puts between two cells, what the team does. */
  private final Map<String, Set<String>> separators = new HashMap<>();

  private Numerals numerals;

  /**
   * How far an output follows the right one.
   *
   * @param end the offset in the output after what matched
   * @param breaksShape whether the difference is a right number in the wrong row
   */
  record Match(int end, @Nullable Difference difference, boolean breaksShape) {}

  Notation(Numerals numerals) {
    this.numerals = numerals;
  }

  /** Learns from a probe whose output has its values. */
  void learn(String printed, String output) {
    List<MatchResult> wanted = NUMBER.matcher(printed).results().toList();
    List<MatchResult> found = PRINTED_NUMBER.matcher(output).results().toList();
    if (wanted.size() != found.size()) {
      return;
    } else if (wanted.size() == 1 && !wanted.get(0).group().contains(".")) {
      numerals = numerals.printingWholeAs(found.get(0).group());
    }
    Set<String> right = atomsBesideNumbers(printed);
    Set<String> own = atomsBesideNumbers(output);
    if (wanted.isEmpty()) {
      // A stroke that is not in the picture is a fault, and no frame.
      own.removeIf(atom -> right.contains(atom) || Drawings.LINE.matcher(atom).matches());
    } else {
      dropped.addAll(right);
    }
    added.addAll(own);
    boolean isOneValue = !printed.contains(Script.NAME_PREFIX);
    for (int i = 1; i < wanted.size() && isOneValue; i++) {
      separators
          .computeIfAbsent(
              separator(printed.substring(wanted.get(i - 1).end(), wanted.get(i).start())),
              any -> new HashSet<>())
          .add(separator(output.substring(found.get(i - 1).end(), found.get(i).start())));
    }
  }

  private static Set<String> atomsBesideNumbers(String text) {
    Atoms atoms = new Atoms(PRINTED_NUMBER.matcher(text).replaceAll(" "));
    return atoms.shapes(0, atoms.size()).stream()
        .filter(atom -> !atom.contains(Script.NAME_PREFIX))
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** A word that is the other truth value's, in the language or for the team, is no wording. */
  void learnTruth(String truth, String output) {
    Matcher word = Pattern.compile("#?[\\p{L}0-9]+").matcher(output);
    if (word.find(afterNotation(output, 0))
        && !word.group().matches("(?i)true|false")
        && !truths.containsValue(word.group())) {
      truths.putIfAbsent(truth, word.group());
    }
  }

  boolean hasWord(String word) {
    return added.stream().anyMatch(word::equalsIgnoreCase);
  }

  boolean hasTruthIn(String line) {
    return truths.values().stream().anyMatch(line::contains);
  }

  void report(Interview interview) {
    if (!added.isEmpty()) {
      interview.note("sets `" + String.join(" ", added) + "` around its values");
    }
    truths.forEach((truth, word) -> interview.note("writes `" + truth + "` as `" + word + "`"));
  }

  /** Marks the whole number or word at an offset. */
  static Excerpt item(String text, int offset) {
    Excerpt word = Excerpt.word(text, offset);
    Matcher item = ITEM.matcher(text).region(offset, text.length());
    return item.lookingAt() && !Character.isLetter(text.charAt(offset))
        ? Excerpt.of(text, offset, item.end())
        : word;
  }

  /** Matches the start of an output, which may go on. */
  Match matchStart(Printout expected, String actual) {
    Match bySeams = new Walk(expected, expected.seams(), actual).run();
    if (bySeams.difference() == null) {
      return bySeams;
    }
    Match asWritten = new Walk(expected, new BitSet(), actual).run();
    return asWritten.difference() == null || asWritten.end() > bySeams.end() ? asWritten : bySeams;
  }

  /** The offset of the next thing that is no blank and none of the team's notation. */
  int afterNotation(String text, int offset) {
    int at = afterBlanks(text, offset);
    for (int next = afterAdded(text, at); next > at; next = afterAdded(text, at)) {
      at = afterBlanks(text, next);
    }
    return at;
  }

  private int afterAdded(String text, int at) {
    boolean isSign =
        text.startsWith("-", at)
            && at + 1 < text.length()
            && Character.isDigit(text.charAt(at + 1));
    for (String atom : isSign ? Set.<String>of() : added) {
      if (text.startsWith(atom, at)) {
        return at + atom.length();
      }
    }
    return at;
  }

  private static int afterBlanks(String text, int offset) {
    int at = offset;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static String separator(String between) {
    return between.replaceAll("[ \\t]+", "");
  }

  /** One pass over both texts. Numbers and truth values may be spelt anew; all else must stay. */
  private final class Walk {
    private final String expected;
    private final BitSet writes;
    private final BitSet seams;
    private final String actual;
    private final Matcher value;
    private final Matcher number;
    private int cursor;
    private boolean breaksShape;

    /** Where the last number ended in each text. */
    private int wantedEnd = -1;

    private int foundEnd;

    Walk(Printout expected, BitSet seams, String actual) {
      this.expected = expected.text();
      this.writes = expected.seams();
      this.seams = seams;
      this.actual = actual;
      value = VALUE.matcher(this.expected);
      number = PRINTED_NUMBER.matcher(actual);
    }

    Match run() {
      int limit = 0;
      for (int at = afterBlanks(expected, 0); at < expected.length(); ) {
        if (at >= limit) {
          int seam = seams.nextSetBit(at + 1);
          limit = seam < 0 ? expected.length() : Math.min(seam, expected.length());
        }
        boolean isValue = value.region(at, limit).lookingAt();
        int end = isValue ? value.end() : expected.offsetByCodePoints(at, 1);
        String want = expected.substring(at, end);
        if (!take(want, at, isValue)) {
          Excerpt found = item(actual, afterNotation(actual, cursor));
          return new Match(
              cursor,
              new Difference(isValue ? Excerpt.of(expected, at, end) : item(expected, at), found),
              breaksShape);
        }
        at = afterBlanks(expected, end);
      }
      return new Match(cursor, null, false);
    }

    private boolean take(String want, int at, boolean isValue) {
      boolean isNumber = isValue && value.group(1) != null;
      int start = afterBlanks(actual, cursor);
      while (true) {
        int length = isNumber ? numberLength(want, at, start) : textLength(want, start, isValue);
        if (length > 0) {
          boolean isInPlace = !isNumber || keepsShape(at, start);
          breaksShape = !isInPlace;
          cursor = isInPlace ? start + length : cursor;
          wantedEnd = isNumber ? at + want.length() : wantedEnd;
          foundEnd = isNumber ? cursor : foundEnd;
          return isInPlace;
        }
        int next = afterAdded(actual, start);
        if (next == start || dropped.contains(want)) {
          return dropped.contains(want);
        }
        start = afterBlanks(actual, next);
      }
    }

    private int textLength(String want, int start, boolean isConstant) {
      if (!isConstant) {
        return actual.startsWith(want, start) ? want.length() : 0;
      }
      String plain = want.toLowerCase(Locale.ROOT);
      return Stream.of(
              plain.replaceFirst("inf$", "infinity"),
              plain,
              plain.replace("infinity", "inf"),
              truths.getOrDefault(plain, plain))
          .filter(spelling -> actual.regionMatches(true, start, spelling, 0, spelling.length()))
          .mapToInt(String::length)
          .findFirst()
          .orElse(0);
    }

    private int numberLength(String want, int at, int start) {
      if (!number.region(start, actual.length()).lookingAt()) {
        return 0;
      }
      String got = number.group();
      int end = at + want.length();
      boolean runsOn = end < expected.length() && Character.isDigit(expected.charAt(end));
      if (!runsOn) {
        // A point with no decimals may be the full stop of the program's own text.
        boolean isFullStop =
            got.endsWith(".") && expected.startsWith(".", afterBlanks(expected, end));
        return numerals.same(want, got) ? got.length() - (isFullStop ? 1 : 0) : 0;
      }
      // The next value follows at once, so this one ends where the team's decimals do.
      int point = got.indexOf('.');
      String own = expected.substring(end, end + 1);
      return IntStream.of(
              numerals.decimals() > 0 ? point + 1 + numerals.decimals() : point + 2,
              want.length(),
              got.length())
          .filter(
              length ->
                  length > 0 && length <= got.length() && Character.isDigit(got.charAt(length - 1)))
          .filter(length -> numerals.same(want, got.substring(0, length)))
          .filter(
              length ->
                  length == got.length() || got.startsWith(own, length) || numerals.decimals() > 0)
          .findFirst()
          .orElse(0);
    }

    /** Within one value, the team must not part two cells as it parts two rows, or the reverse. */
    private boolean keepsShape(int at, int start) {
      if (wantedEnd < 0
          || at - wantedEnd > WIDEST_GAP
          || !writes.get(wantedEnd, at + 1).isEmpty()) {
        return true;
      }
      Set<String> own = separators.get(separator(expected.substring(wantedEnd, at)));
      String found = separator(actual.substring(foundEnd, start));
      return own == null
          || own.contains(found)
          || found.equals(separator(expected.substring(wantedEnd, at)))
          || separators.values().stream().noneMatch(others -> others.contains(found));
    }
  }
}
