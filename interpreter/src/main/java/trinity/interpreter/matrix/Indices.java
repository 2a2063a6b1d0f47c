package trinity.interpreter.matrix;

import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.text.Text;
import trinity.interpreter.runtime.Abort;
import trinity.interpreter.runtime.Numbers;
import trinity.interpreter.runtime.Site;

/** Checks the numbers that programs use as indices. */
public final class Indices {
  private Indices() {}

  /**
   * Turns an index from 1 into one from 0, or aborts.
   *
   * @param site has the matrix as its first part
   * @param part which of its parts is the index
   */
  public static int check(double index, int count, Axis axis, Site site, int part) {
    int whole = (int) index;
    // Comparing bits, unlike comparing doubles, is a test that the JVM drops when the index was an
    // int.
    if (Double.doubleToRawLongBits(whole) != Double.doubleToRawLongBits(index)
        || whole < 1
        || whole > count) {
      throw outside(index, count, axis, site, part);
    }
    return whole - 1;
  }

  /** The error for an index that names none of the {@code count} along an axis. */
  public static Diagnostic absent(double index, int count, Axis axis, Site site, int part) {
    String shown = Numbers.show(index);
    return Diagnostic.of(CommonCode.BAD_INDEX, site.part(part), axis.absent(shown))
        .label(Text.of("this is %s", shown))
        .label(site.part(0), axis.length(count))
        .withFact("index", shown);
  }

  private static Abort outside(double index, int count, Axis axis, Site site, int part) {
    Diagnostic error = absent(index, count, axis, site, part);
    if (index != Math.rint(index)) {
      error = error.note(Text.of("an index must be an integer"));
    } else if (index < 1) {
      error = error.note(Text.of("indices start at 1"));
    }
    return new Abort(error);
  }
}
