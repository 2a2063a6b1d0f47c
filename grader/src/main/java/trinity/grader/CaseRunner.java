package trinity.grader;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trinity.grader.host.Crashes;
import trinity.grader.host.Haskell;
import trinity.grader.interview.Judged;
import trinity.grader.interview.Minutes;
import trinity.grader.interview.Subject;
import trinity.grader.io.Fingerprint;
import trinity.grader.io.Names;
import trinity.grader.judge.Dialect;
import trinity.grader.judge.Judge;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.RemarkResult;
import trinity.grader.reference.RightAnswer;
import trinity.grader.run.Deadline;
import trinity.grader.run.Execution;
import trinity.grader.run.Workspaces;
import trinity.grader.suite.Case;
import trinity.grader.suite.Comparison;
import trinity.grader.suite.Settings;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;
import trinity.toolkit.Language;

/** Runs one built submission on cases, and says how each went. */
final class CaseRunner {
  private final GradingContext context;
  private final BuiltSubmission submission;
  private final Crashes crashes;
  private final Judge judge;
  private final Map<Language, Dialect> dialects = new EnumMap<>(Language.class);

  /**
   * A case's result.
   *
   * @param failedToStart whether it looked as if the command never started
   * @param answer a fingerprint of what it did, but for the program's name; null if it was stopped
   */
  record Ran(CaseResult result, boolean failedToStart, @Nullable String answer) {}

  /** Interviews the submission, in each language that has cases to be compared by meaning. */
  CaseRunner(GradingContext context, String command, Workspaces workspaces)
      throws IOException, InterruptedException {
    this.context = context;
    Settings settings = context.settings();
    submission = new BuiltSubmission(context, command, workspaces);
    crashes = new Crashes(settings.crashPatterns(), Haskell.programsIn(workspaces.template()));
    judge = new Judge(settings.tolerance(), crashes);
    for (Case test : context.cases()) {
      RightAnswer right = test.rightAnswer();
      if (right != null && !dialects.containsKey(right.question().language())) {
        Language language = right.question().language();
        Subject subject = submission.within(test.rules().timeout());
        String extension = Names.extension(test.files().path());
        Deadline.Work<Dialect> interview =
            () ->
                new Dialect(
                    language, settings.stage(), extension, subject, crashes, settings.tolerance());
        Dialect dialect = context.deadline().await(interview);
        if (dialect == null) {
          // The time is used up, so no case will be run.
          break;
        }
        dialects.put(language, dialect);
      }
    }
  }

  List<Minutes> interviews() {
    return dialects.values().stream().map(Dialect::minutes).toList();
  }

  /** Each habit counts once, in however many languages it shows. */
  List<RemarkResult> remarks() {
    return dialects.values().stream()
        .flatMap(dialect -> dialect.remarks().stream())
        .distinct()
        .sorted()
        .map(
            remark ->
                new RemarkResult(
                    remark.toString(),
                    remark.description(),
                    context.settings().prices().getOrDefault(remark, BigDecimal.ZERO)))
        .toList();
  }

  Ran run(Case test) throws IOException, InterruptedException {
    if (context.deadline().hasPassed()) {
      return unrun(test, "not run, since the time for the whole suite was used up");
    } else if (submission.hangsOnEverything()) {
      return unrun(test, "not run, since the submission has hung on every program so far");
    }
    Subject subject = submission.within(test.rules().timeout());
    String fileName = Names.of(test.files().program());
    RightAnswer right = test.rightAnswer();
    Dialect dialect = right == null ? null : dialects.get(right.question().language());
    Subject.Run run =
        right == null || dialect == null
            ? subject.answer(fileName, test.program(), test.input(), "")
            : dialect.ask(subject, right);
    Judged judged =
        context
            .deadline()
            .await(
                () ->
                    right == null || dialect == null
                        ? new Judged(
                            run.execution(),
                            judged(run.execution(), test.rules().comparison(), test))
                        : dialect.judge(right, run, subject));
    if (judged == null) {
      return unrun(test, "not judged, since the time for the whole suite was used up");
    }
    Execution last = judged.execution();
    return new Ran(
        CaseResult.of(test, judged.judgement(), last),
        last.breach() == null && Crashes.whyNotStarted(last.answer()) != null,
        fingerprint(last, fileName));
  }

  private static Ran unrun(Case test, String reason) {
    return new Ran(CaseResult.unrun(test.name(), Verdict.TIMEOUT, reason), false, null);
  }

  private static @Nullable String fingerprint(Execution run, String fileName) {
    Answer answer = run.answer();
    return run.breach() != null
        ? null
        : new Fingerprint()
            .add(
                answer.exitCode(),
                answer.out().replace(fileName, ""),
                answer.err().replace(fileName, ""))
            .finish();
  }

  /** A fingerprint of the answer to a program that is no case, as {@link Ran} has one. */
  @Nullable String answerTo(String program, Case model) throws IOException, InterruptedException {
    String fileName = "probe" + Names.extension(model.files().path());
    Subject subject = submission.within(model.rules().timeout());
    return fingerprint(subject.answer(fileName, program, "", "").execution(), fileName);
  }

  /**
   * Why a command crashes even on an empty program; null if it does not. The cause is for the team
   * to read, so it must not come from a run that saw a hidden case.
   */
  @Nullable String crashOnNothing(Case model) throws IOException, InterruptedException {
    String fileName = "empty" + Names.extension(model.files().path());
    Execution run =
        submission.within(model.rules().timeout()).answer(fileName, "", "", "").execution();
    Judgement judgement = judged(run, Comparison.VERDICT, model);
    return judgement.verdict() == Verdict.CRASH ? judgement.reason() : null;
  }

  private Judgement judged(Execution run, Comparison comparison, Case test) {
    Judgement breach = run.breach();
    return breach != null ? breach : judge.judge(comparison, test.expectation(), run.answer());
  }
}
