package trinity.grader.marks;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import trinity.core.text.Text;

/** Why the grader does not trust a team's whole mark. */
public record Doubt(
    @JsonProperty(required = true) Cause cause, @JsonProperty(required = true) Text reason) {
  /** Each prints as its name in the reports. */
  public enum Cause {
    MACHINE,
    /** The time for the whole class ran out. */
    TIME,
    /** It ends when every unread answer has been marked. */
    WORDING,
    /** The submission holds the toolkit. */
    TOOLKIT;

    @JsonValue
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
