package trinity.interpreter.vectorinox;

import trinity.core.text.Text;
import trinity.interpreter.form.Operands;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.Sort;
import trinity.interpreter.matrix.Matrix;
import trinity.interpreter.matrix.MatrixOperation;
import trinity.interpreter.operation.NumberOperation;
import trinity.interpreter.runtime.Abort;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.runtime.Site;

/**
 * Vectorinox's algebra: the shared matrix operations, once the sizes are seen to fit. The site of a
 * binary one has its left operand, operator and right operand as parts.
 */
public enum VectorOperation implements Operation {
  EMPTY(Matrix.SORT),
  ZERO_ROW(Matrix.SORT),
  ZERO_MATRIX(Matrix.SORT),
  RANGE(Matrix.SORT),
  EYE(Matrix.SORT),
  STACK(Matrix.SORT),
  ROWS(Sort.NUMBER),
  COLUMNS(Sort.NUMBER),
  TRANSPOSE(Matrix.SORT),
  ADD(Matrix.SORT),
  SUBTRACT(Matrix.SORT),
  MULTIPLY(Matrix.SORT),
  SCALE_LEFT(Matrix.SORT),
  SCALE_RIGHT(Matrix.SORT),
  DIVIDE(Matrix.SORT),
  DOT(Sort.NUMBER),
  CROSS(Matrix.SORT);

  private static final Text PRODUCT_RULE =
      Text.of("the left side needs as many columns as the right side has rows");
  private static final Text DOT_RULE = Text.of("a dot product takes vectors of one length");
  private static final Text CROSS_RULE =
      Text.of(
          "`*` between vectors is the cross product, which takes three elements each; `.` is the dot product");
  private static final Text SUM_RULE = Text.of("both sides need the same rows and columns");

  private final Sort result;

  VectorOperation(Sort result) {
    this.result = result;
  }

  @Override
  public Sort result() {
    return result;
  }

  @Override
  public boolean isPure() {
    return true;
  }

  @Override
  public void apply(Operands in) {
    switch (this) {
      case EMPTY -> in.giveObject(empty());
      case ZERO_ROW -> in.giveObject(zeroRow(in.number(0), in.site(), in.machine()));
      case ZERO_MATRIX ->
          in.giveObject(zeroMatrix(in.number(0), in.number(1), in.site(), in.machine()));
      case RANGE -> in.giveObject(range(in.number(0), in.site(), in.machine()));
      case EYE -> in.giveObject(eye(in.number(0), in.site(), in.machine()));
      case STACK -> in.giveObject(stack(in.object(0, Matrix[].class), in.site(), in.machine()));
      case ROWS -> in.giveNumber(rows(in.object(0, Matrix.class), in.site()));
      case COLUMNS -> in.giveNumber(columns(in.object(0, Matrix.class), in.site()));
      case TRANSPOSE -> in.giveObject(transpose(in.object(0, Matrix.class), in.site()));
      case ADD ->
          in.giveObject(add(in.object(0, Matrix.class), in.object(1, Matrix.class), in.site()));
      case SUBTRACT ->
          in.giveObject(
              subtract(in.object(0, Matrix.class), in.object(1, Matrix.class), in.site()));
      case MULTIPLY ->
          in.giveObject(
              multiply(
                  in.object(0, Matrix.class), in.object(1, Matrix.class), in.site(), in.machine()));
      case SCALE_LEFT ->
          in.giveObject(scaleLeft(in.object(0, Matrix.class), in.number(1), in.site()));
      case SCALE_RIGHT ->
          in.giveObject(scaleRight(in.number(0), in.object(1, Matrix.class), in.site()));
      case DIVIDE -> in.giveObject(divide(in.object(0, Matrix.class), in.number(1), in.site()));
      case DOT ->
          in.giveNumber(dot(in.object(0, Matrix.class), in.object(1, Matrix.class), in.site()));
      case CROSS ->
          in.giveObject(cross(in.object(0, Matrix.class), in.object(1, Matrix.class), in.site()));
    }
  }

  public static Matrix empty() {
    return new Matrix(0, 0);
  }

  public static Matrix zeroRow(double length, Site site, Machine machine) {
    return Matrix.zeros(1, Sizes.size(length, site.part(0)), site, machine);
  }

