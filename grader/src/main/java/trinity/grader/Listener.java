package trinity.grader;

import trinity.core.text.Text;

/** Hears how a run is going. Calls come from several threads. */
public interface Listener {
  /** Something that the user should know, and that does not stop the run. */
  void warn(String message);

  /** The same, where the user may be a student. */
  default void warn(Text message) {
    warn(message.toString());
  }

  /** Comes after each case and each submission. */
  void progress(int casesDone, int cases, int submissionsDone, int submissions);

  /** Says how far a search has come; empty when it is over. */
  default void status(Text text) {}
}
