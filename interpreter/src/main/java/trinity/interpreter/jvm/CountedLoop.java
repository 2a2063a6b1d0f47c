package trinity.interpreter.jvm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.interpreter.form.Command;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.Variable;
import trinity.interpreter.operation.NumberOperation;

/**
 * An innermost loop of the form {@code while j <= bound do ...; j = j + step}, where nothing else
 * changes the three. If they turn out to be small integers, a second copy of the loop counts in an
 * {@code int}. The JVM then knows the range of each index, and checks it once, not in every turn.
 *
 * @param body the commands before the one that counts
 */
record CountedLoop(
    Variable counter, Formula bound, boolean includesBound, Formula step, List<Command> body) {
  /** Counters, bounds and steps below this cannot overflow an {@code int} together. */
  private static final double SMALL = 1 << 30;

  /** Whether a loop's condition and last command are of the right form. */
  static boolean hasShape(Command.While loop) {
    return parts(loop) != null;
  }

  static @Nullable CountedLoop of(Command.While loop) {
    CountedLoop counted = parts(loop);
    if (counted == null) {
      return null;
    }
    Footprint inside = Footprint.of(counted.body);
    boolean isSteady =
        !inside.assigns(counted.counter)
            && counted.isFixed(counted.bound, inside)
            && counted.isFixed(counted.step, inside);
    return isSteady && !inside.hasLoop() ? counted : null;
  }

  private static @Nullable CountedLoop parts(Command.While loop) {
    List<Command> body = loop.body();
    if (!body.isEmpty()
        && body.get(body.size() - 1) instanceof Command.Assign last
        && last.value() instanceof Formula.Apply sum
        && sum.operation() == NumberOperation.ADD
        && reads(sum.operands().get(0), last.target())
        && loop.condition() instanceof Formula.Apply test
        && (test.operation() == NumberOperation.LESS
            || test.operation() == NumberOperation.LESS_EQUAL)
        && reads(test.operands().get(0), last.target())) {
      return new CountedLoop(
          last.target(),
          test.operands().get(1),
          test.operation() == NumberOperation.LESS_EQUAL,
          sum.operands().get(1),
          body.subList(0, body.size() - 1));
    }
    return null;
  }

  private static boolean reads(Formula formula, Variable variable) {
    return formula instanceof Formula.Load load && load.variable().slot() == variable.slot();
  }

  /** Whether a formula has the same value in every turn, and can be computed early without harm. */
  private boolean isFixed(Formula formula, Footprint inside) {
    if (formula instanceof Formula.Apply apply) {
      boolean isHarmless =
          apply.operation() == NumberOperation.ADD
              || apply.operation() == NumberOperation.SUBTRACT
              || apply.operation() == NumberOperation.MULTIPLY;
      return isHarmless
          && isFixed(apply.operands().get(0), inside)
          && isFixed(apply.operands().get(1), inside);
    }
    return formula instanceof Formula.Constant
        || (formula instanceof Formula.Load load
            && !reads(load, counter)
            && !inside.assigns(load.variable()));
  }

  // Compiled code calls these three.

  static boolean countsInInts(double first, double bound, double step) {
    // Comparing as objects do tells minus zero, which no int can hold, from zero.
    return Double.compare(first, (int) first) == 0
        && Math.abs(first) < SMALL
        && Math.abs(bound) < SMALL
        && step == (int) step
        && step >= 1
        && step < SMALL;
  }

  static int endIncluding(double bound) {
    return (int) Math.floor(bound) + 1;
  }

  static int endExcluding(double bound) {
    return (int) Math.ceil(bound);
  }
}
