package trinity.interpreter.vectorinox;

import trinity.core.text.Text;
import trinity.interpreter.form.Operands;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.Sort;
import trinity.interpreter.matrix.Axis;
import trinity.interpreter.matrix.Indices;
import trinity.interpreter.matrix.Matrix;
import trinity.interpreter.matrix.MatrixOperation;
import trinity.interpreter.runtime.Abort;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.runtime.Site;

/**
 * Reading and replacing parts of a vector or matrix. The site of a selection has the whole, and
 * then each selector, as parts.
 */
public enum SliceOperation implements Operation {
  ELEMENT(Sort.NUMBER),
  CELL(Sort.NUMBER),
  SET_ELEMENT(Matrix.SORT),
  SET_CELL(Matrix.SORT),
  WHOLE(Slice.SORT),
  SEGMENT(Slice.SORT),
  IN_ROW(Slice.SORT),
  IN_COLUMN(Slice.SORT),
  RECTANGLE(Slice.SORT),
  COPY(Matrix.SORT),
  REPLACE(Matrix.SORT),
  READ(Matrix.SORT),
  ELEMENT_COUNT(Sort.INT),
  ROW_COUNT(Sort.INT),
  ROW_AT(Matrix.SORT);

  private final Sort result;

  SliceOperation(Sort result) {
    this.result = result;
  }

  @Override
  public Sort result() {
    return result;
  }

  @Override
  public boolean isPure() {
    return this != READ;
  }

  @Override
  public boolean setsCell() {
    return this == SET_CELL || this == SET_ELEMENT;
  }

  @Override
  public boolean isIndex(int operand) {
    return switch (this) {
      case ELEMENT, SET_ELEMENT -> operand == 1;
      case CELL, SET_CELL -> operand == 1 || operand == 2;
      default -> false;
    };
  }

  @Override
  public void apply(Operands in) {
    switch (this) {
      case ELEMENT -> in.giveNumber(element(in.object(0, Matrix.class), in.number(1), in.site()));
      case CELL ->
          in.giveNumber(cell(in.object(0, Matrix.class), in.number(1), in.number(2), in.site()));
      case SET_ELEMENT ->
          in.giveObject(
              setElement(in.object(0, Matrix.class), in.number(1), in.number(2), in.site()));
      case SET_CELL ->
          in.giveObject(
              setCell(
                  in.object(0, Matrix.class), in.number(1), in.number(2), in.number(3), in.site()));
      case WHOLE -> in.giveObject(whole(in.object(0, Matrix.class)));
      case SEGMENT ->
          in.giveObject(segment(in.object(0, Matrix.class), in.number(1), in.number(2), in.site()));
      case IN_ROW ->
          in.giveObject(
              inRow(
                  in.object(0, Matrix.class), in.number(1), in.number(2), in.number(3), in.site()));
      case IN_COLUMN ->
          in.giveObject(
              inColumn(
                  in.object(0, Matrix.class), in.number(1), in.number(2), in.number(3), in.site()));
      case RECTANGLE ->
          in.giveObject(
              rectangle(
                  in.object(0, Matrix.class),
                  in.number(1),
                  in.number(2),
                  in.number(3),
                  in.number(4),
                  in.site()));
      case COPY -> in.giveObject(copy(in.object(0, Slice.class)));
      case REPLACE ->
          in.giveObject(replace(in.object(0, Slice.class), in.object(1, Matrix.class), in.site()));
      case READ -> in.giveObject(read(in.object(0, Slice.class), in.site(), in.machine()));
      case ELEMENT_COUNT -> in.giveInteger(elementCount(in.object(0, Matrix.class), in.site()));
      case ROW_COUNT -> in.giveInteger(rowCount(in.object(0, Matrix.class), in.site()));
      case ROW_AT -> in.giveObject(rowAt(in.object(0, Matrix.class), in.int32(1)));
    }
  }

  public static double element(Matrix vector, double index, Site site) {
    return vector.element(elementOffset(vector, index, site));
  }

  public static double cell(Matrix matrix, double row, double column, Site site) {
    return matrix.get(rowOffset(matrix, row, site), columnOffset(matrix, column, site));
  }

  public static Matrix setElement(Matrix vector, double index, double value, Site site) {
    return MatrixOperation.setElement(vector, elementOffset(vector, index, site), value);
  }

