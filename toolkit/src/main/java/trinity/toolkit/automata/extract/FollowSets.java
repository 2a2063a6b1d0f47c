package trinity.toolkit.automata.extract;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java_cup.internal_error;
import java_cup.non_terminal;
import java_cup.terminal;
import java_cup.terminal_set;
import trinity.toolkit.automata.LrAutomaton.Rule;

/** FOLLOW, from the FIRST sets of CUP's last run. An LALR generator has no use for it itself. */
final class FollowSets {
  private FollowSets() {}

  /** Whether this is the rule that CUP adds, whose body is the start symbol and the end. */
  static boolean isStart(Rule rule) {
    return rule.head().equals(non_terminal.START_nt.name());
  }

  /** By nonterminal, in the order of their rules. */
  static Map<String, terminal_set> of(List<Rule> rules) throws internal_error {
    Map<String, terminal_set> follow = new LinkedHashMap<>();
    for (Rule rule : rules) {
      if (!isStart(rule)) {
        follow.putIfAbsent(rule.head(), new terminal_set());
      }
    }
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Rule rule : rules) {
        terminal_set after = new terminal_set(follow.getOrDefault(rule.head(), terminal_set.EMPTY));
        for (int i = rule.body().size() - 1; i >= 0; i--) {
          String name = rule.body().get(i);
          non_terminal symbol = non_terminal.find(name);
          if (symbol == null) {
            after = new terminal_set();
            after.add(terminal.find(name));
          } else {
            grew |= requireNonNull(follow.get(name)).add(after);
            after = symbol.nullable() ? after : new terminal_set();
            after.add(symbol.first_set());
          }
        }
      }
    }
    return follow;
  }
}
