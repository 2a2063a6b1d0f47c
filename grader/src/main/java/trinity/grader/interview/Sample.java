package trinity.grader.interview;

/** A program of the interview: what is right, and what the team answered. */
record Sample(RightAnswer right, Reply reply) {}
