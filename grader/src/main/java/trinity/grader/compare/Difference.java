package trinity.grader.compare;

/** The first place at which an output departs from what was expected. */
public record Difference(Excerpt expected, Excerpt actual) {}
