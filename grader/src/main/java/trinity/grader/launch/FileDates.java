package trinity.grader.launch;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import trinity.grader.host.Sources;
import trinity.grader.host.Tools;
import trinity.grader.io.Folders;

/** Sets the dates in a private copy so that {@code make} draws the right conclusions. */
final class FileDates {
  /** Before 1980, the earliest date that a zip can give a source. */
  private static final FileTime LONG_AGO = FileTime.from(Instant.parse("1975-01-01T00:00:00Z"));

  private FileDates() {}

  /**
   * Makes generated files older than their sources, and brings dates back from the future, in their
   * order. A zip from a time zone to the east has those, and a Makefile that makes its own
   * dependency files would then start again for ever.
   */
  static void mend(Path copy, Tools tools) throws IOException, InterruptedException {
    Instant date = Instant.now();
    NavigableMap<FileTime, List<Path>> future = new TreeMap<>();
    for (Path file : Folders.walk(copy)) {
      FileTime modified = Files.getLastModifiedTime(file, NOFOLLOW_LINKS);
      if (modified.toInstant().isAfter(date) && !Files.isSymbolicLink(file)) {
        future.computeIfAbsent(modified, first -> new ArrayList<>()).add(file);
      }
    }
    for (List<Path> files : future.descendingMap().values()) {
      date = date.minusSeconds(1);
      for (Path file : files) {
        Files.setLastModifiedTime(file, FileTime.from(date));
      }
    }
    Sources sources = new Sources(copy);
    for (String file : OwnBuild.generated(sources, tools)) {
      Files.setLastModifiedTime(sources.path(file), LONG_AGO);
    }
  }
}
