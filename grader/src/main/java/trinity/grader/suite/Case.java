package trinity.grader.suite;

import org.jspecify.annotations.Nullable;
import trinity.grader.interview.RightAnswer;
import trinity.grader.judge.Expectation;
import trinity.toolkit.Language;

/**
 * A case, read and ready to run. Its texts have LF line ends, however they were saved.
 *
 * @param language null for a course's own
 * @param rightAnswer null unless the case is compared by meaning
 */
public record Case(
    CaseFiles files,
    @Nullable Language language,
    String program,
    String input,
    Expectation expectation,
    @Nullable RightAnswer rightAnswer,
    Rules rules) {
  public String name() {
    return files.name();
  }
}
