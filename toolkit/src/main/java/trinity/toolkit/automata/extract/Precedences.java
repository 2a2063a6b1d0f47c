package trinity.toolkit.automata.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java_cup.assoc;
import java_cup.lalr_item;
import java_cup.lalr_state;
import java_cup.lalr_transition;
import java_cup.parse_action;
import java_cup.parse_action_row;
import java_cup.production;
import java_cup.terminal;
import trinity.toolkit.automata.LrAutomaton.Conflict;
import trinity.toolkit.automata.LrAutomaton.Move;
import trinity.toolkit.automata.LrAutomaton.Precedence;
import trinity.toolkit.automata.LrAutomaton.Rule;

/** A grammar's precedence declarations, and the conflicts that CUP settled by them in silence. */
final class Precedences {
  private static final Pattern BORROWED = Pattern.compile("%prec (\\w+)");

  private final List<Precedence> declarations = new ArrayList<>();
  private final List<String> lenders = new ArrayList<>();

  Precedences(List<String> grammar) {
    for (int i = 0; i < grammar.size(); i++) {
      if (grammar.get(i).startsWith("precedence ")) {
        declarations.add(new Precedence(i + 1, grammar.get(i)));
      }
      BORROWED.matcher(grammar.get(i)).results().forEach(found -> lenders.add(found.group(1)));
    }
  }

  /** CUP numbers its levels in this order, from 1. */
  List<Precedence> declarations() {
    return declarations;
  }

  /** The terminals of one declaration fare alike, so they make one conflict. */
  List<Conflict> conflicts(lalr_state state, parse_action_row row, List<Rule> rules) {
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
      production rule = item.the_production();
      for (Map<Integer, Integer> shifts : shiftsByLevel.values()) {
        conflicts.add(conflict(rule, rules.get(rule.index()), shifts, row));
      }
    }
    return conflicts;
  }

  private Conflict conflict(
      production rule, Rule written, Map<Integer, Integer> shifts, parse_action_row row) {
    terminal next = terminal.find(shifts.keySet().iterator().next());
    Move winner =
        switch (row.under_term[next.index()].kind()) {
          case parse_action.SHIFT -> Move.SHIFT;
          case parse_action.REDUCE -> Move.REDUCE;
          default -> Move.ERROR;
        };
    return new Conflict(
        shifts.keySet().stream().map(index -> terminal.find(index).name()).toList(),
        new ArrayList<>(shifts.values()),
        rule.index(),
        winner,
        reason(rule.precedence_num(), written, next),
        IntStream.of(rule.precedence_num(), next.precedence_num())
            .filter(level -> level > 0)
            .map(level -> level - 1)
            .distinct()
            .sorted()
            .boxed()
            .toList());
  }

  private String reason(int level, Rule rule, terminal next) {
    if (level <= 0) {
      return "The rule has no precedence, and the next token has one.";
    }
    String ranks = "The rule ranks as " + rankOf(level, rule) + ". The next token is declared ";
    if (next.precedence_num() != level) {
      return ranks
          + (next.precedence_num() > level
              ? "later, so it binds tighter."
              : "earlier, so the rule binds tighter.");
    }
    return ranks
        + switch (next.precedence_side()) {
          case assoc.left -> "with it, and `left` groups from the left.";
          case assoc.right -> "with it, and `right` groups from the right.";
          default -> "with it, and `nonassoc` forbids a chain.";
        };
  }

  /** A rule takes the precedence of its last terminal, unless it borrows another. */
  private String rankOf(int level, Rule rule) {
    for (int i = rule.body().size() - 1; i >= 0; i--) {
      terminal last = terminal.find(rule.body().get(i));
      if (last != null && last.precedence_num() == level) {
        return "`" + last.name() + "`";
      } else if (last != null) {
        break;
      }
    }
    return lenders.stream()
        .filter(name -> terminal.find(name).precedence_num() == level)
        .map(name -> "`" + name + "`, by `%prec`")
        .findFirst()
        .orElseThrow();
  }
}
