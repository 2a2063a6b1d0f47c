package trinity.automata.conflict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import trinity.automata.grammar.Shortest;
import trinity.automata.grammar.Symbol;
import trinity.automata.lr.Item;
import trinity.automata.lr.ItemSet;
import trinity.automata.lr.Items;

/**
 * Looks for one stack on which each of some items can go on with a terminal, and then for a
 * sentence for each. The search is finite and exact: two reductions have such a stack just if
 * canonical LR(1) has their conflict too.
 */
final class PrefixSearch {
  /** A step of Dijkstra's algorithm, which goes outwards from the conflict. */
  private record Step<T>(T at, int length) {}

  private record Trail<T>(T at, int length, @Nullable Trail<T> before, int order) {}

  /** The outermost items of those trees that have not yet found the terminal. */
  private record Needs(ItemSet state, List<Item> needy) {}

  /** The outermost item of one tree, so many states down a known stack. */
  private record Place(int depth, Item item, boolean isNeedy) {}

  private final Items items;
  private final Shortest shortest;
  private final Contexts contexts;
  private final Symbol terminal;

  PrefixSearch(Items items, Shortest shortest, Contexts contexts, Symbol terminal) {
    this.items = items;
    this.shortest = shortest;
    this.contexts = contexts;
    this.terminal = terminal;
  }

  /** A reading for each item, all with the same prefix; none if there is no such prefix. */
  List<Example.Reading> find(ItemSet state, List<Item> actions) {
    List<Item> needy = actions.stream().filter(item -> !gives(item)).toList();
    if (!needy.stream().allMatch(item -> item.isRestNullable() && mayPrecede(state, item))) {
      return List.of();
    }
    List<Needs> trail =
        cheapest(new Needs(state, needy), this::outwards, at -> at.needy().isEmpty());
    if (trail.isEmpty()) {
      return List.of();
    }
    List<ItemSet> stack = new ArrayList<>(List.of(state));
    for (int i = 1; i < trail.size(); i++) {
      if (trail.get(i - 1).needy().stream().allMatch(item -> item.dot() > 0)) {
        stack.add(trail.get(i).state());
      }
    }
    ItemSet deepest = stack.get(stack.size() - 1);
    Item item =
        Collections.min(
            deepest.items(), Comparator.comparingInt(each -> contexts.length(deepest, each)));
    for (Spot spot : contexts.outwardsFrom(deepest, item)) {
      if (item.dot() > 0) {
        stack.add(spot.state());
      }
      item = spot.item();
    }
    return actions.stream().map(action -> readingOn(stack, action)).toList();
  }

  private boolean gives(Item item) {
    return item.firstOfRest().get(terminal.number());
  }

  private boolean mayPrecede(ItemSet state, Item item) {
    return state.lookaheads(item).get(terminal.number());
  }

  private List<Step<Needs>> outwards(Needs needs) {
    List<Step<Needs>> steps = new ArrayList<>();
    ItemSet state = needs.state();
    Item child = needs.needy().stream().filter(item -> item.dot() == 0).findFirst().orElse(null);
    if (child == null) {
      List<Item> moved = needs.needy().stream().map(items::before).toList();
      int length = shortest.length(moved.get(0).rule().body().get(moved.get(0).dot()));
      for (ItemSet source : state.sources()) {
        if (moved.stream().allMatch(item -> mayPrecede(source, item))) {
          steps.add(new Step<>(new Needs(source, moved), length));
        }
      }
      return steps;
    }
    for (Item parent : state.itemsBefore(child.rule().head())) {
      List<Item> needy = new ArrayList<>(needs.needy());
      needy.remove(child);
      Item rest = items.after(parent);
      if (gives(rest)) {
        int length = needy.isEmpty() ? contexts.length(state, parent) : 0;
        steps.add(new Step<>(new Needs(state, needy), length + lengthAfter(parent)));
      } else if (rest.isRestNullable() && mayPrecede(state, parent)) {
        needy.add(parent);
        steps.add(new Step<>(new Needs(state, needy), 0));
      }
    }
    return steps;
  }

  private int lengthAfter(Item parent) {
    return shortest.length(parent.rule().body(), parent.dot() + 1);
  }

  /** The stack has its top first. */
  private Example.Reading readingOn(List<ItemSet> stack, Item action) {
    List<Place> trail =
        cheapest(
            new Place(0, action, !gives(action)),
            place -> outwards(place, stack),
            place -> place.item().number() == 0 && !place.isNeedy());
    Growth tree = new Growth(action, shortest);
    List<Spot> spots =
        trail.stream()
            .skip(1)
            .map(place -> new Spot(stack.get(place.depth()), place.item()))
            .toList();
    tree.climbAll(action, spots);
    tree.continueWith(terminal, items.sets());
    return tree.finish();
  }

  private List<Step<Place>> outwards(Place place, List<ItemSet> stack) {
    if (place.item().dot() > 0) {
      Place left = new Place(place.depth() + 1, items.before(place.item()), place.isNeedy());
      return List.of(new Step<>(left, 0));
    }
    List<Step<Place>> steps = new ArrayList<>();
    for (Item parent : stack.get(place.depth()).itemsBefore(place.item().rule().head())) {
      Item rest = items.after(parent);
      boolean isNeedy = place.isNeedy() && !gives(rest);
      if (!isNeedy || rest.isRestNullable()) {
        steps.add(new Step<>(new Place(place.depth(), parent, isNeedy), lengthAfter(parent)));
      }
    }
    return steps;
  }

  /** The way from a start to the nearest goal, with both; empty if there is none. */
  private static <T> List<T> cheapest(
      T start, Function<T, List<Step<T>>> next, Predicate<T> isGoal) {
    PriorityQueue<Trail<T>> queue =
        new PriorityQueue<>(
            Comparator.<Trail<T>>comparingInt(Trail::length).thenComparingInt(Trail::order));
    queue.add(new Trail<>(start, 0, null, 0));
    Set<T> done = new HashSet<>();
    int order = 0;
    while (!queue.isEmpty()) {
      Trail<T> trail = queue.remove();
      if (isGoal.test(trail.at())) {
        List<T> way = new ArrayList<>();
        for (Trail<T> each = trail; each != null; each = each.before()) {
          way.add(each.at());
        }
        Collections.reverse(way);
        return way;
      } else if (done.add(trail.at())) {
        for (Step<T> step : next.apply(trail.at())) {
          queue.add(new Trail<>(step.at(), trail.length() + step.length(), trail, ++order));
        }
      }
    }
    return List.of();
  }
}
