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

  /**
   * Cell by cell as IEEE 754 has it, which {@code Arrays.equals} does not for NaN and minus zero.
   */
  static boolean equal(Matrix a, Matrix b) {
    for (int strip = 0; strip < a.strips(); strip++) {
      double[] x = a.strip(strip);
      double[] y = b.strip(strip);
      for (int i = 0; i < x.length; i++) {
        if (x[i] != y[i]) {
          return false;
        }
      }
    }
    return true;
  }

  static Matrix add(Matrix a, Matrix b) {
    return addMultiple(a, 1, b);
  }

  static Matrix subtract(Matrix a, Matrix b) {
    return addMultiple(a, -1, b);
  }

  private static Matrix addMultiple(Matrix a, double sign, Matrix b) {
    Matrix sum = a.copy();
    for (int strip = 0; strip < sum.strips(); strip++) {
      double[] cells = sum.strip(strip);
      double[] added = b.strip(strip);
      for (int i = 0; i < cells.length; i++) {
        cells[i] += sign * added[i];
      }
    }
    return sum;
  }

  static Matrix scale(Matrix matrix, double factor) {
    Matrix scaled = matrix.copy();
    for (int strip = 0; strip < scaled.strips(); strip++) {
      double[] cells = scaled.strip(strip);
      for (int i = 0; i < cells.length; i++) {
        cells[i] *= factor;
      }
    }
    return scaled;
  }

  static Matrix transpose(Matrix matrix) {
    Matrix turned = new Matrix(matrix.columns(), matrix.rows());
    for (int top = 0; top < matrix.rows(); top += TILE) {
      int bottom = Math.min(matrix.rows(), top + TILE);
      for (int j = 0; j < matrix.columns(); j++) {
        for (int i = top; i < bottom; i++) {
          turned.set(j, i, matrix.get(i, j));
        }
      }
    }
    return turned;
  }

  /** Applies a scalar operation between each cell and a number. */
  static Matrix map(
      NumberOperation operation, Matrix matrix, double number, boolean cellsOnLeft, Site site) {
    if (operation == NumberOperation.MULTIPLY) {
      return scale(matrix, number);
    }
    Matrix mapped = matrix.copy();
    for (int strip = 0; strip < mapped.strips(); strip++) {
      double[] cells = mapped.strip(strip);
      for (int i = 0; i < cells.length; i++) {
        cells[i] =
            cellsOnLeft
                ? compute(operation, cells[i], number, site)
                : compute(operation, number, cells[i], site);
      }
    }
    return mapped;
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
