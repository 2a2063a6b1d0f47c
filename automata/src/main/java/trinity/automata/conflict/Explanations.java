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
import trinity.core.Wording;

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
                cell.kind()
                    + " conflict on "
                    + quote(cell.terminal())
                    + ", in state "
                    + cell.state().number()
                    + consequence(example))
            .label("reduce " + quote(shown));
    for (Rule rule : cell.reductions()) {
      error = rule.equals(shown) ? error : error.label(rule.span(), "or reduce " + quote(rule));
    }
    if (cell.shifts()) {
      Reading first = example.readings().get(0);
      Rule rule =
          first.reduces() ? cell.state().itemsBefore(cell.terminal()).get(0).rule() : first.rule();
      error =
          rule.equals(shown)
              ? error.label(error.primary().text() + ", or shift " + quote(cell.terminal()))
              : error.label(
                  rule.span(),
                  rule.number() == 0 ? "or accept" : "or shift " + quote(cell.terminal()));
    }
    error = withExample(error, example);
    for (Ruling ruling : settlement.rulings()) {
      if (ruling.winner() == null && example.kind() != Example.Kind.APART) {
        error = error.note("precedence does not settle it. " + ruling.reason());
      }
    }
    error = error.note("left as it is, the parser " + outcome(settlement));
    if (cause.conflicts().size() > 1) {
      error = error.note(others(cause.conflicts().size(), cause.terminals()));
    }
    for (String cure : Cures.of(cause, example, table)) {
      error = error.help(cure);
    }
    return error;
  }

  private static String consequence(Example example) {
    return switch (example.kind()) {
      case AMBIGUOUS -> ": the grammar is ambiguous";
      case SHARED_PREFIX -> ": one token is not enough to choose";
      case APART -> ": this method forgets what would settle it";
    };
  }

  private static String outcome(Settlement settlement) {
    return switch (settlement.move()) {
      case SHIFT -> "shifts";
      case REDUCE -> "reduces by the earliest rule";
      default -> "stops with a syntax error";
    };
  }

  private static Diagnostic withExample(Diagnostic conflict, Example example) {
    Diagnostic error = conflict;
    if (example.isAmbiguous()) {
      error =
          error.note("this sentence has two trees: `" + example.readings().get(0).marked() + "`");
    }
    for (Reading reading : example.readings()) {
      String action =
          reading.reduces() ? "reducing to " + quote(reading.rule().head()) : "shifting";
      error =
          error.note(
              example.isAmbiguous()
                  ? action + " gives `" + reading.sketch() + "`"
                  : action + " is right in `" + reading.marked() + "`");
    }
    return example.kind() == Example.Kind.SHARED_PREFIX
        ? error.note("no sentence with two trees was found, though there may be one")
        : error;
  }

  private static String others(int count, List<Symbol> terminals) {
    return count(count, "conflict")
        + " have this cause, on `"
        + terminals.stream().limit(MOST_NAMED).map(Symbol::name).collect(Collectors.joining(" "))
        + (terminals.size() > MOST_NAMED
            ? "` and " + (terminals.size() - MOST_NAMED) + " more"
            : "`");
  }

  /** Takes the cells of one row that hold the same rules, and an example of the first. */
  public static Diagnostic of(List<LlTable.Choice> alike, Example example, LlTable table) {
    LlTable.Choice choice = alike.get(0);
    String next = quote(choice.terminal());
    Diagnostic error =
        Diagnostic.of(
            AutomataCode.LL_CONFLICT,
            choice.rules().get(0).span(),
            table.kindOf(choice)
                + " conflict: "
                + quote(choice.head())
                + " has "
                + count(choice.rules().size(), "rule")
                + " for "
                + next);
    for (Rule rule : choice.rules()) {
      String why =
          table.startsWith(rule, choice.terminal())
              ? "this can start with " + next
              : "this can be empty, and " + next + " can follow";
      error = rule.equals(choice.rules().get(0)) ? error.label(why) : error.label(rule.span(), why);
    }
    for (Reading reading : example.readings()) {
      error = error.note(quote(reading.rule()) + " is right in `" + reading.marked() + "`");
    }
    if (alike.size() > 1) {
      error =
          error.note(others(alike.size(), alike.stream().map(LlTable.Choice::terminal).toList()));
    }
    List<Symbol> firstSymbols =
        choice.rules().stream().flatMap(rule -> rule.body().stream().limit(1)).toList();
    if (choice.rules().stream().anyMatch(table::isLeftRecursive)) {
      return error.help(
          Wording.quote(choice.head()) + " is left-recursive; `--show=rewritten` removes that");
    } else if (firstSymbols.stream().distinct().count() < firstSymbols.size()) {
      return error.help("the rules start alike; `--show=rewritten` factors them");
    }
    return error;
  }
}
