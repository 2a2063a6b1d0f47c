package trinity.automata.ll;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import trinity.automata.ConflictKind;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Sets;
import trinity.automata.grammar.Symbol;

/** The predictive parsing table (Aho, Lam, Sethi and Ullman, algorithm 4.31). */
public final class LlTable {
  /** The rules that a parser could choose for a nonterminal, when a terminal comes next. */
  public record Choice(Symbol head, Symbol terminal, List<Rule> rules) {}

  private final Grammar grammar;
  private final Sets sets;
  private final Map<Symbol, Map<Integer, List<Rule>>> rows = new HashMap<>();

  public LlTable(Grammar grammar) {
    this.grammar = grammar;
    sets = new Sets(grammar);
    for (Rule rule : grammar.rules()) {
      BitSet predicted = sets.first(rule.body(), 0);
      if (sets.isNullable(rule.body(), 0)) {
        predicted.or(sets.follow(rule.head()));
      }
      Map<Integer, List<Rule>> row = rowOf(rule.head());
      predicted.stream()
          .forEach(next -> row.computeIfAbsent(next, any -> new ArrayList<>()).add(rule));
    }
  }

  private Map<Integer, List<Rule>> rowOf(Symbol head) {
    return rows.computeIfAbsent(head, any -> new TreeMap<>());
  }

  public Grammar grammar() {
    return grammar;
  }

  public Sets sets() {
    return sets;
  }

  public List<Rule> rules(Symbol head, Symbol terminal) {
    return rowOf(head).getOrDefault(terminal.number(), List.of());
  }

  /** The terminals with which a nonterminal has a rule, or the terminal itself. */
  BitSet expectedFor(Symbol symbol) {
    BitSet expected = (BitSet) sets.first(symbol).clone();
    rowOf(symbol).keySet().forEach(expected::set);
    return expected;
  }

  /** The cells with more than one rule. Precedence settles none. */
  public List<Choice> conflicts() {
    List<Choice> conflicts = new ArrayList<>();
    for (Symbol head : grammar.nonterminals()) {
      rowOf(head)
          .forEach(
              (terminal, rules) -> {
                if (rules.size() > 1) {
                  conflicts.add(new Choice(head, grammar.symbols().get(terminal), rules));
                }
              });
    }
    return conflicts;
  }

  /** Whether a rule is in a cell because it can start with the terminal, and not by FOLLOW. */
  public boolean startsWith(Rule rule, Symbol terminal) {
    return sets.first(rule.body(), 0).get(terminal.number());
  }

  public ConflictKind kindOf(Choice conflict) {
    long starting =
        conflict.rules().stream().filter(rule -> startsWith(rule, conflict.terminal())).count();
    return starting > 1
        ? ConflictKind.FIRST_FIRST
        : starting == 1 ? ConflictKind.FIRST_FOLLOW : ConflictKind.FOLLOW_FOLLOW;
  }

  /** Whether a rule's body can derive something that starts with its own head. */
  public boolean isLeftRecursive(Rule rule) {
    List<Rule> reached = new ArrayList<>(List.of(rule));
    BitSet corners = new BitSet();
    for (int i = 0; i < reached.size(); i++) {
      for (Symbol symbol : reached.get(i).body()) {
        if (!corners.get(symbol.number())) {
          corners.set(symbol.number());
          reached.addAll(grammar.rulesOf(symbol));
        }
        if (!sets.isNullable(symbol)) {
          break;
        }
      }
    }
    return corners.get(rule.head().number());
  }
}
