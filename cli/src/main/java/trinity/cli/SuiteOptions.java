package trinity.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import trinity.core.text.MessageLocale;
import trinity.grader.suite.Suite;
import trinity.grader.suite.SuiteFile;

/**
 * Flags that override the keys of the same names in {@code suite.toml}. They are passed on as text,
 * so that a flag and its key are checked by the same code.
 */
final class SuiteOptions {
  static final String SUITE = "The folder of test programs, or ready:LANGUAGE/STAGE.";

  private SuiteOptions() {}

  /** What the reference is asked. */
  static final class Reference {
    @Option(
        names = "--stage",
        paramLabel = "STAGE",
        description = "The stage that the suite tests.")
    String stage = "";

    @Option(
        names = "--format",
        paramLabel = "FORMAT",
        description = "The format in which the reference writes golden files.")
    String format = "";

    @Option(
        names = "--lang",
        paramLabel = "LANGUAGE",
        description =
            "The language of the programs, or its .toml file. By default the extension decides.")
    String language = "";

    @Option(
        names = "--max-steps",
        paramLabel = "N",
        description = "Leave out a program that takes the reference more steps (20000000).")
    String maxSteps = "";
  }

  /** How submissions are run and marked. */
  static final class Marking {
    @Option(
        names = "--command",
        paramLabel = "COMMAND",
        description = "The shell command that runs a submission; {} stands for the program.")
    String command = "";

    @Option(
        names = "--build",
        paramLabel = "COMMAND",
        description = "The shell command that builds a submission, once.")
    String build = "";

    @Option(
        names = "--compare",
        paramLabel = "HOW",
        description = "One of exact (the default), meaning, values, positions, verdict.")
    String compare = "";

    @Option(
        names = "--scoring",
        paramLabel = "BY",
        description = "What costs marks: cases (the default), or faults.")
    String scoring = "";

    @Option(
        names = "--given",
        paramLabel = "STAGE",
        description = "The last stage that is handed to a submission as JSON, or none.")
    String given = "";

    @Option(
        names = "--timeout",
        paramLabel = "SECONDS",
        description = "The time for one case (10).")
    String timeout = "";

    @Option(
        names = "--memory",
        paramLabel = "SIZE",
        description = "The memory for one case (1GiB).")
    String memory = "";

    @Option(
        names = "--max-output",
        paramLabel = "SIZE",
        description = "The output of one case, on each stream (8MiB).")
    String maxOutput = "";
  }

  /** Where submissions run. */
  static final class Sandbox {
    @Option(
        names = "--sandbox",
        paramLabel = "WHEN",
        description = "One of auto, require, off. The default is auto.")
    String sandbox = "";

    @Option(
        names = "--toolchain",
        paramLabel = "DIR",
        description = "One more folder that the sandbox may read.")
    List<Path> toolchains = new ArrayList<>();
  }

  /** Loads a suite with those of the command's flags that were given and are keys of its file. */
  static Suite load(String suite, CommandSpec command) {
    return Suite.named(suite, flagsOf(command, null));
  }

  /** Takes the locale for the feedback, which counts if the suite names none. */
  static Map<String, String> flagsOf(CommandSpec command, @Nullable MessageLocale locale) {
    Map<String, String> flags = new TreeMap<>();
    if (locale != null && !locale.isEnglish()) {
      flags.put("locale", locale.tag());
    }
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
      String key = option.longestName().substring("--".length());
      if (SuiteFile.hasKey(key)) {
        flags.put(key, String.valueOf(option.<Object>getValue()));
      }
    }
    return flags;
  }
}
