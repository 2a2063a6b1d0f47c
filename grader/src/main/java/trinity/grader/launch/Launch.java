package trinity.grader.launch;

import org.jspecify.annotations.Nullable;

/** What came of building a submission. */
public sealed interface Launch {
  /** It can be run, by a shell command in which {@code {}} stands for the program. */
  record Ready(String command) implements Launch {}

  /**
   * It cannot be run.
   *
   * @param log the abridged output of the build
   * @param mayBeTheMachine whether the cause may lie outside the submission, as a missing tool or a
   *     full disk does, so that the next run must try again
   */
  record Failed(String problem, @Nullable String log, boolean mayBeTheMachine) implements Launch {}
}
