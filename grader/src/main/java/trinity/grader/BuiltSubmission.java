package trinity.grader;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import trinity.grader.host.Crashes;
import trinity.grader.interview.Subject;
import trinity.grader.run.Execution;
import trinity.grader.run.Limits;
import trinity.grader.run.Runner;
import trinity.grader.run.Workspace;
import trinity.grader.run.Workspaces;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;
import trinity.toolkit.Stage;

/** A submission that is ready to run. Each run starts from a fresh copy of it. */
final class BuiltSubmission {
  

  private static final String RUN_TRANSLATION =
      "PYTHONPATH=.${PYTHONPATH:+:$PYTHONPATH} python3 {}";

  private final GradingContext context;
  private final String command;
  private final Workspaces workspaces;
  

  BuiltSubmission(GradingContext context, String command, Workspaces workspaces) {
    this.context = context;
    this.command = command;
    this.workspaces = workspaces;
  }

  

  /** The submission, with this long for each run. */
  Subject within(Duration timeout) {
    return new Subject() {
      @Override
      public Run answer(String fileName, String program, String input, String outputFile)
          throws IOException, InterruptedException {
        Map<String, String> beside = context.settings().filesBeside(fileName, program);
        return run((command + " " + outputFile).strip(), fileName, program, beside, input, timeout);
        
      }

      @Override
      public Execution runPython(String translation) throws IOException, InterruptedException {
        Execution run =
            run(RUN_TRANSLATION, "translation.py", translation, Map.of(), "", timeout).execution();
        String notStarted = Crashes.whyNotStarted(run.answer());
        if (notStarted != null && notStarted.contains("python3: not found")) {
          throw new IOException("translations are run with `python3`, which is not installed");
        }
        return run;
      }
    };
  }

  private Subject.Run run(
      String line,
      String fileName,
      String program,
      Map<String, String> beside,
      String input,
      Duration timeout)
      throws IOException, InterruptedException {
    Limits limits = context.settings().caseLimits();
    Workspace workspace = workspaces.take();
    Runner.Task task =
        new Runner.Task(
            line, fileName, program, beside, input, limits, context.deadline().clip(timeout));
    Execution execution = context.runner().run(workspace, task);
    boolean translates = context.settings().stage() == Stage.TRANSLATE;
    Map<String, String> written = translates ? workspace.written(task) : Map.of();
    workspaces.giveBack(workspace);
    return new Subject.Run(execution, written);
  }
}
