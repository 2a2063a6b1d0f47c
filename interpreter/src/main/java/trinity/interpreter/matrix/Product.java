package trinity.interpreter.matrix;

/** The matrix product. Each cell is summed from zero in increasing k, so its bits never vary. */
final class Product {
  private Product() {}

  /** Fills {@code c}, which is all zeros, with {@code a} times {@code b}. */
  static void multiply(Matrix a, Matrix b, Matrix c) {
    double[] left = a.cells();
    double[] right = b.cells();
    double[] result = c.cells();
    int depth = a.columns();
    int width = b.columns();
    for (int i = 0; i < a.rows(); i++) {
      for (int j = 0; j < width; j++) {
        double sum = 0;
        for (int k = 0; k < depth; k++) {
          sum += left[i * depth + k] * right[k * width + j];
        }
        result[i * width + j] = sum;
      }
    }
  }
}
