package trinity.grader.verdict;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How a submission did on one case. Each prints as its name in the reports. */
public enum Verdict {
  PASS,
  WRONG,
  /** A signal, an uncaught exception, or too much memory or too many processes. */
  CRASH,
  TIMEOUT,
  /** Too much output, or too much written to disk. */
  FLOOD,
  /** The case never ran: the submission could not be unpacked, built or started. */
  BUILD_FAILED,
  /** The grader cannot tell whether the answer is right, so a person must. */
  UNREAD;

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
