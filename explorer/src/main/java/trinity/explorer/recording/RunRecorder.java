package trinity.explorer.recording;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.Diagnostic;
import trinity.core.text.Text;
import trinity.interpreter.form.Formula;
import trinity.interpreter.runtime.Input;
import trinity.interpreter.runtime.Limits;
import trinity.interpreter.runtime.Machine;
import trinity.toolkit.pipeline.Compilation;
import trinity.toolkit.trace.RunStep;
import trinity.toolkit.trace.RunTracer;
import trinity.translator.Translation;

/**
 * Records the first steps of a run, and then lets it go on for a while: most long programs do end,
 * and their last step and whole output are worth showing.
 */
public final class RunRecorder extends RunTracer {
  public static final int MOST_STEPS = 20_000;
  public static final int MOST_INNER_STEPS = 10_000;

  /** Fewer cells than on the command line, so that no single operation takes long. */
  public static final Limits LIMITS =
      new Limits(Limits.DEFAULT.depth(), 4_000_000, Limits.NO_STEP_LIMIT);

  private static final long LARGEST_TRACE = 12_000_000;
  private static final long LARGEST_INNER = 3_000_000;
  private static final Duration TIME_TO_RECORD = Duration.ofSeconds(4);
  private static final Duration TIME_AFTER_CUT = Duration.ofSeconds(1);

  private final TraceBuilder trace = new TraceBuilder();
  private final BoundedOutput output;
  private Deadline deadline = new Deadline(TIME_TO_RECORD);
  private int printedAtLastStep;
  private boolean isCut;
  private boolean isInnerCut;

  private RunRecorder(Input input, BoundedOutput output, Limits limits) {
    super(new Machine(input, output, output, limits));
    this.output = output;
  }

  /** Runs a program that has been lowered. Call it on a deep stack. */
  public static Trace record(Compilation<?, ?> compilation, Input input, Limits limits) {
    Translation term = compilation.term();
    Reduction reduction = term == null ? null : Reduction.of(term, compilation.scopes());
    return new RunRecorder(input, new BoundedOutput(), limits).record(compilation, reduction);
  }

  private Trace record(Compilation<?, ?> compilation, @Nullable Reduction reduction) {
    int known = compilation.diagnostics().size();
    try {
      trace(compilation);
    } catch (RunStopped stopped) {
      Text cut = cutAfter(trace.stepCount(), stopped.reason());
      return trace.build(output.upTo(printedAtLastStep), isInnerCut, cut, List.of(), reduction);
    }
    List<Diagnostic> all = compilation.diagnostics();
    return trace.build(
        output.upTo(output.length()),
        isInnerCut,
        isCut
            ? cutAfter(trace.stepCount() - 1, Text.of("One more shows how the run ended."))
            : null,
        all.subList(known, all.size()),
        reduction);
  }

  private static Text cutAfter(int steps, Text sequel) {
    Text cut =
        Text.count(steps, "The trace is cut after %s step.", "The trace is cut after %s steps.");
    return Text.join(" ", List.of(cut, sequel));
  }

  @Override
  protected boolean wantsSteps() {
    checkTime();
    if (!isCut && (trace.stepCount() >= MOST_STEPS || trace.size() > LARGEST_TRACE)) {
      isCut = true;
      deadline = new Deadline(TIME_AFTER_CUT);
    }
    return !isCut;
  }

  @Override
  protected boolean wantsInnerSteps() {
    isInnerCut |=
        isCut || trace.innerCount() >= MOST_INNER_STEPS || trace.innerSize() > LARGEST_INNER;
    return !isInnerCut;
  }

  @Override
  protected void stepped(RunStep step) {
    printedAtLastStep = output.length();
    if (step.kind().isInsideExpression()) {
      trace.addInner(step, printedAtLastStep);
    } else {
      trace.add(step, printedAtLastStep);
    }
  }

  /** One statement may hold any number of slow operations. */
  @Override
  public void apply(Formula.Apply apply) {
    super.apply(apply);
    checkTime();
  }

  private void checkTime() {
    if (deadline.hasPassed()) {
      throw new RunStopped(Text.of("The run was stopped: it was taking too long."));
    }
  }
}
