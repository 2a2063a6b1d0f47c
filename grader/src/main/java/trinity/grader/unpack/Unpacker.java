package trinity.grader.unpack;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import trinity.grader.io.Folders;
import trinity.grader.io.Names;

/** Makes a private copy of a submission, and finds its root folder in it. */
public final class Unpacker {
  private static final int MOST_NESTED_ARCHIVES = 3;

  private final long mostBytes;
  private final Set<Path> withheld;
  private final RootFinder roots;

  /** A submission's root folder, and what its team should know about the way there. */
  public record Unpacked(Path root, List<String> notes) {}

  /**
   * Makes an unpacker, which several threads may share.
   *
   * @param withheld real paths that stay out of every copy: a student may keep the suite and the
   *     reports inside the folder that is graded
   * @param commands every command and build of the suite
   */
  public Unpacker(long mostBytes, Set<Path> withheld, List<String> commands) {
    this.mostBytes = mostBytes;
    this.withheld = withheld;
    this.roots = new RootFinder(commands);
  }

  /**
   * Unpacks into an empty folder.
   *
   * @throws IOException if the submission is unreadable, damaged, too large or unsafe
   */
  public Unpacked unpack(Submission submission, Path scratch) throws IOException {
    Allowance allowance = new Allowance(mostBytes);
    List<String> notes = new ArrayList<>();
    Path root = Files.createDirectory(scratch.resolve("0"));
    copy(submission, new Destination(root, allowance, notes));
    int archives = 0;
    for (Path wrapper = roots.wrapperAmong(Folders.list(root));
        wrapper != null;
        wrapper = roots.wrapperAmong(Folders.list(root))) {
      if (Folders.isFolder(wrapper)) {
        root = wrapper;
      } else if (++archives > MOST_NESTED_ARCHIVES) {
        throw new IOException(
            "its archives are nested more than " + MOST_NESTED_ARCHIVES + " deep");
      } else {
        root = Files.createDirectory(scratch.resolve(Integer.toString(archives)));
        Destination destination = new Destination(root, allowance, notes);
        Archives.extract(wrapper, null, destination);
        destination.finish();
      }
    }
    return new Unpacked(root, notes);
  }

  private void copy(Submission submission, Destination destination) throws IOException {
    Path origin = submission.origin().toRealPath();
    String name = Names.of(submission.origin());
    if (Files.isDirectory(origin)) {
      copyFolder(origin, origin, destination);
    } else if (!Files.isRegularFile(origin)) {
      throw new IOException("it is neither a file nor a folder");
    } else if (submission.part() != null || Archives.isArchive(name)) {
      Archives.extract(origin, submission.part(), destination);
    } else {
      copyFile(origin, name, destination);
    }
    destination.finish();
  }

  private void copyFolder(Path folder, Path origin, Destination destination) throws IOException {
    for (Path entry : Folders.list(folder)) {
      String name = origin.relativize(entry).toString();
      if (withheld.contains(entry) || Names.isLitter(Names.of(entry))) {
        continue;
      }
      if (Files.isSymbolicLink(entry)) {
        destination.link(name, Files.readSymbolicLink(entry).toString());
      } else if (Folders.isFolder(entry)) {
        destination.folder(name, Files.getLastModifiedTime(entry));
        copyFolder(entry, origin, destination);
      } else if (Files.isRegularFile(entry, NOFOLLOW_LINKS)) {
        copyFile(entry, name, destination);
      }
    }
  }

  private static void copyFile(Path file, String name, Destination destination) throws IOException {
    try (InputStream content = Files.newInputStream(file)) {
      destination.file(name, content, Files.getLastModifiedTime(file));
    }
  }
}
