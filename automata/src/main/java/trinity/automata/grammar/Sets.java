package trinity.automata.grammar;

import java.util.BitSet;
import java.util.List;

/**
 * Nullable, FIRST and FOLLOW, each grown until nothing changes (Appel, <i>Modern Compiler
 * Implementation</i>, algorithm 3.13). The sets that it gives out must not be changed.
 */
public final class Sets {
  private final boolean[] nullable;
  private final BitSet[] first;
  private final BitSet[] follow;

  public Sets(Grammar grammar) {
    int count = grammar.symbols().size();
    nullable = new boolean[count];
    first = new BitSet[count];
    follow = new BitSet[count];
    for (Symbol symbol : grammar.symbols()) {
      first[symbol.number()] = new BitSet();
      first[symbol.number()].set(symbol.number(), symbol.isTerminal());
      follow[symbol.number()] = new BitSet();
    }
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Rule rule : grammar.rules()) {
        grew |= learnFrom(rule);
      }
    }
  }

  private boolean learnFrom(Rule rule) {
    int head = rule.head().number();
    boolean grew = addAll(first[head], first(rule.body(), 0));
    if (!nullable[head] && isNullable(rule.body(), 0)) {
      nullable[head] = true;
      grew = true;
    }
    for (int i = 0; i < rule.body().size(); i++) {
      Symbol symbol = rule.body().get(i);
      if (!symbol.isTerminal()) {
        grew |= addAll(follow(symbol), first(rule.body(), i + 1));
        grew |= isNullable(rule.body(), i + 1) && addAll(follow(symbol), follow[head]);
      }
    }
    return grew;
  }

  /** Whether the set grew. */
  public static boolean addAll(BitSet set, BitSet more) {
    int before = set.cardinality();
    set.or(more);
    return set.cardinality() > before;
  }

  public boolean isNullable(Symbol symbol) {
    return nullable[symbol.number()];
  }

  /** Whether the symbols from an index on can all derive nothing. */
  public boolean isNullable(List<Symbol> symbols, int from) {
    for (int i = from; i < symbols.size(); i++) {
      if (!isNullable(symbols.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Its terminals only, and never ε. */
  public BitSet first(Symbol symbol) {
    return first[symbol.number()];
  }

  /** A new set, for the symbols from an index on. */
  public BitSet first(List<Symbol> symbols, int from) {
    BitSet terminals = new BitSet();
    for (int i = from; i < symbols.size(); i++) {
      terminals.or(first(symbols.get(i)));
      if (!isNullable(symbols.get(i))) {
        break;
      }
    }
    return terminals;
  }

  public BitSet follow(Symbol symbol) {
    return follow[symbol.number()];
  }
}
