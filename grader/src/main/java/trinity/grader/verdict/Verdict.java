package trinity.grader.verdict;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import trinity.core.text.Text;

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

  /** As a student reads it. */
  public Text label() {
    return switch (this) {
      case PASS -> Text.inContext("verdict", "pass");
      case WRONG -> Text.inContext("verdict", "wrong");
      case CRASH -> Text.inContext("verdict", "crash");
      case TIMEOUT -> Text.inContext("verdict", "timeout");
      case FLOOD -> Text.inContext("verdict", "flood");
      case BUILD_FAILED -> Text.inContext("verdict", "build-failed");
      case UNREAD -> Text.inContext("verdict", "unread");
    };
  }

  /** So many cases with this verdict, as in {@code 5 pass}. */
  public Text tally(long cases) {
    return switch (this) {
      case PASS -> Text.plural(cases, "%s pass", "%s pass", cases);
      case WRONG -> Text.plural(cases, "%s wrong", "%s wrong", cases);
      case CRASH -> Text.plural(cases, "%s crash", "%s crash", cases);
      case TIMEOUT -> Text.plural(cases, "%s timeout", "%s timeout", cases);
      case FLOOD -> Text.plural(cases, "%s flood", "%s flood", cases);
      case BUILD_FAILED -> Text.plural(cases, "%s build-failed", "%s build-failed", cases);
      case UNREAD -> Text.plural(cases, "%s unread", "%s unread", cases);
    };
  }

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
