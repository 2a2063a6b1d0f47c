package trinity.automata.conflict;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Shortest;
import trinity.automata.grammar.Symbol;
import trinity.automata.lr.Item;
import trinity.automata.lr.ItemSet;
import trinity.automata.lr.Items;
import trinity.automata.lr.Machine;

/**
 * For each item of each state, the shortest way to put it in a sentence: the terminals before its
 * dot, and those after its rule. It is Dijkstra's algorithm, from the start item.
 */
final class Contexts {
  /** The shortest context of a spot, and the spot that is one step nearer to the start. */
  private record Way(Spot spot, int length, @Nullable Way outer, int order)
      implements Comparable<Way> {
    @Override
    public int compareTo(Way other) {
      return length != other.length ? length - other.length : order - other.order;
    }
  }

  private final Items items;
  private final Shortest shortest;

  /** By state. The rules that CLOSURE adds for a nonterminal are kept once, as its first rule. */
  private final List<Map<Item, Way>> ways = new ArrayList<>();

  private final PriorityQueue<Way> pending = new PriorityQueue<>();
  private int offered;

  Contexts(Machine machine, Shortest shortest) {
    this.items = machine.items();
    this.shortest = shortest;
    machine.states().forEach(state -> ways.add(new HashMap<>()));
    ItemSet first = machine.states().get(0);
    offer(first, first.items().get(0), 0, null);
    while (!pending.isEmpty()) {
      Way way = pending.remove();
      Spot spot = way.spot();
      if (wayTo(spot.state(), spot.item()).order() != way.order()) {
        continue;
      } else if (spot.item().dot() > 0) {
        goOn(way, spot.item());
        continue;
      }
      for (Rule rule : items.grammar().rulesOf(spot.item().rule().head())) {
        goOn(way, items.of(rule, 0));
      }
    }
  }

  private void goOn(Way way, Item item) {
    Symbol next = item.next();
    ItemSet state = way.spot().state();
    ItemSet target = state.transitions().get(next);
    if (next != null && target != null) {
      Way from = new Way(new Spot(state, item), way.length(), way.outer(), way.order());
      offer(target, items.after(item), way.length() + shortest.length(next), from);
      if (!next.isTerminal()) {
        int after = shortest.length(item.rule().body(), item.dot() + 1);
        offer(state, firstItemOf(next), way.length() + after, from);
      }
    }
  }

  private void offer(ItemSet state, Item item, int length, @Nullable Way outer) {
    Way known = ways.get(state.number()).get(item);
    if (known == null || length < known.length()) {
      Way way = new Way(new Spot(state, item), length, outer, offered++);
      ways.get(state.number()).put(item, way);
      pending.add(way);
    }
  }

  private Item firstItemOf(Symbol head) {
    return items.of(items.grammar().rulesOf(head).get(0), 0);
  }

  private Way wayTo(ItemSet state, Item item) {
    Item kept = item.dot() > 0 ? item : firstItemOf(item.rule().head());
    return requireNonNull(ways.get(state.number()).get(kept));
  }

  int length(ItemSet state, Item item) {
    return wayTo(state, item).length();
  }

  /**
   * The steps outwards from a spot to the start item. Each is the same rule with the dot one symbol
   * back, or else the item that called for the rule.
   */
  List<Spot> outwardsFrom(ItemSet state, Item item) {
    List<Spot> spots = new ArrayList<>();
    for (Way way = wayTo(state, item).outer(); way != null; way = way.outer()) {
      spots.add(way.spot());
    }
    return spots;
  }
}
