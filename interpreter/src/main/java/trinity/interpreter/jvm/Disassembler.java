package trinity.interpreter.jvm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.util.Printer;
import trinity.core.CodeLine;
import trinity.core.Span;
import trinity.core.Wording;
import trinity.interpreter.runtime.Abort;
import trinity.interpreter.runtime.Numbers;

/**
 * Writes one method's instructions, with short names, and with only the labels that something jumps
 * to.
 */
final class Disassembler extends MethodVisitor {
  private final Unit unit;
  private final List<CodeLine> out;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<Label> targets = new HashSet<>();
  private final Map<Label, String> handlers = new HashMap<>();
  private @Nullable Span origin;

  /** An instruction, with the label that it jumps to if any; or a label alone, with no text. */
  private record Entry(@Nullable Span origin, String text, @Nullable Label label) {}

  Disassembler(Unit unit, List<CodeLine> out) {
    super(Opcodes.ASM9);
    this.unit = unit;
    this.out = out;
  }

  /** Drops the packages from the class names in a name or descriptor. */
  static String shorten(String name) {
    return name.replaceAll("(trinity|java)/([a-z]+/)*", "");
  }

  private void add(int opcode, Object operand, @Nullable Label target) {
    entries.add(
        new Entry(
            origin,
            (Printer.OPCODES[opcode].toLowerCase(Locale.ROOT) + " " + operand).strip(),
            target));
  }

  @Override
  public void visitLineNumber(int line, Label start) {
    origin = unit.originOf(line);
  }

  @Override
  public void visitLabel(Label label) {
    entries.add(new Entry(null, "", label));
  }

  @Override
  public void visitTryCatchBlock(Label start, Label end, Label handler, String type) {
    handlers.put(
        handler,
        type.equals(Type.getInternalName(Abort.class))
            ? "if a call aborts"
            : "if the copy in ints must give up");
  }

  @Override
  public void visitInsn(int opcode) {
    add(opcode, "", null);
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    add(
        opcode,
        opcode == Opcodes.NEWARRAY
            ? Printer.TYPES[operand].substring(2).toLowerCase(Locale.ROOT)
            : operand,
        null);
  }

  @Override
  public void visitVarInsn(int opcode, int local) {
    add(opcode, local, null);
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    add(opcode, shorten(type), null);
  }

  @Override
  public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
    add(opcode, name, null);
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    add(opcode, (owner.equals(Unit.NAME) ? "" : shorten(owner) + ".") + name, null);
  }

  @Override
  public void visitJumpInsn(int opcode, Label target) {
    targets.add(target);
    add(opcode, "", target);
  }

  @Override
  public void visitLdcInsn(Object value) {
    if (value instanceof String text) {
      add(Opcodes.LDC, Wording.literal(text), null);
    } else {
      add(
          Opcodes.LDC,
          value instanceof Double number
              ? Numbers.show(number) + "d"
              : value instanceof Long ? value + "L" : value,
          null);
    }
  }

  @Override
  public void visitEnd() {
    Map<Label, String> names = new HashMap<>();
    for (Entry entry : entries) {
      if (entry.text().isEmpty() && targets.contains(entry.label())) {
        names.put(entry.label(), "L" + (names.size() + 1));
      }
    }
    for (Entry entry : entries) {
      String name = names.get(entry.label());
      if (!entry.text().isEmpty()) {
        out.add(
            new CodeLine(entry.origin(), "    " + entry.text() + (name == null ? "" : " " + name)));
      } else if (name != null || handlers.containsKey(entry.label())) {
        out.add(
            new CodeLine(null, "  " + (name != null ? name : handlers.get(entry.label())) + ":"));
      }
    }
  }
}
