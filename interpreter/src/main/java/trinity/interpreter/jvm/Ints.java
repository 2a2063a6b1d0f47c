package trinity.interpreter.jvm;

/**
 * The arithmetic of a {@link NarrowCopy}. Each method gives exactly what the program's own
 * operation would, or else throws an {@link ArithmeticException}.
 */
final class Ints {
  /** Below this, a double holds every integer. */
  private static final long EXACT = 1L << 53;

  private Ints() {}

  /** Comparing bits tells minus zero, which no int can hold, from zero. */
  static boolean fits(double number) {
    return Double.doubleToRawLongBits((int) number) == Double.doubleToRawLongBits(number);
  }

  static int ofNumber(double number) {
    require(fits(number));
    return (int) number;
  }

  static int ofLong(long value) {
    return Math.toIntExact(value);
  }

  /** Unlike Math.addExact, a comparison is something that the JVM can move out of a loop. */
  static int add(int a, int b) {
    require(b >= 0 ? a <= Integer.MAX_VALUE - b : a >= Integer.MIN_VALUE - b);
    return a + b;
  }

  static int subtract(int a, int b) {
    require(b >= 0 ? a >= Integer.MIN_VALUE + b : a <= Integer.MAX_VALUE + b);
    return a - b;
  }

  static int multiply(int a, int b) {
    int product = Math.multiplyExact(a, b);
    // With a negative factor, a zero would be minus zero.
    require((a | b) >= 0 || product != 0);
    return product;
  }

  static int negate(int a) {
    return multiply(a, -1);
  }

  // A long is only ever divided or compared, so the sign of its zero does not matter.

  static long addLongs(long a, long b) {
    return exact(a + b);
  }

  static long subtractLongs(long a, long b) {
    return exact(a - b);
  }

  static long multiplyLongs(long a, long b) {
    return exact(Math.multiplyExact(a, b));
  }

  static long negateLongs(long a) {
    return -a;
  }

  static long quotient(long dividend, int divisor) {
    require(divisor > 0);
    return isNatural(dividend) ? (int) dividend / divisor : Math.floorDiv(dividend, divisor);
  }

  static int remainder(long dividend, int divisor) {
    require(divisor > 0);
    return isNatural(dividend) ? (int) dividend % divisor : Math.floorMod(dividend, divisor);
  }

  /** Whether a value is an int that is not negative: processors divide those soonest. */
  private static boolean isNatural(long value) {
    return value >>> (Integer.SIZE - 1) == 0;
  }

  private static long exact(long value) {
    require(-EXACT < value && value < EXACT);
    return value;
  }

  static void require(boolean holds) {
    if (!holds) {
      throw new ArithmeticException();
    }
  }
}
