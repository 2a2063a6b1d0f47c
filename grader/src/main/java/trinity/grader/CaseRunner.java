package trinity.grader;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import trinity.grader.io.Names;
import trinity.grader.judge.Answer;
import trinity.grader.judge.Comparison;
import trinity.grader.judge.Crashes;
import trinity.grader.judge.Judge;
import trinity.grader.judge.Judgement;
import trinity.grader.judge.Texts;
import trinity.grader.judge.Verdict;
import trinity.grader.launch.Haskell;
import trinity.grader.report.CaseResult;
import trinity.grader.run.Deadline;
import trinity.grader.run.Execution;
import trinity.grader.run.Runner;
import trinity.grader.run.Workspace;
import trinity.grader.suite.Case;
import trinity.grader.suite.Settings;

/** Runs one built submission on cases, and says how each went. */
final class CaseRunner {
  private final Settings settings;
  private final Runner runner;
  private final Judge judge;
  private final Deadline deadline;
  private final String command;

  /** A case's result, and whether it looked as if the command never started. */
  record Ran(CaseResult result, boolean failedToStart) {}

  /** Takes the folder that the build left, to learn what kind of program is in it. */
  CaseRunner(GradingContext context, String command, Path built) throws IOException {
    this.settings = context.plan().suite().settings();
    this.runner = context.runner();
    this.deadline = context.deadline();
    this.command = command;
    this.judge =
        new Judge(settings.tolerance(), settings.crashPatterns(), Haskell.programsIn(built));
  }

  Ran runCase(Workspace workspace, Case test) throws IOException, InterruptedException {
    if (deadline.hasPassed()) {
      String reason = "not run, since the time for the whole suite was used up";
      return new Ran(CaseResult.unrun(test.name(), Verdict.TIMEOUT, reason), false);
    }
    Execution run =
        run(workspace, test, Names.of(test.files().program()), test.program(), test.input());
    Answer answer = run.answer();
    Judgement judgement = judged(run, test.rules().comparison(), test);
    boolean passed = judgement.verdict() == Verdict.PASS;
    return new Ran(
        new CaseResult(
            test.name(),
            judgement.verdict(),
            passed ? test.rules().weight() : BigDecimal.ZERO,
            run.elapsed().toMillis() / 1000.0,
            run.breach() == null ? answer.exitCode() : null,
            judgement.reason(),
            judgement.difference(),
            passed || judgement.difference() != null ? null : Texts.shown(answer.out()),
            passed ? null : Texts.shown(answer.err())),
        run.breach() == null && Crashes.whyNotStarted(answer) != null);
  }

  /**
   * Why a command crashes even on an empty program; null if it does not. The cause is for the team
   * to read, so it must not come from a run that saw a hidden case.
   */
  @Nullable String crashOnNothing(Workspace workspace, Case model)
      throws IOException, InterruptedException {
    String fileName = "empty" + Names.extension(model.files().path());
    Judgement judgement =
        judged(run(workspace, model, fileName, "", ""), Comparison.VERDICT, model);
    return judgement.verdict() == Verdict.CRASH ? judgement.reason() : null;
  }

  private Execution run(
      Workspace workspace, Case test, String fileName, String program, String input)
      throws IOException, InterruptedException {
    Duration timeout = deadline.clip(test.rules().timeout());
    return runner.run(
        workspace,
        new Runner.Task(command, fileName, program, input, settings.caseLimits(), timeout));
  }

  private Judgement judged(Execution run, Comparison comparison, Case test) {
    Judgement breach = run.breach();
    return breach != null ? breach : judge.judge(comparison, test.expectation(), run.answer());
  }
}
