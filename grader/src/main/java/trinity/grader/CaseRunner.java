package trinity.grader;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.grader.files.FileCheck;
import trinity.grader.findings.Examinee;
import trinity.grader.findings.Outcome;
import trinity.grader.host.Crashes;
import trinity.grader.host.Haskell;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Judged;
import trinity.grader.interview.Minutes;
import trinity.grader.interview.Reply;
import trinity.grader.interview.Subject;
import trinity.grader.interview.lessons.LearntWording;
import trinity.grader.interview.values.Translations;
import trinity.grader.io.Fingerprint;
import trinity.grader.io.Names;
import trinity.grader.judge.Dialect;
import trinity.grader.judge.Judge;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.RemarkResult;
import trinity.grader.reference.Fate;
import trinity.grader.reference.RightAnswer;
import trinity.grader.run.Deadline;
import trinity.grader.run.Execution;
import trinity.grader.run.Workspaces;
import trinity.grader.suite.Case;
import trinity.grader.suite.Comparison;
import trinity.grader.suite.Settings;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Symptom;
import trinity.grader.verdict.Verdict;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Stage;

/**
 * Runs one built submission on cases, and says how each went. A team's wording is learnt from its
 * answers to the visible cases too, so those are gathered first: {@link #gather} for each, then
 * {@link #learn}, then {@link #run} for every case.
 */
final class CaseRunner implements Examinee {
  private static final Duration LONGEST_LEARNING = Duration.ofMinutes(1);

  private final GradingContext context;
  private final BuiltSubmission submission;
  private final HangWatch hangs;
  private final Crashes crashes;
  private final Judge judge;
  private final Lessons lessons;
  private volatile boolean wasCutShort;
  private final Map<AnyLanguage, Interview> interviews = new LinkedHashMap<>();
  private final Map<AnyLanguage, Translations> translations = new LinkedHashMap<>();
  private final Map<AnyLanguage, Dialect> dialects = new LinkedHashMap<>();

  /** The runs that wait to be judged, and those that left nothing to read, by the case's name. */
  private final Map<String, Subject.Run> gathered = new ConcurrentHashMap<>();

  private final Map<String, Ran> settled = new ConcurrentHashMap<>();

  /** Written files are compared at once, since those of all the cases might not fit in memory. */
  private final Map<String, FileCheck> fileChecks = new ConcurrentHashMap<>();

  /**
   * A case's result.
   *
   * @param failedToStart whether it looked as if the command never started
   * @param answer a fingerprint of what it did, but for the program's name; null if it was stopped
   */
  record Ran(CaseResult result, Symptom symptom, boolean failedToStart, @Nullable String answer) {}

  /**
   * A translator is asked at once where it puts its translation, since that decides its command.
   */
  CaseRunner(GradingContext context, String team, String command, Workspaces workspaces)
      throws IOException, InterruptedException {
    this.context = context;
    Settings settings = context.settings();
    submission = new BuiltSubmission(context, command, workspaces);
    hangs = new HangWatch(Schedule.startingOrder(context.batches().get(0)));
    crashes = new Crashes(settings.crashPatterns(), Haskell.programsIn(workspaces.template()));
    judge = new Judge(settings.tolerance(), crashes);
    lessons = new Lessons(context, crashes, context.corrections().apply(team));
    for (Case test : context.cases()) {
      AnyLanguage language = test.language();
      if (language != null && test.rightAnswer() != null && !interviews.containsKey(language)) {
        Interview interview =
            new Interview(
                language,
                settings.stage(),
                Names.extension(test.files().path()),
                submission.within(test.rules().timeout()),
                crashes,
                context.corrections().apply(team));
        interviews.put(language, interview);
        if (settings.stage() == Stage.TRANSLATE) {
          translations.put(language, new Translations(interview, settings.tolerance()));
        }
      }
    }
  }

  /**
   * A hidden case teaches nothing, so a student's own run gives the verdicts that the staff's does.
   */
  static boolean teaches(Case test) {
    return (test.rightAnswer() != null || test.isByOwnMeaning()) && !test.rules().hidden();
  }

