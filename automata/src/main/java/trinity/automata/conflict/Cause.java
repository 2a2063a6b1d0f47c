package trinity.automata.conflict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Symbol;
import trinity.automata.lr.Cell;
import trinity.automata.lr.Item;
import trinity.automata.lr.Settlement;

/**
 * Conflicts that one change would mend: all those among the operators of one nonterminal, or else
 * all those in which the same rules could be reduced.
 */
public record Cause(List<Settlement> conflicts) {
  public static List<Cause> group(List<Settlement> conflicts) {
    Map<Object, List<Settlement>> groups = new LinkedHashMap<>();
    for (Settlement conflict : conflicts) {
      Cell cell = conflict.left();
      Object key =
          isAmongOperators(cell)
              ? cell.reductions().get(0).head()
              : List.of(cell.shifts(), cell.reductions());
      groups.computeIfAbsent(key, any -> new ArrayList<>()).add(conflict);
    }
    return groups.values().stream().map(Cause::new).toList();
  }

  /** As in {@code E → E + E •} beside {@code E → E • * E}: an operand that two rules could take. */
  static boolean isAmongOperators(Cell cell) {
    Rule rule = cell.reductions().get(0);
    if (!cell.shifts() || cell.reductions().size() > 1 || rule.body().size() < 2) {
      return false;
    }
    Symbol operand = rule.body().get(rule.body().size() - 1);
    for (Item item : cell.state().items()) {
      boolean takesOperand =
          item.dot() == 1
              && item.rule().body().get(0) == operand
              && item.firstOfRest().get(cell.terminal().number());
      if (takesOperand && (item.rule().head() == operand || item.rule().head() == rule.head())) {
        return !operand.isTerminal();
      }
    }
    return false;
  }

  /** The one that stands for all: where there is a choice, one between two different operators. */
  public Settlement example() {
    return conflicts.stream()
        .filter(each -> each.left().terminal() != each.left().reductions().get(0).rankedAs())
        .findFirst()
        .orElse(conflicts.get(0));
  }

  List<Symbol> terminals() {
    return conflicts.stream().map(each -> each.left().terminal()).distinct().toList();
  }

  List<Rule> rules() {
    return conflicts.stream()
        .flatMap(each -> each.left().reductions().stream())
        .distinct()
        .toList();
  }
}
