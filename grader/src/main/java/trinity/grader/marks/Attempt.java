package trinity.grader.marks;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A case, and how one submission did on it. */
public record Attempt(CaseInfo info, CaseResult result) {
  public static BigDecimal score(List<Attempt> attempts) {
    return Marks.sum(attempts.stream().map(attempt -> attempt.result.score()));
  }

  public static BigDecimal maxScore(List<Attempt> attempts) {
    return Marks.sum(attempts.stream().map(attempt -> attempt.info.weight()));
  }

  /** In the order in which the topics first come. */
  public static Map<String, List<Attempt>> byTopic(List<Attempt> attempts) {
    return attempts.stream()
        .collect(
            Collectors.groupingBy(
                each -> each.info.topic(), LinkedHashMap::new, Collectors.toList()));
  }

  /** For instance {@code wrong: the output differs}. */
  public String headline() {
    return result.verdict() + (result.reason() == null ? "" : ": " + result.reason());
  }

  /** All that is known of a failure, as plain text. */
  public String account() {
    return headline()
        + "\n"
        + section("First difference", String.join("\n", result.differingLines()))
        + section("At", result.markedSource())
        + section("Program", info.program())
        + section("Input", info.input())
        + section("Standard output", result.stdout())
        + section("Standard error", result.stderr());
  }

  private static String section(String heading, @Nullable String text) {
    return text == null || text.isEmpty() ? "" : "\n" + heading + ":\n" + text.indent(2);
  }
}
