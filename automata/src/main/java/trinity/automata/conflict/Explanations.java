package trinity.automata.conflict;

import static trinity.core.Wording.count;
import static trinity.core.Wording.quote;

import java.util.List;
import java.util.stream.Collectors;
import trinity.automata.AutomataCode;
import trinity.automata.conflict.Example.Reading;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Symbol;
import trinity.automata.ll.LlTable;
import trinity.automata.lr.Cell;
import trinity.automata.lr.LrTable;
import trinity.automata.lr.Ruling;
import trinity.automata.lr.Settlement;
import trinity.core.Diagnostic;
import trinity.core.text.Text;

/** Words a conflict as a diagnostic at its rules. */
public final class Explanations {
  private static final int MOST_NAMED = 8;

  private Explanations() {}

  public static Diagnostic of(Cause cause, Example example, LrTable table) {
    Settlement settlement = cause.example();
    Cell cell = settlement.left();
    Rule reduced = cell.reductions().get(0);
    Rule shown =
        example.readings().stream()
            .filter(Reading::reduces)
            .map(Reading::rule)
            .findFirst()
            .orElse(reduced);
    Diagnostic error =
        Diagnostic.of(
                AutomataCode.LR_CONFLICT,
                shown.span(),
                Text.of(
                    "%s conflict on %s, in state %s: %s",
                    cell.kind().words(),
                    quote(cell.terminal()),
                    cell.state().number(),
                    consequence(example)))
            .label(Text.of("reduce %s", quote(shown)));
    for (Rule rule : cell.reductions()) {
      error =
          rule.equals(shown)
              ? error
              : error.label(rule.span(), Text.of("or reduce %s", quote(rule)));
    }
    if (cell.shifts()) {
      Reading first = example.readings().get(0);
      Rule rule =
          first.reduces() ? cell.state().itemsBefore(cell.terminal()).get(0).rule() : first.rule();
      error =
          rule.equals(shown)
              ? error.label(Text.of("reduce %s, or shift %s", quote(shown), quote(cell.terminal())))
              : error.label(
                  rule.span(),
                  rule.number() == 0
                      ? Text.of("or accept")
                      : Text.of("or shift %s", quote(cell.terminal())));
    }
    error = withExample(error, example);
    for (Ruling ruling : settlement.rulings()) {
      if (ruling.winner() == null && example.kind() != Example.Kind.APART) {
        error = error.note(Text.of("precedence does not settle it. %s", ruling.reason().words()));
      }
    }
    error = error.note(outcome(settlement));
    if (cause.conflicts().size() > 1) {
      error = error.note(others(cause.conflicts().size(), cause.terminals()));
    }
    for (Text cure : Cures.of(cause, example, table)) {
      error = error.help(cure);
    }
    return error;
  }

  private static Text consequence(Example example) {
    return switch (example.kind()) {
      case AMBIGUOUS -> Text.of("the grammar is ambiguous");
      case SHARED_PREFIX -> Text.of("one token is not enough to choose");
      case APART -> Text.of("this method forgets what would settle it");
    };
  }

  private static Text outcome(Settlement settlement) {
    return switch (settlement.move()) {
      case SHIFT -> Text.of("left as it is, the parser shifts");
      case REDUCE -> Text.of("left as it is, the parser reduces by the earliest rule");
      default -> Text.of("left as it is, the parser stops with a syntax error");
    };
  }

  private static Diagnostic withExample(Diagnostic conflict, Example example) {
    Diagnostic error = conflict;
    if (example.isAmbiguous()) {
      error =
          error.note(
              Text.of("this sentence has two trees: `%s`", example.readings().get(0).marked()));
    }
    for (Reading reading : example.readings()) {
      error = error.note(example.isAmbiguous() ? treeFrom(reading) : whereRight(reading));
    }
    return example.kind() == Example.Kind.SHARED_PREFIX
        ? error.note(Text.of("no sentence with two trees was found, though there may be one"))
        : error;
  }

  private static Text treeFrom(Reading reading) {
    return reading.reduces()
        ? Text.of("reducing to %s gives `%s`", quote(reading.rule().head()), reading.sketch())
        : Text.of("shifting gives `%s`", reading.sketch());
  }

  private static Text whereRight(Reading reading) {
    return reading.reduces()
        ? Text.of("reducing to %s is right in `%s`", quote(reading.rule().head()), reading.marked())
        : Text.of("shifting is right in `%s`", reading.marked());
  }

  /** There are always several. */
  private static Text others(int count, List<Symbol> terminals) {
    Text conflicts = Text.count(count, "%s conflict", "%s conflicts");
    String named =
        terminals.stream().limit(MOST_NAMED).map(Symbol::name).collect(Collectors.joining(" "));
    return terminals.size() > MOST_NAMED
        ? Text.of(
            "%s have this cause, on `%s` and %s more",
            conflicts, named, terminals.size() - MOST_NAMED)
        : Text.of("%s have this cause, on `%s`", conflicts, named);
  }

  /** Takes the cells of one row that hold the same rules, and an example of the first. */
  public static Diagnostic of(List<LlTable.Choice> alike, Example example, LlTable table) {
    LlTable.Choice choice = alike.get(0);
    String next = quote(choice.terminal());
    Diagnostic error =
        Diagnostic.of(
            AutomataCode.LL_CONFLICT,
            choice.rules().get(0).span(),
            Text.of(
                "%s conflict: %s has %s for %s",
                table.kindOf(choice).words(),
                quote(choice.head()),
                Text.count(choice.rules().size(), "%s rule", "%s rules"),
                next));
    for (Rule rule : choice.rules()) {
      Text why =
          table.startsWith(rule, choice.terminal())
              ? Text.of("this can start with %s", next)
              : Text.of("this can be empty, and %s can follow", next);
      error = rule.equals(choice.rules().get(0)) ? error.label(why) : error.label(rule.span(), why);
    }
    for (Reading reading : example.readings()) {
      error = error.note(Text.of("%s is right in `%s`", quote(reading.rule()), reading.marked()));
    }
    if (alike.size() > 1) {
      error =
          error.note(others(alike.size(), alike.stream().map(LlTable.Choice::terminal).toList()));
    }
    List<Symbol> firstSymbols =
        choice.rules().stream().flatMap(rule -> rule.body().stream().limit(1)).toList();
    if (choice.rules().stream().anyMatch(table::isLeftRecursive)) {
      return error.help(
          Text.of("%s is left-recursive; `--show=rewritten` removes that", quote(choice.head())));
    } else if (firstSymbols.stream().distinct().count() < firstSymbols.size()) {
      return error.help(Text.of("the rules start alike; `--show=rewritten` factors them"));
    }
    return error;
  }
}
