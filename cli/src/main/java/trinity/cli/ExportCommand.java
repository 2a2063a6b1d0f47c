package trinity.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import trinity.core.Wording;
import trinity.grader.export.Autograder;
import trinity.grader.export.MarksExport;
import trinity.grader.suite.Suite;
import trinity.toolkit.ExitCode;

/** {@code trinity export}. */
@Command(
    description = "Fill in the marks for Moodle or Canvas, or make an autograder for Gradescope.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Moodle and Canvas take RESULTS, --sheet, --column and --out. The rest is for",
      "Gradescope.",
      "",
      "Examples:",
      "  trinity export moodle grades --sheet worksheet.csv --out upload",
      "  trinity export canvas grades --sheet all.csv --column Lexer --out upload",
      "  trinity export gradescope --suite tests --stage=lex --command './lexer {}'"
    })
final class ExportCommand implements Action {
  /** A minute short of Gradescope's default, after which a run scores zero. */
  private static final int DEFAULT_DEADLINE = 540;

  private static final List<String> SHEET_FLAGS = List.of("--sheet", "--column");

  private final Terminal terminal;
  private final GradingConsole console;

  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(index = "0", paramLabel = "PLATFORM", description = "moodle, canvas or gradescope.")
  private String platform = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "RESULTS",
      description = "The folder of reports that `grade` wrote, or its results.json.")
  private @Nullable Path results;

  @Option(
      names = "--sheet",
      paramLabel = "FILE",
      description = "Moodle's grading worksheet, or the gradebook from Canvas, as CSV.")
  private @Nullable Path sheet;

  @Option(
      names = "--column",
      paramLabel = "TITLE",
      description = "The assignment to fill in, if the sheet has several.")
  private @Nullable String column;

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description = "The folder for the marks, or the zip for Gradescope (autograder.zip).")
  private @Nullable Path out;

  @Option(names = "--suite", paramLabel = "SUITE", description = SuiteOptions.SUITE)
  private @Nullable String suite;

  @Mixin final SuiteOptions.Reference reference = new SuiteOptions.Reference();
  @Mixin final SuiteOptions.Marking marking = new SuiteOptions.Marking();

  @Option(
      names = "--hidden-visibility",
      paramLabel = "WHEN",
      description =
          "When students see hidden cases: hidden (never, the default), after_due_date,"
              + " after_published or visible.")
  String hiddenVisibility = "";

  @Option(
      names = "--deadline",
      paramLabel = "SECONDS",
      description = "The time for one submission (540); keep it below Gradescope's.")
  private int deadline = DEFAULT_DEADLINE;

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
    this.console = new GradingConsole(terminal);
  }

  @Override
  public int run() {
    return switch (platform.toLowerCase(Locale.ROOT)) {
      case "gradescope" -> console.attempt(this::exportAutograder);
      case "moodle" -> console.attempt(() -> print(marks().toMoodle()));
      case "canvas" -> console.attempt(() -> print(marks().toCanvas()));
      default ->
          throw new ParameterException(
              spec.commandLine(),
              "the platform must be gradescope, moodle or canvas, not " + Wording.quote(platform));
    };
  }

  private int exportAutograder() {
    refuseFlagsOfOthers(false);
    if (results != null) {
      throw mistake("takes no RESULTS");
    } else if (deadline <= 0) {
      throw new ParameterException(
          spec.commandLine(), "`--deadline` takes a number of seconds above 0");
    }
    Path zip = requireNonNullElse(out, Path.of("autograder.zip"));
    int cases =
        Autograder.write(
            Suite.named(
                needed(suite, "`--suite`"), SuiteOptions.flagsOf(spec, terminal.chosenLocale())),
            deadline,
            zip,
            console::warn);
    return print(List.of("Wrote " + zip + ", with " + Wording.count(cases, "case") + "."));
  }

  private MarksExport marks() {
    refuseFlagsOfOthers(true);
    return new MarksExport(
        needed(results, "RESULTS, the folder that `grade` wrote"),
        needed(sheet, "`--sheet`"),
        column,
        needed(out, "`--out`"),
        console::warn);
  }

  private void refuseFlagsOfOthers(boolean fillsASheet) {
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      String flag = option.longestName();
      if (!flag.equals("--out") && SHEET_FLAGS.contains(flag) != fillsASheet) {
        throw mistake("takes no `" + flag + "`");
      }
    }
  }

  private <T> T needed(@Nullable T value, String name) {
    if (value == null) {
      throw mistake("needs " + name);
    }
    return value;
  }

  private ParameterException mistake(String complaint) {
    return new ParameterException(spec.commandLine(), "`export " + platform + "` " + complaint);
  }

  private int print(List<String> lines) {
    lines.forEach(line -> terminal.print(Wording.visible(line) + "\n"));
    return ExitCode.SUCCESS;
  }
}
