package trinity.cli;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import trinity.core.Wording;
import trinity.interpreter.runtime.Limits;
import trinity.toolkit.Engine;
import trinity.toolkit.ExitCode;
import trinity.toolkit.Format;
import trinity.toolkit.Job;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;
import trinity.toolkit.Streams;

/** The main command: takes each program to a stage. */
final class StageCommand {
  private static final String STANDARD_INPUT = "-";

  /** No Java array is longer. */
  private static final int MOST_CELLS = Integer.MAX_VALUE - 8;

  private final Terminal terminal;
  private final CommandSpec spec = StageOptions.spec();

  StageCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  CommandSpec spec() {
    return spec;
  }

  int run(ParseResult parsed) {
    List<String> files = parsed.matchedPositionalValue(0, List.of());
    String text = option("-e");
    if (files.isEmpty() == (text == null)) {
      throw mistake(
          text == null
              ? "no program given: name a file, or use `-` or `-e`"
              : "give either files or `-e`, not both");
    }
    Stage stage = choice("--stage", Stage.values(), Stage.RUN);
    Format format = choice("--format", Format.values(), Format.TEXT);
    if (!stage.has(format)) {
      throw mistake("the stage `" + stage + "` has no format `" + format + "`");
    }
    List<String> names = text == null ? files : List.of("-e");
    for (String name : names) {
      if (!languageOf(name).has(stage)) {
        throw mistake(languageOf(name) + " has no stage `" + stage + "`");
      }
    }

    Streams streams = new Streams(terminal.in(), terminal.out(), terminal.err());
    int status = ExitCode.SUCCESS;
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Job job =
          configure(text == null ? open(name) : Job.ofText("<argument>", text))
              .language(languageOf(name));
      if (names.size() > 1
          && format == Format.TEXT
          && stage != Stage.RUN
          && stage != Stage.TRANSLATE) {
        terminal.print((i == 0 ? "" : "\n") + "==> " + Wording.visible(name) + " <==\n");
      }
      int code = job.stage(stage).format(format).run(streams).exitCode();
      status = status == ExitCode.SUCCESS ? code : status;
    }
    return status;
  }

  private Job open(String file) {
    return file.equals(STANDARD_INPUT) ? Job.ofStream("<stdin>", terminal.in()) : Job.ofFile(file);
  }

  private Language languageOf(String file) {
    // The launcher sets this when it is called as lanscii, gcl or vecti.
    String preset = System.getProperty("trinity.language", "");
    Language fallback = preset.isEmpty() ? Language.ofFile(file) : Language.valueOf(preset);
    return choice(
        "--lang", Language.values(), Objects.requireNonNullElse(fallback, Language.TRINITY));
  }

  private Job configure(Job job) {
    StageOptions.Colour colour =
        choice("--color", StageOptions.Colour.values(), StageOptions.Colour.AUTO);
    String noColor = System.getenv("NO_COLOR");
    boolean always = colour == StageOptions.Colour.ALWAYS;
    boolean onScreens =
        colour == StageOptions.Colour.AUTO
            && (noColor == null || noColor.isEmpty())
            && !"dumb".equals(System.getenv("TERM"));
    return job.colour(
            always || (onScreens && terminal.outIsScreen()),
            always || (onScreens && terminal.errIsScreen()))
        .engine(choice("--engine", Engine.values(), Engine.AUTO))
        .maxDepth((int) limit("--max-depth", Limits.DEFAULT.depth(), Integer.MAX_VALUE))
        .maxCells((int) limit("--max-cells", Limits.DEFAULT.cells(), MOST_CELLS))
        .maxSteps(limit("--max-steps", Limits.DEFAULT.steps(), Long.MAX_VALUE));
  }

  private @Nullable String option(String name) {
    return spec.findOption(name).getValue();
  }

  private <T> T choice(String name, T[] choices, T fallback) {
    String given = option(name);
    if (given == null) {
      return fallback;
    }
    List<String> names = StageOptions.names(choices);
    int index = names.indexOf(given.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw mistake(
          "`" + name + "` takes " + Wording.either(names) + ", not " + Wording.quote(given));
    }
    return choices[index];
  }

  private long limit(String name, long fallback, long most) {
    String given = option(name);
    if (given == null) {
      return fallback;
    } else if (!given.matches("[0-9]+")
        || new BigInteger(given).compareTo(BigInteger.valueOf(most)) > 0) {
      throw mistake(
          "`"
              + name
              + "` takes a whole number from 0 to "
              + most
              + ", not "
              + Wording.quote(given));
    }
    return Long.parseLong(given);
  }

  private ParameterException mistake(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
