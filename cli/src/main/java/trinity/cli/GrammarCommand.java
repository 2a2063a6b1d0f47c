package trinity.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import trinity.toolkit.ExitCode;
import trinity.toolkit.Language;
import trinity.toolkit.automata.Automata;
import trinity.toolkit.automata.GrammarListing;

/** {@code trinity grammar}. */
@Command(description = "Print a grammar, with FIRST, FOLLOW and the states of its LR parser.")
final class GrammarCommand implements Action {
  private final Terminal terminal;

  @Option(
      names = "--lang",
      paramLabel = "LANGUAGE",
      description = "One of ${COMPLETION-CANDIDATES}.")
  private Language language = Origin.usualLanguageOf("");

  @Option(
      names = "--state",
      paramLabel = "N",
      description = "Print this state alone, numbered as under --trace.")
  private @Nullable Integer state;

  GrammarCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public int run() {
    GrammarListing listing = new GrammarListing(Automata.of(language).parser());
    int count = listing.automaton().states().size();
    if (state == null) {
      print(listing.grammar());
      for (int number = 0; number < count; number++) {
        terminal.print("\n");
        print(listing.state(number));
      }
    } else if (state >= 0 && state < count) {
      print(listing.state(state));
    } else {
      return terminal.fail(
          "the parser of " + language + " has no state " + state + ", only 0 to " + (count - 1));
    }
    return ExitCode.SUCCESS;
  }

  private void print(List<String> lines) {
    terminal.print(String.join("\n", lines) + "\n");
  }
}
