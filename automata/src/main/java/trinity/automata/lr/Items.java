package trinity.automata.lr;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Sets;
import trinity.automata.grammar.Symbol;

/** All the items of a grammar, and CLOSURE (Aho, Lam, Sethi and Ullman, figures 4.32 and 4.40). */
public final class Items {
  private final Grammar grammar;
  private final Sets sets;
  private final List<Item> all = new ArrayList<>();
  private final List<Item> initial = new ArrayList<>();

  public Items(Grammar grammar, Sets sets) {
    this.grammar = grammar;
    this.sets = sets;
    for (Rule rule : grammar.rules()) {
      int first = all.size();
      for (int dot = 0; dot <= rule.body().size(); dot++) {
        all.add(new Item(all.size(), rule, dot, sets));
      }
      initial.add(all.get(first));
    }
  }

  public Grammar grammar() {
    return grammar;
  }

  public Sets sets() {
    return sets;
  }

  public Item of(Rule rule, int dot) {
    return all.get(initial.get(rule.number()).number() + dot);
  }

  public Item after(Item item) {
    return all.get(item.number() + 1);
  }

  public Item before(Item item) {
    return all.get(item.number() - 1);
  }

  /** The kernel, and then the rules of each nonterminal that stands after a dot. */
  List<Item> closure(List<Item> kernel) {
    List<Item> items = new ArrayList<>(kernel);
    BitSet expanded = new BitSet();
    for (int i = 0; i < items.size(); i++) {
      Symbol next = items.get(i).next();
      if (next != null && !next.isTerminal() && !expanded.get(next.number())) {
        expanded.set(next.number());
        for (Rule rule : grammar.rulesOf(next)) {
          items.add(initial.get(rule.number()));
        }
      }
    }
    return items;
  }

  /** From {@code [A → α • B β, a]}, the rules of B get the lookaheads FIRST(β a). */
  void closeLookaheads(ItemSet state) {
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Item item : state.items()) {
        Symbol next = item.next();
        if (next != null && !next.isTerminal()) {
          Item rest = after(item);
          BitSet lookaheads = state.lookaheadsOfRules(next);
          grew |= Sets.addAll(lookaheads, rest.firstOfRest());
          grew |= rest.isRestNullable() && Sets.addAll(lookaheads, state.lookaheads(item));
        }
      }
    }
  }
}
