package trinity.grader.verdict;

import com.fasterxml.jackson.annotation.JsonProperty;
import trinity.core.Wording;

/** The first place at which an output departs from what was expected. */
public record Difference(
    @JsonProperty(required = true) Excerpt expected,
    @JsonProperty(required = true) Excerpt actual) {
  /** For instance {@code `3` is due, but `4` is printed}. */
  public String inWords() {
    String want = Wording.quote(expected.marked());
    String got = Wording.quote(actual.marked());
    if (expected.marked().isEmpty()) {
      return "the output goes on, with " + got;
    }
    return actual.marked().isEmpty()
        ? "the output ends before " + want
        : want + " is due, but " + got + " is printed";
  }
}
