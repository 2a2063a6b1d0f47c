package trinity.toolkit.trace;

import static java.util.Objects.requireNonNull;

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
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.walk.Walker;
import trinity.toolkit.pipeline.Compilation;
import trinity.toolkit.trace.RunStep.Kind;

/** The ordinary evaluator, pausing before each statement, loop test, call and return. */
public abstract class RunTracer extends Walker {
  /** Of a runaway recursion nobody reads more frames than these, and the main program's. */
  private static final int CALLERS_PICTURED_LATE = 16;

  /** Innermost first. An abort leaves them in place, for the last step to show. */
  private final Deque<Activation> activations = new ArrayDeque<>();

  /** The calls that have begun, among them those whose arguments are still being evaluated. */
  private final Deque<Span> callSites = new ArrayDeque<>();

  /** A function whose frame the walker is about to make. */
  private @Nullable Routine entering;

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

  /** Runs a program that has been lowered. An abort becomes one of its diagnostics. */
  public final void trace(Compilation<?, ?> compilation) {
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
