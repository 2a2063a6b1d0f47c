package trinity.grader.suite;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import trinity.grader.reference.Expectation;
import trinity.grader.reference.RightAnswer;
import trinity.toolkit.AnyLanguage;

/**
 * A case, read and ready to run. Its texts have LF line ends, however they were saved.
 *
 * @param language null for a course's own
 * @param rightAnswer null unless the case is compared by meaning
 */
public record Case(
    CaseFiles files,
    @Nullable AnyLanguage language,
    String program,
    String input,
    Expectation expectation,
    @Nullable RightAnswer rightAnswer,
    Rules rules) {
  /** The case as a trial asks it: only whether the command runs, and so with no interview. */
  public Case forTrial() {
    Rules lenient =
        new Rules(null, BigDecimal.ONE, rules.hidden(), Comparison.VERDICT, rules.timeout());
    return new Case(files, language, program, input, expectation, null, lenient);
  }

  /** An answer to show as the right one. Under {@code meaning} a case needs no golden file. */
  public String modelAnswer() {
    return rightAnswer == null || !expectation.golden().isEmpty()
        ? expectation.golden()
        : rightAnswer.asText();
  }

  public String name() {
    return files.name();
  }
}
