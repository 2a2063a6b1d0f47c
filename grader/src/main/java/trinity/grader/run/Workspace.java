package trinity.grader.run;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.grader.io.Folders;
import trinity.grader.io.TextFiles;

/**
 * The folders that one command at a time may write to. Each case must find the submission as its
 * build left it. Copying it every time would be slow for a large build, so a workspace serves many
 * cases, and undoes only what the last one changed.
 */
public final class Workspace {
  private static final String FOLDER = "folder";

  /** What even an empty file or folder costs a disk. */
  private static final long BLOCK = 4096;

  private final Path root;
  private final @Nullable UserPrincipal owner;

  /** What each entry of the copy looked like when it was made. */
  private final Map<Path, Object> stamps = new HashMap<>();

  /** Makes one under {@code parent}. What it holds belongs to {@code owner}, if there is one. */
  Workspace(Path parent, @Nullable UserPrincipal owner) throws IOException {
    this.root = passage(parent, "run");
    this.owner = owner;
    for (Path folder : List.of(submission(), program(), temporary())) {
      handOver(Files.createDirectory(folder));
    }
  }

  /** A new folder that another user can pass through, but not list. Its name cannot be guessed. */
  static Path passage(Path parent, String prefix) throws IOException {
    return asPassage(Files.createTempDirectory(parent, prefix));
  }

  static Path asPassage(Path folder) throws IOException {
    return Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx--x--x"));
  }

  /** The copy of the submission, where commands start. */
  public Path submission() {
    return root.resolve("submission");
  }

  /** The folder of the program under test, and of what is given with it. */
  Path program() {
    return root.resolve("case");
  }

  /** The command's home and temporary folder. */
  Path temporary() {
    return root.resolve("tmp");
  }

  Path input() {
    return root.resolve("input");
  }

  /** Makes the copy equal to {@code template}, and empties the other folders. */
  public void reset(Path template) throws IOException {
    Folders.empty(program());
    Folders.empty(temporary());
    Set<Path> intact = new HashSet<>();
    removeChanges(submission(), intact);
    if (stamps.isEmpty() || intact.size() < stamps.size()) {
      fill(template, submission(), intact);
      ProcessTree.awaitStarts();
    }
  }

  private void removeChanges(Path folder, Set<Path> intact) throws IOException {
    Folders.unlock(folder);
    for (Path entry : Folders.list(folder)) {
      Object stamp = stamp(entry);
      if (!stamp.equals(stamps.get(entry))) {
        Folders.delete(entry);
        continue;
      }
      intact.add(entry);
      if (stamp.equals(FOLDER)) {
        removeChanges(entry, intact);
      }
    }
  }

  private void fill(Path from, Path to, Set<Path> intact) throws IOException {
    for (Path source : Folders.list(from)) {
      Path target = to.resolve(source.getFileName());
      BasicFileAttributes kind =
          Files.readAttributes(source, BasicFileAttributes.class, NOFOLLOW_LINKS);
      if (!intact.contains(target) && !kind.isOther()) {
        if (kind.isDirectory()) {
          Files.createDirectory(target);
        } else {
          Files.copy(source, target, COPY_ATTRIBUTES, NOFOLLOW_LINKS);
        }
        handOver(target);
        stamps.put(target, stamp(target));
      }
      if (kind.isDirectory()) {
        fill(source, target, intact);
        Files.setLastModifiedTime(target, kind.lastModifiedTime());
      }
    }
  }

  /** The change time is in it because, unlike the modification time, no program can set it back. */
  private static Object stamp(Path entry) throws IOException {
    return Folders.isFolder(entry)
        ? FOLDER
        : Files.readAttributes(entry, "unix:ino,mode,size,ctime,lastModifiedTime", NOFOLLOW_LINKS);
  }

  private void handOver(Path path) throws IOException {
    if (owner != null && !Files.isSymbolicLink(path)) {
      Files.setOwner(path, owner);
    }
  }

  /** Puts links in the home, each at its relative path. */
  void linkInHome(Map<Path, Path> targets) throws IOException {
    for (Map.Entry<Path, Path> link : targets.entrySet()) {
      Path place = temporary();
      for (Path part : link.getKey()) {
        // An earlier command may have left a link here, which must not be followed.
        if (!Folders.isFolder(place)) {
          Files.deleteIfExists(place);
          handOver(Files.createDirectory(place));
        }
        place = place.resolve(part);
      }
      Folders.delete(place);
      Files.createSymbolicLink(place, link.getValue());
    }
  }

  /** Writes a file that the command can read. */
  void write(Path file, String text) throws IOException {
    Files.deleteIfExists(file);
    handOver(Files.writeString(file, text, CREATE_NEW));
  }

  /**
   * The text of each file that the last command wrote, by name, but for any that is too large.
   *
   * @param task what it was given
   */
  public Map<String, String> written(Runner.Task task) throws IOException {
    Map<String, String> texts = new HashMap<>();
    long room = task.limits().output();
    for (Path file : changed(task)) {
      if (Files.size(file) <= room) {
        room -= Files.size(file);
        texts.putIfAbsent(
            file.subpath(root.getNameCount() + 1, file.getNameCount()).toString(),
            TextFiles.decode(Files.readAllBytes(file)));
      }
    }
    return texts;
  }

  /**
   * The regular files that the last command made or changed. No link leads to any of them.
   *
   * @param task what it was given
   */
  public List<Path> changed(Runner.Task task) throws IOException {
    Set<Path> given = new HashSet<>(Set.of(program().resolve(task.fileName())));
    task.beside().keySet().forEach(name -> given.add(program().resolve(name)));
    List<Path> files = new ArrayList<>();
    for (Path folder : List.of(submission(), program(), temporary())) {
      addChanged(folder, files);
    }
    files.removeAll(given);
    return files;
  }

  private void addChanged(Path entry, List<Path> files) throws IOException {
    if (Folders.isFolder(entry) && Files.isReadable(entry)) {
      for (Path inside : Folders.list(entry)) {
        addChanged(inside, files);
      }
    } else if (Files.isRegularFile(entry, NOFOLLOW_LINKS)
        && Files.isReadable(entry)
        && !stamp(entry).equals(stamps.get(entry))) {
      files.add(entry);
    }
  }

  /** The bytes in its files. A command may be changing them, so what vanishes is not counted. */
  long size() throws IOException {
    long[] total = {0};
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            total[0] += Math.max(attributes.size(), BLOCK);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException vanished) {
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException vanished) {
            total[0] += BLOCK;
            return FileVisitResult.CONTINUE;
          }
        });
    return total[0];
  }
}
