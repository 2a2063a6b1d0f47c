package trinity.automata.listing;

import static java.util.Objects.requireNonNull;
import static trinity.core.Wording.count;
import static trinity.core.Wording.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import trinity.automata.Method;
import trinity.automata.document.Block;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Rule;
import trinity.automata.ll.LlTable;
import trinity.automata.lr.Cell;
import trinity.automata.lr.LrTable;
import trinity.automata.lr.Settlement;

/**
 * The first screen: which classes a grammar is in, why it is not in the others, and what is left.
 */
final class Summary {
  private Summary() {}

  static List<Block> of(Study study) {
    Grammar grammar = study.grammar();
    List<String> verdicts = new ArrayList<>();
    for (Method method : Method.values()) {
      verdicts.add(
          method.title() + (study.isIn(method) ? ": yes" : ": no. " + whyNot(study, method)));
    }
    return List.of(
        new Block.Paragraph(
            ("Read as " + grammar.generator() + ": ")
                + (count(grammar.rules().size() - 1, "rule") + ", ")
                + (count(grammar.nonterminals().size(), "nonterminal") + " and ")
                + (count(grammar.terminals().size() - 1, "terminal") + ".")),
        new Block.Points(verdicts),
        new Block.Paragraph(outcome(study)));
  }

  private static String whyNot(Study study, Method method) {
    if (method == Method.LL1) {
      return whyNotPredictive(study.llTable());
    }
    Cell cell = requireNonNull(study.obstacleTo(method));
    String state =
        (method == Method.LR1 ? "Even unmerged, state " : "State ") + cell.state().number();
    Rule rule = cell.reductions().get(0);
    String rival =
        cell.shifts()
            ? cell.terminal() == study.lrTable(Method.LALR).grammar().end() ? "accept" : "shift"
            : "reduce " + quote(cell.reductions().get(1));
    return state
        + " can reduce "
        + quote(rule)
        + " or "
        + rival
        + ", on "
        + quote(cell.terminal())
        + ".";
  }

  private static String whyNotPredictive(LlTable table) {
    List<LlTable.Choice> conflicts = table.conflicts();
    LlTable.Choice first = conflicts.get(0);
    return conflicts.stream()
        .flatMap(choice -> choice.rules().stream())
        .distinct()
        .filter(table::isLeftRecursive)
        .findFirst()
        .map(rule -> quote(rule) + " is left-recursive.")
        .orElse(
            ("Both " + quote(first.rules().get(0)) + " and " + quote(first.rules().get(1)))
                + (" fit when " + quote(first.terminal()) + " comes next."));
  }

  private static String outcome(Study study) {
    List<String> kinds = study.kindsLeft();
    String table = "The " + study.method().title() + " table";
    String settled = "";
    if (study.method() != Method.LL1) {
      LrTable lr = study.lrTable(study.method());
      table += " has " + count(lr.machine().states().size(), "state") + ". It";
      long byPrecedence =
          lr.contested()
              .map(cell -> lr.settle(cell.state(), cell.terminal()))
              .map(Settlement::left)
              .filter(left -> !left.isConflict())
              .count();
      settled = byPrecedence == 0 ? "" : ", once precedence has settled " + byPrecedence;
    }
    if (kinds.isEmpty()) {
      return table + " has no conflict" + settled + ".";
    }
    int causes = study.causes();
    return (table + " has " + count(kinds.size(), "conflict") + settled + ": ")
        + kinds.stream()
            .distinct()
            .sorted(Collections.reverseOrder())
            .map(kind -> Collections.frequency(kinds, kind) + " " + kind)
            .collect(Collectors.joining(" and "))
        + (kinds.size() > 1 ? ", from " + count(causes, "cause") : "")
        + (causes > Study.MOST_EXPLAINED
            ? ", of which " + Study.MOST_EXPLAINED + " are explained."
            : ".");
  }
}
