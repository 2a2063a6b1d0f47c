package trinity.interpreter.jvm;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import trinity.interpreter.form.Command;
import trinity.interpreter.form.Routine;
import trinity.interpreter.form.Variable;

/** Compiles the commands of one method: a function, or a {@link Region}. */
final class MethodCompiler implements Command.Visitor {
  private final Assembler code;
  private final Locals locals;
  private final FormulaCompiler formulas;
  private final IntCompiler ints;
  private boolean isRegion;

  /** The copy of a loop that is being compiled, if one is. */
  private @Nullable NarrowCopy copy;

  /** The labels that such a copy needs before some commands of the code that follows it. */
  private IdentityHashMap<Command, Label> restarts = new IdentityHashMap<>();

  /** For the first loop to be compiled, which is then the whole region. */
  private @Nullable Pacer pacer;

  MethodCompiler(Unit unit, MethodVisitor method) {
    this.code = new Assembler(unit, method);
    this.locals = new Locals(code);
    this.ints = new IntCompiler(code, locals);
    this.formulas = new FormulaCompiler(code, locals, ints);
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

  /** A region that is one loop, with others inside it. */
  void nest(Command.While outermost, Pacer pace) {
    pacer = pace;
    region(List.of(outermost), false);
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
      begin(command);
      command.accept(this);
      endFormula();
    }
  }

  private void begin(Command command) {
    Label restart = restarts.remove(command);
    if (restart != null) {
      code.place(restart);
    } else if (copy != null) {
      copy.guard(command);
    }
  }

  private void endFormula() {
    if (copy != null) {
      copy.endGuard();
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
    if (locals.narrowSlots().contains(assign.target().slot())) {
      formulas.pushInt(assign.value());
      locals.storeInt(assign.target());
    } else if (copy != null && copy.keepsInPlace(assign)) {
      locals.load(assign.target());
      code.invoke(NarrowCopy.class, "requireExclusive");
      assign.value().accept(formulas);
      code.op(POP);
    } else {
      assign.value().accept(formulas);
      locals.store(assign.target());
    }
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
    endFormula();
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
    Pacer pace = pacer;
    pacer = null;
    Label start = new Label();
    Label end = new Label();
    code.place(start);
    NarrowLoop narrow = NarrowLoop.of(loop);
    if (narrow != null) {
      narrowCopy(loop, new NarrowCopy(code, locals, ints, narrow), end);
    }
    turn(loop, end);
    if (pace != null) {
      code.pushObject(pace);
      code.invoke(Pacer.class, "pauses");
      code.jump(Opcodes.IFNE, end);
    }
    code.jump(GOTO, start);
    code.place(end);
  }

  private void turn(Command.While loop, Label end) {
    code.origin(loop.site().span());
    begin(loop);
    formulas.jump(loop.condition(), false, end);
    endFormula();
    code.step(loop.site().span());
    commands(loop.body());
    code.origin(loop.site().span());
  }

  /** Either runs the loop to its {@code end}, or leads into the general turn that follows. */
  private void narrowCopy(Command.While loop, NarrowCopy narrow, Label end) {
    Label general = new Label();
    Label start = new Label();
    Label done = new Label();
    code.origin(loop.site().span());
    narrow.enter(general);
    code.place(start);
    copy = narrow;
    turn(loop, done);
    copy = null;
    code.jump(GOTO, start);
    code.place(done);
    narrow.leave();
    code.jump(GOTO, end);
    narrow.writeHandlers();
    restarts = narrow.restarts();
    code.place(general);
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
