package trinity.interpreter.matrix;

import trinity.interpreter.operation.NumberOperation;
import trinity.interpreter.runtime.Site;

/**
 * Whole-matrix arithmetic, in loops plain enough for the JVM to vectorise. Results are new
 * matrices.
 */
final class Kernels {
  /** The side of the square that a transposition handles at a time, to stay within the cache. */
  private static final int TILE = 32;

  private Kernels() {}

  static Matrix add(Matrix a, Matrix b) {
    double[] sum = a.cells().clone();
    double[] added = b.cells();
    for (int i = 0; i < sum.length; i++) {
      sum[i] += added[i];
    }
    return new Matrix(a.rows(), a.columns(), sum);
  }

  static Matrix subtract(Matrix a, Matrix b) {
    double[] difference = a.cells().clone();
    double[] taken = b.cells();
    for (int i = 0; i < difference.length; i++) {
      difference[i] -= taken[i];
    }
    return new Matrix(a.rows(), a.columns(), difference);
  }

  static Matrix scale(Matrix matrix, double factor) {
    double[] cells = matrix.cells().clone();
    for (int i = 0; i < cells.length; i++) {
      cells[i] *= factor;
    }
    return new Matrix(matrix.rows(), matrix.columns(), cells);
  }

  static Matrix transpose(Matrix matrix) {
    int rows = matrix.rows();
    int columns = matrix.columns();
    double[] from = matrix.cells();
    double[] to = new double[from.length];
    for (int top = 0; top < rows; top += TILE) {
      int bottom = Math.min(rows, top + TILE);
      for (int column = 0; column < columns; column++) {
        for (int row = top; row < bottom; row++) {
          to[column * rows + row] = from[row * columns + column];
        }
      }
    }
    return new Matrix(columns, rows, to);
  }

  /** Applies a scalar operation between each cell and a number. */
  static Matrix map(
      NumberOperation operation, Matrix matrix, double number, boolean cellsOnLeft, Site site) {
    if (operation == NumberOperation.MULTIPLY) {
      return scale(matrix, number);
    }
    double[] cells = matrix.cells().clone();
    for (int i = 0; i < cells.length; i++) {
      cells[i] =
          cellsOnLeft
              ? compute(operation, cells[i], number, site)
              : compute(operation, number, cells[i], site);
    }
    return new Matrix(matrix.rows(), matrix.columns(), cells);
  }

  private static double compute(NumberOperation operation, double a, double b, Site site) {
    return switch (operation) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case DIVIDE -> NumberOperation.divide(a, b, site);
      case REMAINDER -> NumberOperation.remainder(a, b, site);
      case DIV -> NumberOperation.div(a, b, site);
      case MOD -> NumberOperation.mod(a, b, site);
      default -> throw new IllegalArgumentException(operation + " has no crossed form");
    };
  }
}
