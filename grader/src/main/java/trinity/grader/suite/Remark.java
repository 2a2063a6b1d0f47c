package trinity.grader.suite;

import java.util.Locale;

/** A habit that breaks a course's rules without making any answer wrong. */
public enum Remark {
  BANNER("prints a banner or a closing line"),
  EXIT_0("exits with 0 after an error"),
  OFFSET("counts lines or columns off by one"),
  NO_COLUMNS("gives lines but no columns"),
  TOKENS_BESIDE_ERRORS("prints tokens beside the errors"),
  EXCEPTION("rejects a program by an uncaught exception"),
  NO_DECLARATIONS("leaves declarations out of the tree"),
  EXTRA_OUTPUT("prints more than its answer, such as the tokens, the source or debugging lines");

  private final String description;

  Remark(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }

  /** Its key in {@code suite.toml}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
