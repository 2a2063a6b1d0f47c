package trinity.grader.suite;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import trinity.grader.interview.RightAnswer;
import trinity.grader.io.GradingException;
import trinity.grader.io.Names;
import trinity.grader.io.TextFiles;
import trinity.grader.judge.Comparison;
import trinity.grader.judge.ReferenceRun;
import trinity.toolkit.Format;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/** What the toolkit itself makes of one case. */
final class Reference {
  /** The reference passed one of its own limits, so the language gives the case no answer. */
  static final class NoAnswer extends Exception {
    private static final long serialVersionUID = 1;

    NoAnswer(String name, @Nullable String reason) {
      super("`" + name + "` is left out, since the reference does not finish it: " + reason);
    }
  }

  private final CaseFiles files;
  private final Stage stage;
  private final ReferenceRun.Question question;

  Reference(CaseFiles files, Settings settings) {
    this.files = files;
    this.stage = settings.stage();
    Language language =
        requireNonNullElse(
            settings.language(),
            requireNonNullElse(Language.ofFile(files.path()), Language.TRINITY));
    question =
        new ReferenceRun.Question(
            language,
            Names.of(files.program()),
            TextFiles.read(files.program()),
            files.input() == null ? "" : TextFiles.read(files.input()),
            settings.maxSteps(),
            settings.caseLimits().output());
    if (!language.has(stage)) {
      throw new GradingException(
          "`" + files.path() + "`: " + language + " has no stage `" + stage + "`");
    } else if (question.program().indexOf('\0') >= 0) {
      throw new GradingException("`" + files.program() + "` is not a text file; save it as UTF-8");
    }
  }

  /** The text of a golden file. */
  String golden(Format format) throws NoAnswer {
    try {
      return new ReferenceRun(question, stage, format).golden();
    } catch (ReferenceRun.PastLimit e) {
      throw new NoAnswer(files.name(), e.getMessage());
    }
  }

  Case asCase(String golden, Rules rules) throws NoAnswer {
    boolean byMeaning = rules.comparison() == Comparison.MEANING;
    if (byMeaning && stage.compareTo(Stage.TRANSLATE) > 0) {
      throw new GradingException("the stage `" + stage + "` cannot be compared by `meaning`");
    }
    try {
      // By its meaning, a translation aborts where a run does.
      Stage last = byMeaning && stage == Stage.TRANSLATE ? Stage.RUN : stage;
      return new Case(
          files,
          question.language(),
          question.program(),
          question.input(),
          new ReferenceRun(question, last, Format.TEXT).expectation(golden),
          byMeaning ? RightAnswer.of(question, stage) : null,
          rules);
    } catch (ReferenceRun.PastLimit e) {
      throw new NoAnswer(files.name(), e.getMessage());
    }
  }
}
