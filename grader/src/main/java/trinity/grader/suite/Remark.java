package trinity.grader.suite;

import java.util.Locale;
import trinity.core.text.Text;

/** A habit that breaks a course's rules without making any answer wrong. */
public enum Remark {
  BANNER(Text.of("prints a banner or a closing line")),
  EXIT_0(Text.of("exits with 0 after an error")),
  OFFSET(Text.of("counts lines or columns off by one")),
  NO_COLUMNS(Text.of("gives lines but no columns")),
  TOKENS_BESIDE_ERRORS(Text.of("prints tokens beside the errors")),
  EXCEPTION(Text.of("rejects a program by an uncaught exception")),
  NO_DECLARATIONS(Text.of("leaves declarations out of the tree")),
  EXTRA_OUTPUT(
      Text.of("prints more than its answer, such as the tokens, the source or debugging lines"));

  // A text is immutable, though Error Prone cannot tell.
  @SuppressWarnings("ImmutableEnumChecker")
  private final Text description;

  Remark(Text description) {
    this.description = description;
  }

  public Text description() {
    return description;
  }

  /** Its key in {@code suite.toml}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
