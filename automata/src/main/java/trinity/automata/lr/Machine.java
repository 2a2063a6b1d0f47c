package trinity.automata.lr;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import trinity.automata.Refusal;
import trinity.automata.grammar.Sets;
import trinity.automata.grammar.Symbol;
import trinity.core.text.Text;

/**
 * The collection of sets of items (Aho, Lam, Sethi and Ullman, figures 4.33 and 4.40). States are
 * numbered as that book does: in order of discovery, by the symbols in the order of the items. The
 * end of the input is accepted, and leads to no state.
 */
public final class Machine {
  private static final int MOST_STATES = 20_000;
  private static final int MOST_ITEMS = 3_000_000;

  private final Items items;
  private final boolean isCanonical;
  private final List<ItemSet> states = new ArrayList<>();
  private final Map<List<?>, ItemSet> known = new HashMap<>();
  private int itemCount;

  private Machine(Items items, boolean isCanonical) {
    this.items = items;
    this.isCanonical = isCanonical;
    stateOf(List.of(items.of(items.grammar().rules().get(0), 0)), List.of(new BitSet()));
    for (int i = 0; i < states.size(); i++) {
      addTransitions(states.get(i));
    }
  }

  /** The LR(0) states, which SLR and LALR share, with the lookaheads of LALR(1). */
  public static Machine lalr(Items items) {
    Machine machine = new Machine(items, false);
    machine.propagateLookaheads();
    return machine;
  }

  public static Machine canonical(Items items) {
    return new Machine(items, true);
  }

  public Items items() {
    return items;
  }

  public List<ItemSet> states() {
    return states;
  }

  private ItemSet stateOf(List<Item> kernel, List<BitSet> lookaheads) {
    // Only canonical LR(1) tells states apart by their lookaheads.
    List<?> key = isCanonical ? List.of(kernel, lookaheads) : kernel;
    ItemSet state = known.get(key);
    if (state == null) {
      state = new ItemSet(states.size(), items.closure(kernel), lookaheads);
      states.add(state);
      known.put(key, state);
      itemCount += state.items().size();
      Text name =
          isCanonical ? Text.of("the canonical LR(1) automaton") : Text.of("the LR(0) automaton");
      if (states.size() > MOST_STATES) {
        throw Refusal.tooLarge(name, Text.count(MOST_STATES, "%s state", "%s states"));
      } else if (itemCount > MOST_ITEMS) {
        throw Refusal.tooLarge(name, Text.count(MOST_ITEMS, "%s item", "%s items"));
      }
    }
    return state;
  }

  /** GOTO, on each symbol that stands after a dot. */
  private void addTransitions(ItemSet state) {
    if (isCanonical) {
      items.closeLookaheads(state);
    }
    Map<Symbol, List<Item>> byNextSymbol = new LinkedHashMap<>();
    for (Item item : state.items()) {
      Symbol next = item.next();
      if (next != null && next != items.grammar().end()) {
        byNextSymbol.computeIfAbsent(next, any -> new ArrayList<>(2)).add(item);
      }
    }
    byNextSymbol.forEach(
        (symbol, moving) -> {
          moving.sort(Comparator.comparingInt(Item::number));
          List<Item> kernel = new ArrayList<>(moving.size());
          List<BitSet> lookaheads = new ArrayList<>(moving.size());
          for (Item item : moving) {
            kernel.add(items.after(item));
            lookaheads.add(isCanonical ? state.lookaheads(item) : new BitSet());
          }
          state.connect(symbol, stateOf(kernel, lookaheads));
        });
  }

  /** Lookaheads flow along the transitions until none grows (the same book, section 4.7.5). */
  private void propagateLookaheads() {
    BitSet pending = new BitSet();
    pending.set(0, states.size());
    while (!pending.isEmpty()) {
      for (int at = pending.nextSetBit(0); at >= 0; at = pending.nextSetBit(at + 1)) {
        pending.clear(at);
        ItemSet state = states.get(at);
        items.closeLookaheads(state);
        for (Item item : state.items()) {
          ItemSet target = state.transitions().get(item.next());
          if (target != null
              && Sets.addAll(target.lookaheads(items.after(item)), state.lookaheads(item))) {
            pending.set(target.number());
          }
        }
      }
    }
  }
}
