package trinity.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.Spelling;
import trinity.core.Wording;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.explorer.Export;
import trinity.explorer.recording.RunRecorder;
import trinity.interpreter.runtime.Input;
import trinity.interpreter.runtime.Limits;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Engine;
import trinity.toolkit.ExitCode;
import trinity.toolkit.Format;
import trinity.toolkit.Job;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;
import trinity.toolkit.Streams;
import trinity.toolkit.listing.Palette;
import trinity.toolkit.listing.Printer;
import trinity.toolkit.trace.TextTrace;

/** The main command: takes each program to a stage. */
final class StageCommand {
  /** No Java array is longer. */
  private static final int MOST_CELLS = Integer.MAX_VALUE - 8;

  private final Terminal terminal;
  private final Arguments arguments;
  private final @Nullable AnyLanguage chosen;

  /** One way to show programs. */
  private interface View {
    /** Gives the program's exit code. */
    int show(Origin program);
  }

  StageCommand(Terminal terminal, Arguments arguments) {
    this.terminal = terminal.withErrorsOnFreshLines();
    this.arguments = arguments;
    String language = arguments.option("--lang");
    this.chosen = language == null ? null : LanguageOption.parse(language);
  }

  /** Gives the exit code, or throws {@link Arguments.Mistake}. */
  int run() {
    List<Origin> programs = programs();
    Stage last = chosen == null || chosen.has(Stage.RUN) ? Stage.RUN : Stage.PARSE;
    Stage stage = arguments.choice("--stage", Stage.values(), last);
    Object format = arguments.choice("--format", StageOptions.formats(), Format.TEXT);
    if (format instanceof Format listing && !stage.has(listing)) {
      throw noSuchFormat(stage, listing);
    }
    for (Origin program : programs) {
      refuseIfMeantAsWord(program.name());
      if (!languageOf(program).has(stage)) {
        throw new Arguments.Mistake(
            last == Stage.RUN
                ? Text.of(
                    "the language %s has no stage `%s`; `--lang` chooses another",
                    languageOf(program), stage)
                : Text.of(
                    "the language %s has no stage `%s`; a language from a file has `lex` and `parse`",
                    languageOf(program), stage));
      }
    }
    // Tracing and exporting always walk, but a misspelt engine is a mistake with them too.
    Engine engine = arguments.choice("--engine", Engine.values(), Engine.AUTO);
    if (arguments.option("--trace") != null) {
      if (format != Format.TEXT || stage == Stage.CORE || stage == Stage.BYTECODE) {
        throw new Arguments.Mistake(
            Text.of(
                "`--trace` goes with the stage `lex`, `parse`, `check`, `run` or `translate`, in the format `text`"));
      }
      return trace(programs, stage);
    } else if (arguments.option("--detail") != null) {
      throw new Arguments.Mistake(Text.of("`--detail` goes with `--trace`"));
    }
    return format instanceof Format listing
        ? list(programs, stage, listing, engine)
        : export(programs, stage);
  }

  private List<Origin> programs() {
    String text = arguments.option("-e");
    if (arguments.files().isEmpty() == (text == null)) {
      throw new Arguments.Mistake(
          text == null
              ? Text.of("no program given: name a file, or use `-` or `-e`")
              : Text.of("give either files or `-e`, not both"));
    } else if (text != null) {
      return List.of(Origin.ofText(text));
    }
    List<Origin> programs = new ArrayList<>();
    for (String file : arguments.files()) {
      programs.add(Origin.ofPath(file));
    }
    return programs;
  }

  private static Arguments.Mistake noSuchFormat(Stage stage, Format format) {
    List<String> stages =
        Stream.of(Stage.values())
            .filter(other -> other.has(format))
            .map(other -> "`--stage=" + other + "`")
            .toList();
    return new Arguments.Mistake(
        Text.of(
            "the stage `%s` has no format `%s`; it goes with %s",
            stage, format, Text.either(stages)));
  }

  /** Catches {@code trinity lex a.ty} and its like, before they half work. */
  private static void refuseIfMeantAsWord(String name) {
    Text advice = null;
    if (StageOptions.names(Stage.values()).contains(name)) {
      advice = Text.of("to choose a stage, write `--stage=%s`", name);
    } else if (Subcommand.named(name) != null) {
      advice = Text.of("the command `%s` must come first", name);
    } else if (name.equals("help")) {
      advice = Text.of("for help, write `--help`");
    } else if (name.indexOf('.') < 0 && !new File(name).exists()) {
      String meant = Spelling.closest(name, StageOptions.names(Subcommand.values()));
      advice = meant == null ? null : Text.of("did you mean the command `%s`?", meant);
    }
    if (advice != null && !new File(name).isFile()) {
      throw new Arguments.Mistake(Text.of("there is no file `%s`; %s", name, advice));
    }
  }