  /** Runs a case that {@link #teaches}, and keeps the answer. */
  void gather(Case test) throws IOException, InterruptedException {
    Ran unrun = whyNotRun(test, isTimeToJudge());
    if (unrun != null) {
      settled.put(test.name(), unrun);
      return;
    }
    Subject.Run run = put(test);
    RightAnswer right = test.rightAnswer();
    if (right == null) {
      lessons.add(test, run.execution(), filesOf(test));
    }
    Judgement unreadable =
        right == null
            ? Reply.unreadable(run.execution(), test.program(), test.expectation().golden())
            : Reply.unreadable(run.execution(), right);
    if (unreadable == null) {
      gathered.put(test.name(), run);
    } else {
      // Such an answer may be megabytes, of which the result keeps a little.
      settled.put(test.name(), ran(test, new Judged(run.execution(), unreadable)));
    }
  }

  /** The end of a deadline is kept for learning, without which no answer could be judged. */
  private boolean isTimeToJudge() {
    Duration whole = context.plan().deadline();
    Duration kept =
        whole == null
            ? Duration.ZERO
            : Collections.min(List.of(whole.dividedBy(3), LONGEST_LEARNING));
    return context.deadline().clip(kept).compareTo(kept) < 0;
  }

  /** Learns the team's wording, in each language that has cases to be compared by meaning. */
  void learn() throws IOException, InterruptedException {
    if (!context.lessons().isEmpty() && !hangs.hasGivenUp()) {
      context.deadline().await(() -> lessons.learn(submission));
    }
    for (Case test : context.cases()) {
      Subject.Run run = gathered.get(test.name());
      if (run != null && test.rightAnswer() != null) {
        requireNonNull(interviews.get(test.language()))
            .addCase(requireNonNull(test.rightAnswer()), run.execution());
      }
    }
    for (Map.Entry<AnyLanguage, Interview> each : interviews.entrySet()) {
      Deadline.Work<Dialect> learning =
          () ->
              new Dialect(
                  each.getValue(), translations.get(each.getKey()), context.settings().tolerance());
      Dialect dialect = hangs.hasGivenUp() ? null : context.deadline().await(learning);
      if (dialect != null) {
        dialects.put(each.getKey(), dialect);
      }
    }
  }

  /** Those that were not cut off. */
  private Stream<Interview> finishedInterviews() {
    return dialects.keySet().stream().map(language -> requireNonNull(interviews.get(language)));
  }

  List<Minutes> interviews() {
    return Stream.concat(
            finishedInterviews().map(Interview::minutes),
            lessons.wording().map(LearntWording::minutes))
        .toList();
  }

  /** What could not be learnt of the team's wording. */
  List<Text> missing() {
    return Stream.concat(
            finishedInterviews().map(Interview::missing),
            lessons.wording().map(LearntWording::missing))
        .flatMap(List::stream)
        .toList();
  }

  /** Each habit counts once, in however many languages it shows. */
  List<RemarkResult> remarks() {
    return Stream.concat(
            finishedInterviews().map(Interview::remarks),
            lessons.wording().map(LearntWording::remarks))
        .flatMap(Set::stream)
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
    Subject.Run kept = gathered.remove(test.name());
    Ran known = settled.remove(test.name());
    known = known != null || kept != null ? known : whyNotRun(test, context.deadline().hasPassed());
    if (known != null) {
      return known;
    }
    Subject.Run run = kept != null ? kept : put(test);
    RightAnswer right = test.rightAnswer();
    Dialect dialect = dialects.get(test.language());
    Deadline.Work<Judged> judging =
        () ->
            right == null
                ? new Judged(run.execution(), judgedWithFiles(run.execution(), test))
                : requireNonNull(dialect)
                    .judge(right, run, submission.within(test.rules().timeout()));
    boolean isUnlearnt =
        test.isByOwnMeaning()
            ? lessons.wording().findAny().isEmpty()
            : right != null && dialect == null;
    Judged judged = isUnlearnt ? null : context.deadline().await(judging);
    if (judged == null && !hangs.hasGivenUp()) {
      wasCutShort = true;
    }
    return judged == null
        ? unrun(test, Text.of("not judged, since the time for the whole suite was used up"))
        : ran(test, judged);
  }

