package trinity.grader.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A temporary folder that a later run removes, if this one is killed before it can.
 *
 * <p>Its owner holds a lock on a file in it, which the system releases however a process ends. A
 * process id would not do: ids are reused, and mean nothing in another container.
 */
public final class ScratchFolder implements AutoCloseable {
  private static final Pattern NAME = Pattern.compile("trinity-[a-z]+[0-9]+");
  private static final String LOCK = ".trinity-owner";

  /**
   * This process's own. Closing any channel to a file would release its lock, so none is opened.
   */
  private static final Set<Path> LIVE = new HashSet<>();

  private final Path path;
  private final @Nullable FileChannel lock;

  private ScratchFolder(Path path) {
    this.path = path;
    lock = lockIn(path);
  }

  /**
   * Makes {@code trinity-PURPOSE} and a number under a folder, and removes the abandoned ones
   * there.
   */
  public static ScratchFolder in(Path parent, String purpose) throws IOException {
    synchronized (LIVE) {
      Path path = Files.createTempDirectory(parent.toRealPath(), "trinity-" + purpose);
      LIVE.add(path);
      ScratchFolder folder = new ScratchFolder(path);
      folder.removeAbandonedNeighbours();
      return folder;
    }
  }

  public Path path() {
    return path;
  }

  /** Null on a file system without locks. The folder is then never taken for an abandoned one. */
  private static @Nullable FileChannel lockIn(Path folder) {
    try {
      // The file gets its name only once it is locked, so that no other run finds it free.
      Path file = Files.createTempFile(folder, "lock", "");
      FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
      try {
        channel.lock();
        Files.move(file, folder.resolve(LOCK), StandardCopyOption.ATOMIC_MOVE);
        return channel;
      } catch (IOException e) {
        channel.close();
        throw e;
      }
    } catch (IOException noLocks) {
      return null;
    }
  }

  private void removeAbandonedNeighbours() {
    try {
      for (Path other : Folders.list(requireNonNull(path.getParent()))) {
        if (NAME.matcher(Names.of(other)).matches() && !LIVE.contains(other)) {
          removeIfAbandoned(other);
        }
      }
    } catch (IOException unlistable) {
      // Some systems let nobody list the temporary folder.
    }
  }

  private void removeIfAbandoned(Path other) {
    try {
      if (!Folders.isFolder(other)
          || !Files.getOwner(other, NOFOLLOW_LINKS).equals(Files.getOwner(path))
          || !Files.isRegularFile(other.resolve(LOCK), NOFOLLOW_LINKS)) {
        return;
      }
      try (FileChannel channel =
          FileChannel.open(other.resolve(LOCK), StandardOpenOption.WRITE, NOFOLLOW_LINKS)) {
        if (channel.tryLock() != null) {
          remove(other);
        }
      }
    } catch (IOException e) {
      // Its owner, or a third run, is removing it at this moment.
    }
  }

  /** The lock goes last, so that a removal that is cut short is finished by a later run. */
  private static void remove(Path folder) throws IOException {
    for (Path entry : Folders.list(folder)) {
      if (!entry.endsWith(LOCK)) {
        Folders.delete(entry);
      }
    }
    Folders.delete(folder);
  }

  /** Deletes what it can. It may be called twice. */
  @Override
  public void close() {
    try (lock) {
      remove(path);
    } catch (IOException e) {
      // Litter is no reason to lose anybody's marks, and a later run tries again.
    }
    synchronized (LIVE) {
      LIVE.remove(path);
    }
  }
}
