package trinity.interpreter.matrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProductTest {
  /** The sizes take each way through the product, with blocks that do not divide them. */
  @ParameterizedTest
  @CsvSource({
    "1,1,1",
    "3,3,3",
    "40,40,40",
    "2,300,300",
    "300,300,2",
    "131,67,530",
    "259,258,257",
    "9,1,5000",
    "2,1,128",
    "2,3,128",
    "1,200,200",
    "200,200,1"
  })
  void hasTheBitsOfTheTextbookLoop(int rows, int depth, int columns) {
    Random random = new Random(rows);
    double[] a = random.doubles(rows * depth, -1e3, 1e3).toArray();
    double[] b = random.doubles(depth * columns, -1, 1).toArray();
    a[0] = -0.0;
    double[] expected = new double[rows * columns];
    for (int cell = 0; cell < expected.length; cell++) {
      for (int k = 0; k < depth; k++) {
        expected[cell] += a[cell / columns * depth + k] * b[k * columns + cell % columns];
      }
    }
    Matrix product = new Matrix(rows, columns);
    Product.multiply(Matrix.of(rows, depth, a), Matrix.of(depth, columns, b), product);
    assertArrayEquals(
        expected, IntStream.range(0, product.size()).mapToDouble(product::nth).toArray());
  }
}
