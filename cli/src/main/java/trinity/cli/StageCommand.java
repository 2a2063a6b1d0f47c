package trinity.cli;

import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import trinity.core.Result;
import trinity.core.Source;
import trinity.core.Wording;
import trinity.explorer.Export;
import trinity.explorer.recording.RunRecorder;
import trinity.interpreter.runtime.Input;
import trinity.interpreter.runtime.Limits;
import trinity.toolkit.Engine;
import trinity.toolkit.ExitCode;
import trinity.toolkit.Format;
import trinity.toolkit.Job;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;
import trinity.toolkit.Streams;
import trinity.toolkit.listing.Palette;
import trinity.toolkit.listing.Printer;
import trinity.toolkit.pipeline.SourceFiles;
import trinity.toolkit.trace.TextTrace;

/** The main command: takes each program to a stage. */
final class StageCommand {
  private static final String STANDARD_INPUT = "-";
  private static final String INPUT_NAME = "<stdin>";
  private static final String ARGUMENT_NAME = "<argument>";

  /** No Java array is longer. */
  private static final int MOST_CELLS = Integer.MAX_VALUE - 8;

  private final Terminal terminal;
  private final Arguments arguments;

  StageCommand(Terminal terminal, Arguments arguments) {
    this.terminal = terminal;
    this.arguments = arguments;
  }

  /** Gives the exit code, or throws {@link Arguments.Mistake}. */
  int run() {
    List<String> files = arguments.files();
    String text = arguments.option("-e");
    if (files.isEmpty() == (text == null)) {
      throw new Arguments.Mistake(
          text == null
              ? "no program given: name a file, or use `-` or `-e`"
              : "give either files or `-e`, not both");
    }
    Stage stage = arguments.choice("--stage", Stage.values(), Stage.RUN);
    Object format = arguments.choice("--format", StageOptions.formats(), Format.TEXT);
    if (format instanceof Format listing && !stage.has(listing)) {
      List<String> stages =
          Stream.of(Stage.values())
              .filter(other -> other.has(listing))
              .map(other -> "`--stage=" + other + "`")
              .toList();
      throw new Arguments.Mistake(
          "the stage `"
              + stage
              + "` has no format `"
              + format
              + "`; it goes with "
              + Wording.either(stages));
    }
    List<String> names = text == null ? files : List.of("-e");
    for (String name : names) {
      refuseIfMeantAsWord(name);
      if (!languageOf(name).has(stage)) {
        throw new Arguments.Mistake(
            "the language "
                + languageOf(name)
                + " has no stage `"
                + stage
                + "`; `--lang` chooses another");
      }
    }
    if (arguments.option("--trace") != null) {
      if (format != Format.TEXT || (stage != Stage.PARSE && stage != Stage.RUN)) {
        throw new Arguments.Mistake(
            "`--trace` goes with the stage `parse` or `run`, in the format `text`");
      }
      return trace(names, stage);
    }
    return format instanceof Format listing ? list(names, stage, listing) : export(names, stage);
  }

  /** Catches {@code trinity lex a.ty} and its like, before they half work. */
  private static void refuseIfMeantAsWord(String name) {
    String advice = null;
    if (StageOptions.names(Stage.values()).contains(name)) {
      advice = "to choose a stage, write `--stage=" + name + "`";
    } else if (Subcommand.named(name) != null) {
      advice = "the command `" + name + "` must come first";
    } else if (name.equals("help")) {
      advice = "for help, write `--help`";
    }
    if (advice != null && !new File(name).isFile()) {
      throw new Arguments.Mistake("there is no file `" + name + "`; " + advice);
    }
  }

  /** Errors in a file that was read as the wrong language would otherwise be a riddle. */
  private void noteAssumedLanguage(String file, int exitCode) {
    boolean isGarbled = exitCode == ExitCode.LEXICAL_ERROR || exitCode == ExitCode.SYNTAX_ERROR;
    if (isGarbled
        && !file.startsWith("-")
        && arguments.option("--lang") == null
        && Language.ofFile(file) != languageOf(file)) {
      errors()
          .line(
              "\nnote: this file was read as "
                  + languageOf(file)
                  + "; `--lang` chooses another language");
    }
  }

