package trinity.grader;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.grader.findings.FaultFinder;
import trinity.grader.findings.Outcome;
import trinity.grader.host.Diagnosis;
import trinity.grader.host.Sources;
import trinity.grader.io.Fingerprint;
import trinity.grader.io.Folders;
import trinity.grader.io.GradingException;
import trinity.grader.io.Names;
import trinity.grader.launch.Launch;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.Counterexamples;
import trinity.grader.marks.Doubt;
import trinity.grader.marks.Finding;
import trinity.grader.marks.RemarkResult;
import trinity.grader.marks.Repair;
import trinity.grader.marks.Results;
import trinity.grader.marks.ScoreSheet;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.run.Shortage;
import trinity.grader.run.Workspaces;
import trinity.grader.suite.Case;
import trinity.grader.suite.Recipes.Recipe;
import trinity.grader.suite.Scoring;
import trinity.grader.unpack.BadSubmissionException;
import trinity.grader.unpack.Submission;
import trinity.grader.unpack.Unpacker;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;

/**
 * The grading of one submission: {@link #prepare}, {@link #gather} for each case that teaches,
 * {@link #learn}, {@link #runCase} for each case, {@link #conclude}.
 */
final class SubmissionGrader {
  private static final int SHORT_FINGERPRINT = 12;
  private static final Text OUT_OF_TIME =
      Text.of("the time for the whole class ran out before it was graded");

  private final GradingContext context;
  private final Submission submission;
  private final Map<String, CaseRunner.Ran> ran = new ConcurrentHashMap<>();

  private final List<Text> notes = new ArrayList<>();
  private @Nullable Path folder;
  private @Nullable String content;
  private @Nullable String fingerprint;
  private @Nullable CaseRunner caseRunner;
  private Launch.@Nullable Ready ready;
  private @Nullable Counterexamples counterexamples;
  private boolean wasSaved;
  private boolean isUngraded;

  private @Nullable Doubt doubt;
  private @Nullable Repair repair;
  private List<Finding> findings = List.of();

  /** What kept some case from running at all. */
  private volatile @Nullable Throwable trouble;

  private @Nullable Workspaces workspaces;

  SubmissionGrader(GradingContext context, Submission submission) {
    this.context = context;
    this.submission = submission;
  }

  /** Unpacks and builds. Gives the result if that settles it, and null if the cases must run. */
  @Nullable SubmissionResult prepare() throws IOException, InterruptedException {
    notes.addAll(submission.notes());
    folder = context.runner().newFolder();
    try {
      Unpacker.Unpacked unpacked =
          context
              .unpacker()
              .apply(submission.name())
              .unpack(submission, Files.createTempDirectory(folder, "unpacked"));
      workspaces = new Workspaces(context.runner(), folder, unpacked.root());
      notes.addAll(unpacked.notes());
    } catch (BadSubmissionException e) {
      return unrun(Text.of("cannot be unpacked: %s", e.problem()), null);
    }
    content = new Fingerprint().addFolder(workspaces.template()).finish();
    repair = context.repairs().layOver(submission.name(), workspaces.template());
    Path toolkit = ToolkitCopy.findIn(workspaces.template());
    if (toolkit != null) {
      doubt(
          Doubt.Cause.TOOLKIT,
          Text.of("the submission holds the toolkit, in %s", Wording.quote(toolkit)));
    }
    List<String> files = Folders.list(workspaces.template()).stream().map(Names::of).toList();
    Recipe recipe = context.plan().suite().recipes().choose(submission.name(), files);
    String current =
        new Fingerprint()
            .add(context.conditions(), submission.name(), recipe.command(), recipe.build(), notes)
            .add(context.corrections().apply(submission.name()))
            .add(
                content,
                repair == null
                    ? ""
                    : repair.price() + new Fingerprint().addFolder(workspaces.template()).finish())
            .finish();
    fingerprint = current;
    SubmissionResult saved =
        context.plan().fresh() ? null : context.plan().out().saved(submission.name(), current);
    wasSaved = saved != null && context.plan().locales().stream().allMatch(saved::canBeToldIn);
    return wasSaved ? requireNonNull(saved) : launch(recipe, workspaces);
  }

