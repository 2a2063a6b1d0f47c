package trinity.grader.unpack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.grader.interview.tokens.Entry;
import trinity.grader.io.CodePages;

/** Reads a tar of any age. */
final class TarReader implements ArchiveReader {
  /** What may follow the last entry, since a tar is padded to whole blocks. */
  private static final int MOST_PADDING = 1 << 24;

  private static final int BLOCK = TarConstants.DEFAULT_RCDSIZE;

  /** An incremental backup stores a folder with a list of its files. */
  private static final byte LISTED_FOLDER = 'D';

  private static final byte VOLUME_LABEL = 'V';

  private final InputStream source;
  private final TarArchiveInputStream tar;

  /** The data of links and folders, which is passed over outside the limit on what is unpacked. */
  private long skipped;

  TarReader(InputStream source) {
    this.source = source;
    // Latin-1 keeps the bytes of names. Lenient, since an owner's number may be out of range.
    tar = new TarArchiveInputStream(source, BLOCK, BLOCK, ISO_8859_1.name(), true);
  }

  /** By the header's checksum, since old tars have no {@code ustar} mark. */
  static boolean matches(byte[] head) {
    try {
      return head.length >= BLOCK && TarUtils.verifyCheckSum(head);
    } catch (IllegalArgumentException notANumber) {
      return false;
    }
  }

  @Override
  public @Nullable Entry next() throws IOException {
    TarArchiveEntry entry = tar.getNextEntry();
    if (entry == null) {
      // The checksum of a compressed stream comes last.
      source.readNBytes(MOST_PADDING);
      return null;
    } else if (!entry.isCheckSumOK()) {
      throw new BadSubmissionException(
          Text.of("the archive is damaged: a header fails its checksum"));
    }
    boolean isLink = entry.isSymbolicLink() || entry.isLink();
    boolean isListed = entry.getLinkFlag() == LISTED_FOLDER;
    skipped += isLink || isListed ? Math.min(entry.getSize(), MOST_PADDING + 1) : 0;
    InputStream content = tar;
    if (skipped > MOST_PADDING) {
      throw new BadSubmissionException(
          Text.of("the archive is damaged: its links or folders have content"));
    } else if (isLink) {
      content = new ByteArrayInputStream(decoded(entry.getLinkName()).getBytes(UTF_8));
    } else if (isListed) {
      // The library would take the list for the next header.
      source.skipNBytes((entry.getSize() + BLOCK - 1) / BLOCK * BLOCK);
    }
    return new Entry(decoded(entry.getName()), kindOf(entry), entry.getLastModifiedTime(), content);
  }

  private static Kind kindOf(TarArchiveEntry entry) {
    if (entry.isSymbolicLink()) {
      return Kind.SYMBOLIC_LINK;
    } else if (entry.isLink()) {
      return Kind.HARD_LINK;
    } else if (entry.isDirectory()) {
      return Kind.FOLDER;
    }
    boolean isDevice = entry.isFIFO() || entry.isBlockDevice() || entry.isCharacterDevice();
    return isDevice || entry.getLinkFlag() == VOLUME_LABEL ? Kind.OTHER : Kind.FILE;
  }

  /** A name from a pax header is decoded already. */
  private static String decoded(String name) {
    return ISO_8859_1.newEncoder().canEncode(name)
        ? CodePages.decodePath(name.getBytes(ISO_8859_1))
        : name;
  }

  @Override
  public void close() throws IOException {
    tar.close();
  }
}
