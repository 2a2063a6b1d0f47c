package trinity.interpreter.vectorinox;

import trinity.core.Diagnostic;
import trinity.core.Spanned;
import trinity.core.text.Text;
import trinity.interpreter.matrix.Matrix;
import trinity.interpreter.runtime.Abort;
import trinity.interpreter.runtime.Numbers;
import trinity.interpreter.runtime.Site;

/** The checks on sizes that Trinity makes statically, and Vectorinox as it runs. */
final class Sizes {
  private Sizes() {}

  /** Gives the matrix back, unless it is empty. */
  static Matrix filled(Matrix matrix, Spanned place) {
    if (matrix.size() == 0) {
      throw new Abort(
          Diagnostic.of(VectorinoxAbort.EMPTY, place, Text.of("this value is empty"))
              .note(Text.of("an empty `vec` or `mat` can only be assigned, passed and returned"))
              .note(
                  Text.of(
                      "a variable is empty until it is assigned, and so is a slice that starts past its stop")));
    }
    return matrix;
  }

  /**
   * Aborts unless both operands have cells, and their sizes {@code fit}.
   *
   * @param site has the left operand, the operator and the right operand as its parts
   */
  static void require(boolean fit, Matrix left, Matrix right, Text rule, Site site) {
    filled(left, site.part(0));
    filled(right, site.part(2));
    if (!fit) {
      throw new Abort(
          mismatch(site.part(1), rule)
              .label(site.part(0), describe(left.rows(), left.columns()))
              .label(site.part(2), describe(right.rows(), right.columns())));
    }
  }

  static Diagnostic mismatch(Spanned place, Text rule) {
    return Diagnostic.of(VectorinoxAbort.MISMATCH, place, Text.of("these sizes do not fit"))
        .note(rule);
  }

  static Text describe(int rows, int columns) {
    return Text.of("%s by %s", rows, columns);
  }

  /** Gives the argument of a built-in function back, if it is a size. */
  static double size(double size, Spanned place) {
    if (size < 0 || size != Math.rint(size)) {
      throw new Abort(
          Diagnostic.of(
              VectorinoxAbort.BAD_SIZE,
              place,
              Text.of("a size must be a whole number from 0 up, not %s", Numbers.show(size))));
    }
    return size;
  }
}
