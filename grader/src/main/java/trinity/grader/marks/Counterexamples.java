package trinity.grader.marks;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * The small programs on which a submission fails, one for each cause.
 *
 * @param tried how many programs it was given, those of shrinking included
 * @param unread to how many its answer could not be read, which proves nothing
 */
public record Counterexamples(
    int tried, int unread, @JsonProperty(required = true) List<Found> found) {
  /**
   * One program, with both answers.
   *
   * @param expected the reference's answer, abridged
   */
  public record Found(
      @JsonProperty(required = true) CaseInfo question,
      @JsonProperty(required = true) String expected,
      @JsonProperty(required = true) CaseResult result) {}
}
