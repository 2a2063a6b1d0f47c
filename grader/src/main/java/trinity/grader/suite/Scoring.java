package trinity.grader.suite;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How failed cases become a mark. Each prints as its name in {@code suite.toml}. */
public enum Scoring {
  /** Each failed case costs its weight. */
  CASES,
  /** Each fault costs marks of one topic. */
  FAULTS;

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
