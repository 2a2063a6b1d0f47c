package trinity.grader.marks;

import com.fasterxml.jackson.annotation.JsonProperty;
import trinity.core.text.Text;

/**
 * Files that the staff laid over a submission.
 *
 * @param difference what they change, as a unified diff
 */
public record Repair(
    @JsonProperty(required = true) Price price, @JsonProperty(required = true) String difference) {
  public Text inWords() {
    return Text.of("repaired by the staff, which %s", price.inWords());
  }
}
