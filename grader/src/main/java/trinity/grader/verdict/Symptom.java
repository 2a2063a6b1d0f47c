package trinity.grader.verdict;

/** The way in which an answer is wrong. One fault shows one symptom, whatever the program. */
public enum Symptom {
  /** An error is reported where there is none. */
  REFUSED,
  /** An error goes unreported. */
  UNREPORTED,
  /** All is right but a line or a column. */
  MISPLACED,
  /** The tokens, tree, tables or values differ, or the run did not end well. */
  OTHER
}
