package trinity.grader;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import trinity.grader.io.Fingerprint;
import trinity.grader.io.Folders;
import trinity.grader.io.GradingException;
import trinity.grader.io.Names;
import trinity.grader.judge.Verdict;
import trinity.grader.launch.Launch;
import trinity.grader.report.CaseResult;
import trinity.grader.report.Marks;
import trinity.grader.report.RemarkResult;
import trinity.grader.report.SubmissionResult;
import trinity.grader.run.Workspaces;
import trinity.grader.suite.Case;
import trinity.grader.suite.Recipes.Recipe;
import trinity.grader.unpack.Submission;
import trinity.grader.unpack.Unpacker;

/**
 * The grading of one submission: {@link #prepare}, {@link #runCase} for each case, {@link
 * #conclude}.
 */
final class SubmissionGrader {
  private final GradingContext context;
  private final Submission submission;
  private final Path folder;
  private final Map<String, CaseRunner.Ran> ran = new ConcurrentHashMap<>();
  private final AtomicInteger casesLeft;
  private final List<String> notes = new ArrayList<>();
  private @Nullable String fingerprint;
  private @Nullable CaseRunner caseRunner;
  private boolean wasSaved;

  /** What kept some case from running at all. */
  private volatile @Nullable IOException trouble;

  private Workspaces workspaces;

  SubmissionGrader(GradingContext context, Submission submission) throws IOException {
    this.context = context;
    this.submission = submission;
    folder = context.runner().newFolder();
    workspaces = new Workspaces(context.runner(), folder, folder);
    casesLeft = new AtomicInteger(context.cases().size());
  }

  /** Unpacks and builds. Gives the result if that settles it, and null if the cases must run. */
  @Nullable SubmissionResult prepare() throws IOException, InterruptedException {
    notes.addAll(submission.notes());
    try {
      Unpacker.Unpacked unpacked =
          context.unpacker().unpack(submission, Files.createTempDirectory(folder, "unpacked"));
      workspaces = new Workspaces(context.runner(), folder, unpacked.root());
      notes.addAll(unpacked.notes());
    } catch (IOException e) {
      return unrun("cannot be unpacked: " + GradingException.reason(e), null);
    }
    List<String> files = Folders.list(workspaces.template()).stream().map(Names::of).toList();
    Recipe recipe = context.plan().suite().recipes().choose(submission.name(), files);
    String current =
        new Fingerprint()
            .add(context.conditions(), submission.name(), recipe.command(), recipe.build(), notes)
            .addFolder(workspaces.template())
            .finish();
    fingerprint = current;
    SubmissionResult saved =
        context.plan().fresh() ? null : context.plan().out().saved(submission.name(), current);
    wasSaved = saved != null;
    return saved != null ? saved : launch(recipe);
  }

  private @Nullable SubmissionResult launch(Recipe recipe)
      throws IOException, InterruptedException {
    Launch launch = context.launcher().launch(recipe, workspaces);
    if (launch instanceof Launch.Failed failed) {
      fingerprint = failed.mayBeTheMachine() ? null : fingerprint;
      return unrun(failed.problem(), failed.log());
    }
    caseRunner = new CaseRunner(context, ((Launch.Ready) launch).command(), workspaces);
    return null;
  }

  /** Runs one case, and tells whether it was the last to finish. */
  boolean runCase(Case test) throws InterruptedException {
    try {
      ran.put(test.name(), requireNonNull(caseRunner).run(test));
    } catch (IOException e) {
      trouble = e;
    }
    return casesLeft.decrementAndGet() == 0;
  }

  /** The result, once every case has run. */
  SubmissionResult conclude() throws IOException, InterruptedException {
    IOException failure = trouble;
    if (failure != null) {
      throw failure;
    }
    List<CaseRunner.Ran> runs =
        context.cases().stream().map(test -> requireNonNull(ran.get(test.name()))).toList();
    List<CaseResult> results = runs.stream().map(CaseRunner.Ran::result).toList();
    if (results.stream().allMatch(result -> result.verdict() == Verdict.CRASH)) {
      String cause = requireNonNull(caseRunner).crashOnNothing(context.cases().get(0));
      if (cause != null && ran.values().stream().allMatch(CaseRunner.Ran::failedToStart)) {
        // A missing tool is the machine's fault as often as the team's, so the next run tries
        // again.
        fingerprint = null;
        return unrun("the command cannot start: " + workspaces.withoutFolders(cause), null);
      } else if (cause != null) {
        return result("crashes on every program: " + cause, null, results);
      }
    } else if (EmptyWork.isShownBy(runs, context.cases(), requireNonNull(caseRunner))) {
      return result(
          EmptyWork.CAUSE,
          null,
          results.stream()
              .map(
                  each ->
                      each.passed() ? each.failedFor("the submission " + EmptyWork.CAUSE) : each)
              .toList());
    }
    return result(null, null, results);
  }

  /** The result when files or processes fail, which must not cost the other teams their marks. */
  SubmissionResult abandon(IOException cause) {
    fingerprint = null;
    return unrun("cannot be run: " + GradingException.reason(cause), null);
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
    BigDecimal earned = Marks.sum(results.stream().map(CaseResult::score));
    return new SubmissionResult(
        submission.name(),
        earned.subtract(Marks.sum(remarks.stream().map(RemarkResult::price))).max(BigDecimal.ZERO),
        Marks.sum(context.cases().stream().map(test -> test.rules().weight())),
        problem,
        log,
        List.copyOf(notes),
        remarks,
        caseRunner == null ? List.of() : caseRunner.interviews(),
        context.deadline().hasPassed() ? null : fingerprint,
        results);
  }

  /** Whether the result was one that an earlier run saved. */
  boolean wasSaved() {
    return wasSaved;
  }

  void discardFiles() {
    Folders.discard(folder);
  }
}
