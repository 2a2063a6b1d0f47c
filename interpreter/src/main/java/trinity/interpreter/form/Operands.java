package trinity.interpreter.form;

import trinity.interpreter.runtime.Machine;
import trinity.interpreter.runtime.Site;

/** The unboxed operands of one operation, counted from 0, and the place for its result. */
public interface Operands {
  double number(int index);

  boolean truth(int index);

  int int32(int index);

  long integer(int index);

  <T> T object(int index, Class<T> type);

  Site site();

  Machine machine();

  void giveNumber(double result);

  void giveTruth(boolean result);

  /** Gives an {@code INT} or an {@code INTEGER}. */
  void giveInteger(long result);

  void giveObject(Object result);
}
