package trinity.cli;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The commands other than running a stage, in the order that {@code --help} lists them. */
enum Subcommand {
  EXPLORE,
  STARTER,
  HANDOUT,
  GRAMMAR,
  AUTOMATON,
  GENERATE,
  GOLDEN,
  STRENGTH,
  GRADE,
  REVIEW,
  COUNTEREXAMPLE,
  MERGE,
  EXPORT,
  EXPLAIN,
  LSP,
  COMPLETION;

  private static final List<Subcommand> READ_BY_STUDENTS =
      List.of(EXPLORE, STARTER, HANDOUT, GRAMMAR, AUTOMATON, GRADE, COUNTEREXAMPLE, EXPLAIN, LSP);

  static @Nullable Subcommand named(String word) {
    for (Subcommand subcommand : values()) {
      if (subcommand.toString().equals(word)) {
        return subcommand;
      }
    }
    return null;
  }

  void addTo(CommandLine root, Terminal terminal) {
    Action action =
        switch (this) {
          case EXPLORE -> new ExploreCommand(terminal);
          case STARTER -> new StarterCommand(terminal);
          case HANDOUT -> new HandoutCommand(terminal);
          case GRAMMAR -> new GrammarCommand(terminal);
          case AUTOMATON -> new AutomatonCommand(terminal);
          case GENERATE -> new GenerateCommand(terminal);
          case STRENGTH -> new StrengthCommand(terminal);
          case COUNTEREXAMPLE -> new CounterexampleCommand(terminal);
          case GOLDEN -> new GoldenCommand(terminal);
          case GRADE -> new GradeCommand(terminal);
          case REVIEW -> new ReviewCommand(terminal);
          case MERGE -> new MergeCommand(terminal);
          case EXPORT -> new ExportCommand(terminal);
          case EXPLAIN -> new ExplainCommand(terminal);
          case LSP -> new LspCommand(terminal);
          case COMPLETION -> new CompletionCommand(terminal);
        };
    CommandLine command = new CommandLine(action);
    if (READ_BY_STUDENTS.contains(this)) {
      command.getCommandSpec().addOption(StageOptions.locale());
    }
    command.getCommandSpec().addOption(StageOptions.help());
    root.addSubcommand(toString(), command);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
