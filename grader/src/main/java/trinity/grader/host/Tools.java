package trinity.grader.host;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import trinity.grader.run.Execution;
import trinity.grader.run.Limits;
import trinity.grader.run.Runner;

/** What is installed, as a submission sees it. Each question is asked once in a run. */
public final class Tools {
  private static final Limits LIMITS = new Limits(1L << 30, 1L << 20, 1L << 20, 100);
  private static final Duration TIMEOUT = Duration.ofMinutes(1);

  private final Runner runner;
  private final Map<String, String> answers = new HashMap<>();

  public Tools(Runner runner) {
    this.runner = runner;
  }

  /** What a command prints in an empty folder. */
  synchronized String ask(String command) throws IOException, InterruptedException {
    String answer = answers.get(command);
    if (answer == null) {
      Execution run =
          runner.run(
              runner.newWorkspace(runner.newFolder()), new Runner.Task(command, LIMITS, TIMEOUT));
      answer = run.answer().out().strip();
      answers.put(command, answer);
    }
    return answer;
  }

  public boolean has(String tool) throws IOException, InterruptedException {
    return !ask("command -v " + Shell.word(tool)).isEmpty();
  }
}
