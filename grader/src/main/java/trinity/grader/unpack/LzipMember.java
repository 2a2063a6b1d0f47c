package trinity.grader.unpack;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.MemoryLimitException;

/** One member of an lzip file: an LZMA stream between a short header and a checksum. */
final class LzipMember extends CheckedInputStream {
  private static final int SIGNATURE_BYTES = 5;
  private static final int SIZES_BYTES = 16;

  /** The format fixes them: lc = 3, lp = 0 and pb = 2. */
  private static final byte PROPERTIES = 0x5D;

  private final DataInputStream source;

  private LzipMember(DataInputStream source, int dictionary) throws IOException {
    super(new LZMAInputStream(source, -1, PROPERTIES, dictionary), new CRC32());
    this.source = source;
  }

  static InputStream open(InputStream stream) throws IOException {
    DataInputStream source = new DataInputStream(stream);
    source.skipNBytes(SIGNATURE_BYTES);
    // The upper three bits would make it a little smaller, which decoding can do without.
    long dictionary = 1L << (source.readByte() & 0x1F);
    if (dictionary >> 10 > ArchiveReader.MOST_MEMORY_KIB) {
      throw new MemoryLimitException((int) (dictionary >> 10), ArchiveReader.MOST_MEMORY_KIB);
    }
    return new LzipMember(source, (int) dictionary);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = super.read(buffer, offset, length);
    if (count < 0) {
      if (Integer.reverseBytes(source.readInt()) != (int) getChecksum().getValue()) {
        throw new IOException("the checksum is wrong");
      }
      source.skipNBytes(SIZES_BYTES);
    }
    return count;
  }
}
