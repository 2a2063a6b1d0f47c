package trinity.interpreter.vectorinox;

/** Powers that are the same on every machine, which those of {@code Math.pow} are not. */
final class Powers {
  private static final int LARGEST_WHOLE_EXPONENT = 1 << 10;

  /** Between this and its inverse, the low part of a {@link Precise} cannot underflow. */
  private static final double LARGEST_PRECISE = 1e290;

  /** The sum of two doubles, for twice the digits. */
  private record Precise(double high, double low) {
    static Precise sum(double large, double small) {
      double high = large + small;
      return new Precise(high, small - (high - large));
    }

    Precise times(Precise other) {
      double product = high * other.high;
      double lost = Math.fma(high, other.high, -product);
      return sum(product, lost + (high * other.low + low * other.high));
    }

    double inverse() {
      double guess = 1 / high;
      return guess + guess * (Math.fma(-guess, high, 1) - guess * low);
    }
  }

  private Powers() {}

  static double raise(double base, double exponent) {
    // StrictMath may be one digit off, which shows in as plain a power as 10 ** -5.
    if (exponent == (int) exponent && Math.abs(exponent) <= LARGEST_WHOLE_EXPONENT) {
      Precise power = wholePower(base, Math.abs((int) exponent));
      if (1 / LARGEST_PRECISE < Math.abs(power.high) && Math.abs(power.high) < LARGEST_PRECISE) {
        return exponent < 0 ? power.inverse() : power.high;
      }
    }
    // Java gives NaN for these, where IEEE 754 gives 1.
    boolean isOne = base == 1 || (base == -1 && Double.isInfinite(exponent));
    return isOne ? 1 : StrictMath.pow(base, exponent);
  }

  private static Precise wholePower(double base, int exponent) {
    Precise power = new Precise(1, 0);
    Precise square = new Precise(base, 0);
    for (int rest = exponent; rest > 0; rest >>= 1) {
      if ((rest & 1) == 1) {
        power = power.times(square);
      }
      square = square.times(square);
    }
    return power;
  }
}
