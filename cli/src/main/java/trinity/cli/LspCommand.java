package trinity.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import trinity.core.text.Text;
import trinity.editor.server.Connection;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.ExitCode;
import trinity.toolkit.LanguageFile;

/** {@code trinity lsp}. */
@Command(description = "Serve an editor by the Language Server Protocol, on standard streams.")
final class LspCommand implements Action {
  /** What the protocol asks of a server that ends without having been shut down. */
  private static final int NOT_SHUT_DOWN = 1;

  private final Terminal terminal;

  @Option(names = "--stdio", description = "Changes nothing; some editors always pass it.")
  @SuppressWarnings("UnusedVariable")
  private boolean stdio;

  @Option(
      names = "--clientProcessId",
      paramLabel = "PID",
      description = "Changes nothing: the server ends when the editor closes its input.")
  @SuppressWarnings("UnusedVariable")
  private long clientProcessId;

  @Option(
      names = "--lang",
      paramLabel = "FILE.toml",
      description = "Also serve this language. It may be repeated.")
  private List<AnyLanguage> languages = new ArrayList<>();

  LspCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public int run() {
    if (terminal.outIsScreen()) {
      return terminal.fail(
          Text.of("`trinity lsp` is for an editor to start; see editors.md in the manual"));
    }
    // The built-in languages are served anyway.
    List<LanguageFile> loaded =
        languages.stream()
            .filter(LanguageFile.class::isInstance)
            .map(LanguageFile.class::cast)
            .toList();
    Connection connection =
        new Connection(
            terminal.in(), terminal.out(), Commands.version(), loaded, terminal.chosenLocale());
    return connection.serve() ? ExitCode.SUCCESS : NOT_SHUT_DOWN;
  }
}
