package trinity.grader.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code results.json}, from which every other report is made.
 *
 * @param sandboxed whether every submission ran in the sandbox
 */
public record Results(
    int schema,
    @JsonProperty(required = true) SuiteInfo suite,
    @Nullable Shard shard,
    boolean sandboxed,
    @JsonProperty(required = true) List<SubmissionResult> submissions) {
  /** It changes only if a field goes or changes its meaning. */
  public static final int SCHEMA = 1;

  /**
   * The suite that was used.
   *
   * @param fingerprint of its cases and of how they are marked
   */
  public record SuiteInfo(
      @JsonProperty(required = true) String name,
      @JsonProperty(required = true) String stage,
      @JsonProperty(required = true) String fingerprint,
      @JsonProperty(required = true) List<CaseInfo> cases) {
    public BigDecimal maxScore() {
      return Marks.sum(cases.stream().map(CaseInfo::weight));
    }

    List<String> groups() {
      return cases.stream().map(CaseInfo::group).filter(Objects::nonNull).distinct().toList();
    }
  }

  public boolean passedAll() {
    return submissions.stream().allMatch(SubmissionResult::passedAll);
  }

  /** A submission's results, each with its case. */
  List<Attempt> attempts(SubmissionResult submission) {
    return IntStream.range(0, suite.cases().size())
        .mapToObj(i -> new Attempt(suite.cases().get(i), submission.cases().get(i)))
        .toList();
  }
}
