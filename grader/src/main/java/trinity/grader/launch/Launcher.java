package trinity.grader.launch;

import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import trinity.grader.io.GradingException;
import trinity.grader.judge.Crashes;
import trinity.grader.judge.Judgement;
import trinity.grader.judge.Texts;
import trinity.grader.run.Deadline;
import trinity.grader.run.Execution;
import trinity.grader.run.Runner;
import trinity.grader.run.Workspace;
import trinity.grader.run.Workspaces;
import trinity.grader.suite.Recipes;
import trinity.grader.suite.Settings;

/** Builds a submission, and settles the command that starts it. */
public final class Launcher {
  private final Settings settings;
  private final Runner runner;
  private final Deadline deadline;

  public Launcher(Settings settings, Runner runner, Deadline deadline) {
    this.settings = settings;
    this.runner = runner;
    this.deadline = deadline;
  }

  /** Afterwards the workspaces start from what the build left. */
  public Launch launch(Recipes.Recipe recipe, Workspaces workspaces)
      throws IOException, InterruptedException {
    if (recipe.command().isEmpty()) {
      return new Launch.Failed(
          "the suite has no command for a submission of this name or kind", null, true);
    }
    Launch.Failed failure = recipe.build().isEmpty() ? null : build(recipe.build(), workspaces);
    return failure != null ? failure : new Launch.Ready(recipe.command());
  }

  private Launch.@Nullable Failed build(String command, Workspaces workspaces)
      throws IOException, InterruptedException {
    Workspace workspace = workspaces.take();
    Duration timeout = deadline.clip(settings.buildTimeout());
    Execution run =
        runner.run(workspace, new Runner.Task(command, settings.buildLimits(), timeout));
    Judgement breach = run.breach();
    String log = Texts.shown(run.answer().both());
    String notStarted = Crashes.whyNotStarted(run.answer());
    if (breach != null) {
      return new Launch.Failed("the build was stopped: " + breach.reason(), log, false);
    } else if (notStarted != null) {
      return new Launch.Failed(
          "the build cannot start: " + workspaces.withoutFolders(notStarted), log, true);
    } else if (run.answer().exitCode() != 0) {
      return new Launch.Failed(
          "the build failed with exit code " + run.answer().exitCode(), log, false);
    }
    try {
      workspaces.startFrom(workspace);
      return null;
    } catch (IOException e) {
      return new Launch.Failed(
          "what the build made cannot be copied: " + GradingException.reason(e), log, true);
    }
  }
}
