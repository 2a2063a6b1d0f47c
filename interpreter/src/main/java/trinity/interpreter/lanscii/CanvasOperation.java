package trinity.interpreter.lanscii;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import trinity.core.Diagnostic;
import trinity.core.text.Text;
import trinity.interpreter.form.Operands;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.Sort;
import trinity.interpreter.matrix.Axis;
import trinity.interpreter.runtime.Abort;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.runtime.Site;

/** Operations on canvases. */
public enum CanvasOperation implements Operation {
  BESIDE(Canvas.SORT),
  ABOVE(Canvas.SORT),
  ROTATE(Canvas.SORT),
  TRANSPOSE(Canvas.SORT),
  EQUAL(Sort.BOOLEAN),
  SHOW(Sort.TEXT);

  private final Sort result;

  CanvasOperation(Sort result) {
    this.result = result;
  }

  @Override
  public Sort result() {
    return result;
  }

  @Override
  public void apply(Operands in) {
    switch (this) {
      case BESIDE ->
          in.giveObject(
              beside(
                  in.object(0, Canvas.class), in.object(1, Canvas.class), in.site(), in.machine()));
      case ABOVE ->
          in.giveObject(
              above(
                  in.object(0, Canvas.class), in.object(1, Canvas.class), in.site(), in.machine()));
      case ROTATE -> in.giveObject(rotate(in.object(0, Canvas.class)));
      case TRANSPOSE -> in.giveObject(transpose(in.object(0, Canvas.class)));
      case EQUAL -> in.giveTruth(equal(in.object(0, Canvas.class), in.object(1, Canvas.class)));
      case SHOW -> in.giveObject(show(in.object(0, Canvas.class)));
    }
  }

  public static Canvas beside(Canvas left, Canvas right, Site site, Machine machine) {
    return join(left, right, false, site, machine);
  }

  public static Canvas above(Canvas top, Canvas bottom, Site site, Machine machine) {
    return join(top, bottom, true, site, machine);
  }

  /** A quarter turn clockwise, of the grid and of each character in it. */
  public static Canvas rotate(Canvas canvas) {
    int rows = canvas.rows();
    int columns = canvas.columns();
    byte[] from = canvas.cells();
    byte[] to = new byte[from.length];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        to[column * rows + rows - 1 - row] = turned(from[row * columns + column]);
      }
    }
    return new Canvas(columns, rows, to);
  }

  public static Canvas transpose(Canvas canvas) {
    byte[] from = canvas.cells();
    byte[] to = new byte[from.length];
    for (int i = 0; i < from.length; i++) {
      to[i % canvas.columns() * canvas.rows() + i / canvas.columns()] = from[i];
    }
    return new Canvas(canvas.columns(), canvas.rows(), to);
  }

  public static boolean equal(Canvas a, Canvas b) {
    return a.rows() == b.rows()
        && a.columns() == b.columns()
        && Arrays.equals(a.cells(), b.cells());
  }

  /** Each row ends with a line break; the empty canvas is an empty line. */
  public static String show(Canvas canvas) {
    if (canvas.isEmpty()) {
      return "\n";
    }
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < canvas.rows(); row++) {
      text.append(
              new String(
                  canvas.cells(),
                  row * canvas.columns(),
                  canvas.columns(),
                  StandardCharsets.ISO_8859_1))
          .append('\n');
    }
    return text.toString();
  }

  private static byte turned(byte character) {
    return (byte)
        switch (character) {
          case '/' -> '\\';
          case '\\' -> '/';
          case '-', '_' -> '|';
          case '|' -> '-';
          default -> character;
        };
  }

  /** The parts of {@code site} are the left operand, the operator and the right operand. */
  private static Canvas join(
      Canvas first, Canvas second, boolean isVertical, Site site, Machine machine) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    if (isVertical ? first.columns() != second.columns() : first.rows() != second.rows()) {
      throw misfit(first, second, isVertical, site);
    }
    machine.requireCells(
        1,
        (double) first.rows() * first.columns() + (double) second.rows() * second.columns(),
        Machine.Celled.CANVAS,
        site);
    return new Canvas(first, second, isVertical);
  }

  private static Abort misfit(Canvas first, Canvas second, boolean isVertical, Site site) {
    Text message =
        isVertical
            ? Text.of("canvases must be equally wide to be stacked")
            : Text.of("canvases must be equally tall to stand side by side");
    return new Abort(
        Diagnostic.of(LansciiAbort.CANVASES_DO_NOT_FIT, site.part(1), message)
            .label(site.part(0), size(first))
            .label(site.part(2), size(second))
            .withFact("direction", isVertical ? "vertical" : "horizontal")
            .withFact("left", site.part(0), first.rows() + "*" + first.columns())
            .withFact("right", site.part(2), second.rows() + "*" + second.columns()));
  }

  private static Text size(Canvas canvas) {
    return Text.of(
        "%s by %s", Axis.ROW.length(canvas.rows()), Axis.COLUMN.length(canvas.columns()));
  }
}
