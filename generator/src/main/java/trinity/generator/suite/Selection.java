package trinity.generator.suite;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Chooses cases for a suite of a given size, so that at least half are valid and no twin is alone.
 */
final class Selection {
  private final int size;
  private final Set<Sample> chosen = new LinkedHashSet<>();
  private int invalid;

  Selection(int size) {
    this.size = size;
  }

  /** Takes what fits, from each group in turn, so that a small suite still has some of each. */
  void offer(List<Sample> samples, Function<Sample, String> groupOf) {
    Map<String, List<Sample>> groups = new LinkedHashMap<>();
    for (Sample sample : samples) {
      groups.computeIfAbsent(groupOf.apply(sample), group -> new ArrayList<>()).add(sample);
    }
    inTurns(groups.values()).forEach(this::offer);
  }

  void offer(Sample sample) {
    Sample twin = sample.twin();
    if (twin == null && !isFull()) {
      chosen.add(sample);
    } else if (twin != null
        && invalid < size / 2
        && chosen.size() + (chosen.contains(twin) ? 1 : 2) <= size) {
      chosen.add(twin);
      chosen.add(sample);
      invalid++;
    }
  }

  boolean isFull() {
    return chosen.size() == size;
  }

  List<Sample> chosen() {
    return List.copyOf(chosen);
  }

  /** The first item of each list, then the second of each, and so on. */
  static <T> List<T> inTurns(Collection<List<T>> lists) {
    List<T> items = new ArrayList<>();
    int longest = lists.stream().mapToInt(List::size).max().orElse(0);
    for (int i = 0; i < longest; i++) {
      for (List<T> list : lists) {
        if (i < list.size()) {
          items.add(list.get(i));
        }
      }
    }
    return items;
  }
}
