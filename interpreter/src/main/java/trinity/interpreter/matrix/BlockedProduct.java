package trinity.interpreter.matrix;

import java.util.Arrays;

/**
 * One thread's share of a large product. The JVM vectorises a loop only when it indexes all its
 * arrays alike, so blocks of the operands are copied to arrays of one row each; a block is small
 * enough to stay in the cache while it is used.
 */
final class BlockedProduct {
  private static final int WIDTH = Integer.getInteger("W", 512);
  private static final int DEPTH = Integer.getInteger("D", 64);
  private static final int HEIGHT = Integer.getInteger("H", 128);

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
        System.arraycopy(b.cells(), (firstK + k) * b.columns() + left, block[k], 0, width);
      }
      for (int i = 0; i < height; i++) {
        addTerms(sums[i], (top + i) * a.columns() + firstK, depth, width);
      }
    }
    for (int i = 0; i < height; i++) {
      System.arraycopy(sums[i], 0, c.cells(), (top + i) * c.columns() + left, width);
      Arrays.fill(sums[i], 0);
    }
  }

  /**
   * Adds the block's terms to one row of sums; {@code at} is where their factors start in {@code
   * a}.
   */
  private void addTerms(double[] row, int at, int depth, int width) {
    double[] factors = a.cells();
    int k = 0;
    for (; k + 4 <= depth; k += 4) {
      addFour(row, factors, at + k, block[k], block[k + 1], block[k + 2], block[k + 3], width);
    }
    for (; k < depth; k++) {
      addOne(row, factors[at + k], block[k], width);
    }
  }

  /**
   * Java adds from left to right, so this is four steps of the textbook sum with one load and one
   * store.
   */
  private static void addFour(
      double[] row,
      double[] factors,
      int at,
      double[] b0,
      double[] b1,
      double[] b2,
      double[] b3,
      int width) {
    double a0 = factors[at];
    double a1 = factors[at + 1];
    double a2 = factors[at + 2];
    double a3 = factors[at + 3];
    for (int j = 0; j < width; j++) {
      row[j] = row[j] + a0 * b0[j] + a1 * b1[j] + a2 * b2[j] + a3 * b3[j];
    }
  }

  private static void addOne(double[] row, double factor, double[] b0, int width) {
    for (int j = 0; j < width; j++) {
      row[j] += factor * b0[j];
    }
  }
}
