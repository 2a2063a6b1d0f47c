package trinity.grader.suite;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The weights, groups and hidden cases of a suite. */
final class MarkingScheme {
  private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(10);
  private static final List<String> GROUP_KEYS =
      List.of("cases", "weight", "hidden", "compare", "timeout");

  private final Rules standard;
  private final List<String> hidden;
  private final Map<String, BigDecimal> weights = new LinkedHashMap<>();
  private final Map<Rules, List<String>> groups = new LinkedHashMap<>();

  MarkingScheme(Table root, List<CaseFiles> cases) {
    standard =
        new Rules(
            null,
            BigDecimal.ONE,
            false,
            requireNonNullElse(root.choice("compare", Comparison.values()), Comparison.EXACT),
            root.seconds("timeout", DEFAULT_TIMEOUT));
    hidden = patterns(root, "hidden", cases);
    Table weightTable = root.map("weights");
    for (String pattern : weightTable.keys()) {
      if (cases.stream().noneMatch(files -> files.matches(pattern))) {
        throw weightTable.mistake(pattern, "matches no case");
      }
      weights.put(pattern, weightTable.number(pattern, BigDecimal.ONE));
    }
    Table groupTable = root.map("groups");
    for (String name : groupTable.keys()) {
      Table group = groupTable.settings(name, root).allowing(GROUP_KEYS);
      if (group.texts("cases").isEmpty()) {
        throw group.mistake("cases", "must name the cases of the group");
      }
      groups.put(
          new Rules(
              name,
              group.number("weight", BigDecimal.ONE),
              group.isTrue("hidden"),
              requireNonNullElse(
                  group.choice("compare", Comparison.values()), standard.comparison()),
              group.seconds("timeout", standard.timeout())),
          patterns(group, "cases", cases));
    }
  }

  /** A pattern that matches nothing is a slip, which could publish a case meant to be hidden. */
  private static List<String> patterns(Table table, String key, List<CaseFiles> cases) {
    for (String pattern : table.texts(key)) {
      if (cases.stream().noneMatch(files -> files.matches(pattern))) {
        throw table.mistake(key, "has `" + pattern + "`, which matches no case");
      }
    }
    return table.texts(key);
  }

  /** The first group and the first weight that match apply. Any match hides a case. */
  Rules rulesFor(CaseFiles files) {
    List<Rules> matching =
        groups.entrySet().stream()
            .filter(group -> group.getValue().stream().anyMatch(files::matches))
            .map(Map.Entry::getKey)
            .toList();
    Rules base = matching.isEmpty() ? standard : matching.get(0);
    return new Rules(
        base.group(),
        weights.entrySet().stream()
            .filter(weight -> files.matches(weight.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(base.weight()),
        matching.stream().anyMatch(Rules::hidden) || hidden.stream().anyMatch(files::matches),
        base.comparison(),
        base.timeout());
  }
}
