package trinity.automata.conflict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Shortest;
import trinity.automata.grammar.Symbol;
import trinity.automata.lr.Item;
import trinity.automata.lr.ItemSet;
import trinity.automata.lr.Items;

/**
 * Looks for one sentence in which two actions of a conflict are both right. Two trees are grown
 * outwards from the conflict, over the same stack and the same input, until they meet (Isradisaikul
 * and Myers, <i>Finding Counterexamples from Parsing Conflicts</i>, PLDI 2015).
 *
 * <p>The paper runs two parsers, and ranks them by made-up costs. Here a tree is only its outermost
 * item and the symbols that it still owes, and the search is A* on the length of the whole
 * sentence, so the first that it finds is a shortest.
 */
final class AmbiguitySearch {
  /** Empty rules can lengthen a list for ever at no cost, so so many more symbols count as one. */
  private static final int EMPTY_SYMBOLS_PER_TERMINAL = 4;

  /** A step takes time in proportion to what a tree owes, which some grammars never bound. */
  private static final int MOST_OWED = 60;

  /** One tree. The dot of its item is at the left edge of what has been grown. */
  private record Side(Item item, Pending pending) {}

  /**
   * Both trees, at the state on their left edge.
   *
   * @param isPast whether they have derived the terminal of the conflict
   */
  private record Pair(ItemSet state, Side one, Side other, boolean isPast) {
    Side side(int index) {
      return index == 0 ? one : other;
    }

    Pair with(int index, Side side) {
      return new Pair(state, index == 0 ? side : one, index == 0 ? other : side, isPast);
    }
  }

  private enum Move {
    START,
    MATCH,
    EXPAND,
    CLIMB,
    LEFT
  }

  /** A pair, and the move of one side that led to it. For an expansion, the item is the rule's. */
  private record Node(
      Pair pair, int length, @Nullable Node before, Move move, int side, Item item) {}

  private record Ranked(Node node, int estimate, int size, int order) {}

  private final Items items;
  private final Shortest shortest;
  private final Contexts contexts;
  private final Symbol terminal;
  private final Pending empty;
  private final Set<Pair> done = new HashSet<>();
  private final PriorityQueue<Ranked> queue = new PriorityQueue<>(new ByPromise());
  private int steps;

  private static final class ByPromise implements Comparator<Ranked> {
    @Override
    public int compare(Ranked a, Ranked b) {
      return a.estimate != b.estimate
          ? a.estimate - b.estimate
          : a.size != b.size ? a.size - b.size : a.order - b.order;
    }
  }

  AmbiguitySearch(Items items, Shortest shortest, Contexts contexts, Symbol terminal) {
    this.items = items;
    this.shortest = shortest;
    this.contexts = contexts;
    this.terminal = terminal;
    empty = new Pending(items.sets(), shortest);
  }

  /** Adds two items of the conflict to start from. */
  void start(ItemSet state, Item one, Item other) {
    Pair pair = new Pair(state, sideOf(one), sideOf(other), false);
    offer(new Node(pair, 0, null, Move.START, 0, one));
  }

  private Side sideOf(Item item) {
    return new Side(item, empty.after(item.rule().body(), item.dot()));
  }

  int steps() {
    return steps;
  }

  /** Null if there is no such sentence, or none was found in so many steps. */
  @Nullable Example find(int mostSteps) {
    while (!queue.isEmpty() && steps < mostSteps) {
      Node node = queue.remove().node();
      Pair pair = node.pair();
      if (pair.isPast() && pair.one().equals(pair.other())) {
        return example(node);
      } else if (done.add(pair)) {
        if (pair.one().pending().size > 0 && pair.other().pending().size > 0) {
          goRight(node);
        } else {
          goOutwards(node);
        }
      }
    }
    return null;
  }

