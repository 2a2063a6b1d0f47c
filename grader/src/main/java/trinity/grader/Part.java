package trinity.grader;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.grader.io.GradingException;
import trinity.grader.marks.CaseInfo;
import trinity.grader.suite.Case;

/**
 * Which cases of a suite to run, for a student at work. The result of a part is no mark.
 *
 * @param only topics, or patterns of cases' names; empty for all
 * @param failed the cases that failed last time; null for all
 * @param stopsEarly whether to take the topics in order, and stop after the first with a failure
 */
public record Part(List<String> only, @Nullable Set<String> failed, boolean stopsEarly) {
  public static final Part WHOLE = new Part(List.of(), null, false);

  List<Case> select(List<Case> cases) {
    for (String pattern : only) {
      if (cases.stream().noneMatch(test -> matches(test, pattern))) {
        throw new GradingException(
            Text.of(
                "`--only` has `%s`, which matches no case; the topics are %s",
                pattern,
                cases.stream().map(Part::topicOf).distinct().collect(Collectors.joining(", "))));
      }
    }
    List<Case> chosen =
        cases.stream()
            .filter(
                test -> only.isEmpty() || only.stream().anyMatch(pattern -> matches(test, pattern)))
            .filter(test -> failed == null || failed.contains(test.name()))
            .toList();
    if (chosen.isEmpty()) {
      throw new GradingException(
          Text.of("none of these cases failed last time; leave out `--failed`"));
    }
    return chosen;
  }

  private static boolean matches(Case test, String pattern) {
    return topicOf(test).equals(pattern) || test.files().matches(pattern);
  }

  private static String topicOf(Case test) {
    return CaseInfo.topicOf(test.name(), test.rules().group());
  }

  /**
   * The cases in the batches that are run one after another. Takes the suite's groups, in its
   * order.
   */
  List<List<Case>> batches(List<Case> cases, List<String> groups) {
    if (!stopsEarly) {
      return List.of(cases);
    }
    Map<String, List<Case>> topics = new LinkedHashMap<>();
    groups.forEach(group -> topics.put(group, new ArrayList<>()));
    cases.forEach(
        test -> topics.computeIfAbsent(topicOf(test), any -> new ArrayList<>()).add(test));
    return topics.values().stream().filter(batch -> !batch.isEmpty()).toList();
  }
}
