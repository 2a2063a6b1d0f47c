package trinity.interpreter.vectorinox;

import trinity.core.text.Text;
import trinity.interpreter.form.Sort;
import trinity.interpreter.matrix.Axis;
import trinity.interpreter.matrix.Indices;
import trinity.interpreter.matrix.Matrix;
import trinity.interpreter.runtime.Abort;
import trinity.interpreter.runtime.Site;

/** A rectangle of a matrix, about to be read or replaced. */
public record Slice(Matrix matrix, Extent rows, Extent columns) {
  public static final Sort SORT = new Sort("slice", Slice.class);

  /** A run of rows or columns, whose start counts from 0. */
  public record Extent(int start, int length) {
    /** The one position that an index names. */
    static Extent of(double index, int count, Axis axis, Site site, int part) {
      return new Extent(Indices.check(index, count, axis, site, part), 1);
    }

    /** Both bounds are included, and a negative one counts from the end. */
    static Extent between(double start, double stop, int count, Axis axis, Site site, int part) {
      int first = bound(start, count, axis, site, part);
      return new Extent(first, Math.max(0, bound(stop, count, axis, site, part) - first + 1));
    }

    private static int bound(double bound, int count, Axis axis, Site site, int part) {
      boolean fromEnd = bound < 0 && bound == Math.rint(bound);
      if (fromEnd && bound < -count) {
        throw new Abort(
            Indices.absent(bound, count, axis, site, part).note(countingBack(axis, count)));
      }
      return fromEnd ? count + (int) bound : Indices.check(bound, count, axis, site, part);
    }

    private static Text countingBack(Axis axis, int count) {
      return switch (axis) {
        case ROW -> Text.of("-1 is the last row, and -%s the first", count);
        case COLUMN -> Text.of("-1 is the last column, and -%s the first", count);
        case ELEMENT -> Text.of("-1 is the last element, and -%s the first", count);
      };
    }
  }

  Matrix copy() {
    Matrix copy = new Matrix(rows.length(), columns.length());
    for (int row = 0; row < rows.length(); row++) {
      copy.paste(row, 0, matrix, rows.start() + row, columns.start(), columns.length());
    }
    return copy;
  }

  /** The matrix with a value in this rectangle. Either both have one shape, or both are empty. */
  Matrix replace(Matrix value) {
    Matrix changed = matrix.writable();
    for (int row = 0; value.size() > 0 && row < rows.length(); row++) {
      changed.paste(rows.start() + row, columns.start(), value, row, 0, columns.length());
    }
    return changed;
  }
}
