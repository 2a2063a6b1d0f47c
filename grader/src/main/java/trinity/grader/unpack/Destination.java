package trinity.grader.unpack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.grader.io.Folders;
import trinity.grader.io.Names;

/**
 * A new folder that receives untrusted entries, and lets none of them out. Links are made last, so
 * that nothing is ever written through one.
 */
final class Destination {
  private static final int LARGEST_SCRIPT = 1 << 20;
  private static final int DEEPEST = 100;

  private final Path root;
  private final Allowance allowance;
  private final List<String> notes;
  private final Map<Path, String> links = new LinkedHashMap<>();

  /** Build tools compare the times of folders too. They are set last, as filling changes them. */
  private final Map<Path, FileTime> folderTimes = new LinkedHashMap<>();

  /** Adds to {@code notes} what the team should know was left out. */
  Destination(Path root, Allowance allowance, List<String> notes) {
    this.root = root;
    this.allowance = allowance;
    this.notes = notes;
  }

  void folder(String name, FileTime modified) throws IOException {
    // Dropbox gives the top of its zips an entry with this name.
    Path target = name.equals("/") ? null : place(name);
    if (target != null) {
      folderTimes.put(Files.createDirectories(target), modified);
    }
  }

  void file(String name, InputStream content, FileTime modified) throws IOException {
    Path target = place(name);
    if (target == null) {
      discard(content);
      return;
    }
    Files.createDirectories(requireNonNull(target.getParent()));
    try (OutputStream stream = Files.newOutputStream(target)) {
      allowance.transfer(content, stream);
    }
    mendScript(target);
    // Uploads and zip tools lose execute bits, and a spare one does no harm.
    Folders.unlock(target);
    Files.setLastModifiedTime(target, modified);
  }

  void discard(InputStream content) throws IOException {
    allowance.transfer(content, OutputStream.nullOutputStream());
  }

  /** A hard link becomes a copy of an earlier entry. */
  void duplicate(String name, String earlier) throws IOException {
    Path source = place(earlier);
    if (source != null && Files.isRegularFile(source) && !source.equals(place(name))) {
      try (InputStream content = Files.newInputStream(source)) {
        file(name, content, Files.getLastModifiedTime(source));
      }
    }
  }

  void link(String name, String target) throws IOException {
    Path link = place(name);
    if (link != null) {
      Files.createDirectories(requireNonNull(link.getParent()));
      links.put(link, target);
    }
  }

  /**
   * Makes the links that stay inside. Every folder above one is real, and its target is rewritten
   * to climb first and then only descend, so that no chain of links leads out either.
   */
  void finish() throws IOException {
    int dropped = 0;
    for (Map.Entry<Path, String> link : links.entrySet()) {
      Path folder = requireNonNull(link.getKey().getParent());
      Path target = resolve(folder, link.getValue());
      if (Files.exists(link.getKey(), NOFOLLOW_LINKS) || !target.startsWith(root)) {
        dropped++;
      } else {
        Path way = target.equals(folder) ? Path.of(".") : folder.relativize(target);
        Files.createSymbolicLink(link.getKey(), way);
      }
    }
    for (Map.Entry<Path, FileTime> folder : folderTimes.entrySet()) {
      Files.setLastModifiedTime(folder.getKey(), folder.getValue());
    }
    if (dropped > 0) {
      notes.add("Left out " + Wording.count(dropped, "link") + " leading outside the submission.");
    }
  }

  /** Where an entry goes; null for litter. */
  private @Nullable Path place(String name) throws IOException {
    allowance.countEntry();
    Path target = resolve(root, name);
    if (!target.startsWith(root)) {
      throw new IOException(Wording.quote(name) + " would be written outside the submission");
    } else if (target.getNameCount() - root.getNameCount() > DEEPEST) {
      throw new IOException("its folders are nested more than " + DEEPEST + " deep");
    }
    for (Path part : root.relativize(target)) {
      if (Names.isLitter(part.toString())) {
        return null;
      }
    }
    return target;
  }

  private static Path resolve(Path folder, String name) throws IOException {
    try {
      return folder.resolve(name).normalize();
    } catch (InvalidPathException e) {
      throw new IOException("this system cannot use the file name " + Wording.quote(name), e);
    }
  }

  /** A script saved on Windows would ask the system for an interpreter named "python3\r". */
  private static void mendScript(Path file) throws IOException {
    if (Files.size(file) <= LARGEST_SCRIPT) {
      String bytes = Files.readString(file, ISO_8859_1);
      String mended = bytes.startsWith("ï»¿#!") ? bytes.substring(3) : bytes;
      if (mended.startsWith("#!") && mended.indexOf('\0') < 0) {
        Files.writeString(file, mended.replace("\r\n", "\n"), ISO_8859_1);
      }
    }
  }
}
