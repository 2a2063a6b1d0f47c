package trinity.interpreter.matrix;

import org.jspecify.annotations.Nullable;
import trinity.interpreter.form.Sort;
import trinity.interpreter.runtime.Aggregate;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.runtime.Numbers;
import trinity.interpreter.runtime.Site;

/**
 * A matrix of doubles. Its cells lie row by row in <em>strips</em>. Most matrices are one strip, so
 * that a small one or a long column is cheap. A wide one has a strip for each row, since the JVM
 * vectorises a loop over two rows only if it indexes them alike.
 */
public final class Matrix extends Aggregate {
  public static final Sort SORT = new Sort("matrix", Matrix.class);

  private static final int WIDE = 128;
  private static final double[] NO_CELLS = {};

  private final int rows;
  private final int columns;

  /** The only strip; empty in a wide matrix. */
  private final double[] cells;

  private final double @Nullable [][] wideRows;

  /** A matrix of zeros. */
  public Matrix(int rows, int columns) {
    this(
        rows,
        columns,
        isWide(rows, columns) ? NO_CELLS : new double[rows * columns],
        isWide(rows, columns) ? new double[rows][columns] : null);
  }

  private Matrix(int rows, int columns, double[] cells, double @Nullable [][] wideRows) {
    this.rows = rows;
    this.columns = columns;
    this.cells = cells;
    this.wideRows = wideRows;
  }

  /** Takes over {@code cells}, which are in order of rows. */
  public static Matrix of(int rows, int columns, double[] cells) {
    if (!isWide(rows, columns)) {
      return new Matrix(rows, columns, cells, null);
    }
    Matrix wide = new Matrix(rows, columns);
    for (int row = 0; row < rows; row++) {
      System.arraycopy(cells, row * columns, wide.strip(row), 0, columns);
    }
    return wide;
  }

  /** A matrix of zeros, if it is within the limit on cells. */
  public static Matrix zeros(double rows, double columns, Site site, Machine machine) {
    machine.requireCells(rows, columns, Machine.Celled.MATRIX, site);
    return new Matrix((int) rows, (int) columns);
  }

  private static boolean isWide(int rows, int columns) {
    return columns >= WIDE && rows > 1;
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return columns;
  }

  public int size() {
    return rows * columns;
  }

  public double get(int row, int column) {
    return wideRows == null ? cells[row * columns + column] : wideRows[row][column];
  }

  /** An element of a row or a column, which is never wide. */
  public double element(int index) {
    return cells[index];
  }

  /** The cell that comes after {@code index} others, in order of rows. */
  public double nth(int index) {
    return wideRows == null ? cells[index] : wideRows[index / columns][index % columns];
  }

  // Write only to a new matrix, or to one from writable().

  public void set(int row, int column, double value) {
    if (wideRows == null) {
      cells[row * columns + column] = value;
    } else {
      wideRows[row][column] = value;
    }
  }

  public void setElement(int index, double value) {
    cells[index] = value;
  }

  /** Copies {@code count} cells of a row of {@code source} into one of this matrix. */
  public void paste(int row, int column, Matrix source, int fromRow, int fromColumn, int count) {
    System.arraycopy(
        source.strip(fromRow),
        source.start(fromRow) + fromColumn,
        strip(row),
        start(row) + column,
        count);
  }

  /** How many strips there are. It is the same for all matrices of one shape. */
  int strips() {
    return wideRows == null ? 1 : rows;
  }

  /** The strip that holds a row. */
  double[] strip(int row) {
    return wideRows == null ? cells : wideRows[row];
  }

  /** Where a row starts in its strip. */
  int start(int row) {
    return wideRows == null ? row * columns : 0;
  }

  Matrix copy() {
    if (wideRows == null) {
      return new Matrix(rows, columns, cells.clone(), null);
    }
    double[][] copied = new double[rows][];
    for (int row = 0; row < rows; row++) {
      copied[row] = wideRows[row].clone();
    }
    return new Matrix(rows, columns, NO_CELLS, copied);
  }

  /** This matrix if nobody else holds it, and otherwise a copy. */
  public Matrix writable() {
    return isExclusive() ? this : copy();
  }

  @Override
  public String cellText(int row, int column) {
    return Numbers.show(get(row, column));
  }
}
