package trinity.interpreter.matrix;

import java.util.stream.IntStream;

/**
 * The matrix product. Every cell is summed from zero in increasing k, whichever way is taken, so
 * its bits are those of the textbook loop on every machine.
 */
final class Product {
  /** Below this many multiplications, copying blocks costs more than it saves. */
  private static final long BLOCKED_FROM = 1 << 15;

  /** Each thread should have at least this many multiplications. */
  private static final long WORK_PER_THREAD = 1 << 22;

  /** Narrower or lower results leave the vector units with nothing to do. */
  private static final int LEAST_SIDE = 8;

  private Product() {}

  /** Fills {@code c}, which is all zeros, with {@code a} times {@code b}. */
  static void multiply(Matrix a, Matrix b, Matrix c) {
    long work = (long) a.rows() * b.size();
    boolean isSmall = work < BLOCKED_FROM;
    if ((isSmall || c.columns() < LEAST_SIDE) && b.strips() == 1 && c.strips() == 1) {
      textbook(a, b, c);
    } else if (isSmall || c.rows() < LEAST_SIDE) {
      byRows(a, b, c);
    } else {
      inBands(
          a,
          b,
          c,
          (int)
              Math.min(
                  Math.min(Runtime.getRuntime().availableProcessors(), c.rows() / LEAST_SIDE),
                  work / WORK_PER_THREAD));
    }
  }

  /** Both {@code b} and {@code c} are one strip. */
  private static void textbook(Matrix a, Matrix b, Matrix c) {
    double[] right = b.strip(0);
    double[] result = c.strip(0);
    int depth = a.columns();
    int width = b.columns();
    for (int i = 0; i < a.rows(); i++) {
      double[] left = a.strip(i);
      int start = a.start(i);
      for (int j = 0; j < width; j++) {
        double sum = 0;
        for (int k = 0; k < depth; k++) {
          sum += left[start + k] * right[k * width + j];
        }
        result[i * width + j] = sum;
      }
    }
  }

  /** For a few long rows: reads {@code b} in the order in which it is stored. */
  private static void byRows(Matrix a, Matrix b, Matrix c) {
    for (int i = 0; i < a.rows(); i++) {
      for (int k = 0; k < a.columns(); k++) {
        double factor = a.get(i, k);
        for (int j = 0; j < b.columns(); j++) {
          c.set(i, j, c.get(i, j) + factor * b.get(k, j));
        }
      }
    }
  }

  /** Gives each thread a band of rows, so no two write the same cell. */
  private static void inBands(Matrix a, Matrix b, Matrix c, int threads) {
    if (threads <= 1) {
      new BlockedProduct(a, b, c).fill(0, c.rows());
      return;
    }
    IntStream.range(0, threads)
        .parallel()
        .forEach(
            band ->
                new BlockedProduct(a, b, c)
                    .fill(
                        (int) ((long) c.rows() * band / threads),
                        (int) ((long) c.rows() * (band + 1) / threads)));
  }
}
