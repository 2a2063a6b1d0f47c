package trinity.interpreter.jvm;

import java.lang.invoke.MethodHandles;
import trinity.core.Diagnostic;
import trinity.interpreter.runtime.Machine;

/** What compiled code calls, apart from the operations and the walker. */
final class Bridge {
  private Bridge() {}

  static Object[] constantsOf(MethodHandles.Lookup compiled) throws IllegalAccessException {
    return MethodHandles.classData(compiled, "_", Object[].class);
  }

  /** The depth of a call that is about to be made. */
  static int deeper(int depth, int limit, Machine machine, Diagnostic.Call call) {
    if (depth >= limit) {
      throw machine.tooDeep(call);
    }
    return depth + 1;
  }

  // A number lies in the walker's stack as its bits.

  static long bitsOf(double number) {
    return Double.doubleToRawLongBits(number);
  }

  static double numberOf(long bits) {
    return Double.longBitsToDouble(bits);
  }
}
