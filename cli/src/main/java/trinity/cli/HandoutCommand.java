package trinity.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import trinity.core.Result;
import trinity.core.Source;
import trinity.generator.handout.Assignment;
import trinity.toolkit.ExitCode;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.pipeline.DeepStack;

/** {@code trinity handout}. */
@Command(
    description = "Print a draft, in Markdown, of one stage's handout for a language from a file.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {"", "Example:", "  trinity handout --lang=tally.toml --stage=lex > 1-lexer.md"})
final class HandoutCommand implements Action {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "PROGRAM",
      description = "Your own worked examples. By default they come from the public suite.")
  private List<String> files = new ArrayList<>();

  @Mixin final AssignmentOptions assignment = new AssignmentOptions();

  HandoutCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public int run() {
    return new GradingConsole(terminal).attempt(this::print);
  }

  private int print() {
    assignment.check();
    if (!(assignment.language instanceof LanguageFile language)) {
      return terminal.fail(
          ("the handouts of " + assignment.language + " are written already: see `handouts/")
              + (assignment.language + "`, which an installation has in `share/trinity`"));
    }
    List<String> programs = new ArrayList<>();
    for (String file : files) {
      Result<Source> read = Origin.ofPath(file).read(terminal.in());
      if (read.value() == null) {
        return new Handout(terminal, Handout.Form.TEXT)
            .report(new Source("", ""), read.diagnostics(), false);
      }
      programs.add(read.value().text());
    }
    terminal.print(
        DeepStack.call(
            () -> new Assignment(language, assignment.stage).text(programs, terminal.outLocale())));
    return ExitCode.SUCCESS;
  }
}
