package trinity.grader.verdict;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The first place at which an output departs from what was expected. */
public record Difference(
    @JsonProperty(required = true) Excerpt expected,
    @JsonProperty(required = true) Excerpt actual) {}
