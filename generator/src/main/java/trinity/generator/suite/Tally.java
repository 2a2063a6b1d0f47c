package trinity.generator.suite;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Counts the cases of one topic, and how many of them hold each incidental construct. */
final class Tally {
  private final Topic topic;
  private final Map<String, Integer> holders = new HashMap<>();
  private int cases;

  Tally(Topic topic) {
    this.topic = topic;
  }

  void add(Set<String> constructs) {
    cases++;
    for (String construct : constructs) {
      if (!topic.needs().contains(construct)) {
        holders.merge(construct, 1, Integer::sum);
      }
    }
  }

  int cases() {
    return cases;
  }

  /** How many cases hold the commonest of these constructs, if it is incidental. */
  int mostHolders(Set<String> constructs) {
    return constructs.stream().mapToInt(each -> holders.getOrDefault(each, 0)).max().orElse(0);
  }

  /** How worn these constructs are. One in many cases weighs more than many in one case each. */
  long wear(Set<String> constructs) {
    return constructs.stream()
        .mapToLong(each -> holders.getOrDefault(each, 0))
        .map(count -> count * count * count)
        .sum();
  }
}
