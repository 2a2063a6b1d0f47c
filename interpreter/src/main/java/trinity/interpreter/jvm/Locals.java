package trinity.interpreter.jvm;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LLOAD;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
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

  /** By slot, the ints in which a {@link NarrowCopy} is holding variables for now. */
  private final Map<Integer, Integer> ints = new HashMap<>();

  private int next;
  private int depth;

  Locals(Assembler code) {
    this.code = code;
  }

  /** Lays out a region's arguments: itself, and the depth. */
  void startRegion() {
    next = 1;
    depth = next++;
  }

  /** Lays out a function's arguments: its parameters, and the depth. */
  void startFunction(Routine function) {
    for (Variable parameter : function.parameters()) {
      local(parameter);
    }
    depth = next++;
  }

  void pushDepth() {
    code.method().visitVarInsn(ILOAD, depth);
  }

  /** Holds a variable in an int from here on; jumps to {@code misfit} if it is not one. */
  void narrow(Variable variable, Label misfit) {
    boolean isNumber = variable.sort() == Sort.NUMBER;
    access(ILOAD, variable);
    code.invoke(isNumber ? Ints.class : LargeIntegers.class, isNumber ? "fits" : "isTiny");
    code.jump(Opcodes.IFEQ, misfit);
    access(ILOAD, variable);
    code.op(isNumber ? Opcodes.D2I : Opcodes.L2I);
    ints.put(variable.slot(), next++);
    storeInt(variable);
  }

  /** Copies a variable from its int to its usual place. */
  void widen(Variable variable) {
    load(variable);
    store(variable);
  }

  void forgetInts() {
    ints.clear();
  }

  Set<Integer> narrowSlots() {
    return ints.keySet();
  }

  void loadInt(Variable variable) {
    code.method().visitVarInsn(ILOAD, requireNonNull(ints.get(variable.slot())));
  }

  void storeInt(Variable variable) {
    code.method().visitVarInsn(ISTORE, requireNonNull(ints.get(variable.slot())));
  }

  void load(Variable variable) {
    if (ints.containsKey(variable.slot())) {
      loadInt(variable);
      code.widen(variable.sort());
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
