package trinity.grader.marks;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
   */
  public record SuiteInfo(
      @JsonProperty(required = true) String name,
      @JsonProperty(required = true) String stage,
      @JsonProperty(required = true) String fingerprint,
      @JsonProperty(required = true) List<CaseInfo> cases,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> leftOut,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean trial) {
    /** Results of an earlier release do not say what was left out. */
    public SuiteInfo {
      leftOut = requireNonNullElse(leftOut, List.of());
    }

    public BigDecimal maxScore() {
      return Marks.sum(cases.stream().map(CaseInfo::weight));
    }

    public List<String> groups() {
      return cases.stream().map(CaseInfo::group).filter(Objects::nonNull).distinct().toList();
    }
  }

  List<String> names() {
    return submissions.stream().map(SubmissionResult::name).toList();
  }

  Results with(List<SubmissionResult> others) {
    return new Results(schema, suite, shard, roster, sandboxed, others);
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
