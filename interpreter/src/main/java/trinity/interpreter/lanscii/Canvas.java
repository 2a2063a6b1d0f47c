package trinity.interpreter.lanscii;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.interpreter.form.Sort;
import trinity.interpreter.runtime.Grid;

/**
 * A rectangle of characters, which never changes. A join only notes its two parts, and the
 * characters are laid out when someone looks, so growing a canvas cell by cell takes linear time.
 */
public final class Canvas implements Grid {
  public static final Sort SORT = new Sort("canvas", Canvas.class);
  static final Canvas EMPTY = new Canvas(0, 0, new byte[0]);

  /**
   * Joins take memory too, so a canvas is laid out once it has more than one for this many cells.
   */
  private static final int CELLS_PER_JOIN = 32;

  private final int rows;
  private final int columns;
  // Either the cells, row by row, or the join that will give them.
  private byte @Nullable [] cells;
  private @Nullable Join join;

  private record Join(Canvas first, Canvas second, boolean isVertical, int pending) {}

  private record Placed(Canvas canvas, int offset) {}

  Canvas(int rows, int columns, byte[] cells) {
    this.rows = rows;
    this.columns = columns;
    this.cells = cells;
  }

  /** Two canvases whose sizes fit, the second below the first or to its right. */
  Canvas(Canvas first, Canvas second, boolean isVertical) {
    this.rows = isVertical ? first.rows + second.rows : first.rows;
    this.columns = isVertical ? first.columns : first.columns + second.columns;
    this.join =
        new Join(first, second, isVertical, first.pendingJoins() + second.pendingJoins() + 1);
    if (pendingJoins() > rows * columns / CELLS_PER_JOIN) {
      cells();
    }
  }

  private int pendingJoins() {
    return join == null ? 0 : join.pending();
  }

  boolean isEmpty() {
    return rows == 0;
  }

  /** The characters, row by row. They must not be changed. */
  byte[] cells() {
    if (cells == null) {
      cells = layOut();
      join = null;
    }
    return cells;
  }

  /** Not recursive, since the joins may go as deep as the canvas is long. */
  private byte[] layOut() {
    byte[] all = new byte[rows * columns];
    Deque<Placed> work = new ArrayDeque<>(List.of(new Placed(this, 0)));
    while (!work.isEmpty()) {
      Placed placed = work.pop();
      Canvas part = placed.canvas();
      if (part.join == null) {
        for (int row = 0; row < part.rows; row++) {
          System.arraycopy(
              part.cells(), row * part.columns, all, placed.offset() + row * columns, part.columns);
        }
      } else {
        Canvas first = part.join.first();
        work.push(
            new Placed(
                part.join.second(),
                placed.offset() + (part.join.isVertical() ? first.rows * columns : first.columns)));
        work.push(new Placed(first, placed.offset()));
      }
    }
    return all;
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public boolean isPicture() {
    return true;
  }

  @Override
  public String cellText(int row, int column) {
    return Character.toString(cells()[row * columns + column]);
  }

  /** As a literal, which is all that a listing needs. */
  @Override
  public String toString() {
    return isEmpty() ? "#" : "<" + new String(cells(), StandardCharsets.US_ASCII) + ">";
  }
}
