package trinity.automata.lr;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import trinity.automata.grammar.Symbol;

/** A state of an LR automaton: its items, their lookaheads, and its transitions. */
public final class ItemSet {
  private final int number;
  private final List<Item> items;
  private final List<BitSet> kernelLookaheads;

  /** The rules that CLOSURE adds for one nonterminal all have the same lookaheads. */
  private final Map<Symbol, BitSet> closureLookaheads = new HashMap<>();

  private final Map<Symbol, ItemSet> transitions = new LinkedHashMap<>();
  private final List<ItemSet> sources = new ArrayList<>();

  ItemSet(int number, List<Item> items, List<BitSet> kernelLookaheads) {
    this.number = number;
    this.items = items;
    this.kernelLookaheads = kernelLookaheads;
  }

  public int number() {
    return number;
  }

  /** The kernel comes first. */
  public List<Item> items() {
    return items;
  }

  /** The item must be one of this state's. */
  public BitSet lookaheads(Item item) {
    return item.dot() > 0
        ? kernelLookaheads.get(items.indexOf(item))
        : lookaheadsOfRules(item.rule().head());
  }

  /** What can follow a nonterminal that starts in this state. */
  BitSet lookaheadsOfRules(Symbol head) {
    return closureLookaheads.computeIfAbsent(head, any -> new BitSet());
  }

  public Map<Symbol, ItemSet> transitions() {
    return transitions;
  }

  /** The states with a transition to this one. */
  public List<ItemSet> sources() {
    return sources;
  }

  /** The items whose dot stands before a symbol. */
  public List<Item> itemsBefore(Symbol symbol) {
    List<Item> found = new ArrayList<>();
    for (Item item : items) {
      if (item.next() == symbol) {
        found.add(item);
      }
    }
    return found;
  }

  void connect(Symbol symbol, ItemSet target) {
    transitions.put(symbol, target);
    target.sources.add(this);
  }
}
