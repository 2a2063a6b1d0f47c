package trinity.grader.suite;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How much of the expected output a submission must match. Each prints as its flag's value. */
public enum Comparison {
  /** The text alone. */
  EXACT,
  /** The words and numbers, in order. */
  VALUES,
  /** The pairs of line and column, in order. */
  POSITIONS,
  /** Only whether the program is accepted. */
  VERDICT,
  /** What the answer says, in the wording that an interview of the submission has shown. */
  MEANING;

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
