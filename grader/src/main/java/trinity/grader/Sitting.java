package trinity.grader;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import trinity.grader.compare.Crashes;
import trinity.grader.compare.Judgement;
import trinity.grader.compare.Verdict;
import trinity.grader.io.Fingerprint;
import trinity.grader.io.Folders;
import trinity.grader.io.GradingException;
import trinity.grader.io.Names;
import trinity.grader.report.CaseResult;
import trinity.grader.report.Marks;
import trinity.grader.report.SubmissionResult;
import trinity.grader.run.Execution;
import trinity.grader.run.Runner;
import trinity.grader.run.Workspace;
import trinity.grader.submission.Submission;
import trinity.grader.submission.Unpacker;
import trinity.grader.suite.Case;
import trinity.grader.suite.Recipes.Recipe;
import trinity.grader.suite.Settings;

/**
 * The grading of one submission: {@link #prepare}, {@link #examine} for each case, {@link
 * #conclude}.
 */
final class Sitting {
  /**
   * What every sitting of a run shares.
   *
   * @param conditions a fingerprint of all that a result depends on, but for the submission
   */
  record Hall(
      Plan plan,
      List<Case> cases,
      String conditions,
      Unpacker unpacker,
      Runner runner,
      Deadline deadline) {}

  private final Hall hall;
  private final Submission submission;
  private final Path folder;
  private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();
  private final Map<String, Examiner.Examined> examined = new ConcurrentHashMap<>();
  private final AtomicInteger casesLeft;
  private final List<String> notes = new ArrayList<>();
  private Recipe recipe = new Recipe("", "");
  private @Nullable String fingerprint;
  private @Nullable Examiner examiner;
  private boolean wasSaved;

  /** What kept some case from running at all. */
  private volatile @Nullable IOException trouble;

  /** The submission as its build left it, which every case starts from. */
  private Path template;

  Sitting(Hall hall, Submission submission) throws IOException {
    this.hall = hall;
    this.submission = submission;
    folder = hall.runner().newFolder();
    template = folder;
    casesLeft = new AtomicInteger(hall.cases().size());
  }

  /** Unpacks and builds. Gives the result if that settles it, and null if the cases must run. */
  @Nullable SubmissionResult prepare() throws IOException, InterruptedException {
    try {
      Unpacker.Unpacked unpacked =
          hall.unpacker().unpack(submission, Files.createTempDirectory(folder, "unpacked"));
      template = unpacked.root();
      notes.addAll(unpacked.notes());
    } catch (IOException e) {
      return unrun("cannot be unpacked: " + GradingException.reason(e), null);
    }
    List<String> files = Folders.list(template).stream().map(Names::of).toList();
    recipe = hall.plan().suite().recipes().choose(submission.name(), files);
    if (recipe.command().isEmpty()) {
      return unrun("the suite has no command for a submission of this name or kind", null);
    }
    String current =
        new Fingerprint()
            .add(hall.conditions(), submission.name(), recipe.command(), recipe.build(), notes)
            .addFolder(template)
            .finish();
    fingerprint = current;
    SubmissionResult saved =
        hall.plan().fresh() ? null : hall.plan().out().saved(submission.name(), current);
    wasSaved = saved != null;
    SubmissionResult settled = saved != null || recipe.build().isEmpty() ? saved : build();
    examiner = settled == null ? new Examiner(hall, recipe.command(), template) : null;
    return settled;
  }

  private @Nullable SubmissionResult build() throws IOException, InterruptedException {
    Workspace workspace = takeWorkspace();
    Settings settings = hall.plan().suite().settings();
    Duration timeout = hall.deadline().clip(settings.buildTimeout());
    Execution run =
        hall.runner()
            .run(workspace, new Runner.Task(recipe.build(), settings.buildLimits(), timeout));
    Judgement breach = run.breach();
    String log = Examiner.shown(run.answer().both());
    String notStarted = Crashes.whyNotStarted(run.answer());
    if (breach != null) {
      return unrun("the build was stopped: " + breach.reason(), log);
    } else if (notStarted != null) {
      return cannotStart("the build", notStarted, log);
    } else if (run.answer().exitCode() != 0) {
      return unrun("the build failed with exit code " + run.answer().exitCode(), log);
    }
    template = workspace.submission();
    try {
      idle.add(takeWorkspace());
      return null;
    } catch (IOException e) {
      // The disk may have been full, so the next run tries again.
      fingerprint = null;
      return unrun("what the build made cannot be copied: " + GradingException.reason(e), log);
    }
  }

  /** Runs one case, and tells whether it was the last to finish. */
  boolean examine(Case test) throws InterruptedException {
    try {
      Workspace workspace = takeWorkspace();
      examined.put(test.name(), requireNonNull(examiner).examine(workspace, test));
      idle.add(workspace);
    } catch (IOException e) {
      trouble = e;
    }
    return casesLeft.decrementAndGet() == 0;
  }

  private Workspace takeWorkspace() throws IOException {
    Workspace used = idle.poll();
    if (used != null) {
      try {
        used.reset(template);
        return used;
      } catch (IOException spoilt) {
        // The last case left something that cannot be undone, so the next one starts afresh.
      }
    }
    Workspace fresh = hall.runner().newWorkspace(folder);
    fresh.reset(template);
    return fresh;
  }

  /** The result, once every case has been examined. */
  SubmissionResult conclude() throws IOException, InterruptedException {
    IOException failure = trouble;
    if (failure != null) {
      throw failure;
    }
    List<CaseResult> results =
        hall.cases().stream()
            .map(test -> requireNonNull(examined.get(test.name())).result())
            .toList();
    if (results.stream().allMatch(result -> result.verdict() == Verdict.CRASH)) {
      String cause = requireNonNull(examiner).crashOnNothing(takeWorkspace(), hall.cases().get(0));
      if (cause != null && examined.values().stream().allMatch(Examiner.Examined::failedToStart)) {
        return cannotStart("the command", cause, null);
      } else if (cause != null) {
        return result("crashes on every program: " + cause, null, results);
      }
    }
    return result(null, null, results);
  }

  /** A missing tool is the machine's fault as often as the team's, so the next run tries again. */
  private SubmissionResult cannotStart(String what, String cause, @Nullable String log) {
    fingerprint = null;
    // The folder differs for every team, and would keep equal causes from being reported once.
    String general =
        cause.replaceAll("(?:/grading|\\Q" + folder + "\\E/run[0-9]+)/submission/", "");
    return unrun(what + " cannot start: " + general, log);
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
        hall.cases().stream()
            .map(test -> CaseResult.unrun(test.name(), Verdict.BUILD_FAILED, null))
            .toList());
  }

  private SubmissionResult result(
      @Nullable String problem, @Nullable String log, List<CaseResult> results) {
    return new SubmissionResult(
        submission.name(),
        Marks.sum(results.stream().map(CaseResult::score)),
        Marks.sum(hall.cases().stream().map(test -> test.rules().weight())),
        problem,
        log,
        List.copyOf(notes),
        hall.deadline().hasPassed() ? null : fingerprint,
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
