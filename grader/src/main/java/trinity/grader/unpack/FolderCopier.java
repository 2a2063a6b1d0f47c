package trinity.grader.unpack;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import trinity.grader.io.Folders;
import trinity.grader.io.Names;

/**
 * Copies files and folders from the disk, and follows no link inside them.
 *
 * @param withheld real paths that are left out
 */
record FolderCopier(Set<Path> withheld, Destination destination) {
  /** Copies a file or a folder under a name. A folder named {@code .} gives just its content. */
  void copy(Path source, String name) throws IOException {
    if (Files.isSymbolicLink(source)) {
      destination.link(name, Reading.attempt(() -> Files.readSymbolicLink(source)).toString());
    } else if (Folders.isFolder(source)) {
      destination.folder(name, Reading.attempt(() -> Files.getLastModifiedTime(source)));
      for (Path entry : Reading.attempt(() -> Folders.list(source))) {
        if (!withheld.contains(entry) && !Names.isLitter(Names.of(entry))) {
          copy(entry, name + "/" + Item.nameOf(entry));
        }
      }
    } else if (Files.isRegularFile(source, NOFOLLOW_LINKS)) {
      try (InputStream content = Reading.attempt(() -> Files.newInputStream(source))) {
        destination.file(name, content, Reading.attempt(() -> Files.getLastModifiedTime(source)));
      }
    }
  }
}