  /** Both trees owe something: they agree on its first symbol, or one expands its own. */
  private void goRight(Node node) {
    Pair pair = node.pair();
    Symbol next = pair.one().pending().head();
    boolean agree = next == pair.other().pending().head();
    if (agree && (pair.isPast() || next == terminal)) {
      Side one = new Side(pair.one().item(), pair.one().pending().tail());
      Side other = new Side(pair.other().item(), pair.other().pending().tail());
      Pair matched = new Pair(pair.state(), one, other, true);
      offer(
          new Node(
              matched, node.length() + shortest.length(next), node, Move.MATCH, 0, one.item()));
    }
    for (int index = 0; index < 2; index++) {
      Side side = pair.side(index);
      for (Rule rule : items.grammar().rulesOf(side.pending().head())) {
        Side expanded = new Side(side.item(), side.pending().tail().after(rule.body(), 0));
        offer(
            new Node(
                pair.with(index, expanded),
                node.length(),
                node,
                Move.EXPAND,
                index,
                items.of(rule, 0)));
      }
    }
  }

  /** A tree is complete on the right, so it needs a parent, and for that the start of its rule. */
  private void goOutwards(Node node) {
    Pair pair = node.pair();
    int complete = pair.one().pending().size == 0 ? 0 : 1;
    for (int index : new int[] {complete, 1 - complete}) {
      Side side = pair.side(index);
      if (side.item().dot() == 0) {
        for (Item parent : pair.state().itemsBefore(side.item().rule().head())) {
          Pending owed = side.pending().before(parent.rule().body(), parent.dot() + 1);
          Pair climbed = pair.with(index, new Side(parent, owed));
          offer(new Node(climbed, node.length(), node, Move.CLIMB, index, parent));
        }
        return;
      }
    }
    Side one = new Side(items.before(pair.one().item()), pair.one().pending());
    Side other = new Side(items.before(pair.other().item()), pair.other().pending());
    int length = node.length() + shortest.length(one.item().rule().body().get(one.item().dot()));
    for (ItemSet source : pair.state().sources()) {
      offer(
          new Node(
              new Pair(source, one, other, pair.isPast()), length, node, Move.LEFT, 0, one.item()));
    }
  }

  private void offer(Node node) {
    Pair pair = node.pair();
    int owed = Math.max(pair.one().pending().size, pair.other().pending().size);
    if (owed > MOST_OWED || !canAgree(pair) || done.contains(pair)) {
      return;
    }
    int rest = 0;
    int size = 0;
    for (int index = 0; index < 2; index++) {
      Pending pending = pair.side(index).pending();
      int surplus = Math.max(0, pending.size - pending.length) / EMPTY_SYMBOLS_PER_TERMINAL;
      int context = contexts.length(pair.state(), pair.side(index).item());
      rest = Math.max(rest, context + pending.length + surplus);
      size += pending.size;
    }
    queue.add(new Ranked(node, node.length() + rest, size, steps++));
  }

  private boolean canAgree(Pair pair) {
    Pending one = pair.one().pending();
    Pending other = pair.other().pending();
    return pair.isPast()
        ? one.isNullable || other.isNullable || one.first.intersects(other.first)
        : canGiveTerminal(pair.state(), pair.one()) && canGiveTerminal(pair.state(), pair.other());
  }

  private boolean canGiveTerminal(ItemSet state, Side side) {
    return side.pending().first.get(terminal.number())
        || (side.pending().isNullable && state.lookaheads(side.item()).get(terminal.number()));
  }

  private Example example(Node last) {
    List<Node> nodes = new ArrayList<>();
    for (Node node = last; node != null; node = node.before()) {
      nodes.add(node);
    }
    Collections.reverse(nodes);
    Item meeting = last.pair().one().item();
    List<Spot> outwards = contexts.outwardsFrom(last.pair().state(), meeting);
    List<Example.Reading> readings = new ArrayList<>();
    for (int index = 0; index < 2; index++) {
      Growth tree = new Growth(nodes.get(0).pair().side(index).item(), shortest);
      for (Node node : nodes) {
        if (node.move() == Move.MATCH) {
          tree.passNext();
        } else if (node.move() == Move.EXPAND && node.side() == index) {
          tree.expandNext(node.item().rule());
        } else if (node.move() == Move.CLIMB && node.side() == index) {
          tree.climb(node.item());
        }
      }
      tree.focusHere();
      tree.climbAll(meeting, outwards);
      readings.add(tree.finish());
    }
    return new Example(Example.Kind.AMBIGUOUS, readings);
  }
}
