package trinity.grader;

/** Hears how a run is going. Calls come from several threads. */
public interface Listener {
  /** Something that the user should know, and that does not stop the run. */
  void warn(String message);

  /** Comes after each case and each submission. */
  void progress(int casesDone, int cases, int submissionsDone, int submissions);

  /** Says how far a search has come; empty when it is over. */
  default void status(String text) {}
}
