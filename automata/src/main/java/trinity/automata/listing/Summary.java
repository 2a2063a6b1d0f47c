package trinity.automata.listing;

import static java.util.Objects.requireNonNull;
import static trinity.core.Wording.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import trinity.automata.ConflictKind;
import trinity.automata.Method;
import trinity.automata.document.Block;
import trinity.automata.grammar.Grammar;
import trinity.automata.ll.LlTable;
import trinity.automata.lr.Cell;
import trinity.automata.lr.LrTable;
import trinity.automata.lr.Settlement;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;

/**
 * The first screen: which classes a grammar is in, why it is not in the others, and what is left.
 */
final class Summary {
  private Summary() {}

  static List<Block> of(Study study, MessageLocale locale) {
    Grammar grammar = study.grammar();
    List<String> verdicts = new ArrayList<>();
    for (Method method : Method.values()) {
      Text verdict =
          study.isIn(method)
              ? Text.of("%s: yes", method.title())
              : Text.of("%s: no. %s", method.title(), whyNot(study, method));
      verdicts.add(verdict.in(locale));
    }
    Text sizes =
        Text.all(
            List.of(
                Text.count(grammar.rules().size() - 1, "%s rule", "%s rules"),
                Text.count(grammar.nonterminals().size(), "%s nonterminal", "%s nonterminals"),
                Text.count(grammar.terminals().size() - 1, "%s terminal", "%s terminals")));
    return List.of(
        new Block.Paragraph(Text.of("Read as %s: %s.", grammar.generator(), sizes), locale),
        new Block.Points(verdicts),
        new Block.Paragraph(outcome(study), locale));
  }

  private static Text whyNot(Study study, Method method) {
    if (method == Method.LL1) {
      return whyNotPredictive(study.llTable());
    }
    Cell cell = requireNonNull(study.obstacleTo(method));
    int state = cell.state().number();
    String rule = quote(cell.reductions().get(0));
    String next = quote(cell.terminal());
    Text choice;
    if (!cell.shifts()) {
      choice =
          Text.of(
              "state %s can reduce %s or reduce %s, on %s.",
              state, rule, quote(cell.reductions().get(1)), next);
    } else if (cell.terminal() == study.lrTable(Method.LALR).grammar().end()) {
      choice = Text.of("state %s can reduce %s or accept, on %s.", state, rule, next);
    } else {
      choice = Text.of("state %s can reduce %s or shift, on %s.", state, rule, next);
    }
    return method == Method.LR1 ? Text.of("Even unmerged, %s", choice) : choice.capitalised();
  }

  private static Text whyNotPredictive(LlTable table) {
    List<LlTable.Choice> conflicts = table.conflicts();
    LlTable.Choice first = conflicts.get(0);
    return conflicts.stream()
        .flatMap(choice -> choice.rules().stream())
        .distinct()
        .filter(table::isLeftRecursive)
        .findFirst()
        .map(rule -> Text.of("%s is left-recursive.", quote(rule)))
        .orElse(
            Text.of(
                "Both %s and %s fit when %s comes next.",
                quote(first.rules().get(0)), quote(first.rules().get(1)), quote(first.terminal())));
  }

  private static Text outcome(Study study) {
    List<ConflictKind> kinds = study.kindsLeft();
    String method = study.method().title();
    Text left = Text.count(kinds.size(), "%s conflict", "%s conflicts");
    if (study.method() == Method.LL1) {
      return kinds.isEmpty()
          ? Text.of("The %s table has no conflict.", method)
          : Text.of("The %s table has %s: %s.", method, left, breakdown(kinds, study.causes()));
    }
    LrTable table = study.lrTable(study.method());
    long settled =
        table
            .contested()
            .map(cell -> table.settle(cell.state(), cell.terminal()))
            .map(Settlement::left)
            .filter(cell -> !cell.isConflict())
            .count();
    Text conflicts;
    if (kinds.isEmpty()) {
      conflicts =
          settled == 0
              ? Text.of("It has no conflict.")
              : Text.of("It has no conflict, once precedence has settled %s.", settled);
    } else {
      Text breakdown = breakdown(kinds, study.causes());
      conflicts =
          settled == 0
              ? Text.of("It has %s: %s.", left, breakdown)
              : Text.of("It has %s, once precedence has settled %s: %s.", left, settled, breakdown);
    }
    Text states = Text.count(table.machine().states().size(), "%s state", "%s states");
    return Text.join(" ", List.of(Text.of("The %s table has %s.", method, states), conflicts));
  }

  /** For instance {@code 4 shift/reduce and 1 reduce/reduce, from 2 causes}. */
  private static Text breakdown(List<ConflictKind> kinds, int causes) {
    Text byKind =
        kinds.stream()
            .distinct()
            .sorted()
            .map(
                kind ->
                    Text.inContext(
                        "so many conflicts of a kind",
                        "%s %s",
                        Collections.frequency(kinds, kind),
                        kind.words()))
            .reduce((some, more) -> Text.all(List.of(some, more)))
            .orElseThrow();
    if (causes > Study.MOST_EXPLAINED) {
      return Text.of(
          "%s, from %s causes, of which %s are explained",
          byKind, Text.number(causes), Study.MOST_EXPLAINED);
    }
    return kinds.size() == 1
        ? byKind
        : Text.count(causes, "%2$s, from %1$s cause", "%2$s, from %1$s causes", byKind);
  }
}
