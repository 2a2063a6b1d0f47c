package trinity.cli;

import picocli.CommandLine.Command;

/** {@code trinity grade}. */
@Command(description = "Grade submissions against a suite.")
final class GradeCommand implements Action {
  private final Terminal terminal;

  GradeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public int run() {
    return terminal.fail("`grade` is not built yet");
  }
}