  public static Matrix setCell(Matrix matrix, double row, double column, double value, Site site) {
    return MatrixOperation.setCell(
        matrix, rowOffset(matrix, row, site), columnOffset(matrix, column, site), value);
  }

  public static Slice whole(Matrix matrix) {
    return new Slice(
        matrix, new Slice.Extent(0, matrix.rows()), new Slice.Extent(0, matrix.columns()));
  }

  public static Slice segment(Matrix vector, double start, double stop, Site site) {
    Slice.Extent along =
        Slice.Extent.between(start, stop, filled(vector, site).size(), Axis.ELEMENT, site, 1);
    Slice.Extent across = new Slice.Extent(0, 1);
    return vector.rows() == 1 ? new Slice(vector, across, along) : new Slice(vector, along, across);
  }

  public static Slice inRow(Matrix matrix, double row, double left, double right, Site site) {
    return new Slice(
        filled(matrix, site),
        Slice.Extent.of(row, matrix.rows(), Axis.ROW, site, 1),
        columns(matrix, left, right, site));
  }

  public static Slice inColumn(Matrix matrix, double top, double bottom, double column, Site site) {
    return new Slice(
        filled(matrix, site),
        rows(matrix, top, bottom, site),
        Slice.Extent.of(column, matrix.columns(), Axis.COLUMN, site, 2));
  }

  public static Slice rectangle(
      Matrix matrix, double top, double bottom, double left, double right, Site site) {
    return new Slice(
        filled(matrix, site), rows(matrix, top, bottom, site), columns(matrix, left, right, site));
  }

  public static Matrix copy(Slice slice) {
    return slice.copy();
  }

  /** The site is the value, with the slice as its part. */
  public static Matrix replace(Slice slice, Matrix value, Site site) {
    int rows = slice.rows().length();
    int columns = slice.columns().length();
    boolean bothEmpty = rows * columns == 0 && value.size() == 0;
    if (!bothEmpty && (value.rows() != rows || value.columns() != columns)) {
      throw new Abort(
          Sizes.mismatch(site, Text.of("a slice takes a value of its own shape"))
              .label(Sizes.describe(value.rows(), value.columns()))
              .label(site.part(0), Sizes.describe(rows, columns)));
    }
    return slice.replace(value);
  }

  /** Fills a slice from the input, row by row. */
  public static Matrix read(Slice slice, Site site, Machine machine) {
    Matrix value = filled(slice.copy(), site);
    for (int i = 0; i < value.size(); i++) {
      value.set(
          i / value.columns(), i % value.columns(), VectorinoxOperation.readNumber(site, machine));
    }
    return slice.replace(value);
  }

  public static int elementCount(Matrix vector, Site site) {
    return Sizes.filled(vector, site).size();
  }

  public static int rowCount(Matrix matrix, Site site) {
    return Sizes.filled(matrix, site).rows();
  }

  /** The row that comes after {@code index} others, for {@code foreach}. */
  public static Matrix rowAt(Matrix matrix, int index) {
    return new Slice(matrix, new Slice.Extent(index, 1), new Slice.Extent(0, matrix.columns()))
        .copy();
  }

  private static int elementOffset(Matrix vector, double index, Site site) {
    return Indices.check(index, filled(vector, site).size(), Axis.ELEMENT, site, 1);
  }

  private static int rowOffset(Matrix matrix, double row, Site site) {
    return Indices.check(row, filled(matrix, site).rows(), Axis.ROW, site, 1);
  }

  private static int columnOffset(Matrix matrix, double column, Site site) {
    return Indices.check(column, matrix.columns(), Axis.COLUMN, site, 2);
  }

  private static Slice.Extent rows(Matrix matrix, double top, double bottom, Site site) {
    return Slice.Extent.between(top, bottom, matrix.rows(), Axis.ROW, site, 1);
  }

  private static Slice.Extent columns(Matrix matrix, double left, double right, Site site) {
    return Slice.Extent.between(left, right, matrix.columns(), Axis.COLUMN, site, 2);
  }

  private static Matrix filled(Matrix whole, Site site) {
    return whole.size() > 0 ? whole : Sizes.filled(whole, site.part(0));
  }
}
