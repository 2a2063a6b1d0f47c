package trinity.grader.findings;

import java.io.IOException;
import trinity.grader.suite.Case;

/** A submission that can be given more programs, once it has been graded. */
public interface Examinee {
  Outcome answer(Case test) throws IOException, InterruptedException;

  /** How often it has been run so far. Judging one answer may take a second run, on a twin. */
  int runs();

  /** Whether the time for the whole class is over, so that further answers would prove nothing. */
  boolean isOutOfTime();
}
