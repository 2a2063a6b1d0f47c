package trinity.grader.suite;

import trinity.grader.judge.Expectation;

/** A case, read and ready to run. Its texts have LF line ends, however they were saved. */
public record Case(
    CaseFiles files, String program, String input, Expectation expectation, Rules rules) {
  public String name() {
    return files.name();
  }
}
