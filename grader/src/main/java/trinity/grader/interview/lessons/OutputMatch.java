package trinity.grader.interview.lessons;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trinity.grader.reference.Drawings;
import trinity.grader.reference.Numerals;
import trinity.grader.reference.Printable;
import trinity.grader.reference.Printout;
import trinity.grader.reference.Values;
import trinity.grader.reference.Vocabulary;
import trinity.grader.verdict.Difference;
import trinity.grader.verdict.Excerpt;

/** Matches one reading of an output with what a program prints: its values, text and drawings. */
final class OutputMatch {
  private static final Pattern ITEM = Pattern.compile(Values.NUMBER + "|\\p{L}[\\p{L}\\p{M}]*+");
  private static final Pattern SIGN_OF_VALUE = Pattern.compile("[\\p{L}\\p{N}]");
  private static final Pattern FILLED_LINE = Pattern.compile("(?m)^.*\\S");
  private static final Pattern SPANISH_TRUTH = Pattern.compile("(?i)(verdadero|cierto)|falso");

  /** Past so many pairs of items, looking for values among others would take too long. */
  private static final long MOST_PAIRS = 4_000_000;

  private final Values values;
  private final boolean draws;

  /** Takes whether any program of the suite prints lines of strokes. */
  OutputMatch(Numerals numerals, boolean draws) {
    values = new Values(numerals);
    this.draws = draws;
  }

  /** The first difference; null if there is none. */
  @Nullable Difference compare(String due, String text, Printable printable) {
    Difference difference = values.compare(Printout.of(due), text);
    if (difference != null
        && values.compare(Printout.of(inEnglish(due)), inEnglish(text)) != null) {
      return difference;
    }
    difference = compareDrawings(due, text);
    return difference != null || printable.symbolsIn(due).equals(printable.symbolsIn(text))
        ? difference
        : firstOtherSymbol(due, text, printable);
  }

  boolean hasValues(String due, String text) {
    return values.compare(Printout.of(due), text) == null;
  }

  private static String inEnglish(String text) {
    return SPANISH_TRUTH.matcher(text).replaceAll(word -> word.group(1) == null ? "false" : "true");
  }

  private @Nullable Difference compareDrawings(String due, String text) {
    if (isPicture(due)) {
      Values.Match match = matchPicture(due, text);
      Matcher more = FILLED_LINE.matcher(text);
      return match.difference() == null && more.find(match.end())
          ? new Difference(Excerpt.end(due), lineIn(text, more))
          : match.difference();
    }
    Matcher drawn = Drawings.LINE.matcher(text);
    return draws && !Drawings.LINE.matcher(due).find() && drawn.find()
        ? new Difference(Excerpt.end(due), lineIn(text, drawn))
        : Drawings.compare(Printout.of(due), text);
  }

  /** Symbols alone, but for the brackets of an empty value. Every one counts, and its place. */
  private static boolean isPicture(String due) {
    return !SIGN_OF_VALUE.matcher(due).find() && !due.matches("[\\s\\[\\](){},'\"]*");
  }

  private static Values.Match matchPicture(String due, String text) {
    Matcher wanted = FILLED_LINE.matcher(due);
    Matcher found = FILLED_LINE.matcher(text);
    int end = 0;
    while (wanted.find()) {
      if (!found.find()) {
        return new Values.Match(end, new Difference(lineIn(due, wanted), Excerpt.end(text)));
      }
      // A message may follow the last stroke at once.
      if (!found.group().replaceFirst("\\s*\\p{L}.*", "").equals(wanted.group())) {
        return new Values.Match(end, new Difference(lineIn(due, wanted), lineIn(text, found)));
      }
      end = found.start() + wanted.group().length();
    }
    return new Values.Match(end, null);
  }

  private static Excerpt lineIn(String text, Matcher line) {
    return Excerpt.of(text, line.start(), line.end());
  }

  private static Difference firstOtherSymbol(String due, String text, Printable printable) {
    int[] wanted = printable.symbolsIn(due).codePoints().toArray();
    int[] found = printable.symbolsIn(text).codePoints().toArray();
    int index = Arrays.mismatch(wanted, found);
    return new Difference(symbolIn(due, wanted, index), symbolIn(text, found, index));
  }

  private static Excerpt symbolIn(String text, int[] symbols, int index) {
    if (index >= symbols.length) {
      return Excerpt.end(text);
    }
    int at = -1;
    for (int each = 0; each <= index; each++) {
      at = text.indexOf(symbols[each], at + 1);
    }
    return Excerpt.word(text, at);
  }

  /** Matches the start of an output, after which a message may come. */
  Values.Match matchStart(String due, String text) {
    return isPicture(due) ? matchPicture(due, text) : values.matchStart(Printout.of(due), text);
  }

  /** The offset of the first output of a program in what should be only a message, or -1. */
  int findOutput(String rest, Response response) {
    Vocabulary vocabulary = response.test().expectation().vocabulary();
    int offset = vocabulary.findOutput(rest, response.due());
    Matcher drawing = Drawings.LINE.matcher(rest);
    return offset < 0 && draws && !vocabulary.isQuotedIn(rest) && drawing.find()
        ? drawing.start()
        : offset;
  }

  /**
   * Whether two texts have the same values if nothing parts them. Nobody knows whether the {@code
   * 12} of the reference is one number or two, which a team may print as {@code 1.02.0}.
   */
  static boolean areAlikeJoined(String due, String text) {
    String wanted = joined(due.replaceAll("(?<=[0-9])\\.0++(?![0-9])", ""));
    String found = joined(text);
    int at = 0;
    for (int index = 0; index <= wanted.length(); index++) {
      at += found.startsWith(".0", at) && !wanted.startsWith(".", index) ? 2 : 0;
      if (index < wanted.length() && !found.regionMatches(true, at++, wanted, index, 1)) {
        return false;
      }
    }
    return !wanted.isEmpty() && at == found.length();
  }

  private static String joined(String text) {
    return text.replaceAll("[^\\p{L}0-9.-]|[.-](?![0-9])", "");
  }

  /** Whether the values are all there, with others only on lines that have the team's own words. */
  boolean isAmongAsides(String due, String text, Printable printable) {
    List<String> wanted = ITEM.matcher(due).results().map(MatchResult::group).toList();
    if (wanted.size() * ITEM.matcher(text).results().count() > MOST_PAIRS
        || printable.foreignWordsOf(text).isEmpty()
        || compareDrawings(due, Asides.cutAll(text, Asides.Cut.LINE, printable)) != null) {
      return false;
    }
    // Each bit is a number of values that may have been printed so far.
    BitSet reached = BitSet.valueOf(new long[] {1});
    for (String line : text.lines().toList()) {
      boolean isAside = !printable.foreignWordsOf(line).isEmpty();
      for (Matcher item = ITEM.matcher(line); item.find(); ) {
        BitSet next = isAside ? (BitSet) reached.clone() : new BitSet();
        reached.stream()
            .filter(at -> at < wanted.size())
            .filter(at -> values.compare(Printout.of(wanted.get(at)), item.group()) == null)
            .forEach(at -> next.set(at + 1));
        reached = next;
      }
    }
    return reached.get(wanted.size());
  }
}
