package trinity.grader.unpack;

import static trinity.grader.unpack.ArchiveReader.MOST_MEMORY_KIB;

import io.airlift.compress.lzo.LzopHadoopStreams;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.SingleXZInputStream;

/** The ways to compress one stream, each with the bytes that it starts with. */
enum Compression {
  GZIP("1f8b"),
  BZIP2("425a68"),
  XZ("fd377a585a00"),
  ZSTD("28b52ffd|502a4d18"),
  LZMA("5d0000"),
  LZIP("4c5a495001"),
  LZOP("894c5a4f"),
  LZ4("04224d18"),
  COMPRESS("1f9d");

  private final Pattern signature;

  Compression(String signature) {
    this.signature = Pattern.compile(signature);
  }

  static @Nullable Compression of(byte[] head) {
    String start = HexFormat.of().formatHex(head);
    return Stream.of(values())
        .filter(each -> each.signature.matcher(start).lookingAt())
        .findFirst()
        .orElse(null);
  }

  InputStream decompress(BufferedInputStream source) throws IOException {
    return new Members(source);
  }

  private InputStream openMember(InputStream source) throws IOException {
    return switch (this) {
      case GZIP -> new GzipCompressorInputStream(source);
      case BZIP2 -> new BZip2CompressorInputStream(source);
      case XZ -> new SingleXZInputStream(source, MOST_MEMORY_KIB);
      case ZSTD -> ZstdFrame.open(source);
      case LZMA -> new LZMAInputStream(source, MOST_MEMORY_KIB);
      case LZIP -> LzipMember.open(source);
      case LZOP -> new LzopHadoopStreams().createInputStream(source);
      case LZ4 -> new FramedLZ4CompressorInputStream(source);
      case COMPRESS -> new ZCompressorInputStream(source, MOST_MEMORY_KIB);
    };
  }

  /**
   * Parallel compressors write several members in a row. Whatever else follows, such as the zeros
   * that fill a block, is passed over, as gzip itself does.
   */
  private final class Members extends InputStream {
    private final BufferedInputStream source;
    private @Nullable InputStream member;

    Members(BufferedInputStream source) throws IOException {
      this.source = source;
      member = openMember(source);
    }

    @Override
    public int read() throws IOException {
      byte[] one = readNBytes(1);
      return one.length == 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      while (member != null) {
        int count = member.read(buffer, offset, length);
        if (count >= 0) {
          return count;
        }
        member = hasAnother() ? openMember(source) : null;
      }
      return -1;
    }

    private boolean hasAnother() throws IOException {
      do {
        source.mark(1);
      } while (source.read() == 0);
      source.reset();
      return of(Archives.peek(source)) == Compression.this;
    }

    @Override
    public void close() throws IOException {
      try (source) {
        if (member != null) {
          member.close();
        }
      }
    }
  }
}
