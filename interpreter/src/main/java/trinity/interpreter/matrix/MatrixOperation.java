package trinity.interpreter.matrix;

import java.util.List;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.Operands;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.Sort;
import trinity.interpreter.operation.NumberOperation;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.runtime.Site;

/**
 * Operations on matrices whose sizes are known to fit. Indices are {@code INT}s from 0, as the
 * three index operations give them; an element is a cell of a row or a column.
 */
public enum MatrixOperation implements Operation {
  ZEROS(Matrix.SORT),
  LITERAL(Matrix.SORT),
  SIZE(Sort.INT),
  ROW_INDEX(Sort.INT),
  COLUMN_INDEX(Sort.INT),
  ELEMENT_INDEX(Sort.INT),
  CELL(Sort.NUMBER),
  ELEMENT(Sort.NUMBER),
  NTH(Sort.NUMBER),
  SET_CELL(Matrix.SORT),
  SET_ELEMENT(Matrix.SORT),
  EQUAL(Sort.BOOLEAN),
  ADD(Matrix.SORT),
  SUBTRACT(Matrix.SORT),
  NEGATE(Matrix.SORT),
  TRANSPOSE(Matrix.SORT),
  MULTIPLY(Matrix.SORT),
  MAP_LEFT(Matrix.SORT),
  MAP_RIGHT(Matrix.SORT);

  private final Sort result;

  MatrixOperation(Sort result) {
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
  public boolean setsCell() {
    return this == SET_CELL || this == SET_ELEMENT;
  }

  @Override
  public boolean isIndex(int operand) {
    return operand == 0 && (this == ROW_INDEX || this == COLUMN_INDEX || this == ELEMENT_INDEX);
  }

  @Override
  public void apply(Operands in) {
    switch (this) {
      case ZEROS -> in.giveObject(zeros(in.number(0), in.number(1), in.site(), in.machine()));
      case LITERAL ->
          in.giveObject(
              literal(in.int32(0), in.object(1, double[].class), in.site(), in.machine()));
      case SIZE -> in.giveInteger(size(in.object(0, Matrix.class)));
      case ROW_INDEX -> in.giveInteger(rowIndex(in.number(0), in.int32(1), in.site()));
      case COLUMN_INDEX -> in.giveInteger(columnIndex(in.number(0), in.int32(1), in.site()));
      case ELEMENT_INDEX -> in.giveInteger(elementIndex(in.number(0), in.int32(1), in.site()));
      case CELL -> in.giveNumber(cell(in.object(0, Matrix.class), in.int32(1), in.int32(2)));
      case ELEMENT -> in.giveNumber(element(in.object(0, Matrix.class), in.int32(1)));
      case NTH -> in.giveNumber(nth(in.object(0, Matrix.class), in.int32(1)));
      case SET_CELL ->
          in.giveObject(
              setCell(in.object(0, Matrix.class), in.int32(1), in.int32(2), in.number(3)));
      case SET_ELEMENT ->
          in.giveObject(setElement(in.object(0, Matrix.class), in.int32(1), in.number(2)));
      case EQUAL -> in.giveTruth(equal(in.object(0, Matrix.class), in.object(1, Matrix.class)));
      case ADD -> in.giveObject(add(in.object(0, Matrix.class), in.object(1, Matrix.class)));
      case SUBTRACT ->
          in.giveObject(subtract(in.object(0, Matrix.class), in.object(1, Matrix.class)));
      case NEGATE -> in.giveObject(negate(in.object(0, Matrix.class)));
      case TRANSPOSE -> in.giveObject(transpose(in.object(0, Matrix.class)));
      case MULTIPLY ->
          in.giveObject(
              multiply(
                  in.object(0, Matrix.class), in.object(1, Matrix.class), in.site(), in.machine()));
      case MAP_LEFT ->
          in.giveObject(
              mapLeft(
                  in.object(0, Matrix.class),
                  in.number(1),
                  in.object(2, NumberOperation.class),
                  in.site()));
      case MAP_RIGHT ->
          in.giveObject(
              mapRight(
                  in.number(0),
                  in.object(1, Matrix.class),
                  in.object(2, NumberOperation.class),
                  in.site()));
    }
  }

  public static Matrix zeros(double rows, double columns, Site site, Machine machine) {
    return Matrix.zeros(rows, columns, site, machine);
  }

  public static Matrix literal(int rows, double[] cells, Site site, Machine machine) {
    machine.requireCells(1, cells.length, Machine.Celled.MATRIX, site);
    return Matrix.of(rows, cells.length / rows, cells);
  }

  public static int size(Matrix matrix) {
    return matrix.size();
  }

  public static int rowIndex(double index, int rows, Site site) {
    return Indices.check(index, rows, Axis.ROW, site, 1);
  }

  public static int columnIndex(double index, int columns, Site site) {
    return Indices.check(index, columns, Axis.COLUMN, site, 1);
  }

  public static int elementIndex(double index, int length, Site site) {
    return Indices.check(index, length, Axis.ELEMENT, site, 1);
  }

  public static double cell(Matrix matrix, int row, int column) {
    return matrix.get(row, column);
  }

  public static double element(Matrix matrix, int index) {
    return matrix.element(index);
  }

  public static double nth(Matrix matrix, int index) {
    return matrix.nth(index);
  }

  public static Matrix setCell(Matrix matrix, int row, int column, double value) {
    Matrix changed = matrix.writable();
    changed.set(row, column, value);
    return changed;
  }

  public static Matrix setElement(Matrix matrix, int index, double value) {
    Matrix changed = matrix.writable();
    changed.setElement(index, value);
    return changed;
  }

  public static boolean equal(Matrix a, Matrix b) {
    return Kernels.equal(a, b);
  }

  public static Matrix add(Matrix a, Matrix b) {
    return Kernels.add(a, b);
  }

  public static Matrix subtract(Matrix a, Matrix b) {
    return Kernels.subtract(a, b);
  }

  public static Matrix negate(Matrix a) {
    return Kernels.scale(a, -1);
  }

  public static Matrix transpose(Matrix a) {
    return Kernels.transpose(a);
  }

  public static Matrix multiply(Matrix a, Matrix b, Site site, Machine machine) {
    Matrix product = Matrix.zeros(a.rows(), b.columns(), site, machine);
    Product.multiply(a, b, product);
    return product;
  }

  /** Applies a scalar operation to each cell and a number. */
  public static Matrix mapLeft(Matrix matrix, double number, NumberOperation operation, Site site) {
    return Kernels.map(operation, matrix, number, true, site);
  }

  /** Applies a scalar operation to a number and each cell. */
  public static Matrix mapRight(
      double number, Matrix matrix, NumberOperation operation, Site site) {
    return Kernels.map(operation, matrix, number, false, site);
  }

  /** A matrix that is written out, with its cells in order of rows. */
  public static Formula written(int rows, List<Formula> cells, Site site) {
    return LITERAL.at(site, Formula.int32(rows), new Formula.Pack(Sort.NUMBER, cells));
  }

  /** A scalar operation between a number and a matrix, in either order. */
  public static Formula crossed(NumberOperation scalar, Site site, Formula left, Formula right) {
    Formula operation =
        new Formula.Constant(new Sort("operation", NumberOperation.class), 0, scalar);
    return (left.sort() == Matrix.SORT ? MAP_LEFT : MAP_RIGHT).at(site, left, right, operation);
  }
}
