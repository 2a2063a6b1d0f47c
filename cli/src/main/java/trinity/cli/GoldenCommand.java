package trinity.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import trinity.core.Wording;
import trinity.grader.io.GradingException;
import trinity.grader.suite.Goldens;
import trinity.grader.suite.ReadySuites;
import trinity.grader.verdict.Difference;
import trinity.toolkit.ExitCode;

/** {@code trinity golden}. */
@Command(
    description = "Write or check a suite's golden files.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Without --format, golden files keep the format that they have; at first, text.",
      "",
      "Example:",
      "  trinity golden tests --stage=lex --format=course"
    })
final class GoldenCommand implements Action {
  private final Terminal terminal;
  private final GradingConsole console;

  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "SUITE", description = "The folder of test programs.")
  private String suite = "";

  @Mixin final SuiteOptions.Reference reference = new SuiteOptions.Reference();

  @Option(
      names = "--check",
      description = "Write nothing; exit with 1 if a file is missing or differs.")
  private boolean check;

  GoldenCommand(Terminal terminal) {
    this.terminal = terminal;
    this.console = new GradingConsole(terminal);
  }

  @Override
  public int run() {
    return console.attempt(
        () -> {
          if (ReadySuites.isReady(suite) && !check) {
            throw new GradingException(
                "a ready suite has its golden files; `trinity generate` writes a copy of it");
          }
          Goldens goldens = new Goldens(SuiteOptions.load(suite, spec), console::warn);
          return check ? check(goldens) : write(goldens);
        });
  }

  private int check(Goldens goldens) {
    for (Goldens.Change change : goldens.changes()) {
      Difference difference = change.difference();
      Path golden = change.files().golden();
      if (difference == null || golden == null) {
        print("missing: " + goldens.inSuite(change.files().newGolden()));
      } else {
        print("differs: " + goldens.inSuite(golden) + ", line " + difference.actual().line());
        print("  reference: " + difference.expected().markedLine());
        print("       file: " + difference.actual().markedLine());
      }
    }
    goldens
        .fileChanges()
        .forEach(each -> print(each.state() + ": " + goldens.inSuite(each.file())));
    summarize(goldens, "missing or different");
    return goldens.changes().isEmpty() && goldens.fileChanges().isEmpty()
        ? ExitCode.SUCCESS
        : ExitCode.DIFFERENCE;
  }

  private int write(Goldens goldens) {
    for (Goldens.Change change : goldens.changes()) {
      change.write();
      Path old = change.files().golden();
      Path written = change.files().newGolden();
      if (written.equals(old)) {
        print("changed " + goldens.inSuite(written));
      } else if (old != null) {
        print("wrote " + goldens.inSuite(written) + ", which now outranks " + goldens.inSuite(old));
      }
    }
    for (Goldens.FileChange change : goldens.fileChanges()) {
      boolean existed = Files.exists(change.file());
      change.write();
      if (existed) {
        print(
            (Files.exists(change.file()) ? "changed " : "removed ")
                + goldens.inSuite(change.file()));
      }
    }
    summarize(goldens, "written");
    return ExitCode.SUCCESS;
  }

  private void summarize(Goldens goldens, String fateOfTheRest) {
    int changes = goldens.changes().size() + goldens.fileChanges().size();
    print(
        Wording.count(goldens.agreeing() + changes, "golden file")
            + (goldens.format() == null ? "" : " in the format " + goldens.format())
            + (": " + goldens.agreeing() + " up to date, " + changes + " " + fateOfTheRest));
  }

  private void print(String line) {
    terminal.print(Wording.visible(line) + "\n");
  }
}
