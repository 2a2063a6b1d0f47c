package trinity.grader;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.grader.host.Diagnosis;
import trinity.grader.io.Fingerprint;
import trinity.grader.io.Folders;
import trinity.grader.io.GradingException;
import trinity.grader.io.Names;
import trinity.grader.launch.Launch;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.Counterexamples;
import trinity.grader.marks.Marks;
import trinity.grader.marks.RemarkResult;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.run.Shortage;
import trinity.grader.run.Workspaces;
import trinity.grader.suite.Case;
import trinity.grader.suite.Recipes.Recipe;
import trinity.grader.unpack.BadSubmissionException;
import trinity.grader.unpack.Submission;
import trinity.grader.unpack.Unpacker;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;

/**
 * The grading of one submission: {@link #prepare}, {@link #gather} for each case that teaches, {@link #learn}, {@link #runCase} for each case, {@link #conclude}.
 */
final class SubmissionGrader {
  private static final int SHORT_FINGERPRINT = 12;

  private final GradingContext context;
  private final Submission submission;
  private final Map<String, CaseRunner.Ran> ran = new ConcurrentHashMap<>();
  
  private final List<String> notes = new ArrayList<>();
  private @Nullable Path folder;
  private @Nullable String content;
  private @Nullable String fingerprint;
  private @Nullable CaseRunner caseRunner;
  private Launch.@Nullable Ready ready;
  private @Nullable Counterexamples counterexamples;
  private boolean wasSaved;
  private boolean isUngraded;

/** Why the whole mark is in doubt; null if it is not. */
private @Nullable String held;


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
      return unrun("cannot be unpacked: " + GradingException.reason(e), null);
    }
    List<String> files = Folders.list(workspaces.template()).stream().map(Names::of).toList();
    Recipe recipe = context.plan().suite().recipes().choose(submission.name(), files);
    content = new Fingerprint().addFolder(workspaces.template()).finish();
    String current =
        new Fingerprint()
            .add(context.conditions(), submission.name(), recipe.command(), recipe.build(), notes).add(context.settings().correctionsFor(submission.name()))
            .add(content)
            .finish();
    fingerprint = current;
    SubmissionResult saved =
        context.plan().fresh() ? null : context.plan().out().saved(submission.name(), current);
    wasSaved = saved != null;
    return saved != null ? saved : launch(recipe, workspaces);
  }

  private @Nullable SubmissionResult launch(Recipe recipe, Workspaces workspaces)
      throws IOException, InterruptedException {
    Launch launch = context.launcher().launch(recipe, workspaces);
    if (launch instanceof Launch.Failed failed) {
      suspectTheMachine(Stream.of(failed.problem(), failed.log()));
      fingerprint = failed.mayBeTheMachine() ? null : fingerprint;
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

  /** The result, once every case has run. */
  SubmissionResult conclude() throws IOException, InterruptedException {
    Throwable failure = trouble;
    if (failure != null) {
      return abandon(failure);
    }
    List<CaseRunner.Ran> runs =
        context.cases().stream().map(test -> requireNonNull(ran.get(test.name()))).toList();
    List<CaseResult> results = runs.stream().map(CaseRunner.Ran::result).toList();
    if (!results.stream().allMatch(CaseResult::passed)) {
      suspectTheMachine(
          results.stream()
              .filter(each -> !each.passed())
              .flatMap(each -> Stream.of(each.stdout(), each.stderr())));
    }
    if (!runs.stream().allMatch(CaseRunner.Ran::failedToStart)) {
      counterexamples = CounterexampleFinder.find(context, requireNonNull(caseRunner), results);
    }
    if (results.stream().allMatch(result -> result.verdict() == Verdict.CRASH)) {
      return concludeCrashes(results);
    } else if (EmptyWork.isShownBy(runs, context.cases(), requireNonNull(caseRunner))) {
      return result(
          EmptyWork.CAUSE,
          null,
          results.stream()
              .map(
                  each ->
                      each.passed() ? each.failedFor("the submission " + EmptyWork.CAUSE) : each)
              .toList()); }
List<String> missing = requireNonNull(caseRunner).missing();
if (!missing.isEmpty() && results.stream().anyMatch(each -> each.verdict() == Verdict.UNREAD)) {
  held = String.join("; ", missing);
}
return result(null, null, results); }

  /** The result when every case crashed: one cause for all, if the crash needs no program. */
  private SubmissionResult concludeCrashes(List<CaseResult> results)
      throws IOException, InterruptedException {
    String cause = requireNonNull(caseRunner).crashOnNothing(context.cases().get(0));
    if (cause == null) {
      return result(null, null, results);
    }
    Diagnosis known =
        context.launcher().diagnose(requireNonNull(ready).command(), requireNonNull(workspaces));
    if (known != null) {
      cause = known.text();
      fingerprint = known.mayBeTheMachine() ? null : fingerprint;
    }
    if (ran.values().stream().allMatch(CaseRunner.Ran::failedToStart)) {
      // A missing tool is the machine's fault as often as the team's, so the next run tries again.
      fingerprint = null;
      return unrun(
          "the command cannot start: " + requireNonNull(workspaces).withoutFolders(cause), null);
    }
    return result("crashes on every program: " + cause, null, results);
  }

  /** After a failure: a full disk leaves the team no mark, and a claim of one no saved result. */
  private void suspectTheMachine(Stream<@Nullable String> outputs) throws IOException {
    Shortage.requireRoomIn(requireNonNull(folder));
    if (outputs.anyMatch(Shortage::isClaimedIn)) {
      fingerprint = null;
      notes.add("Its output blames this machine's disk or files, so the next run grades it again.");
    }
  }

  /** The result when the machine or the grader fails. It is no zero, and ends nobody else's run. */
  SubmissionResult abandon(Throwable cause) {
    fingerprint = null;
    isUngraded = true;
    caseRunner = null;
    return unrun(
        cause instanceof IOException failure
            ? "cannot be run: " + GradingException.reason(failure)
            : "the grader failed: " + cause,
        cause instanceof IOException
            ? null
            : Texts.shown(
                Arrays.stream(cause.getStackTrace())
                    .limit(12)
                    .map(Object::toString)
                    .collect(Collectors.joining("\n"))));
  }

  private SubmissionResult unrun(String problem, @Nullable String log) {
    return result(
        problem,
        log,
        context.cases().stream()
            .map(test -> CaseResult.unrun(test.name(), Verdict.BUILD_FAILED, null))
            .toList());
  }

  private SubmissionResult result(
      @Nullable String problem, @Nullable String log, List<CaseResult> results) {
    List<RemarkResult> remarks = caseRunner == null ? List.of() : caseRunner.remarks();
    return new SubmissionResult(
        submission.name(),
        SubmissionResult.scoreOf(results, remarks),
        Marks.sum(context.cases().stream().map(test -> test.rules().weight())),
        problem,
        log,
        ready == null ? null : ready.found(),
        List.copyOf(notes),
        remarks,
        caseRunner == null ? List.of() : caseRunner.interviews(),
        isUngraded, held, null,
        content == null ? null : content.substring(0, SHORT_FINGERPRINT),
        counterexamples,
        context.deadline().hasPassed() ? null : fingerprint,
        results);
  }

  /** Whether the result was one that an earlier run saved. */
  boolean wasSaved() {
    return wasSaved;
  }

  void discardFiles() {
    Optional.ofNullable(folder).ifPresent(Folders::discard);
  }
}
