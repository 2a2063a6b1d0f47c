package trinity.grader.interview;

import trinity.grader.reference.RightAnswer;

/** A program of the interview: what is right, and what the team answered. */
public record Sample(RightAnswer right, Reply reply) {}
