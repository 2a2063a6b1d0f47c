package trinity.grader.unpack;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.jspecify.annotations.Nullable;
import trinity.grader.interview.tokens.Entry;

/** Reads a 7z archive. */
final class SevenZipReader implements ArchiveReader {
  private final SevenZFile archive;

  SevenZipReader(Path file) throws IOException {
    archive =
        SevenZFile.builder()
            .setMaxMemoryLimitKiB(MOST_MEMORY_KIB)
            .setUseDefaultNameForUnnamedEntries(true)
            .setPath(file)
            .get();
  }

  @Override
  public @Nullable Entry next() throws IOException {
    SevenZArchiveEntry entry = archive.getNextEntry();
    if (entry == null) {
      return null;
    }
    // On Unix, 7-Zip keeps a file's mode in the upper half of its attributes.
    int mode = entry.getHasWindowsAttributes() ? entry.getWindowsAttributes() >>> 16 : 0;
    Kind kind =
        (mode & UnixStat.FILE_TYPE_FLAG) == UnixStat.LINK_FLAG ? Kind.SYMBOLIC_LINK : Kind.FILE;
    return new Entry(
        entry.getName().replace('\\', '/'),
        entry.isDirectory() ? Kind.FOLDER : kind,
        entry.getHasLastModifiedDate() ? entry.getLastModifiedTime() : FileTime.fromMillis(0),
        new Content());
  }

  /** The library's own stream for an entry would decode a solid archive from its start again. */
  private final class Content extends InputStream {
    @Override
    public int read() throws IOException {
      return archive.read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      return archive.read(buffer, offset, length);
    }
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }
}