  @Override
  public Outcome answer(Case test) throws IOException, InterruptedException {
    Ran ran = run(test);
    return new Outcome(test, ran.result(), ran.symptom());
  }

  @Override
  public int runs() {
    return submission.runs();
  }

  @Override
  public boolean isOutOfTime() {
    return context.deadline().hasPassed() || hangs.hasGivenUp();
  }

  private @Nullable Ran whyNotRun(Case test, boolean isOutOfTime) throws InterruptedException {
    Ran unrun = null;
    if (hangs.givesUpBefore(test)) {
      unrun =
          unrun(test, Text.of("not run, since the submission has hung on every program so far"));
    } else if (isOutOfTime) {
      hangs.ended(test, false);
      wasCutShort = true;
      unrun = unrun(test, Text.of("not run, since the time for the whole suite was used up"));
    }
    return unrun;
  }

  private Subject.Run put(Case test) throws IOException, InterruptedException {
    Subject subject = submission.within(test.rules().timeout());
    RightAnswer right = test.rightAnswer();
    boolean hung = false;
    try {
      Subject.Run run =
          right == null
              ? submission.answer(test)
              : requireNonNull(interviews.get(test.language())).put(right, subject);
      Judgement breach = run.execution().breach();
      hung = breach != null && breach.verdict() == Verdict.TIMEOUT;
      if (hung && context.deadline().hasPassed()) {
        wasCutShort = true;
      }
      if (test.isValid() || test.expectation().fate() == Fate.UNKNOWN) {
        fileChecks.put(
            test.name(), FileCheck.of(test.written(), run.files(), context.settings().writes()));
      }
      return new Subject.Run(run.execution(), run.written());
    } finally {
      hangs.ended(test, hung);
    }
  }

  /** The files of a program that fails are not looked at. */
  private FileCheck filesOf(Case test) {
    return fileChecks.getOrDefault(test.name(), FileCheck.NONE);
  }

  private Ran ran(Case test, Judged judged) {
    Execution last = judged.execution();
    String answer = fingerprint(last, Names.of(test.files().program()));
    return new Ran(
        CaseResult.of(test, judged.judgement(), last, filesOf(test).shown()),
        judged.judgement().symptom(),
        last.breach() == null && Crashes.whyNotStarted(last.answer()) != null,
        answer == null ? null : answer + filesOf(test).fingerprint());
  }

  /** Whether the deadline kept some case from being run to its end, or judged. */
  boolean wasCutShort() {
    return wasCutShort;
  }

  private static Ran unrun(Case test, Text reason) {
    return new Ran(
        CaseResult.unrun(test.name(), Verdict.TIMEOUT, reason),
        Symptom.of(Symptom.Sort.STOPPED),
        false,
        null);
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
  @Nullable Text crashOnNothing(Case model) throws IOException, InterruptedException {
    String fileName = "empty" + Names.extension(model.files().path());
    Execution run =
        submission.within(model.rules().timeout()).answer(fileName, "", "", "").execution();
    Judgement judgement = judged(run, Comparison.VERDICT, model);
    return judgement.verdict() == Verdict.CRASH ? judgement.reason() : null;
  }

  private Judgement judgedWithFiles(Execution run, Case test) {
    if (test.isByOwnMeaning()) {
      return lessons.judge(test, run, filesOf(test));
    }
    Comparison comparison = test.rules().comparison();
    Judgement output = judged(run, comparison, test);
    return output.passed() && comparison != Comparison.VERDICT ? filesOf(test).judgement() : output;
  }

  private Judgement judged(Execution run, Comparison comparison, Case test) {
    Judgement breach = run.breach();
    return breach != null ? breach : judge.judge(comparison, test.expectation(), run.answer());
  }
}
