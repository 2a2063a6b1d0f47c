package trinity.grader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/**
 * Makes archives without execute bits, from names and contents in turn. A content that starts with
 * {@code ->} is a symbolic link, and one that starts with {@code =>} a hard link.
 */
public final class Packing {
  private Packing() {}

  public static byte[] zip(Object... entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      for (int i = 0; i < entries.length; i += 2) {
        ZipArchiveEntry entry = new ZipArchiveEntry((String) entries[i]);
        String target = linkTarget(entries[i + 1], "->");
        entry.setUnixMode(target == null ? 0644 : UnixStat.LINK_FLAG | 0777);
        zip.putArchiveEntry(entry);
        zip.write(bytesOf(target == null ? entries[i + 1] : target));
        zip.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  public static byte[] tarGz(Object... entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    tar(new GZIPOutputStream(bytes), entries);
    return bytes.toByteArray();
  }

  public static byte[] tarBz2(Object... entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    tar(new BZip2CompressorOutputStream(bytes), entries);
    return bytes.toByteArray();
  }

  /** Writes a tar, and closes the stream. */
  public static void tar(OutputStream into, Object... entries) throws IOException {
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(into)) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (int i = 0; i < entries.length; i += 2) {
        String soft = linkTarget(entries[i + 1], "->");
        String target = soft == null ? linkTarget(entries[i + 1], "=>") : soft;
        byte linkKind = soft == null ? TarConstants.LF_LINK : TarConstants.LF_SYMLINK;
        TarArchiveEntry entry =
            new TarArchiveEntry(
                (String) entries[i], target == null ? TarConstants.LF_NORMAL : linkKind, true);
        byte[] content = target == null ? bytesOf(entries[i + 1]) : new byte[0];
        entry.setLinkName(target == null ? "" : target);
        entry.setSize(content.length);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
      }
    }
  }

  public static Path save(Path file, byte[] bytes) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes);
  }

  private static String linkTarget(Object content, String sign) {
    return content instanceof String text && text.startsWith(sign) ? text.substring(2) : null;
  }

  private static byte[] bytesOf(Object content) {
    return content instanceof byte[] bytes ? bytes : content.toString().getBytes(UTF_8);
  }
}
