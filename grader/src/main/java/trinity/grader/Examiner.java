package trinity.grader;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import trinity.grader.compare.Answer;
import trinity.grader.compare.Comparison;
import trinity.grader.compare.Crashes;
import trinity.grader.compare.Judge;
import trinity.grader.compare.Judgement;
import trinity.grader.compare.Texts;
import trinity.grader.compare.Verdict;
import trinity.grader.io.Names;
import trinity.grader.report.CaseResult;
import trinity.grader.run.Execution;
import trinity.grader.run.Runner;
import trinity.grader.run.Workspace;
import trinity.grader.suite.Case;
import trinity.grader.suite.Settings;

/** Runs one build or one case, within the run's deadline, and says how it went. */
final class Examiner {
  private static final int LONGEST_OUTPUT = 2_000;

  private final Settings settings;
  private final Runner runner;
  private final Judge judge;
  private final @Nullable Instant deadline;

  /** A case's result, and whether it looked as if the command never started. */
  record Examined(CaseResult result, boolean failedToStart) {}

  Examiner(Settings settings, Runner runner, @Nullable Instant deadline) {
    this.settings = settings;
    this.runner = runner;
    this.judge = new Judge(settings.tolerance(), settings.crashPatterns());
    this.deadline = deadline;
  }

  boolean isPastDeadline() {
    return deadline != null && !Instant.now().isBefore(deadline);
  }

  private Duration clipped(Duration timeout) {
    Duration left = deadline == null ? timeout : Duration.between(Instant.now(), deadline);
    return left.isNegative() ? Duration.ZERO : left.compareTo(timeout) < 0 ? left : timeout;
  }

  Execution build(Workspace workspace, String command) throws IOException, InterruptedException {
    return runner.run(
        workspace,
        new Runner.Task(command, settings.buildLimits(), clipped(settings.buildTimeout())));
  }

  Examined examine(Workspace workspace, String command, Case test)
      throws IOException, InterruptedException {
    if (isPastDeadline()) {
      String reason = "not run, since the time for the whole suite was used up";
      return new Examined(CaseResult.unrun(test.name(), Verdict.TIMEOUT, reason), false);
    }
    Execution run =
        run(
            workspace,
            command,
            test,
            Names.of(test.files().program()),
            test.program(),
            test.input());
    Answer answer = run.answer();
    Judgement judgement = judged(run, test.rules().comparison(), test);
    boolean passed = judgement.verdict() == Verdict.PASS;
    return new Examined(
        new CaseResult(
            test.name(),
            judgement.verdict(),
            passed ? test.rules().weight().stripTrailingZeros() : BigDecimal.ZERO,
            run.elapsed().toMillis() / 1000.0,
            run.breach() == null ? answer.exitCode() : null,
            judgement.reason(),
            judgement.difference(),
            passed || judgement.difference() != null ? null : shown(answer.out()),
            passed ? null : shown(answer.err())),
        run.breach() == null && Crashes.whyNotStarted(answer) != null);
  }

  /**
   * Why a command crashes even on an empty program; null if it does not. The cause is for the team
   * to read, so it must not come from a run that saw a hidden case.
   */
  @Nullable String crashOnNothing(Workspace workspace, String command, Case model)
      throws IOException, InterruptedException {
    String fileName = "empty" + Names.extension(model.files().path());
    Judgement judgement =
        judged(run(workspace, command, model, fileName, "", ""), Comparison.VERDICT, model);
    return judgement.verdict() == Verdict.CRASH ? judgement.reason() : null;
  }

  private Execution run(
      Workspace workspace, String command, Case test, String fileName, String program, String input)
      throws IOException, InterruptedException {
    Duration timeout = clipped(test.rules().timeout());
    return runner.run(
        workspace,
        new Runner.Task(command, fileName, program, input, settings.caseLimits(), timeout));
  }

  private Judgement judged(Execution run, Comparison comparison, Case test) {
    Judgement breach = run.breach();
    return breach != null ? breach : judge.judge(comparison, test.expectation(), run.answer());
  }

  /** Output as a report shows it; null if there is none. */
  static @Nullable String shown(String output) {
    return output.isBlank()
        ? null
        : Texts.withoutColours(Texts.abridge(output, LONGEST_OUTPUT)).stripTrailing();
  }
}