  private @Nullable SubmissionResult launch(Recipe recipe, Workspaces workspaces)
      throws IOException, InterruptedException {
    Launch launch = context.launcher().launch(recipe, workspaces);
    if (launch instanceof Launch.Failed failed) {
      suspectTheMachine(Stream.of(failed.problem().toString(), failed.log()));
      if (context.deadline().hasPassed()) {
        doubt(Doubt.Cause.TIME, OUT_OF_TIME);
      } else if (failed.mayBeTheMachine()) {
        blameTheMachine(failed.problem());
      }
      return unrun(failed.problem(), failed.log());
    }
    ready = (Launch.Ready) launch;
    notes.addAll(ready.notes());
    caseRunner = new CaseRunner(context, submission.name(), ready.command(), workspaces);
    return null;
  }

  void gather(Case test) throws InterruptedException {
    attempt(() -> requireNonNull(caseRunner).gather(test));
  }

  void learn() throws InterruptedException {
    attempt(() -> requireNonNull(caseRunner).learn());
  }

  void runCase(Case test) throws InterruptedException {
    attempt(() -> ran.put(test.name(), requireNonNull(caseRunner).run(test)));
  }

  /** A failure is kept for {@link #conclude}, so that it ends nobody else's grading. */
  private void attempt(Schedule.Work work) throws InterruptedException {
    try {
      work.run();
    } catch (IOException | RuntimeException | Error e) {
      trouble = e;
    }
  }

  boolean hasPassedSoFar() {
    return trouble == null && ran.values().stream().allMatch(each -> each.result().passed());
  }

  /** The result, once its cases have run. */
  SubmissionResult conclude() throws IOException, InterruptedException {
    Throwable failure = trouble;
    if (failure != null) {
      return abandon(failure);
    }
    CaseRunner runner = requireNonNull(caseRunner);
    List<Case> cases =
        context.cases().stream().filter(test -> ran.containsKey(test.name())).toList();
    List<CaseRunner.Ran> runs =
        cases.stream().map(test -> requireNonNull(ran.get(test.name()))).toList();
    List<CaseResult> results = runs.stream().map(CaseRunner.Ran::result).toList();
    if (runner.wasCutShort()) {
      doubt(Doubt.Cause.TIME, OUT_OF_TIME);
    }
    if (!results.stream().allMatch(CaseResult::passed)) {
      suspectTheMachine(
          results.stream()
              .filter(each -> !each.passed())
              .flatMap(each -> Stream.of(each.stdout(), each.stderr())));
    }
    boolean hasOnlyCrashed = results.stream().allMatch(result -> result.verdict() == Verdict.CRASH);
    SubmissionResult spoilt = hasOnlyCrashed ? crashesAlways(results) : null;
    if (!hasOnlyCrashed && EmptyWork.isShownBy(runs, cases, runner)) {
      spoilt =
          result(
              EmptyWork.CAUSE,
              null,
              results.stream()
                  .map(each -> each.passed() ? each.failedFor(EmptyWork.REASON) : each)
                  .toList());
    }
    if (spoilt == null && !context.plan().trial()) {
      findFaults(cases, runs, runner);
    }
    if (!runs.stream().allMatch(CaseRunner.Ran::failedToStart)
        && cases.size() == context.cases().size()) {
      counterexamples = CounterexampleFinder.find(context, runner, results);
    }
    return spoilt == null
        ? result(null, null, results)
        : result(spoilt.problem(), null, spoilt.cases());
  }

  private void findFaults(List<Case> cases, List<CaseRunner.Ran> runs, CaseRunner runner)
      throws IOException {
    List<Outcome> outcomes =
        IntStream.range(0, cases.size())
            .mapToObj(
                at -> new Outcome(cases.get(at), runs.get(at).result(), runs.get(at).symptom()))
            .toList();
    // With no sandbox, a submission can keep the hidden cases that it has seen, and print them now.
    boolean mayLeak =
        !context.runner().isSandboxed() && cases.stream().anyMatch(test -> test.rules().hidden());
    findings =
        new FaultFinder(context.settings(), context.format(), runner).find(outcomes, mayLeak);
    if (context.deadline().hasPassed()
        && context.suite().scoring() == Scoring.FAULTS
        && outcomes.stream().anyMatch(Outcome::isFailure)) {
      doubt(Doubt.Cause.TIME, OUT_OF_TIME);
    }
    Sources sources = new Sources(requireNonNull(workspaces).template());
    for (Finding finding : findings) {
      CaseResult shown = finding.result();
      boolean mayTell = !finding.hidden() && shown.verdict() != Verdict.UNREAD;
      Diagnosis known =
          mayTell
              ? Diagnosis.of(
                  requireNonNullElse(shown.stdout(), "")
                      + "\n"
                      + requireNonNullElse(shown.stderr(), ""),
                  sources)
              : null;
      if (known != null && known.mayBeTheMachine()) {
        blameTheMachine(known.text());
      }
    }
    if (!runner.missing().isEmpty()
        && outcomes.stream().anyMatch(each -> each.result().verdict() == Verdict.UNREAD)) {
      doubt(Doubt.Cause.WORDING, Text.join("; ", runner.missing()));
    }
  }

