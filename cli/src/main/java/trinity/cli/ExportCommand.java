package trinity.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import trinity.core.Wording;
import trinity.grader.export.Autograder;
import trinity.toolkit.ExitCode;

/** {@code trinity export}. */
@Command(
    description = "Package a suite as an autograder for Gradescope.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Example:",
      "  trinity export gradescope --suite tests --stage=lex --command './lexer {}'"
    })
final class ExportCommand implements Action {
  /** A minute short of Gradescope's default, after which a run scores zero. */
  private static final int DEFAULT_DEADLINE = 540;

  private final Terminal terminal;
  private final GradingConsole console;

  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "PLATFORM", description = "gradescope")
  private String platform = "";

  @Option(
      names = "--suite",
      required = true,
      paramLabel = "SUITE",
      description = "The folder of test programs.")
  private Path suite = Path.of("");

  @Mixin final SuiteOptions.Reference reference = new SuiteOptions.Reference();
  @Mixin final SuiteOptions.Marking marking = new SuiteOptions.Marking();

  @Option(
      names = "--deadline",
      paramLabel = "SECONDS",
      description = "The time for one submission (540); keep it below Gradescope's.")
  private int deadline = DEFAULT_DEADLINE;

  @Option(names = "--out", paramLabel = "FILE", description = "The zip to write (autograder.zip).")
  private Path out = Path.of("autograder.zip");

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
    this.console = new GradingConsole(terminal);
  }

  @Override
  public int run() {
    if (!platform.equalsIgnoreCase("gradescope")) {
      throw new ParameterException(
          spec.commandLine(), "the platform must be gradescope, not " + Wording.quote(platform));
    } else if (deadline <= 0) {
      throw new ParameterException(
          spec.commandLine(), "`--deadline` takes a number of seconds above 0");
    }
    return console.attempt(this::export);
  }

  private int export() {
    int cases = Autograder.write(SuiteOptions.load(suite, spec), deadline, out, console::warn);
    terminal.print(
        "Wrote "
            + Wording.visible(out.toString())
            + ", with "
            + Wording.count(cases, "case")
            + ".\n");
    return ExitCode.SUCCESS;
  }
}
