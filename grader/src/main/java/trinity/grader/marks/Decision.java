package trinity.grader.marks;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One table of {@code overrides.toml}.
 *
 * @param team as the file names it
 * @param name that of the case, the finding or the topic; empty for a whole team
 * @param marks what a finding costs, or the score of a case or a team; null for a topic
 * @param comment null where there is no such table, or should be none
 */
public record Decision(
    @JsonProperty(required = true) String team,
    @JsonProperty(required = true) Kind kind,
    @JsonProperty(required = true) String name,
    @Nullable BigDecimal marks,
    @Nullable String comment) {

  /** What is decided on. Each prints as its key in the file. */
  public enum Kind {
    TEAM,
    CASES,
    FINDINGS,
    TOPICS;

    @JsonValue
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Equal marks make equal decisions, however they were written. */
  public Decision {
    marks = marks == null ? null : marks.stripTrailingZeros();
  }

  /** The keys that lead to its table. */
  public List<String> table() {
    return kind == Kind.TEAM ? List.of(team) : List.of(team, kind.toString(), name);
  }
}
