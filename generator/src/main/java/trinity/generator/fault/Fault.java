package trinity.generator.fault;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import trinity.core.Diagnostic;
import trinity.core.Source;
import trinity.generator.Profile;
import trinity.generator.Program;
import trinity.generator.Reading;
import trinity.interpreter.runtime.Input;
import trinity.interpreter.runtime.Limits;
import trinity.interpreter.runtime.Machine;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.ExitCode;
import trinity.toolkit.Format;
import trinity.toolkit.Outcome;
import trinity.toolkit.Stage;
import trinity.toolkit.listing.Palette;
import trinity.toolkit.listing.Printer;
import trinity.toolkit.listing.Report;
import trinity.toolkit.pipeline.Compilation;

/** An implementation of one stage that is right but for one typical mistake. */
public final class Fault {
  private static final long FIRST_STEPS = 50_000;

  private final String name;
  private final String description;
  private final AnyLanguage language;
  private final Stage stage;
  private final Defect defect;

  Fault(String name, String description, AnyLanguage language, Stage stage, Defect defect) {
    this.name = name;
    this.description = description;
    this.language = language;
    this.stage = stage;
    this.defect = defect;
  }

  /** The implementation that makes no mistake, to compare the others with. */
  public static Fault none(AnyLanguage language, Stage stage) {
    return new Fault("none", "makes no mistake", language, stage, new Defect());
  }

  /** The implementation that makes both mistakes. */
  public Fault and(Fault other) {
    return new Fault(
        name + "+" + other.name,
        description + ", and " + other.description,
        language,
        stage,
        defect.and(other.defect));
  }

  public String name() {
    return name;
  }

  /** What it does wrong, as in "reads `<=` as two tokens". */
  public String description() {
    return description;
  }

  /**
   * What it does with a program in a file of that name. An endless loop ends at a limit. It needs a
   * deep stack.
   */
  public Reply reply(String fileName, Program program, Format format) {
    return stage == Stage.TRANSLATE
        ? Mistranslation.reply(this, language, fileName, program, format)
        : reply(fileName, misread(program), stage, format);
  }

  /** The program that this one is taken for. */
  Program misread(Program program) {
    String text = program.text();
    for (Function<Reading, String> misreading : defect.misreadings) {
      text = misreading.apply(Reading.of(language, text, stage));
    }
    return new Program(text, Defect.applyAll(defect.input, program.input()));
  }

  /** Allows more steps for as long as the reference would need them too. */
  Reply reply(String fileName, Program misread, Stage shown, Format format) {
    Source source = new Source(fileName, misread.text());
    for (long steps = FIRST_STEPS; ; steps *= 10) {
      Reply reply = attempt(source, misread.input(), shown, format, steps);
      if (reply.exitCode() != ExitCode.LIMIT
          || steps > Integer.MAX_VALUE
          || none(language, stage)
                  .attempt(source, misread.input(), shown, format, steps / 4)
                  .exitCode()
              != ExitCode.LIMIT) {
        return reply;
      }
    }
  }

  private Reply attempt(Source source, String input, Stage shown, Format format, long steps) {
    Compilation<?, ?> compilation = new Compilation<>(language.definition(), source);
    compilation.advanceTo(shown);
    List<Diagnostic> found = errorsOf(compilation);
    List<Diagnostic> reported = new ArrayList<>(Defect.applyAll(defect.errors, found));
    defect.missedErrors.forEach(
        missed -> reported.removeIf(error -> missed.test(source.text(), error)));
    if (found.isEmpty()) {
      defect.falseErrors.forEach(
          errors -> reported.addAll(errors.apply(Reading.of(language, source.text(), stage))));
    }
    if (reported.isEmpty() && !found.isEmpty()) {
      // The stages cannot list or run what they reject. That it is accepted is what matters.
      return shown == Stage.CHECK
          ? attempt(
              new Source(source.name(), new Profile(language).leastProgram()),
              "",
              shown,
              format,
              steps)
          : new Reply(ExitCode.SUCCESS, "", "");
    } else if (!reported.equals(found)) {
      compilation = new Compilation<>(language.definition(), source);
      for (Diagnostic error : reported) {
        compilation.fail(stageOf(error), error);
      }
    }
    return show(compilation, shown, format, input, steps);
  }

  private Reply show(
      Compilation<?, ?> compilation, Stage shown, Format format, String input, long steps) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Report report =
        Report.of(
            compilation,
            language,
            shown,
            format,
            new Printer(out, Palette.PLAIN),
            new Printer(err, Palette.PLAIN));
    report.begin();
    if (compilation.failedStage() == null && shown == Stage.RUN) {
      Limits limits = new Limits(Limits.DEFAULT.depth(), Limits.DEFAULT.cells(), steps);
      Machine machine = new Machine(Input.of(input), report.programOutput(), err, limits);
      try {
        compilation.run(new FaultyWalker(machine, defect));
      } catch (RuntimeException crash) {
        // A missed check lets a bad value reach code that relies on it, as it would for a student.
        return new Reply(
            1,
            out.toString(),
            "Exception in thread \"main\" "
                + crash.getClass().getName()
                + "\n\tat Main.main(Main.java:1)\n");
      }
    } else if (compilation.failedStage() == null) {
      report.list(shown);
    }
    report.end();
    Outcome outcome =
        new Outcome(compilation.source(), compilation.failedStage(), compilation.diagnostics());
    return new Reply(
        outcome.exitCode(), Defect.applyAll(defect.output, out.toString()), err.toString());
  }

  private static List<Diagnostic> errorsOf(Compilation<?, ?> compilation) {
    return compilation.diagnostics().stream().filter(each -> each.code().isError()).toList();
  }

  private static Stage stageOf(Diagnostic error) {
    return switch (error.code().category()) {
      case FILE, LEXICAL -> Stage.LEX;
      case SYNTAX, LIMIT -> Stage.PARSE;
      case STATIC -> Stage.CHECK;
      case ABORT -> Stage.RUN;
    };
  }
}
