package trinity.grader.launch;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.grader.host.Diagnosis;
import trinity.grader.host.Ply;
import trinity.grader.host.Sources;
import trinity.grader.host.Tools;
import trinity.grader.io.Folders;
import trinity.grader.run.Deadline;
import trinity.grader.run.Execution;
import trinity.grader.run.Runner;
import trinity.grader.run.Workspace;
import trinity.grader.run.Workspaces;
import trinity.grader.suite.Case;
import trinity.grader.suite.Recipes;
import trinity.grader.suite.Settings;

/** Builds a submission, and settles the command that starts it. Threads may share one. */
public final class Launcher {
  /** A first run may make tables or compile, and so gets this many times a case's time. */
  private static final int FIRST_RUN_ALLOWANCE = 3;

  private final Commands commands;
  private final Tools tools;
  private final TinyProgram program;

  public Launcher(Settings settings, Runner runner, Deadline deadline, List<Case> cases) {
    Duration timeout = Collections.max(cases.stream().map(test -> test.rules().timeout()).toList());
    this.tools = new Tools(runner);
    this.commands =
        new Commands(settings, runner, tools, deadline, timeout.multipliedBy(FIRST_RUN_ALLOWANCE));
    this.program = TinyProgram.of(cases);
  }

  /** Finds what the recipe lacks. Afterwards the workspaces start from what the build left. */
  public Launch launch(Recipes.Recipe recipe, Workspaces workspaces)
      throws IOException, InterruptedException {
    if (recipe.command().isEmpty() || !recipe.build().isEmpty()) {
      FileDates.mend(workspaces.template(), tools);
    }
    Launch.Failed failure = commands.build(recipe.build(), workspaces);
    if (failure != null) {
      return failure;
    }
    Launch launch =
        recipe.command().isEmpty()
            ? new Finder(commands, program, workspaces).find(recipe.build())
            : new Launch.Ready(recipe.command(), null, List.of());
    if (launch instanceof Launch.Ready ready) {
      keepCaches(ready.command(), workspaces);
    }
    return launch;
  }

  /** Why a command fails on the tiny program, if that is a missing tool or a bad source file. */
  public @Nullable Diagnosis diagnose(String command, Workspaces workspaces)
      throws IOException, InterruptedException {
    Execution run = commands.run(workspaces, command, program.extensions().get(0), program.text());
    Sources sources = new Sources(workspaces.template());
    Diagnosis known = Diagnosis.of(run.answer().both(), sources);
    return known == null ? null : known.inFull(sources, tools);
  }

  /** Otherwise every case would be a first run, with its delay and its warnings. */
  private void keepCaches(String command, Workspaces workspaces)
      throws IOException, InterruptedException {
    if (!Ply.writesTables(new Sources(workspaces.template()))) {
      return;
    }
    Workspace used = workspaces.take();
    // The second run compiles the tables that the first wrote.
    for (int run = 0; run < 2; run++) {
      if (commands.run(used, command, program.extensions().get(0), program.text()).breach()
          != null) {
        return;
      }
    }
    Workspace kept = workspaces.take();
    for (Path file : Folders.walk(used.submission())) {
      Path target = kept.submission().resolve(used.submission().relativize(file));
      Path folder = requireNonNull(target.getParent());
      if (Files.isRegularFile(file, NOFOLLOW_LINKS)
          && Ply.isCache(file)
          // The build may have left a link there, which leads anywhere.
          && Folders.real(folder).equals(folder)) {
        Files.createDirectories(folder);
        Files.copy(file, target, COPY_ATTRIBUTES, REPLACE_EXISTING);
      }
    }
    workspaces.startFrom(kept);
  }
}
