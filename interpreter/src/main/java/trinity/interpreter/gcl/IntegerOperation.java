package trinity.interpreter.gcl;

import static trinity.checker.gcl.Type.MOST_BITS;
import static trinity.interpreter.runtime.LargeIntegers.isLarge;
import static trinity.interpreter.runtime.LargeIntegers.isTiny;

import java.math.BigInteger;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.text.Text;
import trinity.interpreter.form.Arithmetic;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.Operands;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.Sort;
import trinity.interpreter.runtime.Abort;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.runtime.Site;

/**
 * Arithmetic on integers of any size. Each operation first tries plain {@code long}s, and turns to
 * {@link LargeIntegers} only if an operand or the result does not fit.
 */
public enum IntegerOperation implements Operation {
  LITERAL(Sort.INTEGER),
  OF_BOOLEAN(Sort.INTEGER),
  ADD(Sort.INTEGER),
  SUBTRACT(Sort.INTEGER),
  MULTIPLY(Sort.INTEGER),
  NEGATE(Sort.INTEGER),
  EQUAL(Sort.BOOLEAN),
  LESS(Sort.BOOLEAN),
  GREATER(Sort.BOOLEAN),
  SHOW(Sort.TEXT);

  private final Sort result;

  IntegerOperation(Sort result) {
    this.result = result;
  }

  @Override
  public Sort result() {
    return result;
  }

  @Override
  public boolean isPure() {
    return true;
  }

  @Override
  public Arithmetic arithmetic() {
    return switch (this) {
      case ADD -> Arithmetic.ADD;
      case SUBTRACT -> Arithmetic.SUBTRACT;
      case MULTIPLY -> Arithmetic.MULTIPLY;
      case NEGATE -> Arithmetic.NEGATE;
      case EQUAL -> Arithmetic.EQUAL;
      case LESS -> Arithmetic.LESS;
      case GREATER -> Arithmetic.GREATER;
      default -> Arithmetic.NONE;
    };
  }

  @Override
  public void apply(Operands in) {
    switch (this) {
      case LITERAL ->
          in.giveInteger(literal(in.object(0, BigInteger.class), in.site(), in.machine()));
      case OF_BOOLEAN -> in.giveInteger(ofBoolean(in.truth(0)));
      case ADD -> in.giveInteger(add(in.integer(0), in.integer(1), in.site(), in.machine()));
      case SUBTRACT ->
          in.giveInteger(subtract(in.integer(0), in.integer(1), in.site(), in.machine()));
      case MULTIPLY ->
          in.giveInteger(multiply(in.integer(0), in.integer(1), in.site(), in.machine()));
      case NEGATE -> in.giveInteger(negate(in.integer(0), in.machine()));
      case EQUAL -> in.giveTruth(equal(in.integer(0), in.integer(1), in.machine()));
      case LESS -> in.giveTruth(less(in.integer(0), in.integer(1), in.machine()));
      case GREATER -> in.giveTruth(greater(in.integer(0), in.integer(1), in.machine()));
      case SHOW -> in.giveObject(show(in.integer(0), in.machine()));
    }
  }

  public static long literal(BigInteger value, Site site, Machine machine) {
    return checked(value, site, machine);
  }

  public static long ofBoolean(boolean value) {
    return value ? 1 : 0;
  }

  public static long add(long a, long b, Site site, Machine machine) {
    long sum = a + b;
    boolean overflows = ((a ^ sum) & (b ^ sum)) < 0;
    return overflows || isLarge(a) || isLarge(b) || isLarge(sum)
        ? largeSum(a, b, false, site, machine)
        : sum;
  }

  public static long subtract(long a, long b, Site site, Machine machine) {
    long difference = a - b;
    boolean overflows = ((a ^ b) & (a ^ difference)) < 0;
    return overflows || isLarge(a) || isLarge(b) || isLarge(difference)
        ? largeSum(a, b, true, site, machine)
        : difference;
  }

  public static long multiply(long a, long b, Site site, Machine machine) {
    long product = a * b;
    if (isTiny(a) && isTiny(b)) {
      return product;
    }
    boolean overflows = Math.multiplyHigh(a, b) != product >> 63;
    return overflows || isLarge(a) || isLarge(b) || isLarge(product)
        ? largeProduct(a, b, site, machine)
        : product;
  }

  public static long negate(long a, Machine machine) {
    return isLarge(a)
        ? machine.largeIntegers().pack(machine.largeIntegers().unpack(a).negate())
        : -a;
  }

  public static boolean equal(long a, long b, Machine machine) {
    return (isLarge(a) || isLarge(b)) ? compare(a, b, machine) == 0 : a == b;
  }

  public static boolean less(long a, long b, Machine machine) {
    return (isLarge(a) || isLarge(b)) ? compare(a, b, machine) < 0 : a < b;
  }

  public static boolean greater(long a, long b, Machine machine) {
    return (isLarge(a) || isLarge(b)) ? compare(a, b, machine) > 0 : a > b;
  }

  public static String show(long a, Machine machine) {
    return isLarge(a) ? machine.largeIntegers().unpack(a).toString() : Long.toString(a);
  }

  static Formula constant(long value) {
    return new Formula.Constant(Sort.INTEGER, value, null);
  }

  private static long largeSum(long a, long b, boolean subtracts, Site site, Machine machine) {
    BigInteger right = machine.largeIntegers().unpack(b);
    BigInteger left = machine.largeIntegers().unpack(a);
    return checked(subtracts ? left.subtract(right) : left.add(right), site, machine);
  }

  private static long largeProduct(long a, long b, Site site, Machine machine) {
    BigInteger right = machine.largeIntegers().unpack(b);
    BigInteger left = machine.largeIntegers().unpack(a);
    // A product that is sure to be too large is refused before the work of computing it.
    if (left.bitLength() + right.bitLength() - 1 > MOST_BITS) {
      throw tooLarge(site);
    }
    return checked(left.multiply(right), site, machine);
  }

  private static int compare(long a, long b, Machine machine) {
    BigInteger right = machine.largeIntegers().unpack(b);
    return machine.largeIntegers().unpack(a).compareTo(right);
  }

  private static long checked(BigInteger value, Site site, Machine machine) {
    if (value.bitLength() > MOST_BITS) {
      throw tooLarge(site);
    }
    return machine.largeIntegers().pack(value);
  }

  private static Abort tooLarge(Site site) {
    return new Abort(
        Diagnostic.of(
            CommonCode.INTEGER_TOO_LARGE,
            site,
            Text.of("this integer is over the limit of %s bits", Text.number(MOST_BITS))));
  }
}
