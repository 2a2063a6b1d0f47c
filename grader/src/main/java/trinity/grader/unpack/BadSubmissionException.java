package trinity.grader.unpack;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * What was handed in is unreadable, damaged or too large. Any other {@link IOException} from
 * unpacking is the machine's fault, such as a full disk, and says nothing about the team.
 */
public final class BadSubmissionException extends IOException {
  private static final long serialVersionUID = 1;

  BadSubmissionException(String problem) {
    this(problem, null);
  }

  BadSubmissionException(String problem, @Nullable Throwable cause) {
    super(problem, cause);
  }
}
