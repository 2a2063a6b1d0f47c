package trinity.grader.interview;

import trinity.grader.run.Execution;
import trinity.grader.verdict.Judgement;

/** The last run that a case took, and the verdict. */
public record Judged(Execution execution, Judgement judgement) {}
