package trinity.grader.run;

import java.util.Locale;

/** When to use the sandbox. Each prints as its flag's value. */
public enum SandboxMode {
  /** If it works here; otherwise warn. */
  AUTO,
  /** Refuse to grade without it. */
  REQUIRE,
  OFF;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
