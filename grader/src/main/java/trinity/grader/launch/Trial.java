package trinity.grader.launch;

import org.jspecify.annotations.Nullable;

/**
 * How a command did on the tiny program.
 *
 * @param failure why it is broken; null if it is not
 * @param listsTokens whether it behaves as a lexer does
 */
record Trial(
    String command, Outcome outcome, Launch.@Nullable Failed failure, boolean listsTokens) {
  /** From the best to the worst. */
  enum Outcome {
    /** It accepts the program, and answers a wrong one differently. */
    ACCEPTS,
    /** It tells the two apart, but fails on the valid one, as a faulty compiler may. */
    READS,
    /** It passes a limit. */
    STOPPED,
    /** It cannot be built or started, or it crashes alike on every program. */
    BROKEN,
    /** It is broken only in that, started so, it does not find a file of its own. */
    MISPLACED,
    /** It says the same whatever the program, as a message about usage does. */
    IGNORES,
    /** It does nothing, as a library does. */
    SILENT
  }

  Trial(String command, Outcome outcome) {
    this(command, outcome, null, false);
  }

  /** Whether another way to start it would be tried in vain. */
  boolean isFinal() {
    return outcome == Outcome.ACCEPTS || outcome == Outcome.STOPPED || outcome == Outcome.SILENT;
  }

  boolean readsTheProgram() {
    return outcome == Outcome.ACCEPTS || outcome == Outcome.READS;
  }
}
