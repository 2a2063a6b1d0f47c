package trinity.toolkit.trace;

import java.io.StringWriter;
import trinity.automata.lr.LrAutomaton;
import trinity.automata.regex.Dfa;
import trinity.core.Result;
import trinity.core.Source;
import trinity.interpreter.runtime.Input;
import trinity.interpreter.runtime.Limits;
import trinity.interpreter.runtime.Machine;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Format;
import trinity.toolkit.Outcome;
import trinity.toolkit.Stage;
import trinity.toolkit.automata.Automata;
import trinity.toolkit.listing.Printer;
import trinity.toolkit.listing.Report;
import trinity.toolkit.listing.TextReport;
import trinity.toolkit.pipeline.Compilation;
import trinity.toolkit.pipeline.DeepStack;

/**
 * What {@code --trace} prints: the steps of a stage, in place of its listing or output.
 *
 * @param stage any up to {@link Stage#TRANSLATE}
 * @param hasDetail whether to print the finer steps and the reasons too
 */
public record TextTrace(
    Stage stage, boolean hasDetail, Limits limits, Input input, Printer out, Printer errors) {
  /** Traces one program. Whatever is wrong with it is reported, never thrown. */
  public Outcome print(String name, Result<Source> source, AnyLanguage language) {
    Compilation<?, ?> compilation = Compilation.of(language, name, source);
    return DeepStack.call(() -> print(compilation, language));
  }

  private Outcome print(Compilation<?, ?> compilation, AnyLanguage language) {
    Report report = new TextReport(compilation, Format.TEXT, out, errors);
    switch (stage) {
      case LEX -> lex(compilation, Automata.of(language).lexer());
      case PARSE -> parse(compilation, Automata.of(language).parser());
      case CHECK ->
          CheckTracer.trace(compilation, new CheckTraceListing(compilation.source(), out)::print);
      default -> run(compilation, report);
    }
    report.end();
    return new Outcome(compilation.source(), compilation.failedStage(), compilation.diagnostics());
  }

  private void lex(Compilation<?, ?> compilation, Dfa dfa) {
    compilation.advanceTo(Stage.LEX);
    LexTraceListing listing = new LexTraceListing(compilation.source(), dfa, hasDetail, out);
    new LexTracer(compilation, dfa).matches().forEachOrdered(listing::print);
  }

  private void parse(Compilation<?, ?> compilation, LrAutomaton automaton) {
    compilation.advanceTo(Stage.LEX);
    ParseTracer.trace(
        compilation, new ParseTraceListing(compilation, automaton, hasDetail, out)::print);
  }

  private void run(Compilation<?, ?> compilation, Report report) {
    if (compilation.advanceTo(stage)) {
      report.begin();
      StringWriter printed = new StringWriter();
      Machine machine = new Machine(input, printed, errors.writer(), limits, errors.locale());
      if (stage == Stage.TRANSLATE) {
        new ReductionListing(compilation, hasDetail, out).print(machine);
      } else {
        new RunTraceListing(compilation.source(), machine, hasDetail, printed, out)
            .trace(compilation);
      }
    }
  }
}