  private int list(List<String> names, Stage stage, Format format) {
    Streams streams = new Streams(terminal.in(), terminal.out(), terminal.err());
    int status = ExitCode.SUCCESS;
    for (int i = 0; i < names.size(); i++) {
      Job job = configure(open(names.get(i))).language(languageOf(names.get(i)));
      if (format == Format.TEXT && stage != Stage.RUN && stage != Stage.TRANSLATE) {
        printHeading(names, i);
      }
      int code = job.stage(stage).format(format).run(streams).exitCode();
      if (format == Format.TEXT) {
        noteAssumedLanguage(names.get(i), code);
      }
      status = status == ExitCode.SUCCESS ? code : status;
    }
    return status;
  }

  private int trace(List<String> names, Stage stage) {
    TextTrace trace =
        new TextTrace(
            stage,
            limits(Limits.DEFAULT),
            new Input(terminal.in()),
            new Printer(terminal.out(), Palette.PLAIN),
            errors());
    int status = ExitCode.SUCCESS;
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      printHeading(names, i);
      int code = trace.print(name, read(name), languageOf(name)).exitCode();
      status = status == ExitCode.SUCCESS ? code : status;
    }
    return status;
  }

  private int export(List<String> names, Stage stage) {
    Export export = new Export(stage, limits(RunRecorder.LIMITS), terminal.in(), errors());
    int status = ExitCode.SUCCESS;
    for (String name : names) {
      int code = export.add(read(name), languageOf(name));
      status = status == ExitCode.SUCCESS ? code : status;
    }
    terminal.print(export.page());
    return status;
  }

  private void printHeading(List<String> names, int index) {
    if (names.size() > 1) {
      terminal.print(
          (index == 0 ? "" : "\n") + "==> " + Wording.visible(names.get(index)) + " <==\n");
    }
  }

  private Job open(String file) {
    String text = arguments.option("-e");
    if (text != null) {
      return Job.ofText(ARGUMENT_NAME, text);
    }
    return file.equals(STANDARD_INPUT) ? Job.ofStream(INPUT_NAME, terminal.in()) : Job.ofFile(file);
  }

  private Result<Source> read(String file) {
    String text = arguments.option("-e");
    return text == null
        ? readFile(file, terminal)
        : new Result<>(new Source(ARGUMENT_NAME, text), List.of());
  }

  /** Reads a file, or standard input for {@code -}. */
  static Result<Source> readFile(String file, Terminal terminal) {
    return file.equals(STANDARD_INPUT)
        ? SourceFiles.read(INPUT_NAME, terminal.in())
        : SourceFiles.read(file);
  }

  private Language languageOf(String file) {
    return arguments.choice("--lang", Language.values(), usualLanguageOf(file));
  }

  /** The language of a file, unless {@code --lang} names another. */
  static Language usualLanguageOf(String file) {
    // The launcher sets this when it is called as lanscii, gcl or vecti.
    String preset = System.getProperty("trinity.language", "");
    Language language = preset.isEmpty() ? Language.ofFile(file) : Language.valueOf(preset);
    return Objects.requireNonNullElse(language, Language.TRINITY);
  }

  private Job configure(Job job) {
    Limits limits = limits(Limits.DEFAULT);
    return job.colour(isColoured(terminal.outIsScreen()), isColoured(terminal.errIsScreen()))
        .engine(arguments.choice("--engine", Engine.values(), Engine.AUTO))
        .maxDepth(limits.depth())
        .maxCells(limits.cells())
        .maxSteps(limits.steps());
  }

  private Limits limits(Limits usual) {
    return new Limits(
        (int) arguments.wholeNumber("--max-depth", usual.depth(), Integer.MAX_VALUE),
        (int) arguments.wholeNumber("--max-cells", usual.cells(), MOST_CELLS),
        arguments.wholeNumber("--max-steps", usual.steps(), Long.MAX_VALUE));
  }

  private Printer errors() {
    return new Printer(
        terminal.err(), isColoured(terminal.errIsScreen()) ? Palette.ANSI : Palette.PLAIN);
  }

  private boolean isColoured(boolean isScreen) {
    StageOptions.Colour colour =
        arguments.choice("--color", StageOptions.Colour.values(), StageOptions.Colour.AUTO);
    String noColor = System.getenv("NO_COLOR");
    return colour == StageOptions.Colour.ALWAYS
        || (colour == StageOptions.Colour.AUTO
            && isScreen
            && (noColor == null || noColor.isEmpty())
            && !"dumb".equals(System.getenv("TERM")));
  }
}
