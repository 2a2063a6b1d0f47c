package trinity.grader.interview;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trinity.core.text.Text;
import trinity.grader.suite.Corrections;

/**
 * What a team adds to each line and column. A column is usually found from the last line end, and
 * the first line has none, so it may be counted otherwise than the rest.
 */
public record Counting(int lines, int columnsOfFirstLine, int otherColumns) {
  public static final Counting EXACT = new Counting(0, 0, 0);

  /** A shift that fits fewer places than one in this many fits by chance. */
  private static final int RAREST_HABIT = 4;

  /**
   * Learns from places as written, each beside the right one. A teacher's word comes first.
   *
   * @param usual how the team counts elsewhere, which holds unless these places show otherwise
   */
  public static Counting learn(
      List<Map.Entry<Place, Place>> writtenAndDue, Counting usual, Corrections told) {
    List<Map.Entry<Place, Place>> columns =
        writtenAndDue.stream().filter(pair -> pair.getKey().hasColumn()).toList();

    Map<Boolean, List<Map.Entry<Place, Place>>> onFirstLine =
        columns.stream().collect(Collectors.partitioningBy(pair -> pair.getValue().line() == 1));
    List<Map.Entry<Place, Place>> below = requireNonNull(onFirstLine.get(false));
    int shift = shift(below, Place::column, usual.otherColumns);
    // An offset in the file is one more than the column too, on the line after a lone `{`.
    boolean holdsOnSeveralLines =
        agreeing(below, Place::column, shift).map(Place::line).distinct().count() > 1;
    int others = holdsOnSeveralLines ? shift : usual.otherColumns;
    int first = shift(requireNonNull(onFirstLine.get(true)), Place::column, others);
    return new Counting(
        told.firstLine() != null
            ? told.firstLine() - 1
            : shift(writtenAndDue, Place::line, usual.lines),
        told.firstColumn() != null ? told.firstColumn() - 1 : first,
        told.firstColumn() != null ? told.firstColumn() - 1 : others);
  }

  /**
   * The shift that holds for the most unlike places. A team that always says "line 1" is one short
   * wherever the truth is line 2, but that is one agreement and not many.
   */
  private static int shift(
      List<Map.Entry<Place, Place>> pairs, ToIntFunction<Place> part, int unlessShown) {
    int best = unlessShown;
    long most = Math.max(1, agreeing(pairs, part, unlessShown).mapToInt(part).distinct().count());
    for (int shift : new int[] {0, -1, 1}) {
      long unlike = agreeing(pairs, part, shift).mapToInt(part).distinct().count();
      if (unlike > most && RAREST_HABIT * agreeing(pairs, part, shift).count() >= pairs.size()) {
        most = unlike;
        best = shift;
      }
    }
    return best;
  }

  /** The right places of the pairs that differ by just a shift. */
  private static Stream<Place> agreeing(
      List<Map.Entry<Place, Place>> pairs, ToIntFunction<Place> part, int shift) {
    return pairs.stream()
        .filter(pair -> part.applyAsInt(pair.getKey()) == part.applyAsInt(pair.getValue()) + shift)
        .map(Map.Entry::getValue);
  }

  /** The place that the team means by one that it writes. */
  public Place meant(Place written) {
    int line = written.line() - lines;
    int shift = line == 1 ? columnsOfFirstLine : otherColumns;
    return new Place(line, written.hasColumn() ? written.column() - shift : Place.NO_COLUMN);
  }

  /**
   * A wrong place as it was written. How the team counts is only an inference, so it is told only
   * where the place would otherwise look right.
   */
  public Text describe(Place written, boolean looksRight) {
    Place meant = meant(written);
    return meant.equals(written) || !looksRight
        ? written.inWords()
        : Text.of("%s, which is %s as the other answers count", written.inWords(), meant.inWords());
  }
}
