package trinity.toolkit.trace;

import java.io.StringWriter;
import trinity.core.Result;
import trinity.core.Source;
import trinity.interpreter.runtime.Input;
import trinity.interpreter.runtime.Limits;
import trinity.interpreter.runtime.Machine;
import trinity.toolkit.Format;
import trinity.toolkit.Language;
import trinity.toolkit.Outcome;
import trinity.toolkit.Stage;
import trinity.toolkit.listing.Printer;
import trinity.toolkit.listing.Report;
import trinity.toolkit.listing.TextReport;
import trinity.toolkit.pipeline.Compilation;
import trinity.toolkit.pipeline.DeepStack;

/**
 * What {@code --trace} prints: the steps of a stage, in place of its listing or output.
 *
 * @param stage {@link Stage#PARSE} or {@link Stage#RUN}
 */
public record TextTrace(Stage stage, Limits limits, Input input, Printer out, Printer errors) {
  /** Traces one program. Whatever is wrong with it is reported, never thrown. */
  public Outcome print(String name, Result<Source> source, Language language) {
    Compilation<?, ?> compilation = Compilation.of(language, name, source);
    return DeepStack.call(() -> print(compilation));
  }

  private Outcome print(Compilation<?, ?> compilation) {
    Report report = new TextReport(compilation, Format.TEXT, out, errors);
    if (stage == Stage.PARSE) {
      ParseTracer.trace(compilation, new ParseTraceListing(compilation, out)::print);
    } else if (compilation.advanceTo(Stage.RUN)) {
      report.begin();
      StringWriter printed = new StringWriter();
      Machine machine = new Machine(input, printed, errors.writer(), limits);
      new RunTraceListing(compilation.source(), machine, printed, out).trace(compilation);
    }
    report.end();
    return new Outcome(compilation.source(), compilation.failedStage(), compilation.diagnostics());
  }
}
