package trinity.grader.judge;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Judged;
import trinity.grader.interview.Sample;
import trinity.grader.interview.Subject;
import trinity.grader.interview.errors.Rejections;
import trinity.grader.interview.tables.TableLearner;
import trinity.grader.interview.tokens.TokenListing;
import trinity.grader.interview.trees.TreeLearner;
import trinity.grader.interview.values.Translations;
import trinity.grader.interview.values.ValueLearner;
import trinity.grader.reference.Numerals;
import trinity.grader.reference.RightAnswer;
import trinity.grader.suite.Remark;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.DeepStack;

/**
 * One team's wording, for one stage of one language. It judges what an answer says, and may be used
 * from several threads.
 */
public final class Dialect {
  private final Interview interview;
  private final @Nullable Translations translations;
  private final Rejections rejections;

  /**
   * Learns from the cases that the interview holds, and from probes of its own.
   *
   * @param translations null unless the stage is {@code translate}
   * @param tolerance how far apart two printed numbers may be
   */
  public Dialect(Interview interview, @Nullable Translations translations, double tolerance)
      throws IOException, InterruptedException {
    this.interview = interview;
    this.translations = translations;
    Numerals numerals = new Numerals(tolerance, 0);
    rejections =
        new Rejections(
            interview,
            findsStaticErrors ->
                switch (interview.stage()) {
                  case LEX -> TokenListing.learn(interview, numerals);
                  case PARSE -> TreeLearner.learn(interview, numerals);
                  case CHECK -> TableLearner.learn(interview, findsStaticErrors);
                  case RUN -> ValueLearner.learn(interview, numerals);
                  default -> requireNonNull(translations).listing();
                });
    remarkOnHabits();
  }

  /** A banner is a first line that even the programs that fail get. */
  private void remarkOnHabits() {
    List<Sample> ended =
        interview.samples().stream().filter(each -> each.reply().failure() == null).toList();
    List<String> firstLines =
        ended.stream()
            .map(sample -> sample.reply().out().strip().lines().findFirst().orElse(""))
            .distinct()
            .toList();
    if (firstLines.size() == 1
        && firstLines.get(0).length() > 2
        && ended.stream().anyMatch(each -> !each.isValid() && rejections.refusal(each) != null)) {
      interview.remark(Remark.BANNER);
    }
    if (ended.stream().anyMatch(each -> interview.accepts(each) && each.reply().hadExtraLines())) {
      interview.remark(Remark.EXTRA_OUTPUT);
    }
  }

  /** Judges a run. The subject is asked again for a twin, or to run a translation. */
  public Judged judge(RightAnswer right, Subject.Run run, Subject subject)
      throws IOException, InterruptedException {
    Sample sample = interview.sampleOf(right, run.execution());
    Judgement judgement = rejections.crashIn(sample);
    boolean isTranslated =
        translations != null && (sample.isValid() || right.failed() == Stage.RUN);
    if (judgement == null) {
      judgement =
          sample.isValid() || isTranslated ? judgeListing(sample) : judgeFailure(sample, subject);
    }
    return judgement.passed() && isTranslated
        ? requireNonNull(translations).judge(right, run, subject)
        : new Judged(run.execution(), judgement);
  }

  private Judgement judgeListing(Sample sample) {
    Judgement refusal = rejections.refusal(sample);
    return refusal != null ? refusal : DeepStack.call(() -> rejections.listing().judge(sample));
  }

  private Judgement judgeFailure(Sample sample, Subject subject)
      throws IOException, InterruptedException {
    Judgement rejection =
        rejections.judge(
            sample, twin -> interview.sampleOf(twin, interview.put(twin, subject).execution()));
    Judgement before =
        rejection.verdict() == Verdict.WRONG
            ? rejection
            : rejections.listing().judgeBeforeFailure(sample);
    return before.passed() ? rejection : before;
  }
}
