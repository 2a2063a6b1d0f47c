package trinity.interpreter.jvm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import trinity.core.Diagnostic;
import trinity.interpreter.form.Arithmetic;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.Routine;
import trinity.interpreter.form.Sort;
import trinity.interpreter.form.Variable;
import trinity.interpreter.operation.BooleanOperation;
import trinity.interpreter.operation.NumberOperation;
import trinity.interpreter.operation.TextOperation;
import trinity.interpreter.runtime.Abort;
import trinity.interpreter.runtime.Aggregate;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.runtime.Site;
import trinity.interpreter.walk.ValueStack;
import trinity.interpreter.walk.Walker;

/** Compiles formulas: the code of each leaves its value on the JVM's stack. */
final class FormulaCompiler implements Formula.Visitor {
  /** The operations that are one instruction. Any other is a call of its static method. */
  private static final Map<Operation, Integer> INSTRUCTIONS =
      Map.of(
          NumberOperation.ADD, Opcodes.DADD,
          NumberOperation.SUBTRACT, Opcodes.DSUB,
          NumberOperation.MULTIPLY, Opcodes.DMUL,
          NumberOperation.NEGATE, Opcodes.DNEG);

  private final Assembler code;
  private final Locals locals;
  private final IntCompiler ints;
  private final Map<Label, Diagnostic.Call> handlers = new LinkedHashMap<>();

  FormulaCompiler(Assembler code, Locals locals, IntCompiler ints) {
    this.code = code;
    this.locals = locals;
    this.ints = ints;
  }

  /**
   * Jumps to {@code target} if the condition's value is {@code wanted}, without making a boolean of
   * it.
   */
  void jump(Formula condition, boolean wanted, Label target) {
    if (condition instanceof Formula.Choice choice && isConstant(choice.otherwise(), false)) {
      shortCircuit(choice.condition(), false, choice.then(), wanted, target);
    } else if (condition instanceof Formula.Choice choice && isConstant(choice.then(), true)) {
      shortCircuit(choice.condition(), true, choice.otherwise(), wanted, target);
    } else if (condition instanceof Formula.Apply not && not.operation() == BooleanOperation.NOT) {
      jump(not.operands().get(0), !wanted, target);
    } else if (condition instanceof Formula.Apply comparison
        && comparison.operation().arithmetic().compares()
        && ints.takes(comparison.operands().get(0))
        && ints.takes(comparison.operands().get(1))) {
      ints.jump(comparison, wanted, target);
    } else if (condition instanceof Formula.Apply comparison
        && comparison.operation() instanceof NumberOperation) {
      Arithmetic test = comparison.operation().arithmetic();
      operands(comparison.operands());
      // The two differ only for NaN, which must make every comparison false.
      code.op(
          test == Arithmetic.LESS || test == Arithmetic.LESS_EQUAL ? Opcodes.DCMPG : Opcodes.DCMPL);
      code.jump(IntCompiler.jumpFor(test, wanted), target);
    } else {
      condition.accept(this);
      code.jump(wanted ? Opcodes.IFNE : Opcodes.IFEQ, target);
    }
  }

  private static boolean isConstant(Formula formula, boolean value) {
    return formula instanceof Formula.Constant constant && (constant.bits() != 0) == value;
  }

  /** An "and", which {@code false} decides, or an "or", which {@code true} does. */
  private void shortCircuit(
      Formula left, boolean decisive, Formula right, boolean wanted, Label target) {
    Label past = new Label();
    jump(left, decisive, wanted == decisive ? target : past);
    jump(right, wanted, target);
    code.place(past);
  }

  /** Leaves a {@code NUMBER} or an {@code INTEGER} as an int, or overflows. */
  void pushInt(Formula value) {
    if (ints.takes(value)) {
      ints.pushInt(value);
    } else {
      value.accept(this);
      code.invoke(Ints.class, value.sort() == Sort.NUMBER ? "ofNumber" : "ofLong");
    }
  }

  /** Leaves a value on the walker's stack instead of the JVM's. */
  void pushOnWalker(Formula value) {
    code.pushStack();
    code.asCell(value.sort(), () -> value.accept(this));
    code.invoke(ValueStack.class, "push");
  }

  /** For each call, the code that adds it to the call stack of an abort. */
  void writeHandlers() {
    for (Map.Entry<Label, Diagnostic.Call> handler : handlers.entrySet()) {
      code.place(handler.getKey());
      code.origin(handler.getValue().site());
      code.pushObject(handler.getValue());
      code.invoke(Abort.class, "leaving");
      code.op(Opcodes.ATHROW);
    }
  }

  private void operands(List<Formula> operands) {
    for (Formula operand : operands) {
      operand.accept(this);
    }
  }

