package trinity.grader.suite;

import org.jspecify.annotations.Nullable;
import trinity.grader.files.WrittenFiles;
import trinity.grader.io.GradingException;
import trinity.grader.io.Names;
import trinity.grader.reference.ReferenceRun;
import trinity.grader.reference.RightAnswer;
import trinity.grader.reference.Script;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Format;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.Stage;

/** The toolkit itself as a suite's reference. */
record ToolkitReference(Settings settings) implements Reference {
  private ReferenceRun.Question question(CaseFiles files) {
    AnyLanguage language = settings.languageOf(files.path());
    if (!language.has(settings.stage())) {
      throw new GradingException(
          "`"
              + files.path()
              + "`: "
              + language
              + " has no stage `"
              + settings.stage()
              + "`"
              + (language instanceof LanguageFile
                  ? "; name your own implementation as `reference` in " + SuiteFile.NAME
                  : ""));
    }
    return new ReferenceRun.Question(
        language,
        Names.of(files.program()),
        files.readProgram(),
        files.readInput(),
        settings.maxSteps(),
        settings.caseLimits().output());
  }

  @Override
  public @Nullable String golden(CaseFiles files, @Nullable Format format) throws NoAnswer {
    try {
      return format == null
          ? null
          : new ReferenceRun(question(files), settings.stage(), format).golden();
    } catch (ReferenceRun.PastLimit e) {
      throw new NoAnswer(files, e.getMessage());
    }
  }

  @Override
  public Case asCase(CaseFiles files, String golden, Rules rules) throws NoAnswer {
    return asCase(files, question(files), golden, rules);
  }

  Case asCase(CaseFiles files, ReferenceRun.Question question, String golden, Rules rules)
      throws NoAnswer {
    Stage stage = settings.stage();
    boolean byMeaning = rules.comparison() == Comparison.MEANING;
    if (byMeaning && stage.compareTo(Stage.TRANSLATE) > 0) {
      throw new GradingException("the stage `" + stage + "` cannot be compared by `meaning`");
    } else if (byMeaning && stage == Stage.LEX && !Script.of(question.language()).hasNames()) {
      throw new GradingException(
          "`meaning` learns how a lexer lists its tokens from names of several letters, and "
              + question.language()
              + " has none; compare by `exact` or `positions`");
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
          WrittenFiles.NONE,
          rules);
    } catch (ReferenceRun.PastLimit e) {
      throw new NoAnswer(files, e.getMessage());
    }
  }
}
