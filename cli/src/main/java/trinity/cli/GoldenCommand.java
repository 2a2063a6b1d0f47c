package trinity.cli;

import picocli.CommandLine.Command;

/** {@code trinity golden}. */
@Command(description = "Write or check a suite's golden files.")
final class GoldenCommand implements Action {
  private final Terminal terminal;

  GoldenCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public int run() {
    return terminal.fail("`golden` is not built yet");
  }
}
