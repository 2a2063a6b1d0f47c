package trinity.interpreter.operation;

import trinity.interpreter.form.Operands;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.Sort;

/** Logic that evaluates all its operands. {@link Formula.Choice} is for the kind that does not. */
public enum BooleanOperation implements Operation {
  NOT(Sort.BOOLEAN),
  AND(Sort.BOOLEAN),
  OR(Sort.BOOLEAN),
  EQUAL(Sort.BOOLEAN);

  private final Sort result;

  BooleanOperation(Sort result) {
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
      case NOT -> in.giveTruth(not(in.truth(0)));
      case AND -> in.giveTruth(and(in.truth(0), in.truth(1)));
      case OR -> in.giveTruth(or(in.truth(0), in.truth(1)));
      case EQUAL -> in.giveTruth(equal(in.truth(0), in.truth(1)));
    }
  }

  public static boolean not(boolean a) {
    return !a;
  }

  public static boolean and(boolean a, boolean b) {
    return a && b;
  }

  public static boolean or(boolean a, boolean b) {
    return a || b;
  }

  public static boolean equal(boolean a, boolean b) {
    return a == b;
  }
}
