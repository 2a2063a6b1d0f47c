package trinity.toolkit.trace;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.interpreter.form.Sort;
import trinity.interpreter.runtime.Grid;
import trinity.interpreter.runtime.Numbers;

/** A picture of a value at one moment. It is small, however large the value is. */
public sealed interface Value {
  Value UNSET = new Scalar(Text.of("unset"));

  /** A number or a truth value. */
  record Scalar(Text text) implements Value {
    private static final int MOST_DIGITS = 60;
    private static final int DIGITS_KEPT = 12;

    /** Finding the digits of a longer integer would take longer than the step that made it. */
    private static final int MOST_BITS = 10_000;

    private static Scalar of(BigInteger integer) {
      if (integer.bitLength() <= MOST_BITS) {
        return new Scalar(abridge(integer.toString()));
      }
      Text bits = Text.number(integer.bitLength());
      return new Scalar(
          integer.signum() < 0
              ? Text.of("a negative integer of %s bits", bits)
              : Text.of("an integer of %s bits", bits));
    }

    private static Text abridge(String numeral) {
      if (numeral.length() <= MOST_DIGITS) {
        return Text.verbatim(numeral);
      }
      String ends =
          numeral.substring(0, DIGITS_KEPT)
              + "…"
              + numeral.substring(numeral.length() - DIGITS_KEPT);
      return Text.of(
          "%s (%s digits)",
          ends, Text.number(numeral.length() - (numeral.startsWith("-") ? 1 : 0)));
    }
  }

  /**
   * A matrix, a canvas or a function.
   *
   * @param isPicture whether the cells are characters that belong side by side
   * @param corner the cells at the top left, by rows: all of them, unless the grid is large
   */
  record Cells(int rows, int columns, boolean isPicture, List<List<Text>> corner) implements Value {
    private static final int MOST_ROWS = 32;
    private static final int MOST_COLUMNS = 128;
    private static final int MOST_CELLS = 1024;

    private static Cells of(Grid grid) {
      int height = Math.min(grid.rows(), MOST_ROWS);
      int width =
          Math.min(grid.columns(), Math.min(MOST_COLUMNS, MOST_CELLS / Math.max(1, height)));
      List<List<Text>> corner = new ArrayList<>(height);
      for (int row = 0; row < height; row++) {
        Text[] cells = new Text[width];
        for (int column = 0; column < width; column++) {
          cells[column] = Scalar.abridge(grid.cellText(row, column));
        }
        corner.add(List.of(cells));
      }
      return new Cells(grid.rows(), grid.columns(), grid.isPicture(), corner);
    }
  }

  /** Pictures what a place on the value stack holds. */
  static Value of(Sort sort, long bits, @Nullable Object object) {
    if (object instanceof Grid grid) {
      return Cells.of(grid);
    } else if (object instanceof BigInteger large) {
      return Scalar.of(large);
    } else if (sort == Sort.NUMBER) {
      return new Scalar(Text.verbatim(Numbers.show(Double.longBitsToDouble(bits))));
    }
    return new Scalar(
        Text.verbatim(sort == Sort.BOOLEAN ? Boolean.toString(bits != 0) : Long.toString(bits)));
  }
}
