package trinity.grader.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Folders whose content cannot be trusted: nothing here follows a link inside one. */
public final class Folders {
  private static final Set<PosixFilePermission> OPEN = PosixFilePermissions.fromString("rwxr-xr-x");

  private Folders() {}

  /** What a folder holds, sorted. */
  public static List<Path> list(Path folder) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      stream.forEach(entries::add);
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    Collections.sort(entries);
    return entries;
  }

  /** All that is under a folder, sorted, with each folder before its content. */
  public static List<Path> walk(Path folder) throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path entry : list(folder)) {
      found.add(entry);
      if (isFolder(entry)) {
        found.addAll(walk(entry));
      }
    }
    return found;
  }

  public static boolean isFolder(Path path) {
    return Files.isDirectory(path, NOFOLLOW_LINKS);
  }

  /** Lets the owner read, write and run a file or a folder, which must not be a link. */
  public static void unlock(Path path) throws IOException {
    Files.setPosixFilePermissions(path, OPEN);
  }

  /** Deletes a file, or a folder with all that it holds, whatever their permissions. */
  public static void delete(Path path) throws IOException {
    if (isFolder(path)) {
      empty(path);
    }
    Files.deleteIfExists(path);
  }

  public static void empty(Path folder) throws IOException {
    unlock(folder);
    for (Path entry : list(folder)) {
      delete(entry);
    }
  }

  /** Deletes what it can of a temporary folder. */
  public static void discard(Path folder) {
    try {
      delete(folder);
    } catch (IOException e) {
      // Litter in the temporary folder is no reason to lose anybody's marks.
    }
  }

  /** The absolute path without links. For one that does not exist yet, where it will be. */
  public static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      Path absolute = path.toAbsolutePath();
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName()).normalize();
    }
  }
}
