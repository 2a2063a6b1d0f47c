package trinity.grader.judge;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.grader.host.Crashes;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Judged;
import trinity.grader.interview.Listing;
import trinity.grader.interview.Minutes;
import trinity.grader.interview.Reply;
import trinity.grader.interview.Sample;
import trinity.grader.interview.Subject;
import trinity.grader.interview.errors.Announcements;
import trinity.grader.interview.errors.Mistakes;
import trinity.grader.interview.errors.Rejections;
import trinity.grader.interview.tables.TableLearner;
import trinity.grader.interview.tokens.TokenLearner;
import trinity.grader.interview.trees.TreeLearner;
import trinity.grader.interview.values.Translations;
import trinity.grader.interview.values.ValueLearner;
import trinity.grader.reference.Numerals;
import trinity.grader.reference.ReferenceRun;
import trinity.grader.reference.RightAnswer;
import trinity.grader.reference.Script;
import trinity.grader.run.Execution;
import trinity.grader.suite.Remark;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.DeepStack;

/**
 * One team's wording, learnt by an interview, for one stage of one language. It judges what an
 * answer says. It may be used from several threads.
 */
public final class Dialect {
  private final Crashes crashes;
  private final String outputFile;
  private final Listing listing;
  private final @Nullable Translations translations;
  private final Rejections rejections;
  private final Minutes minutes;
  private final Set<Remark> remarks;

  /**
   * Interviews a submission.
   *
   * @param extension that of the suite's programs, since a command may insist on it
   * @param tolerance how far apart two printed numbers may be
   */
  public Dialect(
      Language language,
      Stage stage,
      String extension,
      Subject subject,
      Crashes crashes,
      double tolerance)
      throws IOException, InterruptedException {
    this.crashes = crashes;
    Interview interview = new Interview(Script.of(language), stage, extension, subject, crashes);
    Numerals numerals = new Numerals(tolerance, 0);
    translations = stage == Stage.TRANSLATE ? new Translations(interview, crashes, numerals) : null;
    outputFile = interview.outputFile();
    List<Mistakes.Family> families = Mistakes.ask(interview);
    Announcements firstGuess = new Announcements(families, List.of());
    interview.acceptedWhen(
        sample ->
            sample.reply().failure() == null
                && firstGuess.hear(sample.right(), sample.reply())
                    != Announcements.Heard.ANNOUNCEMENT);
    listing =
        translations != null ? translations.listing() : learn(interview, numerals, firstGuess);
    Announcements announcements =
        new Announcements(
            families,
            interview.samples().stream().filter(each -> each.right().failed() == null).toList());
    announcements.report(interview);
    rejections = new Rejections(interview, announcements, listing);
    if (!announcements.samples().isEmpty() && hasBanner(interview.samples())) {
      interview.remark(Remark.BANNER);
    }
    minutes = interview.minutes();
    remarks = interview.remarks();
  }

  /** An answer may be any text at all, and must never stop the grading of a class. */
  private static Listing learn(Interview interview, Numerals numerals, Announcements errors)
      throws IOException, InterruptedException {
    try {
      return switch (interview.stage()) {
        case LEX -> TokenLearner.learn(interview, numerals);
        case PARSE -> TreeLearner.learn(interview, numerals);
        case CHECK ->
            TableLearner.learn(
                interview, errors.announces(Stage.CHECK) && errors.isInWordsOrSilence());
        default -> ValueLearner.learn(interview, numerals);
      };
    } catch (IndexOutOfBoundsException | IllegalArgumentException | NoSuchElementException e) {
      String reason = "the grader failed to read the interview's answers: " + e;
      interview.note(reason);
      return new Listing.Missing(Verdict.UNREAD, reason);
    }
  }

  private static boolean hasBanner(List<Sample> samples) {
    List<String> firstLines =
        samples.stream()
            .filter(sample -> sample.reply().failure() == null)
            .map(sample -> sample.reply().out().strip().lines().findFirst().orElse(""))
            .distinct()
            .toList();
    return firstLines.size() == 1 && firstLines.get(0).length() > 2;
  }

  public Minutes minutes() {
    return minutes;
  }

  public Set<Remark> remarks() {
    return remarks;
  }

  /** Runs the submission on a program, in the way that it wants to be called. */
  public Subject.Run ask(Subject subject, RightAnswer right)
      throws IOException, InterruptedException {
    ReferenceRun.Question question = right.question();
    return subject.answer(question.fileName(), question.program(), question.input(), outputFile);
  }

  /** Judges a run. Only a translation needs the subject again, to be run in its turn. */
  public Judged judge(RightAnswer right, Subject.Run run, Subject subject)
      throws IOException, InterruptedException {
    boolean isTranslated =
        translations != null && (right.failed() == null || right.failed() == Stage.RUN);
    Judgement judgement;
    try {
      judgement = DeepStack.call(() -> judge(right, run.execution(), isTranslated));
    } catch (RuntimeException e) {
      judgement = Judgement.of(Verdict.UNREAD, "the grader failed to read this answer: " + e);
    }
    return judgement.passed() && isTranslated
        ? requireNonNull(translations).judge(right, run, subject)
        : new Judged(run.execution(), judgement);
  }

  private Judgement judge(RightAnswer right, Execution run, boolean isTranslated) {
    if (run.breach() != null) {
      return run.breach();
    } else if (Reply.isTooLong(run, right)) {
      return Reply.TOO_LONG;
    }
    Reply reply = Reply.of(run, right, crashes);
    Judgement crash = rejections.crashIn(reply);
    if (crash != null) {
      return crash;
    } else if (right.failed() == null || isTranslated) {
      Judgement refusal = rejections.refusal(right, reply);
      return refusal != null ? refusal : listing.judge(right, reply);
    }
    Judgement before = listing.judgeBeforeFailure(right, reply);
    return before.passed() ? rejections.judge(right, reply) : before;
  }
}
