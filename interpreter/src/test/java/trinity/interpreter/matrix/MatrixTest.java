package trinity.interpreter.matrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import org.junit.jupiter.api.Test;

class MatrixTest {
  private final Matrix matrix = Matrix.of(1, 2, new double[] {1, 2});

  @Test
  void soleHolderChangesItInPlaceEvenAfterALoan() {
    matrix.lend();
    matrix.endLoan();
    matrix.escape();
    assertSame(matrix, MatrixOperation.setElement(matrix, 0, 5));
  }

  @Test
  void borrowerChangesACopy() {
    matrix.lend();
    assertArrayEquals(new double[] {5, 2}, MatrixOperation.setElement(matrix, 0, 5).strip(0));
    assertArrayEquals(new double[] {1, 2}, matrix.strip(0));
  }

  @Test
  void returningABorrowedMatrixSharesIt() {
    matrix.lend();
    matrix.escape();
    matrix.endLoan();
    assertNotSame(matrix, matrix.writable());
  }
}
