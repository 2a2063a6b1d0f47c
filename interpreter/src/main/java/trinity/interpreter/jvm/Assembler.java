package trinity.interpreter.jvm;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import trinity.core.Span;
import trinity.interpreter.form.Sort;
import trinity.interpreter.runtime.Limits;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.walk.ValueStack;

/** Writes single instructions, each in its shortest form. */
record Assembler(Unit unit, MethodVisitor method) {
  /** A longer string may not fit a class file's constant pool. */
  private static final int LONGEST_INLINE_STRING = 10_000;

  /** Looking methods up would otherwise be most of the compiler's time. */
  private static final ClassValue<Map<String, Method>> METHODS =
      new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> owner) {
          Map<String, Method> byName = new HashMap<>();
          for (Method declared : owner.getDeclaredMethods()) {
            if (!Modifier.isPrivate(declared.getModifiers())) {
              byName.put(declared.getName(), declared);
            }
          }
          return byName;
        }
      };

  /** The one method of this name in a class. */
  static Method find(Class<?> owner, String name) {
    return requireNonNull(METHODS.get(owner).get(name), name);
  }

  static Type typeOf(Sort sort) {
    return Type.getType(sort.javaType());
  }

  void op(int opcode) {
    method.visitInsn(opcode);
  }

  void jump(int opcode, Label target) {
    method.visitJumpInsn(opcode, target);
  }

  void place(Label label) {
    method.visitLabel(label);
  }

  void invoke(Class<?> owner, String name) {
    Method target = find(owner, name);
    int opcode =
        Modifier.isStatic(target.getModifiers()) ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL;
    method.visitMethodInsn(
        opcode, Type.getInternalName(owner), name, Type.getMethodDescriptor(target), false);
  }

  void cast(Class<?> type) {
    method.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(type));
  }

  void pushInt(int value) {
    if (-1 <= value && value <= 5) {
      op(Opcodes.ICONST_0 + value);
    } else if (value == (short) value) {
      method.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
    } else {
      method.visitLdcInsn(value);
    }
  }

  /** Turns an int into a {@code NUMBER} or an {@code INTEGER}. */
  void widen(Sort sort) {
    op(sort == Sort.NUMBER ? Opcodes.I2D : Opcodes.I2L);
  }

  void pushObject(Object value) {
    if (value instanceof String text && text.length() <= LONGEST_INLINE_STRING) {
      method.visitLdcInsn(text);
    } else {
      method.visitFieldInsn(
          Opcodes.GETSTATIC,
          Unit.NAME,
          unit.fieldFor(value),
          Type.getDescriptor(Unit.fieldType(value)));
    }
  }

  void pushMachine() {
    pushObject(unit.walker().machine());
  }

  void pushStack() {
    pushObject(unit.walker().stack());
  }

  /** Counts a step, if steps are limited. */
  void step(Span place) {
    if (unit.walker().machine().limits().steps() != Limits.NO_STEP_LIMIT) {
      pushMachine();
      pushObject(place);
      invoke(Machine.class, "step");
    }
  }

  /** Says that the instructions which follow come from this piece of source. */
  void origin(Span span) {
    Label here = new Label();
    place(here);
    method.visitLineNumber(unit.lineFor(span), here);
  }

  /** Pushes what {@code value} pushes as the bits and reference that the walker's stack holds. */
  void asCell(Sort sort, Runnable value) {
    if (!sort.javaType().isPrimitive()) {
      op(Opcodes.LCONST_0);
      value.run();
      return;
    }
    value.run();
    if (sort == Sort.NUMBER) {
      invoke(Bridge.class, "bitsOf");
    } else if (sort != Sort.INTEGER) {
      op(Opcodes.I2L);
    }
    op(Opcodes.ACONST_NULL);
  }

  /**
   * Calls whichever of two methods of the walker's stack gives a value of {@code sort}, and
   * converts it.
   */
  void fromCell(Sort sort, String bitsMethod, String objectMethod) {
    if (!sort.javaType().isPrimitive()) {
      invoke(ValueStack.class, objectMethod);
      cast(sort.javaType());
      return;
    }
    invoke(ValueStack.class, bitsMethod);
    if (sort == Sort.NUMBER) {
      invoke(Bridge.class, "numberOf");
    } else if (sort != Sort.INTEGER) {
      op(Opcodes.L2I);
    }
  }
}
