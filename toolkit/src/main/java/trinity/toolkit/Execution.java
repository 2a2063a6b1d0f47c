package trinity.toolkit;

import java.util.concurrent.Callable;
import trinity.core.Result;
import trinity.core.Source;
import trinity.core.text.MessageLocale;
import trinity.interpreter.runtime.Limits;
import trinity.toolkit.listing.Palette;
import trinity.toolkit.listing.Printer;
import trinity.toolkit.listing.Report;
import trinity.toolkit.pipeline.Compilation;

/**
 * One run of a {@link Job}: takes the program to its stage, and has the format's report show it.
 */
final class Execution implements Callable<Outcome> {
  private final Settings settings;
  private final Streams streams;
  private final Compilation<?, ?> compilation;

  record Settings(
      AnyLanguage language,
      Stage stage,
      Format format,
      Engine engine,
      Limits limits,
      Palette listingColours,
      Palette diagnosticColours,
      MessageLocale locale) {}

  Execution(String name, Result<Source> source, Settings settings, Streams streams) {
    this.settings = settings;
    this.streams = streams;
    this.compilation = Compilation.of(settings.language(), name, source);
  }

  @Override
  public Outcome call() {
    Report report = newReport();
    Stage stage = settings.stage();
    boolean reached = compilation.advanceTo(stage);
    report.begin();
    if (reached && stage == Stage.RUN) {
      compilation.run(
          settings
              .engine()
              .start(
                  streams.newMachine(
                      report.programOutput(), settings.limits(), settings.locale())));
    } else if (reached) {
      try {
        report.list(stage);
      } catch (OutOfMemoryError | StackOverflowError exhausted) {
        compilation.outOfMemory(stage, exhausted);
      }
    }
    report.end();
    return new Outcome(compilation.source(), compilation.failedStage(), compilation.diagnostics());
  }

  private Report newReport() {
    Printer out = new Printer(streams.output(), settings.listingColours(), settings.locale());
    Printer errors = new Printer(streams.errors(), settings.diagnosticColours(), settings.locale());
    return Report.of(
        compilation, settings.language(), settings.stage(), settings.format(), out, errors);
  }
}
