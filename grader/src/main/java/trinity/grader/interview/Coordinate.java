package trinity.grader.interview;

import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import trinity.core.Source;

/** What one of the numbers in a team's entry or message stands for. */
public enum Coordinate {
  LINE,
  COLUMN,
  /** Anything else, such as an offset in the file, a length or a value. */
  OTHER;

  private static final Pattern LINE_WORD =
      Pattern.compile("l[ií]nea?|lineno|ln|lin|fila|row|rengl[oó]n");
  private static final Pattern COLUMN_WORD = Pattern.compile("col|colu?mn?a?");

  /** How many atoms a number may lie from its label. */
  private static final int REACH = 10;

  private static final int FEWEST_AGREEMENTS = 2;

  /**
   * A number that a team wrote for a token whose place is known.
   *
   * @param offset that of the token in the file
   */
  public record Sighting(int number, Place due, int offset) {
    public Sighting(int number, Source source, int offset) {
      this(number, Place.of(source, offset), offset);
    }
  }

  /** What the words before a number call it; {@link #OTHER} if they say nothing known. */
  public static Coordinate byLabel(Atoms atoms, int index) {
    int numbers = 0;
    int at = index;
    while (at > 0
        && index - at < REACH
        && !atoms.get(at).startsLine()
        && !atoms.get(at - 1).isWord()) {
      numbers += atoms.get(--at).isDigits() ? 1 : 0;
    }
    Coordinate label = atoms.get(at).startsLine() ? OTHER : named(atoms.get(at - 1).text());
    // In `line, column: (3, 4)` both words come first, and then both numbers.
    boolean isPair =
        label == COLUMN
            && at > 2
            && atoms.get(at - 2).text().matches("[-,/]|y|and")
            && named(atoms.get(at - 3).text()) == LINE;
    if (isPair && numbers < 2) {
      return numbers == 0 ? LINE : COLUMN;
    }
    return numbers == 0 ? label : OTHER;
  }

  private static Coordinate named(String word) {
    String folded = word.toLowerCase(Locale.ROOT);
    if (LINE_WORD.matcher(folded).matches()) {
      return LINE;
    }
    return COLUMN_WORD.matcher(folded).matches() ? COLUMN : OTHER;
  }

  /**
   * What a number with no label is, by what it agrees with. Many teams count rightly only on the
   * first line, so agreeing there is enough.
   */
  public static Coordinate byAgreement(List<Sighting> sightings) {
    int lines = agreements(sightings, each -> each.due().line());
    int columns = agreements(sightings, each -> each.due().column());
    int best = Math.max(lines, columns);
    List<Sighting> onFirstLine = sightings.stream().filter(each -> each.due().line() == 1).toList();
    int bestOnFirstLine =
        agreements(onFirstLine, each -> lines >= columns ? 1 : each.due().column());
    boolean isUsual =
        3 * best >= sightings.size()
            || (bestOnFirstLine >= FEWEST_AGREEMENTS && bestOnFirstLine == onFirstLine.size());
    if (best < FEWEST_AGREEMENTS || !isUsual || agreements(sightings, Sighting::offset) > best) {
      return OTHER;
    }
    return lines >= columns ? LINE : COLUMN;
  }

  /** How many of the numbers are right, if all are taken to be off by the same 0, 1 or -1. */
  public static int agreements(List<Sighting> sightings, ToIntFunction<Sighting> due) {
    return IntStream.rangeClosed(-1, 1)
        .map(
            shift ->
                (int)
                    sightings.stream()
                        .filter(each -> each.number() == due.applyAsInt(each) + shift)
                        .count())
        .max()
        .orElse(0);
  }
}
