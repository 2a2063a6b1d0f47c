package trinity.grader.report;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.grader.interview.Dialect;
import trinity.grader.judge.Verdict;

/**
 * How one submission did.
 *
 * @param score that of its cases, less the price of its remarks, and never below 0
 * @param problem what spoilt every case, if one thing did
 * @param log the abridged output of a build that failed
 * @param fingerprint of all that the result depends on; null if it must not be used again
 * @param cases in the order of the suite
 */
public record SubmissionResult(
    @JsonProperty(required = true) String name,
    @JsonProperty(required = true) BigDecimal score,
    @JsonProperty(required = true) BigDecimal maxScore,
    @Nullable String problem,
    @Nullable String log,
    @JsonProperty(required = true) List<String> notes,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<RemarkResult> remarks,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Dialect.Findings> interviews,
    @Nullable String fingerprint,
    @JsonProperty(required = true) List<CaseResult> cases) {
  /** Equal marks make equal results, however they were written. */
  public SubmissionResult {
    score = score.stripTrailingZeros();
    maxScore = maxScore.stripTrailingZeros();
    remarks = requireNonNullElse(remarks, List.of());
    interviews = requireNonNullElse(interviews, List.of());
  }

  public boolean passedAll() {
    return cases.stream().allMatch(CaseResult::passed);
  }

  /** How many cases wait for a person. */
  public long unread() {
    return cases.stream().filter(result -> result.verdict() == Verdict.UNREAD).count();
  }

  /** For instance {@code 7.5/10}. */
  public String marks() {
    return Marks.show(score) + "/" + Marks.show(maxScore);
  }
}
