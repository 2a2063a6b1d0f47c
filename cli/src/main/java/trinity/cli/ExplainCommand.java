package trinity.cli;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.generator.handout.OwnExplanations;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.ExitCode;
import trinity.toolkit.Explanation;
import trinity.toolkit.Language;
import trinity.toolkit.LanguageFile;

/** {@code trinity explain}. */
@Command(description = "Explain a diagnostic, with a wrong and a corrected example.")
final class ExplainCommand implements Action {
  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "CODE",
      description = "A code such as E0301. Without it, all codes are listed.")
  private @Nullable String code;

  @Option(names = "--lang", paramLabel = "LANGUAGE", description = "The language of the examples.")
  private AnyLanguage language = Origin.usualLanguageOf("");

  ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public int run() {
    for (Explanation page : Explanation.all(terminal.outLocale())) {
      if (code == null) {
        terminal.print(page.code() + "  " + page.title() + "\n");
      } else if (page.code().equalsIgnoreCase(code)
          || page.code().matches("[EW]0?" + Pattern.quote(code))) {
        terminal.print(page.code() + ": " + page.title() + "\n\n" + page.text() + "\n");
        Explanation shown =
            language instanceof LanguageFile own
                ? OwnExplanations.of(page, own)
                : page.in((Language) language);
        example(Text.inContext("an example", "Wrong"), shown.wrong());
        example(Text.inContext("an example", "Corrected"), shown.corrected());
        return ExitCode.SUCCESS;
      }
    }
    return code == null
        ? ExitCode.SUCCESS
        : terminal.fail(
            Text.of("there is no code %s; `trinity explain` lists them all", Wording.quote(code)));
  }

  private void example(Text heading, Explanation.Example example) {
    Text kind =
        example.kind().equals("sh")
            ? Text.of("in a shell")
            : Text.verbatim("--lang=" + example.kind());
    terminal.print(Text.concat("\n", heading, " (", kind, "):\n\n"));
    terminal.print(example.text().indent(4).replaceAll("(?m)^ +$", ""));
  }
}
