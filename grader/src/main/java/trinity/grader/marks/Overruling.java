package trinity.grader.marks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.grader.marks.Overrides.Decisions;
import trinity.grader.marks.Overrides.Entry;

/**
 * Lays the staff's decisions on one team's result. A decision that the file does not name stays,
 * since a shard's results come with their own.
 *
 * @param before the result that the staff looked at
 * @param changedCases the cases that had another program then
 */
record Overruling(SubmissionResult team, SubmissionResult before, Set<String> changedCases) {
  /** No content has this fingerprint, so an override that was made for it stays stale. */
  static final String ANOTHER_PROGRAM = "another-case";

  SubmissionResult apply(Results.SuiteInfo suite, Decisions own, Map<String, Price> forEveryone) {
    Map<String, MarkOverride> known = new HashMap<>();
    before.cases().stream()
        .filter(each -> each.override() != null)
        .forEach(each -> known.put(each.name(), each.override()));
    List<CaseResult> cases = new ArrayList<>();
    for (int at = 0; at < team.cases().size(); at++) {
      CaseResult result = team.cases().get(at);
      BigDecimal weight = suite.cases().get(at).weight();
      Entry entry = own.cases().get(result.name());
      cases.add(
          entry == null
              ? result
              : result.marked(
                  entry.score().min(weight),
                  override(entry, known.get(result.name()), changedCases.contains(result.name()))
                      .inPlaceOf(result.passed() ? weight : BigDecimal.ZERO)));
    }
    List<Finding> findings = new ArrayList<>();
    for (Finding each : team.findings()) {
      Price price = own.findings().getOrDefault(each.id(), forEveryone.get(each.id()));
      findings.add(price == null ? each : each.priced(each.marks(), price));
    }
    List<TopicMark> topics =
        team.topics().stream().map(topic -> accept(topic, own.topics().get(topic.name()))).toList();
    Entry total = own.total();
    SubmissionResult decided =
        total == null
            ? team.decided(team.override(), cases, findings, topics)
            : team.decided(override(total, before.override(), false), cases, findings, topics)
                .scored(total.score().min(team.maxScore()), null);
    return ScoreSheet.mark(suite, decided);
  }

  private static TopicMark accept(TopicMark topic, @Nullable String comment) {
    return comment == null
        ? topic
        : new TopicMark(
            topic.name(), topic.score(), topic.maxScore(), topic.counted(), topic.thin(), comment);
  }

  /** An override with a new comment is a new one, made for what the last reports showed. */
  private MarkOverride override(
      Entry entry, @Nullable MarkOverride known, boolean hasAnotherProgram) {
    String seen = known != null && known.comment().equals(entry.comment()) ? known.madeFor() : null;
    String madeFor =
        hasAnotherProgram || ANOTHER_PROGRAM.equals(seen)
            ? ANOTHER_PROGRAM
            : Stream.of(entry.madeFor(), seen, before.content(), team.content())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    return new MarkOverride(
        entry.comment(),
        BigDecimal.ZERO,
        madeFor,
        madeFor != null && !madeFor.equals(team.content()));
  }
}
