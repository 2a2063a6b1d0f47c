package trinity.interpreter.jvm;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.I2D;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LLOAD;

import java.util.HashMap;
import java.util.Map;
import trinity.interpreter.form.Routine;
import trinity.interpreter.form.Sort;
import trinity.interpreter.form.Variable;
import trinity.interpreter.runtime.LargeIntegers;
import trinity.interpreter.walk.ValueStack;

/**
 * The JVM locals of one method. A variable is one local of its own type; an {@code INTEGER} has a
 * second, for what {@link LargeIntegers} keeps beside it.
 */
final class Locals {
  private final Assembler code;
  private final Map<Integer, Integer> bySlot = new HashMap<>();

  /** The slots that a {@link CountedLoop} is holding in an int for now. */
  private final Map<Integer, Integer> counters = new HashMap<>();

  private int next;
  private int depth;

  Locals(Assembler code) {
    this.code = code;
  }

  /** Lays out a region's arguments: itself, and the depth. */
  void startRegion() {
    next = 1;
    depth = newInt();
  }

  /** Lays out a function's arguments: its parameters, and the depth. */
  void startFunction(Routine function) {
    for (Variable parameter : function.parameters()) {
      local(parameter);
    }
    depth = newInt();
  }

  int newInt() {
    return next++;
  }

  void pushDepth() {
    code.method().visitVarInsn(ILOAD, depth);
  }

  void holdInInt(Variable counter, int local) {
    counters.put(counter.slot(), local);
  }

  void release(Variable counter) {
    counters.remove(counter.slot());
  }

  /** Pushes a variable as an int, if it is being held in one. */
  boolean pushIfCounter(Variable variable) {
    Integer counter = counters.get(variable.slot());
    if (counter != null) {
      code.method().visitVarInsn(ILOAD, counter);
    }
    return counter != null;
  }

  void load(Variable variable) {
    if (pushIfCounter(variable)) {
      code.op(I2D);
    } else if (variable.sort() == Sort.INTEGER) {
      pushLargeIntegers();
      pushInteger(variable);
      code.invoke(LargeIntegers.class, "load");
    } else {
      access(ILOAD, variable);
    }
  }

  void store(Variable variable) {
    access(ISTORE, variable);
    if (variable.sort() == Sort.INTEGER) {
      pushLargeIntegers();
      access(ILOAD, variable);
      code.invoke(LargeIntegers.class, "store");
      code.method().visitVarInsn(ASTORE, local(variable) + 2);
    }
  }

  /** Copies a variable from the walker's frame. */
  void fetch(Variable variable) {
    pushPlace(variable);
    code.fromCell(variable.sort(), "bitsAt", "objectAt");
    access(ISTORE, variable);
    if (variable.sort() == Sort.INTEGER) {
      pushPlace(variable);
      code.invoke(ValueStack.class, "objectAt");
      code.method().visitVarInsn(ASTORE, local(variable) + 2);
    }
  }

  /** Copies a variable back to the walker's frame. */
  void putBack(Variable variable) {
    pushPlace(variable);
    if (variable.sort() == Sort.INTEGER) {
      pushInteger(variable);
    } else {
      code.asCell(variable.sort(), () -> access(ILOAD, variable));
    }
    code.invoke(ValueStack.class, "set");
  }

  private void pushPlace(Variable variable) {
    code.pushStack();
    code.pushInt(variable.slot());
  }

  private void pushInteger(Variable variable) {
    code.method().visitVarInsn(LLOAD, local(variable));
    code.method().visitVarInsn(ALOAD, local(variable) + 2);
  }

  private void pushLargeIntegers() {
    code.pushObject(code.unit().walker().machine().largeIntegers());
  }

  private void access(int intOpcode, Variable variable) {
    code.method()
        .visitVarInsn(Assembler.typeOf(variable.sort()).getOpcode(intOpcode), local(variable));
  }

  private int local(Variable variable) {
    Integer known = bySlot.get(variable.slot());
    if (known != null) {
      return known;
    }
    int local = next;
    next += Assembler.typeOf(variable.sort()).getSize() + (variable.sort() == Sort.INTEGER ? 1 : 0);
    bySlot.put(variable.slot(), local);
    return local;
  }
}
