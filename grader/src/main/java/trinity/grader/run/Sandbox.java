package trinity.grader.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import trinity.grader.io.Folders;

/**
 * Command lines for bubblewrap. A sandbox starts empty: it has no network, sees the toolchains
 * read-only, and can write to its workspace alone.
 */
final class Sandbox {
  static final String PROGRAM_FOLDER = "/grading/case";
  static final String TEMPORARY_FOLDER = "/tmp";
  private static final String SUBMISSION_FOLDER = "/grading/submission";

  private final Path bubblewrap;
  private final List<String> mounts = new ArrayList<>();

  /**
   * Plans the mounts.
   *
   * @param secrets real paths to cover, should one lie inside a toolchain
   */
  Sandbox(Path bubblewrap, List<Path> toolchains, Collection<Path> secrets) {
    this.bubblewrap = bubblewrap;
    Map<Path, Boolean> covers = new TreeMap<>();
    for (Path toolchain : toolchains) {
      Path real = Folders.real(toolchain);
      if (Files.isSymbolicLink(toolchain) && toolchains.stream().anyMatch(real::startsWith)) {
        // A link costs less than a mount, which counts when there is a sandbox for every case.
        mounts.addAll(List.of("--symlink", real.toString(), toolchain.toString()));
        continue;
      }
      mounts.addAll(List.of("--ro-bind", real.toString(), toolchain.toString()));
      // A checkout's history holds whatever the checkout does.
      TreeSet<Path> hidden = new TreeSet<>(secrets);
      hidden.add(real.resolve(".git"));
      for (Path secret : hidden) {
        Path seenAt = toolchain.resolve(real.relativize(secret));
        if (secret.startsWith(real)
            && Files.exists(secret)
            && covers.keySet().stream().noneMatch(seenAt::startsWith)) {
          covers.put(seenAt, Files.isDirectory(secret));
        }
      }
    }
    covers.forEach(
        (path, isFolder) ->
            mounts.addAll(
                isFolder
                    ? List.of("--tmpfs", path.toString(), "--remount-ro", path.toString())
                    : List.of("--ro-bind", "/dev/null", path.toString())));
  }

  /** What goes before a command, to run it in a workspace. */
  List<String> prefix(Workspace workspace, boolean hasSession) {
    String temporary = workspace.temporary().toString();
    List<String> line = new ArrayList<>(List.of(bubblewrap.toString()));
    line.addAll(List.of("--unshare-all", "--cap-drop", "ALL", "--die-with-parent"));
    // Without a session of its own, a command could type into the grader's terminal.
    line.addAll(hasSession ? List.of() : List.of("--new-session"));
    line.addAll(List.of("--proc", "/proc", "--dev", "/dev"));
    line.addAll(List.of("--bind", temporary, TEMPORARY_FOLDER, "--bind", temporary, "/dev/shm"));
    line.addAll(mounts);
    line.addAll(List.of("--bind", workspace.submission().toString(), SUBMISSION_FOLDER));
    line.addAll(List.of("--bind", workspace.program().toString(), PROGRAM_FOLDER));
    // Files in either would be memory that no limit counts.
    line.addAll(List.of("--remount-ro", "/", "--remount-ro", "/dev"));
    line.addAll(List.of("--chdir", SUBMISSION_FOLDER, "--"));
    return line;
  }
}
