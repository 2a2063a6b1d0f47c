package trinity.grader.run;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import trinity.grader.io.Folders;

/**
 * Command lines for bubblewrap. A sandbox starts empty: it has no network, sees the toolchains
 * read-only, and can write to its workspace alone. There is one for every case, and most of its
 * cost is in its mounts, so links and copies stand in for them where they can.
 */
final class Sandbox {
  static final String PROGRAM_FOLDER = "/grading/case";
  static final String TEMPORARY_FOLDER = "/tmp";
  private static final String SUBMISSION_FOLDER = "/grading/submission";
  private static final Path CONFIGURATION = Path.of("/etc");

  /**
   * With {@code --as-pid-1}, bubblewrap ends only once the kernel has killed all that is inside.
   */
  private static final String BASICS =
      """
      --unshare-all --as-pid-1 --cap-drop ALL --die-with-parent --proc /proc
      --dev-bind /dev/null /dev/null --dev-bind /dev/zero /dev/zero
      --dev-bind /dev/urandom /dev/urandom --symlink urandom /dev/random
      --symlink /proc/self/fd /dev/fd --symlink /proc/self/fd/0 /dev/stdin
      --symlink /proc/self/fd/1 /dev/stdout --symlink /proc/self/fd/2 /dev/stderr
      --symlink /tmp /dev/shm""";

  private final List<String> basics = new ArrayList<>();
  private final List<String> mounts = new ArrayList<>();
  private final SortedSet<Path> secrets;

  /**
   * Plans the mounts.
   *
   * @param secrets real paths to cover, should one lie inside a toolchain
   * @param etc an empty folder, which gets a copy of the toolchains' parts of {@code /etc}
   */
  Sandbox(Path bubblewrap, List<Path> toolchains, Collection<Path> secrets, Path etc)
      throws IOException {
    this.secrets = new TreeSet<>(secrets);
    basics.add(bubblewrap.toString());
    basics.addAll(List.of(BASICS.split("\\s+", -1)));
    mounts.addAll(List.of("--ro-bind", etc.toString(), CONFIGURATION.toString()));
    for (Path toolchain : toolchains) {
      Path real = Folders.real(toolchain);
      if (toolchain.startsWith(CONFIGURATION)) {
        copy(real, etc.resolve(CONFIGURATION.relativize(toolchain)));
      } else if (Files.isSymbolicLink(toolchain)
          && toolchains.stream().anyMatch(real::startsWith)) {
        mounts.addAll(List.of("--symlink", real.toString(), toolchain.toString()));
      } else {
        mounts.addAll(List.of("--ro-bind", real.toString(), toolchain.toString()));
        coverSecrets(real, toolchain);
      }
    }
  }

  private void copy(Path source, Path target) throws IOException {
    if (secrets.contains(source) || !Files.isReadable(source)) {
      return;
    }
    if (Folders.isFolder(source)) {
      Files.createDirectories(target);
      for (Path entry : Folders.list(source)) {
        copy(entry, target.resolve(entry.getFileName()));
      }
    } else if (Files.isSymbolicLink(source) || Files.isRegularFile(source)) {
      Files.createDirectories(requireNonNull(target.getParent()));
      Files.copy(source, target, NOFOLLOW_LINKS);
    }
  }

  private void coverSecrets(Path real, Path seenAs) {
    SortedSet<Path> hidden = new TreeSet<>(secrets);
    // A checkout's history holds whatever the checkout does.
    hidden.add(real.resolve(".git"));
    List<Path> covered = new ArrayList<>();
    for (Path secret : hidden) {
      if (secret.startsWith(real)
          && Files.exists(secret)
          && covered.stream().noneMatch(secret::startsWith)) {
        covered.add(secret);
        String place = seenAs.resolve(real.relativize(secret)).toString();
        mounts.addAll(
            Files.isDirectory(secret)
                ? List.of("--tmpfs", place, "--remount-ro", place)
                : List.of("--ro-bind", "/dev/null", place));
      }
    }
  }

  /** What goes before a command, to run it in a workspace. */
  List<String> prefix(Workspace workspace, boolean hasSession, String locale) {
    List<String> line = new ArrayList<>(basics);
    // Without a session of its own, a command could type into the grader's terminal.
    line.addAll(hasSession ? List.of() : List.of("--new-session"));
    line.addAll(List.of("--bind", workspace.temporary().toString(), TEMPORARY_FOLDER));
    line.addAll(mounts);
    line.addAll(List.of("--bind", workspace.submission().toString(), SUBMISSION_FOLDER));
    line.addAll(List.of("--bind", workspace.program().toString(), PROGRAM_FOLDER));
    // Files in the root would be memory that no limit counts.
    line.addAll(List.of("--remount-ro", "/", "--chdir", SUBMISSION_FOLDER));
    line.addAll(List.of("--setenv", "LC_ALL", locale, "--"));
    return line;
  }
}
