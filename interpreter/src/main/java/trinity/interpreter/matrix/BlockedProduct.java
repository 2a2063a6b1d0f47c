package trinity.interpreter.matrix;

import java.util.Arrays;

/**
 * One thread's share of a large product. The JVM vectorises a loop only when it indexes all its
 * arrays alike, so blocks of the operands are copied to arrays of one row each; a block is small
 * enough to stay in the cache while it is used.
 */
final class BlockedProduct {
  private static final int WIDTH = 256;
  private static final int DEPTH = 18;
  private static final int HEIGHT = 128;

  private final Matrix a;
  private final Matrix b;
  private final Matrix c;
  private final double[][] block;
  private final double[][] sums;

  BlockedProduct(Matrix a, Matrix b, Matrix c) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.block = new double[Math.min(DEPTH, b.rows())][Math.min(WIDTH, b.columns())];
    this.sums = new double[Math.min(HEIGHT, c.rows())][Math.min(WIDTH, b.columns())];
  }

  /** Computes the rows from {@code firstRow} up to {@code endRow}, exclusive. */
  void fill(int firstRow, int endRow) {
    for (int left = 0; left < c.columns(); left += WIDTH) {
      for (int top = firstRow; top < endRow; top += HEIGHT) {
        tile(top, Math.min(HEIGHT, endRow - top), left, Math.min(WIDTH, c.columns() - left));
      }
    }
  }

  private void tile(int top, int height, int left, int width) {
    for (int firstK = 0; firstK < b.rows(); firstK += DEPTH) {
      int depth = Math.min(DEPTH, b.rows() - firstK);
      for (int k = 0; k < depth; k++) {
        System.arraycopy(b.strip(firstK + k), b.start(firstK + k) + left, block[k], 0, width);
      }
      for (int i = 0; i < height; i += 2) {
        addTerms(top, i, Math.min(2, height - i), firstK, depth, width);
      }
    }
    for (int i = 0; i < height; i++) {
      System.arraycopy(sums[i], 0, c.strip(top + i), c.start(top + i) + left, width);
      Arrays.fill(sums[i], 0);
    }
  }

  /** Adds the block's terms to one or two rows of sums. */
  private void addTerms(int top, int row, int rows, int firstK, int depth, int width) {
    int k = 0;
    for (; rows == 2 && k + 3 <= depth; k += 3) {
      addThreeToTwo(top, row, firstK, k, width);
    }
    for (; k < depth; k++) {
      for (int i = row; i < row + rows; i++) {
        addOne(sums[i], a.get(top + i, firstK + k), block[k], width);
      }
    }
  }

  /**
   * Three steps of the textbook sum, for two rows at once; Java adds from left to right. It makes
   * the most of each load, and is as large a loop as Java 17 will vectorise.
   */
  private void addThreeToTwo(int top, int row, int firstK, int k, int width) {
    double[] upper = sums[row];
    double[] lower = sums[row + 1];
    double[] b0 = block[k];
    double[] b1 = block[k + 1];
    double[] b2 = block[k + 2];
    double u0 = a.get(top + row, firstK + k);
    double u1 = a.get(top + row, firstK + k + 1);
    double u2 = a.get(top + row, firstK + k + 2);
    double l0 = a.get(top + row + 1, firstK + k);
    double l1 = a.get(top + row + 1, firstK + k + 1);
    double l2 = a.get(top + row + 1, firstK + k + 2);
    for (int j = 0; j < width; j++) {
      double x = b0[j];
      double y = b1[j];
      double z = b2[j];
      upper[j] = upper[j] + u0 * x + u1 * y + u2 * z;
      lower[j] = lower[j] + l0 * x + l1 * y + l2 * z;
    }
  }

  private static void addOne(double[] row, double factor, double[] b0, int width) {
    for (int j = 0; j < width; j++) {
      row[j] += factor * b0[j];
    }
  }
}
