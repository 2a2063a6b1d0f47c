package trinity.interpreter.jvm;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.D2I;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;

import java.util.Collection;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import trinity.core.Span;
import trinity.interpreter.form.Command;
import trinity.interpreter.form.Routine;
import trinity.interpreter.form.Variable;

/** Compiles the commands of one method: a function, or a {@link Region}. */
final class MethodCompiler implements Command.Visitor {
  private final Assembler code;
  private final Locals locals;
  private final FormulaCompiler formulas;
  private boolean isRegion;

  MethodCompiler(Unit unit, MethodVisitor method) {
    this.code = new Assembler(unit, method);
    this.locals = new Locals(code);
    this.formulas = new FormulaCompiler(code, locals);
  }

  void function(Routine function) {
    locals.startFunction(function);
    commands(function.body());
    if (!endsByReturning(function.body())) {
      // The last command aborts, which the JVM's verifier cannot know.
      code.op(ACONST_NULL);
      code.op(ATHROW);
    }
    finish();
  }

  void region(List<Command> commands, boolean isWholeProgram) {
    isRegion = true;
    locals.startRegion();
    Footprint footprint = Footprint.of(commands);
    Collection<Variable> handedOver = isWholeProgram ? List.of() : footprint.used();
    for (Variable variable : handedOver) {
      locals.fetch(variable);
    }
    commands(commands);
    for (Variable variable : handedOver) {
      if (footprint.assigns(variable)) {
        locals.putBack(variable);
      }
    }
    code.pushInt(0);
    code.op(IRETURN);
    finish();
  }

  private void finish() {
    formulas.writeHandlers();
    code.method().visitMaxs(0, 0);
  }

  private void commands(List<Command> commands) {
    for (Command command : commands) {
      command.accept(this);
    }
  }

  private static boolean endsByReturning(List<Command> commands) {
    return !commands.isEmpty() && commands.get(commands.size() - 1) instanceof Command.Return;
  }

  @Override
  public void mark(Command.Mark mark) {
    code.origin(mark.span());
  }

  @Override
  public void assign(Command.Assign assign) {
    assign.value().accept(formulas);
    locals.store(assign.target());
  }

  @Override
  public void evaluate(Command.Evaluate evaluate) {
    evaluate.formula().accept(formulas);
    int words = Assembler.typeOf(evaluate.formula().sort()).getSize();
    if (words > 0) {
      code.op(words == 1 ? POP : POP2);
    }
  }

  @Override
  public void ifElse(Command.If choice) {
    Label otherwise = new Label();
    Label end = new Label();
    formulas.jump(choice.condition(), false, otherwise);
    commands(choice.then());
    if (!choice.otherwise().isEmpty() && !endsByReturning(choice.then())) {
      code.jump(GOTO, end);
    }
    code.place(otherwise);
    commands(choice.otherwise());
    code.place(end);
  }

  @Override
  public void loop(Command.While loop) {
    Label test = new Label();
    Label end = new Label();
    CountedLoop counted = CountedLoop.of(loop);
    if (counted != null) {
      countInInts(counted, loop.site().span(), test);
      code.jump(GOTO, end);
    }
    code.place(test);
    code.origin(loop.site().span());
    formulas.jump(loop.condition(), false, end);
    code.step(loop.site().span());
    commands(loop.body());
    code.origin(loop.site().span());
    code.jump(GOTO, test);
    code.place(end);
  }

  /**
   * The copy of a loop that counts in an int; it jumps to {@code general} if the values do not
   * allow that.
   */
  private void countInInts(CountedLoop loop, Span header, Label general) {
    code.origin(header);
    locals.load(loop.counter());
    loop.bound().accept(formulas);
    loop.step().accept(formulas);
    code.invoke(CountedLoop.class, "countsInInts");
    code.jump(IFEQ, general);

    int counter = locals.newInt();
    int end = locals.newInt();
    locals.load(loop.counter());
    code.op(D2I);
    code.method().visitVarInsn(ISTORE, counter);
    loop.bound().accept(formulas);
    code.invoke(CountedLoop.class, loop.includesBound() ? "endIncluding" : "endExcluding");
    code.method().visitVarInsn(ISTORE, end);

    Label test = new Label();
    Label done = new Label();
    locals.holdInInt(loop.counter(), counter);
    code.place(test);
    code.method().visitVarInsn(ILOAD, counter);
    code.method().visitVarInsn(ILOAD, end);
    code.jump(IF_ICMPGE, done);
    code.step(header);
    commands(loop.body());
    code.method().visitVarInsn(ILOAD, counter);
    loop.step().accept(formulas);
    code.op(D2I);
    code.op(IADD);
    code.method().visitVarInsn(ISTORE, counter);
    code.origin(header);
    code.jump(GOTO, test);
    code.place(done);
    locals.load(loop.counter());
    locals.release(loop.counter());
    locals.store(loop.counter());
  }

  @Override
  public void returnValue(Command.Return command) {
    if (isRegion) {
      formulas.pushOnWalker(command.value());
      code.pushInt(1);
      code.op(IRETURN);
    } else {
      command.value().accept(formulas);
      code.op(Assembler.typeOf(command.value().sort()).getOpcode(IRETURN));
    }
  }
}
