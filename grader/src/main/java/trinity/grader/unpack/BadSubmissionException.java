package trinity.grader.unpack;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;

/**
 * What was handed in is unreadable, damaged or too large. Any other {@link IOException} from
 * unpacking is the machine's fault, such as a full disk, and says nothing about the team.
 */
public final class BadSubmissionException extends IOException {
  private static final long serialVersionUID = 1;

  private final transient Text problem;

  BadSubmissionException(Text problem) {
    this(problem, null);
  }

  BadSubmissionException(Text problem, @Nullable Throwable cause) {
    super(problem.toString(), cause);
    this.problem = problem;
  }

  public Text problem() {
    return problem;
  }
}
