package trinity.toolkit.trace;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.interpreter.form.Command;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.Routine;
import trinity.interpreter.form.Sort;
import trinity.interpreter.runtime.LargeIntegers;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.walk.Walker;
import trinity.toolkit.pipeline.Compilation;
import trinity.toolkit.trace.RunStep.Kind;

/**
 * The ordinary evaluator, pausing before each statement, loop test, call and return, and on request
 * after each part of an expression.
 */
public abstract class RunTracer extends Walker {
  /** Of a runaway recursion nobody reads more frames than these, and the main program's. */
  private static final int CALLERS_PICTURED_LATE = 16;

  /** Innermost first. An abort leaves them in place, for the last step to show. */
  private final Deque<Activation> activations = new ArrayDeque<>();

  /** The calls that have begun, among them those whose arguments are still being evaluated. */
  private final Deque<Span> callSites = new ArrayDeque<>();

  /** A function whose frame the walker is about to make. */
  private @Nullable Routine entering;

  private final Origins origins = new Origins();

  /** The formula that gave the last value, which tells the side that a choice took. */
  private @Nullable Formula lastComputed;

  protected RunTracer(Machine machine) {
    super(machine);
  }

  protected abstract void stepped(RunStep step);

  /**
   * Whether steps are still wanted; once false, it stays so. The last one is reported in any case.
   */
  protected boolean wantsSteps() {
    return true;
  }

  /** Whether steps inside expressions are wanted too; once false, it stays so. */
  protected abstract boolean wantsInnerSteps();

  /** Runs a program that has been lowered. An abort becomes one of its diagnostics. */
  public final void trace(Compilation<?, ?> compilation) {
    if (wantsInnerSteps()) {
      compilation.lowerAgain(origins);
    }
    activations.push(new Activation(compilation.core().main(), stack(), null));
    compilation.run(this);
    if (compilation.failedStage() == null) {
      stepped(current().step(Kind.END, Span.at(compilation.source().text().length())));
    } else {
      pictureCallers();
      Diagnostic abort = compilation.diagnostics().get(compilation.diagnostics().size() - 1);
      stepped(current().step(Kind.ABORT, abort.hasPlace() ? abort.span() : current().place()));
    }
  }

  /** Catches up with the calls that began after steps were no longer wanted. */
  private void pictureCallers() {
    Iterator<Activation> outermostFirst = activations.descendingIterator();
    int callers = activations.size() - 1;
    for (int i = 0; i < callers; i++) {
      outermostFirst.next().pictureWaiting(i == 0 || callers - i <= CALLERS_PICTURED_LATE);
    }
  }

  @Override
  public void mark(Command.Mark mark) {
    pauseAt(Kind.STATEMENT, mark.span());
  }

  @Override
  protected boolean continues(Command.While loop) {
    if (!isReturning()) {
      pauseAt(Kind.LOOP, loop.site().span());
    }
    return super.continues(loop);
  }

  @Override
  public void assign(Command.Assign assign) {
    super.assign(assign);
    current().assigned(assign.target());
  }

  @Override
  public void call(Formula.Call call) {
    callSites.push(call.frame().site());
    super.call(call);
    callSites.pop();
    computed(call, origins.of(call));
  }

  @Override
  public void constant(Formula.Constant constant) {
    super.constant(constant);
    // A literal is its own value.
    computed(constant, null);
  }

  @Override
  public void load(Formula.Load load) {
    super.load(load);
    computed(load, origins.of(load));
  }

  @Override
  public void apply(Formula.Apply apply) {
    super.apply(apply);
    computed(apply, origins.of(apply));
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // In `a and false` the two sides are equal.
  public void choice(Formula.Choice choice) {
    super.choice(choice);
    Span skipped = origins.of(lastComputed == choice.then() ? choice.otherwise() : choice.then());
    if (skipped != null && wantsInnerSteps()) {
      stepped(current().innerStep(Kind.SKIP, skipped, null));
    }
    computed(choice, origins.of(choice));
  }

  private void computed(Formula formula, @Nullable Span origin) {
    lastComputed = formula;
    if (origin != null && wantsInnerSteps()) {
      long bits = stack().bitsAt(stack().topSlot());
      Object object = stack().objectAt(stack().topSlot());
      if (formula.sort() == Sort.INTEGER && LargeIntegers.isLarge(bits)) {
        BigInteger large = machine().largeIntegers().unpack(bits);
        machine().largeIntegers().pack(large);
        object = large;
      }
      stepped(current().innerStep(Kind.VALUE, origin, Value.of(formula.sort(), bits, object)));
    }
  }

  @Override
  public void invoke(Routine function, int callDepth) {
    current().waitFor(requireNonNull(callSites.peek()));
    entering = function;
    super.invoke(function, callDepth);
    activations.pop();
  }

  /** The first list that a function executes is its body, and by then its frame is made. */
  @Override
  protected void execute(List<Command> commands) {
    if (entering != null) {
      Activation caller = current();
      activations.push(new Activation(entering, stack(), caller));
      entering = null;
      if (wantsSteps()) {
        caller.pictureWaiting(true);
        stepped(current().step(Kind.CALL, requireNonNull(callSites.peek())));
      }
    }
    super.execute(commands);
  }

  @Override
  public void returnValue(Command.Return command) {
    super.returnValue(command);
    pauseAt(Kind.RETURN, current().place());
  }

  private void pauseAt(Kind kind, Span place) {
    current().moveTo(place);
    if (wantsSteps()) {
      stepped(current().step(kind, place));
    } else {
      current().skipStep();
    }
  }

  private Activation current() {
    return requireNonNull(activations.peek());
  }
}
