package trinity.grader.strength;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trinity.grader.Listener;
import trinity.grader.host.Crashes;
import trinity.grader.run.Containment;
import trinity.grader.run.Execution;
import trinity.grader.run.Machine;
import trinity.grader.run.Runner;
import trinity.grader.run.Workspace;
import trinity.grader.run.Workspaces;
import trinity.grader.suite.Settings;

/** Runs the faults' translations. Most are the reference's own, so each text is run only once. */
final class Python implements AutoCloseable {
  private static final String COMMAND = "python3 {}";
  private static final Duration TIMEOUT = Duration.ofMinutes(1);

  private record Place(Runner runner, Workspaces workspaces) {}

  private final Settings settings;
  private final Machine machine;
  private final Listener listener;
  private final Map<String, Execution> runs = new HashMap<>();

  /** Made at the first run, since no other stage needs it. */
  private @Nullable Place place;

  Python(Settings settings, Machine machine, Listener listener) {
    this.settings = settings;
    this.machine = machine;
    this.listener = listener;
  }

  Execution run(String translation) throws IOException, InterruptedException {
    Execution run = runs.get(translation);
    if (run == null) {
      Place ready = place != null ? place : open();
      Workspace workspace = ready.workspaces().take();
      run =
          ready
              .runner()
              .run(
                  workspace,
                  new Runner.Task(
                      COMMAND,
                      "translation.py",
                      translation,
                      Map.of(),
                      "",
                      settings.caseLimits(),
                      TIMEOUT));
      ready.workspaces().giveBack(workspace);
      if (run.answer().exitCode() == 127 && Crashes.whyNotStarted(run.answer()) != null) {
        throw new IOException("translations are run with `python3`, which is not installed");
      }
      runs.put(translation, run);
    }
    return run;
  }

  private Place open() throws IOException, InterruptedException {
    Runner runner =
        new Runner(
            new Containment(
                settings.sandbox(),
                null,
                settings.toolchains(),
                List.of(COMMAND),
                List.of(),
                settings.environment()),
            machine);
    Path empty = runner.newFolder();
    Place opened = new Place(runner, new Workspaces(runner, runner.newFolder(), empty));
    place = opened;
    runner.contain(machine, listener::warn);
    return opened;
  }

  @Override
  public void close() {
    if (place != null) {
      place.runner().close();
    }
  }
}