  public static Matrix zeroMatrix(double rows, double columns, Site site, Machine machine) {
    Sizes.size(rows, site.part(0));
    Sizes.size(columns, site.part(1));
    return rows == 0 || columns == 0 ? empty() : Matrix.zeros(rows, columns, site, machine);
  }

  public static Matrix range(double length, Site site, Machine machine) {
    Matrix range = zeroRow(length, site, machine);
    for (int i = 0; i < range.size(); i++) {
      range.setElement(i, i + 1.0);
    }
    return range;
  }

  public static Matrix eye(double size, Site site, Machine machine) {
    Matrix eye = Matrix.zeros(Sizes.size(size, site.part(0)), size, site, machine);
    for (int i = 0; i < eye.rows(); i++) {
      eye.set(i, i, 1);
    }
    return eye;
  }

  /** A matrix from its rows. */
  public static Matrix stack(Matrix[] rows, Site site, Machine machine) {
    int width = rows[0].columns();
    for (int i = 0; i < rows.length; i++) {
      if (Sizes.filled(rows[i], site.part(i)).rows() != 1 || rows[i].columns() != width) {
        Text size = Sizes.describe(rows[i].rows(), rows[i].columns());
        throw new Abort(
            Sizes.mismatch(site.part(i), Text.of("a matrix is made of row vectors of one length"))
                .label(
                    rows[i].rows() == 1
                        ? Text.of("%s, where the first is %s", size, Sizes.describe(1, width))
                        : size));
      }
    }
    Matrix stacked = Matrix.zeros(rows.length, width, site, machine);
    for (int i = 0; i < rows.length; i++) {
      stacked.paste(i, 0, rows[i], 0, 0, width);
    }
    return stacked;
  }

  public static double rows(Matrix matrix, Site site) {
    return Sizes.filled(matrix, site).rows();
  }

  public static double columns(Matrix matrix, Site site) {
    return Sizes.filled(matrix, site).columns();
  }

  public static Matrix transpose(Matrix matrix, Site site) {
    return MatrixOperation.transpose(Sizes.filled(matrix, site));
  }

  public static Matrix add(Matrix a, Matrix b, Site site) {
    requireSameShape(a, b, site);
    return MatrixOperation.add(a, b);
  }

  public static Matrix subtract(Matrix a, Matrix b, Site site) {
    requireSameShape(a, b, site);
    return MatrixOperation.subtract(a, b);
  }

  public static Matrix multiply(Matrix a, Matrix b, Site site, Machine machine) {
    Sizes.require(a.columns() == b.rows(), a, b, PRODUCT_RULE, site);
    return MatrixOperation.multiply(a, b, site, machine);
  }

  public static Matrix scaleLeft(Matrix matrix, double factor, Site site) {
    return MatrixOperation.mapLeft(
        Sizes.filled(matrix, site.part(0)), factor, NumberOperation.MULTIPLY, site);
  }

  public static Matrix scaleRight(double factor, Matrix matrix, Site site) {
    return MatrixOperation.mapRight(
        factor, Sizes.filled(matrix, site.part(2)), NumberOperation.MULTIPLY, site);
  }

  public static Matrix divide(Matrix matrix, double divisor, Site site) {
    return MatrixOperation.mapLeft(
        Sizes.filled(matrix, site.part(0)), divisor, NumberOperation.DIVIDE, site);
  }

  public static double dot(Matrix a, Matrix b, Site site) {
    Sizes.require(a.size() == b.size(), a, b, DOT_RULE, site);
    double sum = 0;
    for (int i = 0; i < a.size(); i++) {
      sum += a.element(i) * b.element(i);
    }
    return sum;
  }

  public static Matrix cross(Matrix a, Matrix b, Site site) {

    Sizes.require(a.size() == 3 && b.size() == 3, a, b, CROSS_RULE, site);
    Matrix cross = new Matrix(a.rows(), a.columns());
    for (int i = 0; i < 3; i++) {
      int next = (i + 1) % 3;
      int last = (i + 2) % 3;
      cross.setElement(i, a.element(next) * b.element(last) - a.element(last) * b.element(next));
    }
    return cross;
  }

  private static void requireSameShape(Matrix a, Matrix b, Site site) {
    Sizes.require(a.rows() == b.rows() && a.columns() == b.columns(), a, b, SUM_RULE, site);
  }
}
