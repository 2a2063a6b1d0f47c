package trinity.grader;

import java.io.IOException;
import java.util.List;
import trinity.core.text.Text;
import trinity.grader.reference.Expectation;
import trinity.grader.reference.Fate;
import trinity.grader.reference.Script;
import trinity.grader.suite.Case;
import trinity.grader.suite.Comparison;

/**
 * Spots a submission that gives one answer to every program. It passes some cases by luck alone.
 */
final class EmptyWork {
  static final Text CAUSE = Text.of("gives one and the same answer to every program");
  static final Text REASON =
      Text.of("the submission gives one and the same answer to every program");

  private EmptyWork() {}

  /** Takes the runs in the order of the cases. */
  static boolean isShownBy(List<CaseRunner.Ran> runs, List<Case> cases, CaseRunner runner)
      throws IOException, InterruptedException {
    String answer = runs.get(0).answer();
    if (answer == null
        || runs.stream().anyMatch(run -> !answer.equals(run.answer()))
        || cases.stream().map(EmptyWork::rightAnswerOf).distinct().count() < 2) {
      return false;
    } else if (!runs.stream().allMatch(run -> run.result().passed())) {
      return true;
    }
    // A silent checker is right to answer a suite of valid programs so. It answers others
    // otherwise.
    Case model = cases.get(0);
    if (model.language() == null) {
      return false;
    }
    Script script = Script.of(model.language());
    boolean isValid = model.expectation().fate() == Fate.ACCEPT;
    return answer.equals(runner.answerTo(isValid ? script.invalid() : script.simplest(), model));
  }

  /** Without a golden file, unlike programs are taken to have unlike answers. */
  private static List<Object> rightAnswerOf(Case test) {
    Expectation expected = test.expectation();
    boolean isKnown = !expected.golden().isEmpty() || test.rules().comparison() == Comparison.EXACT;
    return List.of(
        expected.fate(),
        isKnown ? expected.golden() : test.program(),
        test.written().fingerprint());
  }
}
