package trinity.grader.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one submission did.
 *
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
    @Nullable String fingerprint,
    @JsonProperty(required = true) List<CaseResult> cases) {
  /** Equal marks make equal results, however they were written. */
  public SubmissionResult {
    score = score.stripTrailingZeros();
    maxScore = maxScore.stripTrailingZeros();
  }

  public boolean passedAll() {
    return cases.stream().allMatch(CaseResult::passed);
  }

  /** For instance {@code 7.5/10}. */
  public String marks() {
    return Marks.show(score) + "/" + Marks.show(maxScore);
  }
}
