package trinity.cli;

import picocli.CommandLine.Command;

/** {@code trinity export}. */
@Command(description = "Package a suite for a grading platform.")
final class ExportCommand implements Action {
  private final Terminal terminal;

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public int run() {
    return terminal.fail("`export` is not built yet");
  }
}
