package trinity.grader.suite;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import trinity.grader.files.WrittenFiles;
import trinity.grader.reference.Expectation;
import trinity.grader.reference.Fate;
import trinity.grader.reference.Printable;
import trinity.grader.reference.RightAnswer;
import trinity.toolkit.AnyLanguage;

/**
 * A case, read and ready to run. Its texts have LF line ends, however they were saved.
 *
 * @param language null if the suite has a reference of its own
 * @param rightAnswer null unless the case is compared by meaning, with the toolkit as the reference
 * @param written the files that the program must write
 */
public record Case(
    CaseFiles files,
    @Nullable AnyLanguage language,
    String program,
    String input,
    Expectation expectation,
    @Nullable RightAnswer rightAnswer,
    WrittenFiles written,
    Rules rules) {
  /** The case as a trial asks it, for one mark and with no probes. */
  public Case forTrial(Comparison comparison) {
    Rules lenient = new Rules(null, BigDecimal.ONE, rules.hidden(), comparison, rules.timeout());
    return new Case(files, language, program, input, expectation, null, written, lenient);
  }

  /** Whether it is compared by meaning, with a reference of the suite's own. */
  public boolean isByOwnMeaning() {
    return language == null && rules.comparison() == Comparison.MEANING;
  }

  public boolean isValid() {
    return expectation.fate() == Fate.ACCEPT;
  }

  /** The first line of the golden text that announces an error, if any does. */
  public @Nullable String alarmInGolden() {
    Printable printable = new Printable(program, input, "");
    return expectation.golden().lines().filter(printable::hasAlarm).findFirst().orElse(null);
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