  private int list(List<Origin> programs, Stage stage, Format format, Engine engine) {
    Streams streams = new Streams(terminal.in(), terminal.out(), terminal.err());
    Limits limits = limits(Limits.DEFAULT);
    boolean colourListings = isColoured(terminal.outIsScreen());
    boolean colourErrors = isColoured(terminal.errIsScreen());
    MessageLocale locale = format == Format.JSON ? terminal.outLocale() : terminal.errLocale();
    // Not a lambda, since linking one would slow every start.
    View listing =
        new View() {
          @Override
          public int show(Origin program) {
            int exitCode =
                Job.ofRead(program.name(), program.read(terminal.in()))
                    .language(languageOf(program))
                    .stage(stage)
                    .format(format)
                    .engine(engine)
                    .colour(colourListings, colourErrors)
                    .locale(locale.tag())
                    .maxDepth(limits.depth())
                    .maxCells(limits.cells())
                    .maxSteps(limits.steps())
                    .run(streams)
                    .exitCode();
            if (format == Format.TEXT) {
              noteAssumedLanguage(program, exitCode);
            }
            return exitCode;
          }
        };
    return showEach(
        programs, listing, format == Format.TEXT && stage != Stage.RUN && stage != Stage.TRANSLATE);
  }

  private int trace(List<Origin> programs, Stage stage) {
    TextTrace trace =
        new TextTrace(
            stage,
            arguments.option("--detail") != null,
            limits(Limits.DEFAULT),
            new Input(terminal.in()),
            new Printer(terminal.out(), Palette.PLAIN, terminal.outLocale()),
            errors());
    return showEach(
        programs,
        program ->
            trace
                .print(program.name(), program.read(terminal.in()), languageOf(program))
                .exitCode(),
        /* withHeadings= */ true);
  }

  private int export(List<Origin> programs, Stage stage) {
    Export export =
        new Export(
            stage, limits(RunRecorder.LIMITS), terminal.outLocale(), terminal.in(), errors());
    int status =
        showEach(
            programs,
            program -> export.add(program.read(terminal.in()), languageOf(program)),
            /* withHeadings= */ false);
    terminal.print(export.page());
    return status;
  }

  /** Shows every program, and gives the exit code of the first that failed. */
  private int showEach(List<Origin> programs, View view, boolean withHeadings) {
    int status = ExitCode.SUCCESS;
    String gap = "";
    for (Origin program : programs) {
      if (withHeadings && programs.size() > 1) {
        terminal.print(gap + "==> " + Wording.visible(program.argument()) + " <==\n");
        gap = "\n";
      }
      int exitCode = view.show(program);
      status = status == ExitCode.SUCCESS ? exitCode : status;
    }
    return status;
  }

  /** Errors in a file that was read as the wrong language would otherwise be a riddle. */
  private void noteAssumedLanguage(Origin program, int exitCode) {
    boolean isGarbled = exitCode == ExitCode.LEXICAL_ERROR || exitCode == ExitCode.SYNTAX_ERROR;
    if (isGarbled
        && program.isFile()
        && chosen == null
        && Language.ofFile(program.name()) != languageOf(program)) {
      Printer errors = errors();
      errors.line("");
      errors.line(
          Text.of(
              "note: this file was read as %s; `--lang` chooses another language",
              languageOf(program)));
      errors.flush();
    }
  }

  private AnyLanguage languageOf(Origin program) {
    return chosen != null ? chosen : Origin.usualLanguageOf(program.name());
  }

  private Limits limits(Limits usual) {
    return new Limits(
        (int) arguments.wholeNumber("--max-depth", usual.depth(), Integer.MAX_VALUE),
        (int) arguments.wholeNumber("--max-cells", usual.cells(), MOST_CELLS),
        arguments.wholeNumber("--max-steps", usual.steps(), Long.MAX_VALUE));
  }

  private Printer errors() {
    return new Printer(
        terminal.err(),
        isColoured(terminal.errIsScreen()) ? Palette.ANSI : Palette.PLAIN,
        terminal.errLocale());
  }

  private boolean isColoured(boolean isScreen) {
    StageOptions.Colour colour =
        arguments.choice("--color", StageOptions.Colour.values(), StageOptions.Colour.AUTO);
    return colour == StageOptions.Colour.ALWAYS
        || (colour == StageOptions.Colour.AUTO && wantsColour(isScreen));
  }

  static boolean wantsColour(boolean isScreen) {
    String noColor = System.getenv("NO_COLOR");
    return isScreen
        && (noColor == null || noColor.isEmpty())
        && !"dumb".equals(System.getenv("TERM"));
  }
}
