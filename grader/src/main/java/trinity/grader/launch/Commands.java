package trinity.grader.launch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.grader.host.Crashes;
import trinity.grader.host.Diagnosis;
import trinity.grader.host.Sources;
import trinity.grader.host.Tools;
import trinity.grader.io.GradingException;
import trinity.grader.run.Deadline;
import trinity.grader.run.Execution;
import trinity.grader.run.Runner;
import trinity.grader.run.Workspace;
import trinity.grader.run.Workspaces;
import trinity.grader.suite.Settings;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Texts;

/**
 * Runs builds, and commands on programs that are no cases, within the suite's limits.
 *
 * @param timeout for one such program
 */
record Commands(
    Settings settings, Runner runner, Tools tools, Deadline deadline, Duration timeout) {
  /** Null if it succeeds, and then the workspaces start from what it left. */
  Launch.@Nullable Failed build(String command, Workspaces workspaces)
      throws IOException, InterruptedException {
    if (command.isEmpty()) {
      return null;
    }
    Workspace workspace = workspaces.take();
    Duration limit = deadline.clip(settings.buildTimeout());
    Execution run = runner.run(workspace, new Runner.Task(command, settings.buildLimits(), limit));
    Judgement breach = run.breach();
    String log = Texts.shown(run.answer().both());
    if (breach != null) {
      return new Launch.Failed(
          Text.of("the build was stopped: %s", requireNonNull(breach.reason())), log, true);
    } else if (run.answer().exitCode() != 0) {
      return failure(run.answer(), log, workspaces);
    }
    try {
      workspaces.startFrom(workspace);
      return null;
    } catch (IOException e) {
      return new Launch.Failed(
          Text.of("what the build made cannot be copied: %s", GradingException.reason(e)),
          log,
          true);
    }
  }

  private Launch.Failed failure(Answer answer, @Nullable String log, Workspaces workspaces)
      throws IOException, InterruptedException {
    Sources sources = new Sources(workspaces.template());
    Diagnosis first = Diagnosis.ofBuild(workspaces.withoutFolders(answer.both()), sources);
    Diagnosis known = first == null ? null : first.inFull(sources, tools);
    String notStarted = Crashes.whyNotStarted(answer);
    if (notStarted != null) {
      Text cause =
          known != null ? known.text() : Text.verbatim(workspaces.withoutFolders(notStarted));
      return new Launch.Failed(Text.of("the build cannot start: %s", cause), log, true);
    }
    Text problem = Text.of("the build failed with exit code %s", answer.exitCode());
    return known == null
        ? new Launch.Failed(problem, log, true)
        : new Launch.Failed(
            Text.join(": ", List.of(problem, known.text())), log, known.mayBeTheMachine());
  }

  /** Runs a command in a workspace that keeps what it writes. */
  Execution run(Workspace workspace, String command, String extension, String program)
      throws IOException, InterruptedException {
    return runner.run(
        workspace,
        new Runner.Task(
            command,
            "tiny" + extension,
            program,
            settings.filesBeside("tiny" + extension, program),
            "",
            settings.caseLimits(),
            deadline.clip(timeout)));
  }

  /** Runs a command on a fresh copy. Its output does not tell which copy that was. */
  Execution run(Workspaces workspaces, String command, String extension, String program)
      throws IOException, InterruptedException {
    Workspace workspace = workspaces.take();
    Execution run = run(workspace, command, extension, program);
    workspaces.giveBack(workspace);
    Answer answer = run.answer();
    return new Execution(
        new Answer(
            answer.exitCode(),
            workspaces.withoutFolders(answer.out()),
            workspaces.withoutFolders(answer.err())),
        run.breach(),
        run.elapsed());
  }
}
