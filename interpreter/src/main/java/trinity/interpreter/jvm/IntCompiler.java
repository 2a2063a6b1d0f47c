package trinity.interpreter.jvm;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import trinity.interpreter.form.Arithmetic;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.Sort;

/** Compiles the formulas of a {@link NarrowCopy} that need only whole numbers. */
final class IntCompiler {
  private static final Map<Arithmetic, Integer> JUMPS =
      Map.of(
          Arithmetic.EQUAL, Opcodes.IFEQ,
          Arithmetic.LESS, Opcodes.IFLT,
          Arithmetic.LESS_EQUAL, Opcodes.IFLE,
          Arithmetic.GREATER, Opcodes.IFGT,
          Arithmetic.GREATER_EQUAL, Opcodes.IFGE);

  private final Assembler code;
  private final Locals locals;
  private boolean mayOverflow;

  IntCompiler(Assembler code, Locals locals) {
    this.code = code;
    this.locals = locals;
  }

  /** The jump that is taken after a comparing instruction, if a comparison is {@code wanted}. */
  static int jumpFor(Arithmetic comparison, boolean wanted) {
    int holds = requireNonNull(JUMPS.get(comparison));
    // Opposite jumps are neighbours among the opcodes.
    return wanted ? holds : ((holds - Opcodes.IFEQ) ^ 1) + Opcodes.IFEQ;
  }

  /** Says whether something is there to catch an overflow, in the code that comes next. */
  void allowOverflow(boolean isCaught) {
    mayOverflow = isCaught;
  }

  /** Whether a formula can be compiled here. */
  boolean takes(Formula formula) {
    return !locals.narrowSlots().isEmpty()
        && (mayOverflow || !(formula instanceof Formula.Apply))
        && NarrowLoop.isWhole(formula, locals.narrowSlots());
  }

  /** Jumps to {@code target} if the comparison's value is {@code wanted}. */
  void jump(Formula.Apply comparison, boolean wanted, Label target) {
    int jump = jumpFor(comparison.operation().arithmetic(), wanted);
    Formula left = comparison.operands().get(0);
    Formula right = comparison.operands().get(1);
    if (multiplies(left) || multiplies(right)) {
      pushLong(left);
      pushLong(right);
      code.op(Opcodes.LCMP);
      code.jump(jump, target);
    } else {
      pushInt(left);
      pushInt(right);
      code.jump(jump - Opcodes.IFEQ + Opcodes.IF_ICMPEQ, target);
    }
  }

  private static boolean multiplies(Formula formula) {
    if (!(formula instanceof Formula.Apply apply)) {
      return false;
    }
    List<Formula> operands = apply.operands();
    return apply.operation().arithmetic() == Arithmetic.MULTIPLY
        || multiplies(operands.get(0))
        || (operands.size() > 1 && multiplies(operands.get(1)));
  }

  /** Pushes an index, in its own sort. The JVM sees through that, and checks its range once. */
  void pushIndex(Formula index) {
    pushInt(index);
    code.widen(index.sort());
  }

  /** Pushes a quotient or a remainder, in its own sort. */
  void pushDivision(Formula.Apply division) {
    pushLong(division);
    if (division.sort() == Sort.NUMBER) {
      code.op(Opcodes.L2D);
    }
  }

  void pushInt(Formula formula) {
    if (formula instanceof Formula.Load load) {
      locals.loadInt(load.variable());
    } else if (formula instanceof Formula.Constant constant) {
      code.pushInt(
          constant.sort() == Sort.NUMBER
              ? (int) Double.longBitsToDouble(constant.bits())
              : (int) constant.bits());
    } else {
      Formula.Apply apply = (Formula.Apply) formula;
      Arithmetic arithmetic = apply.operation().arithmetic();
      if (arithmetic.divides()) {
        divide(apply);
      } else {
        for (Formula operand : apply.operands()) {
          pushInt(operand);
        }
        code.invoke(Ints.class, methodOf(arithmetic));
      }
      if (arithmetic == Arithmetic.QUOTIENT) {
        code.invoke(Ints.class, "ofLong");
      }
    }
  }

  private void pushLong(Formula formula) {
    if (!(formula instanceof Formula.Apply apply)
        || apply.operation().arithmetic() == Arithmetic.REMAINDER) {
      pushInt(formula);
      code.op(Opcodes.I2L);
    } else if (apply.operation().arithmetic() == Arithmetic.QUOTIENT) {
      divide(apply);
    } else {
      for (Formula operand : apply.operands()) {
        pushLong(operand);
      }
      code.invoke(Ints.class, methodOf(apply.operation().arithmetic()) + "Longs");
    }
  }

  private void divide(Formula.Apply division) {
    pushLong(division.operands().get(0));
    pushInt(division.operands().get(1));
    code.invoke(Ints.class, methodOf(division.operation().arithmetic()));
  }

  private static String methodOf(Arithmetic arithmetic) {
    return arithmetic.name().toLowerCase(Locale.ROOT);
  }
}
