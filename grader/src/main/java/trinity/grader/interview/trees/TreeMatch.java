package trinity.grader.interview.trees;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.grader.interview.trees.Leaves.Item;
import trinity.grader.reference.Numerals;

/**
 * Lines up the items of an answer with the events of the right tree. Some items may be the team's
 * own words, and some events may be left out, so several readings are followed at once.
 */
final class TreeMatch {
  /** Readings that lag this far behind the best are given up, which keeps the time linear. */
  private static final int MOST_READINGS = 200;

  /** An event that an item accounts for, after all those that were accounted for before. */
  private record Step(int event, int item, @Nullable Step before) {}

  private static final Step START = new Step(-1, -1, null);

  private final List<TreeEvent> events;
  private final List<Item> items;
  private final Numerals numerals;
  private final int[] itemOfEvent;
  private int failedEvent = -1;
  private int failedItem = -1;

  /** Takes the events that the team has labels for, with the leaves and the free stretches. */
  TreeMatch(List<TreeEvent> events, List<Item> items, Numerals numerals) {
    this.events = events;
    this.items = items;
    this.numerals = numerals;
    itemOfEvent = new int[events.size()];
    Arrays.fill(itemOfEvent, -1);
    // Each reading, by the index of the event that it waits for.
    NavigableMap<Integer, Step> readings = new TreeMap<>();
    reach(readings, 0, START);
    Map.Entry<Integer, Step> furthest = readings.lastEntry();
    for (int item = 0; item < items.size() && !readings.isEmpty(); item++) {
      readings = advance(readings, item);
      if (!readings.isEmpty() && readings.lastKey() > furthest.getKey()) {
        furthest = readings.lastEntry();
      }
    }
    Step last = readings.getOrDefault(events.size(), furthest.getValue());
    for (Step step = last; step.before() != null; step = step.before()) {
      itemOfEvent[step.event()] = step.item();
    }
    if (!readings.containsKey(events.size())) {
      failedEvent = furthest.getKey();
      failedItem =
          IntStream.range(last.item() + 1, items.size())
              .filter(item -> items.get(item).isSure())
              .findFirst()
              .orElse(items.size());
    }
  }

  private NavigableMap<Integer, Step> advance(NavigableMap<Integer, Step> readings, int index) {
    Item item = items.get(index);
    NavigableMap<Integer, Step> next = new TreeMap<>();
    readings.forEach(
        (event, step) -> {
          if (!item.isSure() || (event < events.size() && absorbs(events.get(event), item))) {
            reach(next, event, step);
          }
          if (event < events.size() && shows(item, events.get(event))) {
            reach(next, event + 1, new Step(event, index, step));
          }
        });
    while (next.size() > MOST_READINGS) {
      next.pollFirstEntry();
    }
    return next;
  }

  private void reach(Map<Integer, Step> readings, int first, Step step) {
    int event = first;
    while (readings.putIfAbsent(event, step) == null
        && event < events.size()
        && (events.get(event).sort() == TreeEvent.Sort.FREE || events.get(event).isPunctuation())) {
      event++;
    }
  }

  /** A declaration may be worded in any way, but a chain has only its operators to place. */
  private static boolean absorbs(TreeEvent event, Item item) {
    return event.sort() == TreeEvent.Sort.FREE
        && (item.label() != null || !TreeEvent.isChain(event.node()));
  }

  boolean shows(Item item, TreeEvent event) {
    if (item.label() != null) {
      return item.label().isFor(event);
    } else if (item.sort() != event.sort()) {
      return false;
    }
    return event.sort() == TreeEvent.Sort.NUMBER
        ? numerals.same(event.text(), item.text())
        : item.text().equals(event.text())
            || item.text().equals(event.text().toLowerCase(Locale.ROOT));
  }

  /** Whether the answer has an event anywhere. */
  boolean shows(TreeEvent event) {
    return items.stream().anyMatch(item -> shows(item, event));
  }

  /** Whether the answer has fewer items for an event than the tree has events like it. */
  boolean isShortOf(TreeEvent event) {
    List<Item> found = items.stream().filter(item -> shows(item, event)).toList();
    return found.isEmpty()
        || found.size() < events.stream().filter(other -> shows(found.get(0), other)).count();
  }

  boolean fits() {
    return failedEvent < 0;
  }

  List<TreeEvent> events() {
    return events;
  }

  List<Item> items() {
    return items;
  }

  /** The index of the item that shows an event; -1 if none does. */
  int itemOf(int event) {
    return itemOfEvent[event];
  }

  /** The index of the first event that is not shown; past the last if the answer goes on. */
  int failedEvent() {
    return failedEvent;
  }

  /** The index of the first item that fits nowhere; past the last if the answer ends too soon. */
  int failedItem() {
    return failedItem;
  }
}
