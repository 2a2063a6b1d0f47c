package trinity.cli;

import picocli.CommandLine.Command;

/** {@code trinity merge}. */
@Command(description = "Join the results of several shards.")
final class MergeCommand implements Action {
  private final Terminal terminal;

  MergeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public int run() {
    return terminal.fail("`merge` is not built yet");
  }
}
