package trinity.interpreter.operation;

import trinity.interpreter.form.Operands;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.Sort;

/**
 * Counting and comparing with 32-bit {@code INT}s. GCL's unbounded integers have their own family.
 */
public enum IntOperation implements Operation {
  NEXT(Sort.INT),
  EQUAL(Sort.BOOLEAN),
  LESS(Sort.BOOLEAN),
  LESS_EQUAL(Sort.BOOLEAN),
  GREATER(Sort.BOOLEAN),
  GREATER_EQUAL(Sort.BOOLEAN);

  private final Sort result;

  IntOperation(Sort result) {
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
  public void apply(Operands in) {
    switch (this) {
      case NEXT -> in.giveInteger(next(in.int32(0)));
      case EQUAL -> in.giveTruth(equal(in.int32(0), in.int32(1)));
      case LESS -> in.giveTruth(less(in.int32(0), in.int32(1)));
      case LESS_EQUAL -> in.giveTruth(lessEqual(in.int32(0), in.int32(1)));
      case GREATER -> in.giveTruth(greater(in.int32(0), in.int32(1)));
      case GREATER_EQUAL -> in.giveTruth(greaterEqual(in.int32(0), in.int32(1)));
    }
  }

  /** The successor, for a counter: one that wraps around is never used again. */
  public static int next(int a) {
    return a + 1;
  }

  public static boolean equal(int a, int b) {
    return a == b;
  }

  public static boolean less(int a, int b) {
    return a < b;
  }

  public static boolean lessEqual(int a, int b) {
    return a <= b;
  }

  public static boolean greater(int a, int b) {
    return a > b;
  }

  public static boolean greaterEqual(int a, int b) {
    return a >= b;
  }
}
