package trinity.grader.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** One submission's workspaces, for any number of threads. Each is lent as a fresh copy. */
public final class Workspaces {
  private final Runner runner;
  private final Path folder;
  private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();
  private Path template;

  /** They are made under {@code folder}, as copies of {@code template}. */
  public Workspaces(Runner runner, Path folder, Path template) {
    this.runner = runner;
    this.folder = folder;
    this.template = template;
  }

  /** The files that every command starts from. */
  public Path template() {
    return template;
  }

  /** Makes what a build left the template. Its workspace must not be given back. */
  public void startFrom(Workspace built) throws IOException {
    template = built.submission();
    idle.clear();
    idle.add(take());
  }

  /** Others that start from the same files, so that a build can be tried and given up. */
  public Workspaces branch() {
    return new Workspaces(runner, folder, template);
  }

  /** Starts from the files of a branch from now on. */
  public void adopt(Workspaces branch) {
    template = branch.template;
    idle.clear();
  }

  public Workspace take() throws IOException {
    Workspace used = idle.poll();
    if (used != null) {
      try {
        used.reset(template);
        return used;
      } catch (IOException spoilt) {
        // The last command left something that cannot be undone, so the next one starts afresh.
      }
    }
    Workspace fresh = runner.newWorkspace(folder);
    fresh.reset(template);
    return fresh;
  }

  public void giveBack(Workspace workspace) {
    idle.add(workspace);
  }

  /** The folder differs for every team, and would keep equal causes from being reported once. */
  public String withoutFolders(String message) {
    return message.replaceAll("(?:/grading|\\Q" + folder + "\\E/run[0-9]+)/submission/", "");
  }
}
