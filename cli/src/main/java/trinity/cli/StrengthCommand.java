package trinity.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import trinity.core.Wording;
import trinity.generator.Program;
import trinity.grader.run.Machine;
import trinity.grader.strength.Strength;
import trinity.grader.strength.Strength.Finding;
import trinity.toolkit.ExitCode;

/** {@code trinity strength}. */
@Command(
    description = "Say which typical faults a suite catches.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Flags override the suite's suite.toml. The exit code is 1 if a fault is missed.",
      "",
      "Example:",
      "  trinity strength tests --stage=parse --format=course"
    })
final class StrengthCommand implements Action {
  private final Terminal terminal;
  private final GradingConsole console;

  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "SUITE", description = SuiteOptions.SUITE)
  private String suite = "";

  @Mixin final SuiteOptions.Reference reference = new SuiteOptions.Reference();

  @Option(names = "--compare", paramLabel = "HOW", description = "The comparison, as for `grade`.")
  String compare = "";

  StrengthCommand(Terminal terminal) {
    this.terminal = terminal;
    this.console = new GradingConsole(terminal);
  }

  @Override
  public int run() {
    return console.attempt(this::measure);
  }

  private int measure() {
    List<Finding> findings =
        new Strength(SuiteOptions.load(suite, spec), console).measure(new Machine(System.getenv()));
    boolean isMixed = findings.stream().map(Finding::language).distinct().count() > 1;
    List<Finding> caught = findings.stream().filter(each -> each.caughtBy() != null).toList();
    for (Finding each : caught) {
      terminal.print(
          Wording.visible("caught " + nameOf(each, isMixed) + ", by " + each.caughtBy()) + "\n");
    }
    for (Finding each : findings) {
      Program example = each.example();
      if (each.caughtBy() == null) {
        terminal.print(
            "\nmissed " + nameOf(each, isMixed) + ", which " + each.fault().description() + "\n");
      }
      if (example != null) {
        String heading =
            each.exampleIsCaught()
                ? "This program catches it"
                : "This program shows it, but not to the suite's comparison";
        terminal.printBlock(heading, example.text());
        if (!example.input().isEmpty()) {
          terminal.printBlock("With this input", example.input());
        }
      }
    }
    terminal.print(
        ("\nThe suite catches " + caught.size() + " of " + findings.size() + " faults (")
            + (100 * caught.size() / findings.size() + "%).\n"));
    return caught.size() == findings.size() ? ExitCode.SUCCESS : ExitCode.DIFFERENCE;
  }

  private static String nameOf(Finding finding, boolean withLanguage) {
    return (withLanguage ? finding.language() + "/" : "") + finding.fault().name();
  }
}
