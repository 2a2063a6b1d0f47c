package trinity.grader.findings;

import trinity.grader.marks.CaseResult;
import trinity.grader.suite.Case;
import trinity.grader.verdict.Symptom;
import trinity.grader.verdict.Verdict;

/** A case, and how a team did on it. */
public record Outcome(Case test, CaseResult result, Symptom symptom) {
  /** Whether the team is known to be wrong. An unread answer is a question, and no fault. */
  public boolean isFailure() {
    return !result.passed() && result.verdict() != Verdict.UNREAD;
  }
}