  /** The first doubt stands. */
  private void doubt(Doubt.Cause cause, Text reason) {
    doubt = doubt == null ? new Doubt(cause, reason) : doubt;
  }

  /** The team is held, and the next run tries it again. */
  private void blameTheMachine(Text reason) {
    fingerprint = null;
    doubt(Doubt.Cause.MACHINE, Text.of("this machine may be at fault: %s", reason));
  }

  /**
   * The result when every case crashed: one cause for all. Null unless the crash needs no program.
   */
  private @Nullable SubmissionResult crashesAlways(List<CaseResult> results)
      throws IOException, InterruptedException {
    Text cause = requireNonNull(caseRunner).crashOnNothing(context.cases().get(0));
    if (cause == null) {
      return null;
    }
    Diagnosis known =
        context.launcher().diagnose(requireNonNull(ready).command(), requireNonNull(workspaces));
    cause = known == null ? cause : known.text();
    boolean neverStarts = ran.values().stream().allMatch(CaseRunner.Ran::failedToStart);
    Text problem =
        neverStarts
            ? Text.of(
                "the command cannot start: %s",
                Texts.tidied(cause, requireNonNull(workspaces)::withoutFolders))
            : Text.of("crashes on every program: %s", cause);
    // A missing tool is the machine's fault as often as the team's.
    if (neverStarts || known == null || known.mayBeTheMachine()) {
      blameTheMachine(problem);
    }
    return neverStarts ? unrun(problem, null) : result(problem, null, results);
  }

  /** After a failure: a full disk leaves the team no mark, and a claim of one no saved result. */
  private void suspectTheMachine(Stream<@Nullable String> outputs) throws IOException {
    Shortage.requireRoomIn(requireNonNull(folder));
    if (outputs.anyMatch(Shortage::isClaimedIn)) {
      blameTheMachine(Text.of("the output speaks of a full disk, or of too many open files"));
      notes.add(
          Text.of(
              "Its output blames this machine's disk or files, so the next run grades it again."));
    }
  }

  /** The result when the machine or the grader fails. It is no zero, and ends nobody else's run. */
  SubmissionResult abandon(Throwable cause) {
    fingerprint = null;
    isUngraded = true;
    caseRunner = null;
    return unrun(
        cause instanceof IOException failure
            ? Text.of("cannot be run: %s", GradingException.reason(failure))
            : Text.of("the grader failed: %s", cause),
        cause instanceof IOException
            ? null
            : Texts.shown(
                Arrays.stream(cause.getStackTrace())
                    .limit(12)
                    .map(Object::toString)
                    .collect(Collectors.joining("\n"))));
  }

  private SubmissionResult unrun(Text problem, @Nullable String log) {
    return result(
        problem,
        log,
        context.cases().stream()
            .map(test -> CaseResult.unrun(test.name(), Verdict.BUILD_FAILED, null))
            .toList());
  }

  private SubmissionResult result(
      @Nullable Text problem, @Nullable String log, List<CaseResult> results) {
    List<RemarkResult> remarks = caseRunner == null ? List.of() : caseRunner.remarks();
    Results.SuiteInfo suite = context.suite().limitedTo(results);
    return ScoreSheet.mark(
        suite,
        new SubmissionResult(
            submission.name(),
            BigDecimal.ZERO,
            suite.maxScore(),
            problem,
            log,
            ready == null ? null : ready.found(),
            List.copyOf(notes),
            remarks,
            caseRunner == null ? List.of() : caseRunner.interviews(),
            isUngraded,
            doubt,
            null,
            repair,
            findings,
            List.of(),
            null,
            content == null ? null : content.substring(0, SHORT_FINGERPRINT),
            counterexamples,
            context.deadline().hasPassed() || suite.partial() ? null : fingerprint,
            results,
            Map.of()));
  }

  /** Whether the result was one that an earlier run saved. */
  boolean wasSaved() {
    return wasSaved;
  }

  void discardFiles() {
    Optional.ofNullable(folder).ifPresent(Folders::discard);
  }
}
