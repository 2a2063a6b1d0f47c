package trinity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;
import trinity.core.Spelling;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.ExitCode;
import trinity.toolkit.Outcome;
import trinity.toolkit.listing.DiagnosticPrinter;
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
    LocaleOption locale;
    try {
      locale = LocaleOption.takeFrom(arguments);
    } catch (Arguments.Mistake mistake) {
      return usageError(mistake.text, "trinity", List.of(), terminal);
    }
    return run(
        locale.chosen() == null ? terminal : terminal.with(locale.chosen()),
        locale.rest().toArray(new String[0]));
  }

  private static int run(Terminal terminal, String... arguments) {
    Arguments everyday = Arguments.ifEveryday(arguments);
    try {
      return everyday != null
          ? new StageCommand(terminal, everyday).run()
          : parseAndRun(terminal, arguments);
    } catch (Arguments.Mistake mistake) {
      return usageError(mistake.text, "trinity", List.of(), terminal);
    } catch (LanguageOption.BadFile mistake) {
      return refuse(mistake, terminal);
    }
  }

  private static int refuse(LanguageOption.BadFile mistake, Terminal terminal) {
    Outcome file = mistake.outcome;
    new DiagnosticPrinter(
            file.source(), new Printer(terminal.err(), Palette.PLAIN, terminal.errLocale()))
        .printAll(file.diagnostics(), false);
    return ExitCode.USAGE;
  }

  /** The line is never empty: that counts as an everyday one. */
  private static int parseAndRun(Terminal terminal, String... arguments) {
    Action grammar =
        arguments[0].equals("grammar") ? GrammarCommand.ifEveryday(terminal, arguments) : null;
    if (grammar != null) {
      return grammar.run();
    }
    CommandLine root = new CommandLine(StageOptions.spec());
    // Reading a subcommand's annotations takes longer than running a small program.
    Subcommand subcommand = Subcommand.named(arguments[0]);
    if (subcommand != null) {
      subcommand.addTo(root, terminal);
    }
    root.registerConverter(AnyLanguage.class, LanguageOption::parse)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true);
    try {
      ParseResult parsed = root.parseArgs(arguments);
      while (parsed.hasSubcommand()) {
        parsed = parsed.subcommand();
      }
      return dispatch(parsed, terminal);
    } catch (ParameterException mistake) {
      if (mistake.getCause() instanceof LanguageOption.BadFile file) {
        return refuse(file, terminal);
      }
      List<String> similar =
          mistake instanceof UnmatchedArgumentException unknown
              ? meantBy(unknown, arguments[0])
              : List.of();
      return usageError(
          mistake.getCause() instanceof Arguments.Mistake own
              ? own.text
              : Text.verbatim(withChoicesAsTyped(String.valueOf(mistake.getMessage()))),
          mistake.getCommandLine().getCommandSpec().qualifiedName(),
          similar,
          terminal);
    }
  }

  /** picocli lists an enum's constants, in capitals. */
  private static String withChoicesAsTyped(String message) {
    return Pattern.compile("\\[([A-Z, ]+)] \\(case-insensitive\\)")
        .matcher(message)
        .replaceFirst(choices -> choices.group(1).toLowerCase(Locale.ROOT) + ",");
  }

  /** The flags of a mistyped command are unknown too, but the command is what to mend. */
  private static List<String> meantBy(UnmatchedArgumentException unknown, String first) {
    CommandSpec command = unknown.getCommandLine().getCommandSpec();
    String word =
        unknown.getUnmatched().isEmpty() ? "" : unknown.getUnmatched().get(0).replaceAll("=.*", "");
    List<String> names = new ArrayList<>(command.optionsMap().keySet());
    names.addAll(command.subcommands().keySet());
    String subcommand =
        command.parent() == null
            ? Spelling.closest(first, StageOptions.names(Subcommand.values()))
            : null;
    String meant = subcommand != null ? subcommand : Spelling.closest(word, names);
    return meant != null ? List.of(meant) : unknown.getSuggestions();
  }

  /** The whole tree of commands, for help, completion and the manual page. */
  static CommandLine all(Terminal terminal) {
    CommandLine root = new CommandLine(StageOptions.spec());
    for (Subcommand subcommand : Subcommand.values()) {
      subcommand.addTo(root, terminal);
    }
    return root;
  }

  private static int dispatch(ParseResult parsed, Terminal terminal) {
    boolean isRoot = parsed.commandSpec().parent() == null;
    if (parsed.isUsageHelpRequested()) {
      CommandLine command = isRoot ? all(terminal) : parsed.commandSpec().commandLine();
      // The commands that students use have their help as a page in each other locale.
      String twin =
          terminal.outLocale().twinOf(Commands.class, "help/" + command.getCommandName() + ".txt");
      terminal.print(
          twin != null ? twin : command.getUsageMessage(Help.Ansi.OFF).replace("\r\n", "\n"));
      return ExitCode.SUCCESS;
    } else if (parsed.isVersionHelpRequested()) {
      terminal.print("trinity " + version() + "\n");
      return ExitCode.SUCCESS;
    } else if (isRoot) {
      return new StageCommand(terminal, Arguments.of(parsed)).run();
    }
    return ((Action) parsed.commandSpec().userObject()).run();
  }

  private static int usageError(
      Text message, String command, List<String> similar, Terminal terminal) {
    terminal.fail(message);
    Printer errors = new Printer(terminal.err(), Palette.PLAIN, terminal.errLocale());
    if (!similar.isEmpty()) {
      errors.line(help(Text.of("did you mean %s?", Wording.quote(similar.get(0)))));
    }
    errors.line(help(Text.of("`%s --help` shows how to call it", command)));
    return ExitCode.USAGE;
  }

  private static Text help(Text advice) {
    return Text.concat("  = ", Text.of("help"), ": ", advice);
  }

  static String version() {
    try (InputStream stream = requireNonNull(Commands.class.getResourceAsStream("version.txt"))) {
      return new String(stream.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new IllegalStateException("the jar is damaged", e);
    }
  }
}
