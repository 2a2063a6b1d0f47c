package trinity.interpreter.operation;

import trinity.interpreter.form.Operands;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.Sort;

/** Counting with 32-bit integers. */
public enum IntOperation implements Operation {
  NEXT(Sort.INT),
  LESS(Sort.BOOLEAN);

  private final Sort result;

  IntOperation(Sort result) {
    this.result = result;
  }

  @Override
  public Sort result() {
    return result;
  }

  @Override
  public void apply(Operands in) {
    switch (this) {
      case NEXT -> in.giveInteger(next(in.int32(0)));
      case LESS -> in.giveTruth(less(in.int32(0), in.int32(1)));
    }
  }

  /** The successor, for a counter that is known to be below its bound. */
  public static int next(int a) {
    return a + 1;
  }

  public static boolean less(int a, int b) {
    return a < b;
  }
}
