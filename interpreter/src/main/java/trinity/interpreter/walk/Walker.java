package trinity.interpreter.walk;

import java.lang.reflect.Array;
import java.util.List;
import trinity.core.ChainedPass;
import trinity.interpreter.form.Command;
import trinity.interpreter.form.CoreProgram;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.Routine;
import trinity.interpreter.form.Sort;
import trinity.interpreter.form.Variable;
import trinity.interpreter.runtime.Abort;
import trinity.interpreter.runtime.Aggregate;
import trinity.interpreter.runtime.Machine;

/**
 * The evaluator of all languages. A formula leaves its value on the stack, and so does a {@code
 * return}, after which commands are skipped until its function has ended.
 */
public class Walker implements Command.Visitor, Formula.Visitor {
  /** Plain recursion is quicker, until this many formulas are in progress. */
  private static final int DEEP = 1000;

  private final Machine machine;
  private final ValueStack stack;
  private final ChainedPass<Formula, Formula> deepPass =
      new ChainedPass<>() {
        @Override
        protected Formula resultOf(Formula formula) {
          formula.accept(Walker.this);
          return formula;
        }
      };
  private int formulasInProgress;
  private int depth;
  private boolean returning;

  public Walker(Machine machine) {
    this.machine = machine;
    this.stack = new ValueStack(machine);
  }

  /**
   * Runs a program. Deep programs need a thread with a deep stack.
   *
   * @throws Abort if the program aborts or passes a limit
   */
  public final void run(CoreProgram program) {
    Abort.prepare();
    stack.enter(program.main());
    execute(program.main().body());
  }

  public final Machine machine() {
    return machine;
  }

  public final ValueStack stack() {
    return stack;
  }

  /** The number of calls in progress. */
  public final int depth() {
    return depth;
  }

  /**
   * Runs a function as the call at {@code callDepth}, replacing its arguments on the stack with its
   * result.
   */
  public void invoke(Routine function, int callDepth) {
    int callerDepth = depth;
    depth = callDepth;
    int callerBase = stack.enter(function);
    execute(function.body());
    returning = false;
    stack.leave(callerBase);
    depth = callerDepth;
  }

  protected void execute(List<Command> commands) {
    for (int i = 0; i < commands.size() && !returning; i++) {
      commands.get(i).accept(this);
    }
  }

  protected final boolean isReturning() {
    return returning;
  }

  /** Starts to leave the current function, whose result is on the stack. */
  protected final void startReturning() {
    returning = true;
  }

  /** Tests a loop's condition, and counts the iteration if there is to be one. */
  protected boolean continues(Command.While loop) {
    boolean again = !returning && holds(loop.condition());
    if (again) {
      machine.step(loop.site().span());
    }
    return again;
  }

  /** Leaves a formula's value on the stack. */
  protected void compute(Formula formula) {
    if (++formulasInProgress < DEEP) {
      formula.accept(this);
    } else {
      deepPass.visit(formula);
    }
    formulasInProgress--;
  }

  private boolean holds(Formula condition) {
    compute(condition);
    return stack.popBits() != 0;
  }

  private void evaluateAll(List<Formula> formulas) {
    for (int i = 0; i < formulas.size(); i++) {
      compute(formulas.get(i));
    }
  }

  @Override
  public void mark(Command.Mark mark) {
    // Only a stepper cares where it is.
  }

  @Override
  public void assign(Command.Assign assign) {
    compute(assign.value());
    stack.popInto(assign.target());
  }

  @Override
  public void evaluate(Command.Evaluate evaluate) {
    compute(evaluate.formula());
    if (evaluate.formula().sort() != Sort.VOID) {
      stack.popObject();
    }
  }

  @Override
  public void ifElse(Command.If choice) {
    execute(holds(choice.condition()) ? choice.then() : choice.otherwise());
  }

  @Override
  public void loop(Command.While loop) {
    while (continues(loop)) {
      execute(loop.body());
    }
  }

  @Override
  public void returnValue(Command.Return command) {
    compute(command.value());
    startReturning();
  }

  @Override
  public void constant(Formula.Constant constant) {
    stack.push(constant.bits(), constant.object());
  }

  @Override
  public void load(Formula.Load load) {
    long bits = stack.bitsAt(load.variable().slot());
    Object object = stack.objectAt(load.variable().slot());
    if (load.sort() == Sort.INTEGER) {
      machine.largeIntegers().load(bits, object);
    } else if (object instanceof Aggregate aggregate) {
      switch (load.use()) {
        case READ -> {}
        case SHARE -> aggregate.share();
        case LEND -> aggregate.lend();
        case RETURN -> aggregate.escape();
      }
    }
    stack.push(bits, object);
  }

  @Override
  public void save(Formula.Save save) {
    compute(save.value());
    stack.popInto(save.target());
    load(new Formula.Load(save.target(), Formula.Use.READ));
  }

  @Override
  public void apply(Formula.Apply apply) {
    evaluateAll(apply.operands());
    stack.apply(apply);
  }

  @Override
  public void call(Formula.Call call) {
    evaluateAll(call.arguments());
    machine.step(call.frame().site());
    if (depth >= machine.limits().depth()) {
      throw machine.tooDeep(call.frame());
    }
    try {
      invoke(call.callee(), depth + 1);
    } catch (Abort abort) {
      throw abort.leaving(call.frame());
    }
    for (Variable lent : call.lent()) {
      stack.object(lent.slot(), Aggregate.class).endLoan();
    }
  }

  @Override
  public void choice(Formula.Choice choice) {
    compute(holds(choice.condition()) ? choice.then() : choice.otherwise());
  }

  @Override
  public void pack(Formula.Pack pack) {
    Object array = Array.newInstance(pack.element().javaType(), pack.items().size());
    for (int i = 0; i < pack.items().size(); i++) {
      compute(pack.items().get(i));
      if (array instanceof double[] numbers) {
        numbers[i] = Double.longBitsToDouble(stack.popBits());
      } else if (array instanceof long[] integers) {
        integers[i] = stack.popBits();
      } else {
        ((Object[]) array)[i] = stack.popObject();
      }
    }
    stack.push(0, array);
  }
}
