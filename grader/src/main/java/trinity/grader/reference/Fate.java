package trinity.grader.reference;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What a correct compiler does with a program. */
public enum Fate {
  ACCEPT,
  /** It has a lexical, syntax or static error. */
  REJECT,
  /** It is well formed, and fails while it runs. */
  ABORT,
  /** The suite has only golden files, which do not say. */
  UNKNOWN;

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
