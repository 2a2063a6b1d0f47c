package trinity.grader.marks;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * Files that the staff laid over a submission.
 *
 * @param difference what they change, as a unified diff
 */
public record Repair(
    @JsonProperty(required = true) Price price, @JsonProperty(required = true) String difference) {
  @Override
  public String toString() {
    return "repaired by the staff, which " + price;
  }
}
