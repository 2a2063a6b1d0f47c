package trinity.interpreter.lanscii;

import trinity.core.Diagnostic;
import trinity.core.text.Text;
import trinity.interpreter.form.Operands;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.Sort;
import trinity.interpreter.runtime.Abort;
import trinity.interpreter.runtime.Site;

/** Arithmetic on 32-bit integers that aborts on overflow. Division rounds down. */
public enum CheckedOperation implements Operation {
  ADD,
  SUBTRACT,
  MULTIPLY,
  NEGATE,
  DIVIDE,
  REMAINDER;

  @Override
  public Sort result() {
    return Sort.INT;
  }

  @Override
  public void apply(Operands in) {
    switch (this) {
      case ADD -> in.giveInteger(add(in.int32(0), in.int32(1), in.site()));
      case SUBTRACT -> in.giveInteger(subtract(in.int32(0), in.int32(1), in.site()));
      case MULTIPLY -> in.giveInteger(multiply(in.int32(0), in.int32(1), in.site()));
      case NEGATE -> in.giveInteger(negate(in.int32(0), in.site()));
      case DIVIDE -> in.giveInteger(divide(in.int32(0), in.int32(1), in.site()));
      case REMAINDER -> in.giveInteger(remainder(in.int32(0), in.int32(1), in.site()));
    }
  }

  public static int add(int a, int b, Site site) {
    return fitting((long) a + b, site);
  }

  public static int subtract(int a, int b, Site site) {
    return fitting((long) a - b, site);
  }

  public static int multiply(int a, int b, Site site) {
    return fitting((long) a * b, site);
  }

  public static int negate(int a, Site site) {
    return fitting(-(long) a, site);
  }

  public static int divide(int a, int b, Site site) {
    requireDivisor(a, "/", b, site);
    if (isPowerOfTwo(b)) {
      return a >> Integer.numberOfTrailingZeros(b);
    }
    return b == -1 ? negate(a, site) : Math.floorDiv(a, b);
  }

  public static int remainder(int a, int b, Site site) {
    requireDivisor(a, "%", b, site);
    return isPowerOfTwo(b) ? a & (b - 1) : Math.floorMod(a, b);
  }

  /** By such a divisor, a shift rounds down and a mask gives the remainder, with no division. */
  private static boolean isPowerOfTwo(int divisor) {
    return divisor > 0 && (divisor & (divisor - 1)) == 0;
  }

  private static int fitting(long exact, Site site) {
    if ((int) exact != exact) {
      throw overflow(exact, site);
    }
    return (int) exact;
  }

  private static Abort overflow(long exact, Site site) {
    return new Abort(
        Diagnostic.of(LansciiAbort.OVERFLOW, site, Text.of("integer overflow"))
            .label(Text.of("this is %s", exact))
            .note(Text.of("integers run from %s to %s", Integer.MIN_VALUE, Integer.MAX_VALUE)));
  }

  private static void requireDivisor(int dividend, String operator, int divisor, Site site) {
    if (divisor == 0) {
      throw Abort.divisionByZero(site, Integer.toString(dividend), operator);
    }
  }
}
