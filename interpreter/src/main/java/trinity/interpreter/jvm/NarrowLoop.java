package trinity.interpreter.jvm;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import trinity.interpreter.form.Arithmetic;
import trinity.interpreter.form.Command;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.Sort;
import trinity.interpreter.form.Variable;
import trinity.interpreter.runtime.LargeIntegers;

/**
 * An innermost loop, and the variables in it that look like small integers: indices, counters, what
 * is divided, and what these are computed from. {@link NarrowCopy} compiles the loop for the case
 * that they are. It is only a guess, so a wrong one costs time and nothing else.
 */
final class NarrowLoop {
  /** So that a loop still fits one method with its copy. */
  private static final int MOST_EXTRA_BYTES = Footprint.LARGEST_METHOD / 2;

  private final int bytes;
  private final Mentions mentions;
  private final Set<Integer> steady;
  private final Map<Integer, Variable> narrow = new TreeMap<>();

  private NarrowLoop(Command.While loop, int bytes) {
    this.bytes = bytes;
    mentions = new Mentions(loop);
    steady = mentions.steadySlots();
    for (Formula.Apply apply : mentions.operations()) {
      if (apply.operation().arithmetic().divides()) {
        narrow(apply);
      }
      for (int i = 0; i < apply.operands().size(); i++) {
        if (apply.operation().isIndex(i)) {
          narrow(apply.operands().get(i));
        }
      }
    }
    narrowBounds(loop.condition());
  }

  /** Null if a loop is not worth a second copy. */
  static @Nullable NarrowLoop of(Command.While loop) {
    List<Command> parts = new ArrayList<>(loop.body());
    parts.add(new Command.Evaluate(loop.condition()));
    Footprint footprint = Footprint.of(parts);
    if (footprint.hasLoop() || footprint.bytes() > MOST_EXTRA_BYTES) {
      return null;
    }
    NarrowLoop guess = new NarrowLoop(loop, footprint.bytes());
    return guess.narrow.isEmpty() || guess.extraBytes() > MOST_EXTRA_BYTES ? null : guess;
  }

  /** An upper bound on what the copy adds: the loop again, a way in, and the ways out. */
  int extraBytes() {
    int waysOut = 1;
    for (Command command : mentions.pureCommands()) {
      waysOut += mayFail(command) ? 1 : 0;
    }
    int extra = bytes + 40 + 20 * waysOut + 10 * changedInPlace().size();
    for (Variable variable : variables()) {
      extra += 20 + (assigns(variable) ? 24 * waysOut : 0);
    }
    return extra;
  }

  /** Whether a formula only calculates, with the variables in {@code slots} and with ints. */
  static boolean isWhole(Formula formula, Set<Integer> slots) {
    if (formula instanceof Formula.Apply apply) {
      boolean isWhole = apply.operation().arithmetic().calculates();
      for (Formula operand : apply.operands()) {
        isWhole = isWhole && isWhole(operand, slots);
      }
      return isWhole;
    } else if (formula instanceof Formula.Constant constant) {
      return constant.sort() == Sort.NUMBER
          ? Ints.fits(Double.longBitsToDouble(constant.bits()))
          : LargeIntegers.isTiny(constant.bits());
    }
    return formula instanceof Formula.Load load && slots.contains(load.variable().slot());
  }

  /** In order of slot. */
  Collection<Variable> variables() {
    return narrow.values();
  }

  boolean assigns(Variable variable) {
    return !mentions.valuesOf(variable).isEmpty();
  }

  /** The matrices whose cells the copy sets, in order of slot. */
  Collection<Variable> changedInPlace() {
    Map<Integer, Variable> changed = new TreeMap<>();
    for (Command command : mentions.pureCommands()) {
      if (command instanceof Command.Assign assign && keepsInPlace(assign)) {
        changed.put(assign.target().slot(), assign.target());
      }
    }
    return changed.values();
  }

  /** Whether a command only sets a cell of its target. */
  boolean keepsInPlace(Command.Assign assign) {
    return steady.contains(assign.target().slot())
        && assign.value() instanceof Formula.Apply change
        && change.operation().setsCell()
        && change.operands().get(0) instanceof Formula.Load load
        && load.variable().slot() == assign.target().slot();
  }

  /** Whether the copy may have to give up at a command, and leave it to the general code. */
  boolean mayFail(Command command) {
    List<Formula.Apply> operations = mentions.pureOperations(command);
    if (operations == null) {
      return false;
    }
    for (Formula.Apply apply : operations) {
      if (isWhole(apply, narrow.keySet())) {
        return true;
      }
    }
    return command instanceof Command.Assign assign
        && (narrow.containsKey(assign.target().slot()) || keepsInPlace(assign));
  }

  private void narrow(Formula formula) {
    if (!isWhole(formula, steady)) {
      return;
    }
    if (formula instanceof Formula.Apply apply) {
      for (Formula operand : apply.operands()) {
        narrow(operand);
      }
    } else if (formula instanceof Formula.Load load
        && narrow.put(load.variable().slot(), load.variable()) == null) {
      for (Formula value : mentions.valuesOf(load.variable())) {
        narrow(value);
      }
    }
  }

  /** Narrows both sides where a condition compares a counter, or a variable that is narrow. */
  private void narrowBounds(Formula condition) {
    if (condition instanceof Formula.Choice choice) {
      narrowBounds(choice.condition());
      narrowBounds(choice.then());
      narrowBounds(choice.otherwise());
    } else if (condition instanceof Formula.Apply test) {
      for (Formula operand : test.operands()) {
        if (!test.operation().arithmetic().compares()) {
          narrowBounds(operand);
        } else if (operand instanceof Formula.Load load
            && (narrow.containsKey(load.variable().slot()) || counts(load.variable()))) {
          narrow(test.operands().get(0));
          narrow(test.operands().get(1));
        }
      }
    }
  }

  /** Whether the loop changes a variable, and only as in {@code i = i + 1}. */
  private boolean counts(Variable variable) {
    for (Formula value : mentions.valuesOf(variable)) {
      if (!(value instanceof Formula.Apply step
          && (step.operation().arithmetic() == Arithmetic.ADD
              || step.operation().arithmetic() == Arithmetic.SUBTRACT)
          && isWhole(step, Set.of(variable.slot())))) {
        return false;
      }
    }
    return assigns(variable);
  }
}
