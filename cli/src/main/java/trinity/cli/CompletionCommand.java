package trinity.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import trinity.toolkit.ExitCode;

/** {@code trinity completion}. */
@Command(
    description = "Print a completion script for bash and zsh.",
    footer = {"", "Example:", "  source <(trinity completion)"})
final class CompletionCommand implements Action {
  private final Terminal terminal;

  CompletionCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public int run() {
    terminal.print(AutoComplete.bash("trinity", Commands.all(terminal)));
    return ExitCode.SUCCESS;
  }
}
