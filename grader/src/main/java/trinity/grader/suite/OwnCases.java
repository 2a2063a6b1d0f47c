package trinity.grader.suite;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.grader.io.GradingException;
import trinity.grader.reference.Fate;
import trinity.grader.reference.Printable;
import trinity.toolkit.Stage;

/** Checks that the cases of a suite with a reference of its own can give fair marks. */
final class OwnCases {
  private static final String ADVICE =
      "name the programs that fail in `rejected` and `aborted`, in " + SuiteFile.NAME;

  /** A value may be a word or two, such as {@code empty list}. */
  private static final int SENTENCE = 3;

  private OwnCases() {}

  static void check(List<Case> cases, Suite suite, Consumer<String> warnings) {
    Settings settings = suite.settings();
    if (!settings.writes().isEmpty() && cases.stream().allMatch(test -> test.written().isEmpty())) {
      throw new GradingException(
          "`writes` names " + Wording.either(settings.writes()) + ", but no case has such a file");
    }
    if (cases.stream().noneMatch(Case::isByOwnMeaning)) {
      return;
    } else if (settings.stage() != Stage.CHECK && settings.stage() != Stage.RUN) {
      throw new GradingException(
          "with a `reference`, `meaning` judges the stages `check` and `run`; for `lex` and `parse`,"
              + " set `lang = \"FILE.toml\"` and take `reference` out");
    } else if (cases.get(0).expectation().fate() == Fate.UNKNOWN) {
      throw new GradingException("`meaning` must know which programs fail: " + ADVICE);
    }
    checkValid(cases, suite.fates().areListed(), warnings);
    List<Case> visible = cases.stream().filter(test -> !test.rules().hidden()).toList();
    if (visible.stream().noneMatch(Case::isValid)) {
      throw new GradingException(
          "`meaning` learns a team's wording from the visible cases, so one must be valid");
    } else if (settings.stage() == Stage.CHECK && visible.stream().allMatch(Case::isValid)) {
      throw new GradingException(
          "at the stage `check`, `meaning` needs a visible case that is rejected, or a command that"
              + (" does nothing would pass; if the reference always exits with 0, " + ADVICE));
    }
  }

  /** Were a message taken for output, every team would fail for its wording. */
  private static void checkValid(List<Case> cases, boolean areListed, Consumer<String> warnings) {
    boolean mayAlwaysSucceed = !areListed && cases.stream().allMatch(Case::isValid);
    for (Case test : cases.stream().filter(Case::isValid).toList()) {
      String alarm = test.alarmInGolden();
      if (alarm != null && !areListed) {
        throw new GradingException(
            "the reference exits with 0 on `%s`, but prints %s; %s, or set `rejected = []`"
                .formatted(test.name(), Wording.quote(alarm), ADVICE));
      }
      String message = alarm == null && mayAlwaysSucceed ? sentenceIn(test, cases) : alarm;
      if (message != null) {
        warnings.accept(
            "`%s` counts as valid, though the reference prints %s; %s"
                .formatted(test.name(), Wording.quote(message), ADVICE));
      }
    }
  }

  /** A last line of the reference's own words, unless every case has it. */
  private static @Nullable String sentenceIn(Case test, List<Case> cases) {
    String golden = test.expectation().golden().strip();
    String last = golden.substring(golden.lastIndexOf('\n') + 1);
    return new Printable(test.program(), test.input(), "").ownWordsOf(last).size() >= SENTENCE
            && !cases.stream().allMatch(each -> each.expectation().golden().contains(last))
        ? last
        : null;
  }
}
