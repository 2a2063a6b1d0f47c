package trinity.checker.vectorinox;

import static trinity.checker.vectorinox.Type.Basic.BOOLEAN;
import static trinity.checker.vectorinox.Type.Basic.MAT;
import static trinity.checker.vectorinox.Type.Basic.NUM;
import static trinity.checker.vectorinox.Type.Basic.UNKNOWN;
import static trinity.checker.vectorinox.Type.Basic.VEC;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.parser.vectorinox.Operator;

/**
 * The definition's table for one binary operator. The first row that fits wins, so two vectors are
 * coerced to matrices only if they have no meaning of their own.
 *
 * @param words the table in words, for an error
 */
record Overloads(Text words, List<Row> rows) {
  record Row(Type left, Type right, Type result) {}

  static Overloads of(Operator operator) {
    Row numbers = new Row(NUM, NUM, NUM);
    Row vectors = new Row(VEC, VEC, VEC);
    Row matrices = new Row(MAT, MAT, MAT);
    return switch (operator) {
      case ADD, SUBTRACT ->
          new Overloads(
              Text.of("two `num`, or a `vec` or `mat` on each side"),
              List.of(numbers, vectors, matrices));
      case MULTIPLY ->
          new Overloads(
              Text.of("a `num`, `vec` or `mat` on each side"),
              List.of(
                  numbers,
                  vectors,
                  matrices,
                  new Row(NUM, VEC, VEC),
                  new Row(VEC, NUM, VEC),
                  new Row(NUM, MAT, MAT),
                  new Row(MAT, NUM, MAT)));
      case DIVIDE ->
          new Overloads(
              Text.of("a `num`, `vec` or `mat`, and then a `num`"),
              List.of(numbers, new Row(VEC, NUM, VEC), new Row(MAT, NUM, MAT)));
      case REMAINDER, POWER -> new Overloads(Text.of("two `num`"), List.of(numbers));
      case DOT -> new Overloads(Text.of("two `vec`"), List.of(new Row(VEC, VEC, NUM)));
      case AND, OR ->
          new Overloads(Text.of("two booleans"), List.of(new Row(BOOLEAN, BOOLEAN, BOOLEAN)));
    };
  }

  /** The type of the result, or null if no row fits. */
  @Nullable Type resultFor(Type left, Type right) {
    for (Row row : rows) {
      if (left.fits(row.left()) && right.fits(row.right())) {
        return left == UNKNOWN || right == UNKNOWN ? UNKNOWN : row.result();
      }
    }
    return null;
  }
}
