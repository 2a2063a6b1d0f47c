package trinity.grader.verdict;

import com.fasterxml.jackson.annotation.JsonProperty;
import trinity.core.Wording;
import trinity.core.text.Text;

/** The first place at which an output departs from what was expected. */
public record Difference(
    @JsonProperty(required = true) Excerpt expected,
    @JsonProperty(required = true) Excerpt actual) {
  /** For instance {@code `3` is due, but `4` is printed}. */
  public Text inWords() {
    String want = Wording.quote(expected.marked());
    String got = Wording.quote(actual.marked());
    if (expected.marked().isEmpty()) {
      return Text.of("the output goes on, with %s", got);
    }
    return actual.marked().isEmpty()
        ? Text.of("the output ends before %s", want)
        : Text.of("%s is due, but %s is printed", want, got);
  }
}
