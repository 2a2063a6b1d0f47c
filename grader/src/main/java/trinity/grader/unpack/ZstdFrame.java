package trinity.grader.unpack;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The bytes of one Zstandard frame (RFC 8878), and no more. Left to itself, the decoder refuses
 * what may follow a frame, and the large window that {@code zstd --long} announces whatever the
 * size.
 */
final class ZstdFrame extends InputStream {
  private static final int SKIPPABLE = 0x502A4D18;
  private static final int HAS_CHECKSUM = 0x04;
  private static final int HAS_NO_WINDOW = 0x20;
  private static final int WINDOW_OF_8_MIB = 13 << 3;
  private static final int RUN_BLOCK = 1;

  private final DataInputStream source;
  private final int checksumBytes;
  private InputStream piece;
  private boolean isLastBlock;

  private ZstdFrame(DataInputStream source, int magic) throws IOException {
    this.source = source;
    int flags = source.readUnsignedByte();
    boolean hasWindow = (flags & HAS_NO_WINDOW) == 0;
    int dictionaryBytes = (1 << (flags & 3)) >> 1;
    int sizeBytes = (flags >> 6) == 0 && hasWindow ? 0 : 1 << (flags >> 6);
    byte[] rest = new byte[(hasWindow ? 1 : 0) + dictionaryBytes + sizeBytes];
    source.readFully(rest);
    if (hasWindow) {
      // If the data does reach further back, the decoder notices.
      rest[0] = (byte) Math.min(Byte.toUnsignedInt(rest[0]), WINDOW_OF_8_MIB);
    }
    checksumBytes = (flags & HAS_CHECKSUM) == 0 ? 0 : Integer.BYTES;
    piece =
        new ByteArrayInputStream(
            ByteBuffer.allocate(Integer.BYTES + 1 + rest.length)
                .putInt(magic)
                .put((byte) flags)
                .put(rest)
                .array());
  }

  /** Decompresses the next frame. One that only holds notes, as pzstd writes, gives nothing. */
  static InputStream open(InputStream stream) throws IOException {
    DataInputStream source = new DataInputStream(stream);
    int magic = source.readInt();
    if (magic != SKIPPABLE) {
      return new ZstdInputStream(new ZstdFrame(source, magic));
    }
    source.skipNBytes(Integer.toUnsignedLong(Integer.reverseBytes(source.readInt())));
    return InputStream.nullInputStream();
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? piece.read() : -1;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    return hasMore() ? piece.read(buffer, offset, length) : -1;
  }

  private boolean hasMore() throws IOException {
    if (piece.available() == 0 && !isLastBlock) {
      byte[] head = new byte[3];
      source.readFully(head);
      int header = (head[0] & 0xFF) | ((head[1] & 0xFF) << 8) | ((head[2] & 0xFF) << 16);
      isLastBlock = (header & 1) != 0;
      int size = ((header >> 1) & 3) == RUN_BLOCK ? 1 : header >> 3;
      byte[] block = Arrays.copyOf(head, head.length + size + (isLastBlock ? checksumBytes : 0));
      source.readFully(block, head.length, block.length - head.length);
      piece = new ByteArrayInputStream(block);
    }
    return piece.available() > 0;
  }
}
