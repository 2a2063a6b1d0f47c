package trinity.grader.marks;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.core.text.MessageLocale;
import trinity.grader.suite.Scoring;

/**
 * The content of {@code results.json}, from which every other report is made.
 *
 * @param roster for a shard, the names of the whole class
 * @param sandboxed whether every submission ran in the sandbox
 */
public record Results(
    int schema,
    @JsonProperty(required = true) SuiteInfo suite,
    @Nullable Shard shard,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> roster,
    boolean sandboxed,
    @JsonProperty(required = true) List<SubmissionResult> submissions) {
  /** It changes only if a field goes or changes its meaning. */
  public static final int SCHEMA = 1;

  /** Results of an earlier release have no roster. */
  public Results {
    roster = requireNonNullElse(roster, List.of());
  }

  /**
   * The suite that was used.
   *
   * @param fingerprint of its cases and of how they are marked
   * @param leftOut why each program that is no case is none
   * @param trial whether only one case was run, so that the scores are no marks
   * @param partial likewise, whether only some were
   * @param ready whether it is one of the ready suites, which may change with the release
   * @param locale that of the feedback; null for English
   */
  public record SuiteInfo(
      @JsonProperty(required = true) String name,
      @JsonProperty(required = true) String stage,
      @JsonProperty(required = true) String fingerprint,
      @JsonProperty(required = true) List<CaseInfo> cases,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> leftOut,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean trial,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean partial,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean ready,
      Scoring scoring,
      @Nullable String locale) {
    /** Results of an earlier release do not say what was left out, and are scored by cases. */
    public SuiteInfo {
      leftOut = requireNonNullElse(leftOut, List.of());
      scoring = requireNonNullElse(scoring, Scoring.CASES);
    }

    /** The same suite, with only the cases that have a result. */
    public SuiteInfo limitedTo(List<CaseResult> results) {
      Set<String> names = results.stream().map(CaseResult::name).collect(Collectors.toSet());
      return new SuiteInfo(
          name,
          stage,
          fingerprint,
          cases.stream().filter(each -> names.contains(each.name())).toList(),
          leftOut,
          trial,
          partial,
          ready,
          scoring,
          locale);
    }

    /** The cases that an earlier suite had too, with another program or another input. */
    public Set<String> casesChangedSince(SuiteInfo earlier) {
      Map<String, CaseInfo> old = new HashMap<>();
      earlier.cases.forEach(each -> old.put(each.name(), each));
      return cases.stream()
          .filter(
              each -> {
                CaseInfo was = old.getOrDefault(each.name(), each);
                return !was.program().equals(each.program()) || !was.input().equals(each.input());
              })
          .map(CaseInfo::name)
          .collect(Collectors.toSet());
    }

    public MessageLocale feedbackLocale() {
      return MessageLocale.orEnglish(locale);
    }

    public BigDecimal maxScore() {
      return Marks.sum(cases.stream().map(CaseInfo::weight));
    }

    public List<String> groups() {
      return cases.stream().map(CaseInfo::group).filter(Objects::nonNull).distinct().toList();
    }
  }

  /** For what a team is given to read. */
  public Phrasebook feedbackFor(SubmissionResult team) {
    return team.phrasebook(suite.feedbackLocale());
  }

  public List<String> names() {
    return submissions.stream().map(SubmissionResult::name).toList();
  }

  /** The grader's own marks, less every decision. */
  public Results undecided() {
    return with(
        submissions.stream()
            .map(
                team ->
                    ScoreSheet.mark(
                        suite,
                        team.decided(
                            null,
                            team.cases().stream()
                                .map(each -> each.marked(each.score(), null))
                                .toList(),
                            team.findings().stream()
                                .map(each -> each.priced(each.marks(), null))
                                .toList(),
                            List.of())))
            .toList());
  }

  /** A team's mark in each topic, under either scoring. */
  public List<TopicMark> topicsOf(SubmissionResult team) {
    return !team.topics().isEmpty()
        ? team.topics()
        : Attempt.byTopic(attempts(team)).entrySet().stream()
            .map(
                each ->
                    new TopicMark(
                        each.getKey(),
                        Attempt.score(each.getValue()),
                        Attempt.maxScore(each.getValue()),
                        each.getValue().size(),
                        false,
                        null))
            .toList();
  }

  public Results with(List<SubmissionResult> others) {
    return new Results(schema, suite, shard, roster, sandboxed, others);
  }

  /** The names of the cases that some submission did not pass. */
  public Set<String> failedCases() {
    return submissions.stream()
        .flatMap(team -> team.cases().stream())
        .filter(each -> !each.passed())
        .map(CaseResult::name)
        .collect(Collectors.toSet());
  }

  public boolean passedAll() {
    return submissions.stream().allMatch(SubmissionResult::passedAll);
  }

  /** A submission's results, each with its case. */
  public List<Attempt> attempts(SubmissionResult submission) {
    return IntStream.range(0, suite.cases().size())
        .mapToObj(i -> new Attempt(suite.cases().get(i), submission.cases().get(i)))
        .toList();
  }
}
