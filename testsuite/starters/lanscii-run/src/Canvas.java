import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A rectangle of characters. The empty canvas has no rows. */
record Canvas(List<String> rows) {
  private static final String STROKES = "/\\-_| ";
  private static final String TURNED_STROKES = "\\/||- ";

  static Canvas of(String literal) {
    return new Canvas(literal.equals("#") ? List.of() : List.of(literal.substring(1, 2)));
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  int height() {
    return rows.size();
  }

  int width() {
    return isEmpty() ? 0 : rows.get(0).length();
  }

  /** Needs equal heights. */
  Canvas beside(Canvas right) {
    return new Canvas(
        IntStream.range(0, height()).mapToObj(i -> rows.get(i) + right.rows.get(i)).toList());
  }

  /** Needs equal widths. */
  Canvas above(Canvas below) {
    return new Canvas(Stream.concat(rows.stream(), below.rows.stream()).toList());
  }

  Canvas transposed() {
    return new Canvas(IntStream.range(0, width()).mapToObj(this::column).toList());
  }

  /** A quarter turn clockwise: each column, read upwards, becomes a row. */
  Canvas rotated() {
    return new Canvas(transposed().rows.stream().map(Canvas::turned).toList());
  }

  private String column(int index) {
    return rows.stream().map(row -> row.substring(index, index + 1)).collect(Collectors.joining());
  }

  private static String turned(String column) {
    StringBuilder row = new StringBuilder();
    column.chars().forEach(stroke -> row.append(TURNED_STROKES.charAt(STROKES.indexOf(stroke))));
    return row.reverse().toString();
  }
}