  @Override
  public void constant(Formula.Constant constant) {
    if (constant.object() != null) {
      code.pushObject(constant.object());
    } else if (constant.sort() == Sort.NUMBER) {
      code.method().visitLdcInsn(Double.longBitsToDouble(constant.bits()));
    } else if (constant.sort() == Sort.INTEGER) {
      code.method().visitLdcInsn(constant.bits());
    } else {
      code.pushInt((int) constant.bits());
    }
  }

  @Override
  public void load(Formula.Load load) {
    locals.load(load.variable());
    String notice =
        switch (load.use()) {
          case READ -> null;
          case SHARE -> "share";
          case LEND -> "lend";
          case RETURN -> "escape";
        };
    if (notice != null) {
      code.op(Opcodes.DUP);
      code.invoke(Aggregate.class, notice);
    }
  }

  @Override
  public void save(Formula.Save save) {
    save.value().accept(this);
    locals.store(save.target());
    locals.load(save.target());
  }

  @Override
  public void apply(Formula.Apply apply) {
    Operation operation = apply.operation();
    if (operation.arithmetic().divides() && ints.takes(apply)) {
      ints.pushDivision(apply);
      return;
    }
    if (operation == TextOperation.PRINT
        && apply.operands().get(0) instanceof Formula.Apply text
        && text.operation() == TextOperation.JOIN) {
      text.operands().get(0).accept(this);
      code.pushMachine();
      code.invoke(TextOperation.class, "printJoined");
      return;
    }
    for (int i = 0; i < apply.operands().size(); i++) {
      Formula operand = apply.operands().get(i);
      if (operation.isIndex(i) && ints.takes(operand)) {
        ints.pushIndex(operand);
      } else {
        operand.accept(this);
      }
    }
    Integer instruction = INSTRUCTIONS.get(operation);
    if (instruction != null) {
      code.op(instruction);
      return;
    }
    for (Class<?> parameter :
        Assembler.find(operation.getClass(), operation.methodName()).getParameterTypes()) {
      if (parameter == Site.class) {
        code.pushObject(apply.site());
      } else if (parameter == Machine.class) {
        code.pushMachine();
      }
    }
    code.invoke(operation.getClass(), operation.methodName());
  }

  @Override
  public void call(Formula.Call call) {
    Routine callee = call.callee();
    boolean isStatic = code.unit().includes(callee);
    if (isStatic) {
      operands(call.arguments());
    } else {
      call.arguments().forEach(this::pushOnWalker);
      code.pushObject(code.unit().walker());
      code.pushObject(callee);
    }
    code.step(call.frame().site());
    locals.pushDepth();
    code.pushInt(code.unit().walker().machine().limits().depth());
    code.pushMachine();
    code.pushObject(call.frame());
    code.invoke(Bridge.class, "deeper");

    Label start = new Label();
    Label end = new Label();
    Label handler = new Label();
    handlers.put(handler, call.frame());
    code.method().visitTryCatchBlock(start, end, handler, Type.getInternalName(Abort.class));
    code.place(start);
    if (isStatic) {
      code.method()
          .visitMethodInsn(
              Opcodes.INVOKESTATIC,
              Unit.NAME,
              Unit.methodName(callee),
              Unit.descriptor(callee),
              false);
    } else {
      code.invoke(Walker.class, "invoke");
      code.pushStack();
      code.fromCell(callee.result(), "popBits", "popObject");
    }
    code.place(end);
    for (Variable lent : call.lent()) {
      locals.load(lent);
      code.invoke(Aggregate.class, "endLoan");
    }
  }

  @Override
  public void choice(Formula.Choice choice) {
    Label otherwise = new Label();
    Label end = new Label();
    jump(choice.condition(), false, otherwise);
    choice.then().accept(this);
    code.jump(Opcodes.GOTO, end);
    code.place(otherwise);
    choice.otherwise().accept(this);
    code.place(end);
  }

  @Override
  public void pack(Formula.Pack pack) {
    Type element = Assembler.typeOf(pack.element());
    code.pushInt(pack.items().size());
    if (pack.element().javaType().isPrimitive()) {
      code.method()
          .visitIntInsn(
              Opcodes.NEWARRAY, pack.element() == Sort.NUMBER ? Opcodes.T_DOUBLE : Opcodes.T_LONG);
    } else {
      code.method().visitTypeInsn(Opcodes.ANEWARRAY, element.getInternalName());
    }
    for (int i = 0; i < pack.items().size(); i++) {
      code.op(Opcodes.DUP);
      code.pushInt(i);
      pack.items().get(i).accept(this);
      code.op(element.getOpcode(Opcodes.IASTORE));
    }
  }
}
