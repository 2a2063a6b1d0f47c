package trinity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;
import trinity.toolkit.ExitCode;
import trinity.toolkit.listing.Palette;
import trinity.toolkit.listing.Printer;

/** Reads a command line, and runs the command that it names. */
public final class Commands {
  private Commands() {}

  /**
   * Runs one invocation, and gives its exit code.
   *
   * @throws UncheckedIOException if standard output cannot be written
   */
  public static int execute(Terminal terminal, String... arguments) {
    StageCommand stages = new StageCommand(terminal);
    CommandLine root = new CommandLine(stages.spec());
    // Reading a subcommand's annotations takes longer than running a small program.
    for (Subcommand subcommand : Subcommand.values()) {
      if (arguments.length > 0 && arguments[0].equals(subcommand.toString())) {
        subcommand.addTo(root, terminal);
      }
    }
    root.setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true);
    try {
      ParseResult parsed = root.parseArgs(arguments);
      while (parsed.hasSubcommand()) {
        parsed = parsed.subcommand();
      }
      return dispatch(parsed, stages, terminal);
    } catch (ParameterException mistake) {
      return usageError(mistake, terminal);
    }
  }

  /** The whole tree of commands, for help, completion and the manual page. */
  static CommandLine all(Terminal terminal) {
    CommandLine root = new CommandLine(new StageCommand(terminal).spec());
    for (Subcommand subcommand : Subcommand.values()) {
      subcommand.addTo(root, terminal);
    }
    return root;
  }

  private static int dispatch(ParseResult parsed, StageCommand stages, Terminal terminal) {
    boolean isRoot = parsed.commandSpec().parent() == null;
    if (parsed.isUsageHelpRequested()) {
      CommandLine command = isRoot ? all(terminal) : parsed.commandSpec().commandLine();
      terminal.print(command.getUsageMessage(Help.Ansi.OFF).replace("\r\n", "\n"));
      return ExitCode.SUCCESS;
    } else if (parsed.isVersionHelpRequested()) {
      terminal.print("trinity " + version() + "\n");
      return ExitCode.SUCCESS;
    } else if (isRoot) {
      return stages.run(parsed);
    }
    return ((Action) parsed.commandSpec().userObject()).run();
  }

  private static int usageError(ParameterException mistake, Terminal terminal) {
    terminal.fail(String.valueOf(mistake.getMessage()));
    Printer errors = new Printer(terminal.err(), Palette.PLAIN);
    if (mistake instanceof UnmatchedArgumentException unknown
        && !unknown.getSuggestions().isEmpty()) {
      errors.line("  = help: did you mean `" + unknown.getSuggestions().get(0) + "`?");
    }
    errors.line(
        "  = help: `"
            + mistake.getCommandLine().getCommandSpec().qualifiedName()
            + " --help` shows how to call it");
    return ExitCode.USAGE;
  }

  static String version() {
    try (InputStream stream = requireNonNull(Commands.class.getResourceAsStream("version.txt"))) {
      return new String(stream.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new IllegalStateException("the jar is damaged", e);
    }
  }
}
