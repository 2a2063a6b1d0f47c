package trinity.grader.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import trinity.grader.judge.Difference;
import trinity.grader.judge.Verdict;

/**
 * How one submission did on one case.
 *
 * @param exitCode null if the command was stopped, or never ran
 * @param reason null for a pass, and where the submission's own problem says it all
 * @param stdout for a failure that has no difference to show, the abridged output
 * @param stderr for a failure, the abridged standard error
 */
public record CaseResult(
    @JsonProperty(required = true) String name,
    @JsonProperty(required = true) Verdict verdict,
    @JsonProperty(required = true) BigDecimal score,
    double seconds,
    @Nullable Integer exitCode,
    @Nullable String reason,
    @Nullable Difference difference,
    @Nullable String stdout,
    @Nullable String stderr) {
  /** Equal marks make equal results, however they were written. */
  public CaseResult {
    score = score.stripTrailingZeros();
  }

  /** A case that did not run. */
  public static CaseResult unrun(String name, Verdict verdict, @Nullable String reason) {
    return new CaseResult(name, verdict, BigDecimal.ZERO, 0, null, reason, null, null, null);
  }

  public boolean passed() {
    return verdict == Verdict.PASS;
  }
}
