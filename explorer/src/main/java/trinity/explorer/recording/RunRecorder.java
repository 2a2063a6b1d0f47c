package trinity.explorer.recording;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import trinity.core.Diagnostic;
import trinity.core.Wording;
import trinity.interpreter.form.Formula;
import trinity.interpreter.runtime.Input;
import trinity.interpreter.runtime.Limits;
import trinity.interpreter.runtime.Machine;
import trinity.toolkit.pipeline.Compilation;
import trinity.toolkit.trace.RunStep;
import trinity.toolkit.trace.RunTracer;

/**
 * Records the first steps of a run, and then lets it go on for a while: most long programs do end,
 * and their last step and whole output are worth showing.
 */
public final class RunRecorder extends RunTracer {
  public static final int MOST_STEPS = 20_000;

  /** Fewer cells than on the command line, so that no single operation takes long. */
  public static final Limits LIMITS =
      new Limits(Limits.DEFAULT.depth(), 4_000_000, Limits.NO_STEP_LIMIT);

  private static final long LARGEST_TRACE = 12_000_000;
  private static final Duration TIME_ALLOWED = Duration.ofSeconds(3);

  private final TraceBuilder trace = new TraceBuilder();
  private final BoundedOutput output;
  private final long processorTimeAtStart = processorTime();
  private long nextTimeCheck = System.nanoTime() + TIME_ALLOWED.toNanos();
  private int printedAtLastStep;
  private boolean isCut;

  private RunRecorder(Input input, BoundedOutput output, Limits limits) {
    super(new Machine(input, output, output, limits));
    this.output = output;
  }

  /** Runs a program that has been lowered. Call it on a deep stack. */
  public static Trace record(Compilation<?, ?> compilation, Input input, Limits limits) {
    return new RunRecorder(input, new BoundedOutput(), limits).record(compilation);
  }

  private Trace record(Compilation<?, ?> compilation) {
    int known = compilation.diagnostics().size();
    try {
      trace(compilation);
    } catch (RunStopped stopped) {
      String cut = cutAfter(trace.stepCount()) + "The program was stopped when it ";
      return trace.build(
          output.upTo(printedAtLastStep), cut + stopped.getMessage() + ".", List.of());
    }
    List<Diagnostic> all = compilation.diagnostics();
    return trace.build(
        output.upTo(output.length()),
        isCut ? cutAfter(trace.stepCount() - 1) + "One more shows how the run ended." : null,
        Problem.of(all.subList(known, all.size())));
  }

  private static String cutAfter(int steps) {
    return "The trace is cut after " + Wording.count(steps, "step") + ". ";
  }

  @Override
  protected boolean wantsSteps() {
    checkTime();
    isCut = trace.stepCount() >= MOST_STEPS || trace.size() > LARGEST_TRACE;
    return !isCut;
  }

  @Override
  protected void stepped(RunStep step) {
    printedAtLastStep = output.length();
    trace.add(step, printedAtLastStep);
  }

  /** One statement may hold any number of slow operations. */
  @Override
  public void apply(Formula.Apply apply) {
    super.apply(apply);
    checkTime();
  }

  /**
   * Counts processor time, so that neither a busy machine nor waiting for input cuts a trace. That
   * is slow to ask for, and it cannot be used up before the same time has passed on the clock.
   */
  private void checkTime() {
    if (System.nanoTime() - nextTimeCheck > 0) {
      long left = TIME_ALLOWED.toNanos() - (processorTime() - processorTimeAtStart);
      if (left <= 0) {
        throw new RunStopped("had run for " + Wording.count(TIME_ALLOWED.toSeconds(), "second"));
      }
      nextTimeCheck = System.nanoTime() + left;
    }
  }

  private static long processorTime() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
