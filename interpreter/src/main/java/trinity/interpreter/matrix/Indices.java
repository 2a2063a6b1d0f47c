package trinity.interpreter.matrix;

import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Wording;
import trinity.interpreter.runtime.Abort;
import trinity.interpreter.runtime.Numbers;
import trinity.interpreter.runtime.Site;

/** Checks the numbers that programs use as indices. */
public final class Indices {
  private Indices() {}

  /**
   * Turns an index from 1 into one from 0, or aborts.
   *
   * @param unit what is being counted, such as "row"
   * @param site has the matrix as its first part
   * @param part which of its parts is the index
   */
  public static int check(double index, int count, String unit, Site site, int part) {
    int whole = (int) index;
    // Comparing bits, unlike comparing doubles, is a test that the JVM drops when the index was an
    // int.
    if (Double.doubleToRawLongBits(whole) != Double.doubleToRawLongBits(index)
        || whole < 1
        || whole > count) {
      throw outside(index, count, unit, site, part);
    }
    return whole - 1;
  }

  /** The error for an index that names none of {@code count} units. */
  public static Diagnostic absent(double index, int count, String unit, Site site, int part) {
    String shown = Numbers.show(index);
    return Diagnostic.of(CommonCode.BAD_INDEX, site.part(part), "there is no " + unit + " " + shown)
        .label("this is " + shown)
        .label(site.part(0), Wording.count(count, unit))
        .withFact("index", shown);
  }

  private static Abort outside(double index, int count, String unit, Site site, int part) {
    Diagnostic error = absent(index, count, unit, site, part);
    if (index != Math.rint(index)) {
      error = error.note("an index must be an integer");
    } else if (index < 1) {
      error = error.note("indices start at 1");
    }
    return new Abort(error);
  }
}
