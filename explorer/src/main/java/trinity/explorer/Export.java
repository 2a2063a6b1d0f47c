package trinity.explorer;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Result;
import trinity.core.Source;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.explorer.exercise.Exercise;
import trinity.explorer.page.Contents;
import trinity.explorer.page.Page;
import trinity.explorer.recording.Phases;
import trinity.explorer.recording.Program;
import trinity.explorer.recording.RunRecorder;
import trinity.explorer.recording.Trace;
import trinity.interpreter.runtime.Input;
import trinity.interpreter.runtime.Limits;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.ExitCode;
import trinity.toolkit.Outcome;
import trinity.toolkit.Stage;
import trinity.toolkit.listing.DiagnosticPrinter;
import trinity.toolkit.listing.Printer;
import trinity.toolkit.pipeline.Compilation;
import trinity.toolkit.pipeline.DeepStack;

/** The explorer as one file, with everything recorded. Programs with errors are recorded too. */
public final class Export {
  private final Stage stage;
  private final Limits limits;
  private final MessageLocale locale;
  private final Printer errors;
  private final InputLog inputLog;
  private final Input input;
  private final List<Contents.Entry> entries = new ArrayList<>();

  /**
   * Starts a page that opens on the pane of {@code stage}.
   *
   * @param locale of the page; that of {@code errors} may be another
   * @param standardInput is read only when a program asks for input
   */
  public Export(
      Stage stage, Limits limits, MessageLocale locale, InputStream standardInput, Printer errors) {
    this.stage = stage;
    this.limits = limits;
    this.locale = locale;
    this.errors = errors;
    this.inputLog = new InputLog(standardInput);
    this.input = new Input(inputLog);
  }

  /** Records a program, and gives the exit code that taking it to the stage would have. */
  public int add(Result<Source> file, AnyLanguage language) {
    Source source = file.value();
    if (source == null) {
      return report(new Source("", ""), file.diagnostics());
    }
    Program program = new Program(source.name(), language, source.text(), "");
    Text excess = program.excess();
    if (excess != null) {
      return report(source, List.of(Diagnostic.ofFile(CommonCode.SOURCE_TOO_LARGE, excess)));
    }
    return DeepStack.call(() -> record(program));
  }

  /** The page; empty if no program could be read. */
  public String page() {
    return entries.isEmpty() ? "" : Page.of(new Contents(false, stage, entries, List.of()), locale);
  }

  /** The page of a grammar or of expressions. Call it on a deep stack. */
  public static String pageOf(Exercise exercise, MessageLocale locale) {
    Contents.ExerciseEntry solved =
        new Contents.ExerciseEntry(exercise, false, exercise.solve(locale));
    return Page.of(new Contents(false, Stage.LEX, List.of(), List.of(solved)), locale);
  }

  private int record(Program program) {
    Compilation<?, ?> compilation = program.newCompilation();
    Phases phases = Phases.of(compilation, program.language());
    Trace trace =
        phases.failedStage() == null && program.language().has(Stage.RUN)
            ? RunRecorder.record(compilation, input, limits)
            : null;
    entries.add(new Contents.Entry(program.withInput(inputLog.take()), false, phases, trace));

    Stage failed = compilation.failedStage();
    Stage lastNeeded = stage.compareTo(Stage.RUN) > 0 ? Stage.CHECK : stage;
    int status = report(compilation.source(), compilation.diagnostics());
    if (trace != null && trace.cut() != null) {
      errors.line(Text.of("note: %s", trace.cut()));
    }
    return failed != null && failed.compareTo(lastNeeded) <= 0 ? status : ExitCode.SUCCESS;
  }

  private int report(Source source, List<Diagnostic> diagnostics) {
    new DiagnosticPrinter(source, errors).printAll(diagnostics, false);
    return new Outcome(source, null, diagnostics).exitCode();
  }
}
