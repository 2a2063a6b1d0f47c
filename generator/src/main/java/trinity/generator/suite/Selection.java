package trinity.generator.suite;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import trinity.generator.Profile;
import trinity.toolkit.Stage;

/**
 * Chooses cases for a suite of a given size, so that at least half are valid and no twin is alone.
 */
final class Selection {
  private final Profile profile;
  private final Stage stage;
  private final int size;
  private final Set<Sample> chosen = new LinkedHashSet<>();
  private final Map<String, Tally> tallies = new HashMap<>();
  private final Map<String, Integer> invalidByTopic = new HashMap<>();
  private int invalid;

  Selection(Profile profile, Stage stage, int size) {
    this.profile = profile;
    this.stage = stage;
    this.size = size;
    Topic.all(profile, stage).forEach(topic -> tallies.put(topic.name(), new Tally(topic)));
  }

  /** Takes a case if it fits, with its twin. */
  void offer(Sample sample) {
    Sample twin = sample.twin();
    if (twin == null && room() > 0) {
      take(sample);
    } else if (twin != null && invalid < size / 2 && room() >= (chosen.contains(twin) ? 1 : 2)) {
      take(twin);
      take(sample);
    }
  }

  /**
   * Whether no incidental construct would be in more than half of the topic with this case, and an
   * invalid one would leave at least half of its topic and of the suite valid.
   */
  boolean staysVaried(Sample sample) {
    Tally tally = tallyOf(sample);
    Sample twin = sample.twin();
    int added = twin == null || chosen.contains(twin) ? 1 : 2;
    int cases = tally.cases() + added;
    return (twin == null
            || (2 * (invalidByTopic.getOrDefault(sample.topic(), 0) + 1) <= cases
                && 2 * (invalid + 1) <= chosen.size() + added))
        && 2 * (tally.mostHolders(constructsOf(sample)) + added) <= cases;
  }

  int room() {
    return size - chosen.size();
  }

  List<Sample> chosen() {
    return List.copyOf(chosen);
  }

  private void take(Sample sample) {
    if (chosen.add(sample)) {
      tallyOf(sample).add(constructsOf(sample));
      if (!sample.isValid()) {
        invalid++;
        invalidByTopic.merge(sample.topic(), 1, Integer::sum);
      }
    }
  }

  private Tally tallyOf(Sample sample) {
    return requireNonNull(tallies.get(sample.topic()));
  }

  private Set<String> constructsOf(Sample sample) {
    return sample.constructs(profile, stage);
  }

  /** The cases of each group in turn, so that a small suite still has some of each. */
  static List<Sample> inTurns(List<Sample> samples, Function<Sample, String> groupOf) {
    Map<String, List<Sample>> groups = new LinkedHashMap<>();
    for (Sample sample : samples) {
      groups.computeIfAbsent(groupOf.apply(sample), group -> new ArrayList<>()).add(sample);
    }
    return inTurns(groups.values());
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
