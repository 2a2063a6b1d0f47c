package trinity.grader.unpack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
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
import trinity.core.text.Text;
import trinity.grader.io.Folders;
import trinity.grader.io.Names;

/**
 * A new folder that receives untrusted entries, and lets none of them out. Links are made last, so
 * that nothing is ever written through one.
 */
final class Destination {
  private static final int LARGEST_SCRIPT = 1 << 20;
  private static final int DEEPEST = 100;
  private static final int LONGEST_NAME_BYTES = 255;

  /** Leaves room for the folders above a copy, within the 4,096 that Linux allows. */
  private static final int LONGEST_PATH_BYTES = 3000;

  private final Path root;
  private final Allowance allowance;
  private final List<Text> notes;
  private final Map<Path, String> links = new LinkedHashMap<>();

  /** Build tools compare the times of folders too. They are set last, as filling changes them. */
  private final Map<Path, FileTime> folderTimes = new LinkedHashMap<>();

  private boolean movedNamesInside;

  /** Adds to {@code notes} what the team should know was left out. */
  Destination(Path root, Allowance allowance, List<Text> notes) {
    this.root = root;
    this.allowance = allowance;
    this.notes = notes;
  }

  void folder(String name, FileTime modified) throws IOException {
    Path target = place(name);
    if (target != null) {
      makeFolders(target);
      folderTimes.put(target, modified);
    }
  }

  void file(String name, InputStream content, FileTime modified) throws IOException {
    Path target = place(name);
    if (target == null) {
      discard(content);
      return;
    } else if (Folders.isFolder(target)) {
      if (Reading.attempt(content::read) >= 0) {
        throw clash(target);
      }
      return;
    }
    makeFolders(requireNonNull(target.getParent()));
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

  /** Counts an entry that is of no use. */
  void skip() throws BadSubmissionException {
    allowance.countEntry();
  }

  /** Some zip tools list a folder as an empty file, which gives way to it. */
  private void makeFolders(Path folder) throws IOException {
    if (Folders.isFolder(folder)) {
      return;
    }
    makeFolders(requireNonNull(folder.getParent()));
    if (Files.exists(folder) && Files.size(folder) > 0) {
      throw clash(folder);
    }
    Files.deleteIfExists(folder);
    Files.createDirectory(folder);
  }

  private BadSubmissionException clash(Path path) {
    return new BadSubmissionException(
        Text.of("%s is both a file and a folder", Wording.quote(root.relativize(path))));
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
      makeFolders(requireNonNull(link.getParent()));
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
      if (Files.exists(link.getKey(), NOFOLLOW_LINKS)
          || !target.startsWith(root)
          || length(link.getValue()) > LONGEST_PATH_BYTES) {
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
      notes.add(
          Text.count(
              dropped,
              "Left out %s link leading outside the submission.",
              "Left out %s links leading outside the submission."));
    }
    if (movedNamesInside) {
      notes.add(Text.of("Names that start with `/` or `..` were unpacked inside the submission."));
    }
  }

  /** Where an entry goes; null for litter. As unzip does, it drops what would lead outside. */
  private @Nullable Path place(String name) throws BadSubmissionException {
    allowance.countEntry();
    if (length(name) > LONGEST_PATH_BYTES) {
      throw unusable(name);
    }
    Path target = root;
    // Dropbox gives the top of its zips an entry named "/".
    movedNamesInside |= name.startsWith("/") && name.length() > 1;
    for (String part : name.split("/", -1)) {
      if (Names.isLitter(part)) {
        return null;
      } else if (length(part) > LONGEST_NAME_BYTES) {
        throw unusable(name);
      } else if (part.equals("..") && target.equals(root)) {
        movedNamesInside = true;
      } else {
        target = resolve(target, part);
      }
      if (target.getNameCount() - root.getNameCount() > DEEPEST) {
        throw new BadSubmissionException(
            Text.of("its folders are nested more than %s deep", DEEPEST));
      }
    }
    return target;
  }

  private static Path resolve(Path folder, String name) throws BadSubmissionException {
    try {
      return folder.resolve(Names.composed(name)).normalize();
    } catch (InvalidPathException e) {
      throw unusable(name);
    }
  }

  private static int length(String name) {
    return name.getBytes(UTF_8).length;
  }

  private static BadSubmissionException unusable(String name) {
    return new BadSubmissionException(
        Text.of("this system cannot use the file name %s", Wording.quote(name)));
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
