package trinity.grader.unpack;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/** The entries of an archive, in turn. */
interface ArchiveReader extends Closeable {
  /** Enough for the strongest presets of xz and 7-Zip, and little enough for several at once. */
  int MOST_MEMORY_KIB = 300 << 10;

  /** What an entry is. Devices, pipes and labels are {@code OTHER}. */
  enum Kind {
    FILE,
    FOLDER,
    SYMBOLIC_LINK,
    HARD_LINK,
    OTHER
  }

  /**
   * One entry.
   *
   * @param content for a link, its target; it can be read until the next entry is asked for
   */
  record Entry(String name, Kind kind, FileTime modified, InputStream content) {}

  /** Null after the last. */
  @Nullable Entry next() throws IOException;
}
