package trinity.interpreter.operation;

import trinity.interpreter.form.Arithmetic;
import trinity.interpreter.form.Operands;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.Sort;
import trinity.interpreter.runtime.Abort;
import trinity.interpreter.runtime.Numbers;
import trinity.interpreter.runtime.Site;

/** Arithmetic on IEEE 754 doubles. */
public enum NumberOperation implements Operation {
  ADD(Sort.NUMBER),
  SUBTRACT(Sort.NUMBER),
  MULTIPLY(Sort.NUMBER),
  NEGATE(Sort.NUMBER),
  DIVIDE(Sort.NUMBER),
  REMAINDER(Sort.NUMBER),
  DIV(Sort.NUMBER),
  MOD(Sort.NUMBER),
  EQUAL(Sort.BOOLEAN),
  LESS(Sort.BOOLEAN),
  LESS_EQUAL(Sort.BOOLEAN),
  GREATER(Sort.BOOLEAN),
  GREATER_EQUAL(Sort.BOOLEAN);

  private final Sort result;

  NumberOperation(Sort result) {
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
      case DIVIDE -> Arithmetic.NONE;
      case DIV -> Arithmetic.QUOTIENT;
      case REMAINDER, MOD -> Arithmetic.REMAINDER;
      case EQUAL -> Arithmetic.EQUAL;
      case LESS -> Arithmetic.LESS;
      case LESS_EQUAL -> Arithmetic.LESS_EQUAL;
      case GREATER -> Arithmetic.GREATER;
      case GREATER_EQUAL -> Arithmetic.GREATER_EQUAL;
    };
  }

  @Override
  public void apply(Operands in) {
    switch (this) {
      case ADD -> in.giveNumber(add(in.number(0), in.number(1)));
      case SUBTRACT -> in.giveNumber(subtract(in.number(0), in.number(1)));
      case MULTIPLY -> in.giveNumber(multiply(in.number(0), in.number(1)));
      case NEGATE -> in.giveNumber(negate(in.number(0)));
      case DIVIDE -> in.giveNumber(divide(in.number(0), in.number(1), in.site()));
      case REMAINDER -> in.giveNumber(remainder(in.number(0), in.number(1), in.site()));
      case DIV -> in.giveNumber(div(in.number(0), in.number(1), in.site()));
      case MOD -> in.giveNumber(mod(in.number(0), in.number(1), in.site()));
      case EQUAL -> in.giveTruth(equal(in.number(0), in.number(1)));
      case LESS -> in.giveTruth(less(in.number(0), in.number(1)));
      case LESS_EQUAL -> in.giveTruth(lessEqual(in.number(0), in.number(1)));
      case GREATER -> in.giveTruth(greater(in.number(0), in.number(1)));
      case GREATER_EQUAL -> in.giveTruth(greaterEqual(in.number(0), in.number(1)));
    }
  }

  public static double add(double a, double b) {
    return a + b;
  }

  public static double subtract(double a, double b) {
    return a - b;
  }

  public static double multiply(double a, double b) {
    return a * b;
  }

  public static double negate(double a) {
    return -a;
  }

  public static double divide(double a, double b, Site site) {
    requireDivisor(a, "/", b, site);
    return a / b;
  }

  public static double remainder(double a, double b, Site site) {
    requireDivisor(a, "%", b, site);
    return Numbers.remainder(a, b);
  }

  public static double div(double a, double b, Site site) {
    requireDivisor(a, "div", b, site);
    return Numbers.quotient(a, b);
  }

  /** The integer part of the remainder. */
  public static double mod(double a, double b, Site site) {
    requireDivisor(a, "mod", b, site);
    return Numbers.wholeRemainder(a, b);
  }

  public static boolean equal(double a, double b) {
    return a == b;
  }

  public static boolean less(double a, double b) {
    return a < b;
  }

  public static boolean lessEqual(double a, double b) {
    return a <= b;
  }

  public static boolean greater(double a, double b) {
    return a > b;
  }

  public static boolean greaterEqual(double a, double b) {
    return a >= b;
  }

  private static void requireDivisor(double dividend, String operator, double divisor, Site site) {
    if (divisor == 0) {
      throw Abort.divisionByZero(site, Numbers.show(dividend), operator);
    }
  }
}
