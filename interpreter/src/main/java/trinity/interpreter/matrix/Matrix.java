package trinity.interpreter.matrix;

import trinity.interpreter.form.Sort;
import trinity.interpreter.runtime.Aggregate;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.runtime.Numbers;
import trinity.interpreter.runtime.Site;

/**
 * A matrix of doubles, stored row by row in one array, so that a long column costs no more than a
 * long row.
 */
public final class Matrix extends Aggregate {
  public static final Sort SORT = new Sort("matrix", Matrix.class);

  private final int rows;
  private final int columns;
  private final double[] cells;

  /** Takes over {@code cells}. */
  public Matrix(int rows, int columns, double[] cells) {
    this.rows = rows;
    this.columns = columns;
    this.cells = cells;
  }

  /** A matrix of zeros, if it is within the limit on cells. */
  public static Matrix zeros(double rows, double columns, Site site, Machine machine) {
    machine.requireCells(rows, columns, "matrix", site);
    return new Matrix((int) rows, (int) columns, new double[(int) (rows * columns)]);
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return columns;
  }

  /** The storage itself. Write to it only in a new matrix, or in one from {@link #writable}. */
  public double[] cells() {
    return cells;
  }

  /** This matrix if nobody else holds it, and otherwise a copy. */
  public Matrix writable() {
    return isExclusive() ? this : new Matrix(rows, columns, cells.clone());
  }

  @Override
  public String cellText(int row, int column) {
    return Numbers.show(cells[row * columns + column]);
  }
}
