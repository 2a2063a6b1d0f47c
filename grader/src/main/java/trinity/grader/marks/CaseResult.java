package trinity.grader.marks;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import trinity.grader.run.Execution;
import trinity.grader.suite.Case;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Difference;
import trinity.grader.verdict.Excerpt;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;

/**
 * How one submission did on one case.
 *
 * @param exitCode null if the command was stopped, or never ran
 * @param reason null for a pass, and where the submission's own problem says it all
 * @param source the part of the program that the reason is about
 * @param stdout the abridged output; null if it is blank, and likewise standard error
 */
public record CaseResult(
    @JsonProperty(required = true) String name,
    @JsonProperty(required = true) Verdict verdict,
    @JsonProperty(required = true) BigDecimal score,
    double seconds,
    @Nullable Integer exitCode,
    @Nullable String reason,
    @Nullable Difference difference,
    @Nullable Excerpt source,
    @Nullable String stdout,
    @Nullable String stderr,
    @Nullable MarkOverride override) {
  /** Equal marks make equal results, however they were written. */
  public CaseResult {
    score = score.stripTrailingZeros();
  }

  /** A case that did not run. */
  public static CaseResult unrun(String name, Verdict verdict, @Nullable String reason) {
    return new CaseResult(
        name, verdict, BigDecimal.ZERO, 0, null, reason, null, null, null, null, null);
  }

  public static CaseResult of(Case test, Judgement judgement, Execution run) {
    Answer answer = run.answer();
    return new CaseResult(
        test.name(),
        judgement.verdict(),
        judgement.passed() ? test.rules().weight() : BigDecimal.ZERO,
        run.elapsed().toMillis() / 1000.0,
        run.breach() == null ? answer.exitCode() : null,
        judgement.reason(),
        judgement.difference(),
        judgement.source(),
        Texts.shown(answer.out()),
        Texts.shown(answer.err()),
        null);
  }

  /** The same run, found wrong after all. */
  public CaseResult failedFor(String cause) {
    return new CaseResult(
        name,
        Verdict.WRONG,
        BigDecimal.ZERO,
        seconds,
        exitCode,
        cause,
        difference,
        source,
        stdout,
        stderr,
        override);
  }

  CaseResult overridden(BigDecimal mark, MarkOverride note) {
    return new CaseResult(
        name, verdict, mark, seconds, exitCode, reason, difference, source, stdout, stderr, note);
  }

  public boolean waitsForAPerson() {
    return verdict == Verdict.UNREAD && override == null;
  }

  public boolean passed() {
    return verdict == Verdict.PASS;
  }
}
