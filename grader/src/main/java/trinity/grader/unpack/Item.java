package trinity.grader.unpack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import trinity.grader.io.CodePages;
import trinity.grader.io.Folders;
import trinity.grader.io.Names;

/**
 * A file or a folder, on the disk or in a zip.
 *
 * @param file the item itself, or the zip that holds it
 * @param entry its path in that zip
 */
public record Item(String name, boolean isFolder, Path file, @Nullable String entry) {
  static Item at(Path path) {
    return new Item(nameOf(path.toAbsolutePath().normalize()), Files.isDirectory(path), path, null);
  }

  /** A name on the disk may be in any encoding, and Java gives its bytes only through a URI. */
  static String nameOf(Path path) {
    String name = Names.of(path);
    if (name.indexOf('\uFFFD') < 0) {
      return name;
    }
    String escaped = path.toUri().getRawPath().replaceFirst(".*/([^/]+)/?", "$1");
    String bytes = URLDecoder.decode(escaped.replace("+", "%2B"), ISO_8859_1);
    return CodePages.decode(bytes.getBytes(ISO_8859_1));
  }

  /** What a submission made of it is called. */
  String stem() {
    return isFolder ? name : Archives.stem(name);
  }

  boolean isDocument() {
    return !isFolder && FileKinds.isDocument(name);
  }

  boolean isArchive() {
    return !isFolder && Archives.isArchive(name);
  }

  /** The zip or the folder that it lies in. */
  Path container() {
    Path parent = file.toAbsolutePath().normalize().getParent();
    return entry != null || parent == null ? file : parent;
  }

  /** What a folder or a zip holds at its top, less hidden files. Nothing if it cannot be read. */
  List<Item> children() {
    try {
      return Reading.attempt(() -> entry == null && isFolder ? onDisk() : inZip()).stream()
          .filter(item -> !item.name.startsWith(".") && !Names.isLitter(item.name))
          .toList();
    } catch (BadSubmissionException unreadable) {
      // Then it is one submission, and grading it says what is wrong.
      return List.of();
    }
  }

  private List<Item> onDisk() throws IOException {
    return Folders.list(file).stream().map(Item::at).toList();
  }

  private List<Item> inZip() throws IOException {
    String prefix = entry == null ? "" : entry + "/";
    Map<String, Item> found = new TreeMap<>();
    for (String path : entries().keySet()) {
      String[] parts =
          (path.startsWith(prefix) ? path.substring(prefix.length()) : "").split("/", 2);
      if (!parts[0].isEmpty()) {
        Item child = new Item(parts[0], parts.length > 1, file, prefix + parts[0]);
        found.merge(child.name, child, (one, other) -> one.isFolder ? one : other);
      }
    }
    return List.copyOf(found.values());
  }

  private Map<String, FileTime> entries() throws IOException {
    // Opening a pipe would wait for ever.
    return Files.isRegularFile(file) ? ZipReader.list(file) : Map.of();
  }

  /** When it, or the newest file in it, was last changed. Long ago, if it cannot be read. */
  FileTime modified() {
    try {
      return Reading.attempt(this::times).stream()
          .max(Comparator.naturalOrder())
          .orElse(FileTime.fromMillis(0));
    } catch (BadSubmissionException unreadable) {
      return FileTime.fromMillis(0);
    }
  }

  private List<FileTime> times() throws IOException {
    List<FileTime> times = new ArrayList<>();
    if (entry != null) {
      entries()
          .forEach(
              (path, time) -> {
                if (!path.endsWith("/") && (path + "/").startsWith(entry + "/")) {
                  times.add(time);
                }
              });
      return times;
    }
    for (Path each : isFolder ? Folders.walk(file) : List.of(file)) {
      if (!Folders.isFolder(each)) {
        times.add(Files.getLastModifiedTime(each, NOFOLLOW_LINKS));
      }
    }
    return times;
  }
}
