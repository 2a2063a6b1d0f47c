package trinity.grader.marks;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;

/**
 * A mark that a person gave in place of the grader's.
 *
 * @param was the grader's own mark
 * @param madeFor the content of the submission that the person saw
 * @param stale whether the submission has changed since
 */
public record MarkOverride(
    @JsonProperty(required = true) String comment,
    @JsonProperty(required = true) BigDecimal was,
    @Nullable String madeFor,
    boolean stale) {
  /** Equal marks make equal results, however they were written. */
  public MarkOverride {
    was = was.stripTrailingZeros();
  }

  MarkOverride inPlaceOf(BigDecimal mark) {
    return new MarkOverride(comment, mark, madeFor, stale);
  }

  /** For instance {@code marked by the staff, in place of 0: close enough}. */
  public Text inWords() {
    Text marked = Text.of("marked by the staff, in place of %s: %s", Marks.show(was), comment);
    if (!stale) {
      return marked;
    }
    return Overruling.ANOTHER_PROGRAM.equals(madeFor)
        ? Text.of("%s (the case has changed since)", marked)
        : Text.of("%s (the submission has changed since)", marked);
  }
}
