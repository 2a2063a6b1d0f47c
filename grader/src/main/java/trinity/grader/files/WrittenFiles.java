package trinity.grader.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.grader.io.Fingerprint;
import trinity.grader.io.Glob;
import trinity.grader.io.Names;
import trinity.grader.io.Sizes;

/**
 * The files of one run that the suite asks for.
 *
 * @param contents by the name of each file, without its folder
 * @param excess why some were left unread; null if none was
 */
public record WrittenFiles(SortedMap<String, byte[]> contents, @Nullable Text excess) {
  public static final WrittenFiles NONE = new WrittenFiles(Collections.emptySortedMap(), null);

  private static final int MOST_FILES = 32;

  /**
   * Reads those of some regular files whose names match a pattern. Of namesakes the first counts.
   *
   * @param room how many bytes they may have together
   */
  public static WrittenFiles read(List<Path> files, List<String> patterns, long room)
      throws IOException {
    SortedMap<String, byte[]> contents = new TreeMap<>();
    long left = room;
    for (Path file : files) {
      String name = Names.of(file);
      if (contents.containsKey(name)
          || patterns.stream().noneMatch(pattern -> Glob.matches(pattern, name))) {
        continue;
      } else if (contents.size() == MOST_FILES) {
        return new WrittenFiles(contents, Text.of("more than %s files are written", MOST_FILES));
      }
      try (InputStream stream = Files.newInputStream(file, NOFOLLOW_LINKS)) {
        byte[] bytes = stream.readNBytes(Math.toIntExact(left + 1));
        left -= bytes.length;
        if (left < 0) {
          return new WrittenFiles(
              contents, Text.of("the files written have more than %s", Sizes.show(room)));
        }
        contents.put(name, bytes);
      }
    }
    return new WrittenFiles(contents, null);
  }

  public boolean isEmpty() {
    return contents.isEmpty();
  }

  /** Empty if there are no files. */
  public String fingerprint() {
    Fingerprint all = new Fingerprint();
    contents.forEach((name, bytes) -> all.add(name, DigestUtils.sha256Hex(bytes)));
    return isEmpty() ? "" : all.finish();
  }

  /** Null if there are none, so that the results leave the field out. */
  public @Nullable List<ShownFile> shown() {
    return isEmpty()
        ? null
        : contents.entrySet().stream()
            .map(file -> ShownFile.of(file.getKey(), file.getValue()))
            .toList();
  }
}
