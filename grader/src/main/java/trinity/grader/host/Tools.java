package trinity.grader.host;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trinity.grader.io.Folders;
import trinity.grader.run.Execution;
import trinity.grader.run.Limits;
import trinity.grader.run.Runner;
import trinity.grader.run.Workspace;

/** What is installed, as a submission sees it. Each question is asked once in a run. */
public final class Tools {
  private static final Limits LIMITS = new Limits(1L << 30, 1L << 20, 1L << 20, 100);
  private static final Limits ROOM_FOR_A_COPY = new Limits(1L << 30, 1L << 20, 1L << 32, 100);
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

  /** What a command prints in a copy of a submission. */
  String askAbout(Sources sources, String command) throws IOException, InterruptedException {
    Path folder = runner.newFolder();
    try {
      Workspace copy = runner.newWorkspace(folder);
      copy.reset(sources.path(""));
      return runner.run(copy, new Runner.Task(command, ROOM_FOR_A_COPY, TIMEOUT)).answer().out();
    } finally {
      Folders.discard(folder);
    }
  }

  /**
   * The paths, as shell words, of a program under its own name or with a version after it: on PATH,
   * in the toolchains, among the versions that pyenv or rbenv has not chosen, and in other JDKs.
   */
  List<String> versionsOf(String program) throws IOException, InterruptedException {
    String list =
        """
        IFS=:
        show() { for bin; do for file in "$bin"/%s*; do [ -x "$file" ] && echo "$file"; done; done; }
        show $PATH
        for top in %s $PYENV_ROOT $RBENV_ROOT; do show "$top" "$top"/bin "$top"/versions/*/bin; done
        for folder in $PATH; do show "${folder%%/shims}"/versions/*/bin; done
        show /usr/lib/jvm/*/bin
        """;
    String toolchains = Shell.paths(runner.toolchains().stream().map(Path::toString).toList());
    return ask(list.formatted(program, toolchains))
        .lines()
        .filter(
            path -> !path.contains("/shims/") && Sources.name(path).matches(program + "[0-9.]*"))
        .distinct()
        .map(Shell::word)
        .toList();
  }

  public boolean has(String tool) throws IOException, InterruptedException {
    return !ask("command -v " + Shell.word(tool)).isEmpty();
  }
}
