package trinity.toolkit.automata.extract;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java_cup.lalr_item;
import java_cup.lalr_state;
import java_cup.lalr_transition;
import java_cup.terminal;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Production;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Symbol;
import trinity.automata.lr.LrAutomaton.Conflict;
import trinity.automata.lr.Ruling;

/** The conflicts that CUP settled by precedence in silence, each with its reason. */
record SettledConflicts(Grammar grammar, List<Production> rules) {
  /** The terminals of one declaration fare alike, so they make one conflict. */
  List<Conflict> in(lalr_state state) {
    List<Conflict> conflicts = new ArrayList<>();
    for (lalr_item item : LrExtractor.listOf(state.items().all(), lalr_item.class)) {
      Map<Integer, Map<Integer, Integer>> shiftsByLevel = new TreeMap<>();
      for (lalr_transition edge = state.transitions(); edge != null; edge = edge.next()) {
        if (item.dot_at_end()
            && edge.on_symbol() instanceof terminal next
            && item.lookahead().contains(next.index())) {
          shiftsByLevel
              .computeIfAbsent(next.precedence_num(), level -> new TreeMap<>())
              .put(next.index(), edge.to_state().index());
        }
      }
      for (Map<Integer, Integer> shifts : shiftsByLevel.values()) {
        conflicts.add(conflict(item.the_production().index(), shifts));
      }
    }
    return conflicts;
  }

  private Conflict conflict(int number, Map<Integer, Integer> shifts) {
    List<String> on = shifts.keySet().stream().map(index -> terminal.find(index).name()).toList();
    Symbol next = requireNonNull(grammar.spellings().get(on.get(0)));
    Rule rule =
        grammar.rules().stream()
            .filter(each -> each.named().equals(rules.get(number)))
            .findFirst()
            .orElseThrow();
    Ruling ruling = Ruling.of(rule, next, grammar.generator());
    return new Conflict(
        on,
        new ArrayList<>(shifts.values()),
        number,
        requireNonNull(ruling.winner()),
        ruling.reason(),
        ruling.levelsWith(next));
  }
}
