package trinity.grader.unpack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;
import trinity.grader.io.Names;

/** Reads zip and tar archives. The content decides which, since students mislabel them. */
final class Archives {
  /** With the formats that cannot be read, so that they are refused by name and not just run. */
  private static final Pattern EXTENSION =
      Pattern.compile(
          "(?i)(?<=.)\\.(?:zip|tgz|tbz2?|txz|rar|7z|tar|(?:tar\\.)?(?:gz|bz2|xz|zst))$");

  private static final int SIGNATURE = 512;
  private static final int LONGEST_LINK = 4096;

  /** What may follow the last entry of a tar, which is padded to whole blocks. */
  private static final int MOST_PADDING = 1 << 24;

  private Archives() {}

  static boolean isArchive(String name) {
    return EXTENSION.matcher(name).find();
  }

  /** A file's name less its extension, which for {@code .tar.gz} has two parts. */
  static String stem(String name) {
    return isArchive(name) ? EXTENSION.matcher(name).replaceFirst("") : Names.stem(name);
  }

  /** The names at the top of a zip. */
  static List<String> topOfZip(Path file) throws IOException {
    try (ZipFile zip = openZip(file)) {
      return Collections.list(zip.getEntries()).stream()
          .map(entry -> topOf(nameOf(entry)))
          .distinct()
          .toList();
    }
  }

  /** Extracts a whole archive, or what a zip has under one name at its top. */
  static void extract(Path file, @Nullable String part, Destination into) throws IOException {
    try (InputStream stream = new BufferedInputStream(Files.newInputStream(file))) {
      byte[] head = peek(stream);
      if (ZipArchiveInputStream.matches(head, head.length)) {
        extractZip(file, part, into);
      } else if (GzipCompressorInputStream.matches(head, head.length)) {
        extractTar(
            GzipCompressorInputStream.builder()
                .setInputStream(stream)
                .setDecompressConcatenated(true)
                .get(),
            into);
      } else if (BZip2CompressorInputStream.matches(head, head.length)) {
        extractTar(new BZip2CompressorInputStream(stream, true), into);
      } else {
        extractTar(stream, into);
      }
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError damaged) {
      // Absurd headers reach the library's arithmetic before any limit of ours applies.
      throw new IOException("the archive is damaged", damaged);
    }
  }

  private static byte[] peek(InputStream buffered) throws IOException {
    buffered.mark(SIGNATURE);
    byte[] head = buffered.readNBytes(SIGNATURE);
    buffered.reset();
    return head;
  }

  private static void extractZip(Path file, @Nullable String part, Destination into)
      throws IOException {
    try (ZipFile zip = openZip(file)) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        String name = nameOf(entry);
        if (part != null && !topOf(name).equals(part)) {
          continue;
        } else if (!zip.canReadEntryData(entry)) {
          throw new IOException("it has a password, or an unusual kind of compression");
        }
        try (CheckedInputStream data =
            new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          if (name.endsWith("/")) {
            into.folder(name, entry.getLastModifiedTime());
          } else if (entry.isUnixSymlink()) {
            into.link(name, new String(data.readNBytes(LONGEST_LINK), UTF_8));
          } else {
            into.file(name, data, entry.getLastModifiedTime());
            requireIntact(name, data.getChecksum().getValue() == entry.getCrc());
          }
        }
      }
    }
  }

  private static ZipFile openZip(Path file) throws IOException {
    try {
      return ZipFile.builder().setPath(file).get();
    } catch (IOException | RuntimeException e) {
      throw new IOException("the archive is damaged or cut short", e);
    }
  }

  private static void requireIntact(String name, boolean isIntact) throws IOException {
    if (!isIntact) {
      throw new IOException("the archive is damaged: `" + name + "` fails its checksum");
    }
  }

  /** Windows writes names in an old code page, and some of its tools with backslashes. */
  private static String nameOf(ZipArchiveEntry entry) {
    String name = entry.getName();
    if (entry.getNameSource() == ZipArchiveEntry.NameSource.NAME) {
      String asUtf8 = new String(entry.getRawName(), UTF_8);
      boolean isUtf8 = asUtf8.indexOf('\uFFFD') < 0;
      name = isUtf8 ? asUtf8 : new String(entry.getRawName(), Charset.forName("IBM437"));
    }
    return name.replace('\\', '/');
  }

  private static String topOf(String name) {
    return name.split("/", -1)[0];
  }

  private static void extractTar(InputStream source, Destination into) throws IOException {
    InputStream stream = new BufferedInputStream(source);
    try (TarArchiveInputStream tar = new TarArchiveInputStream(stream, UTF_8.name())) {
      byte[] head = peek(stream);
      if (!TarArchiveInputStream.matches(head, head.length)) {
        throw new IOException("it is not a .zip, .tar.gz, .tar.bz2 or .tar archive");
      }
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (entry.isSymbolicLink()) {
          into.link(entry.getName(), entry.getLinkName());
        } else if (entry.isLink()) {
          into.duplicate(entry.getName(), entry.getLinkName());
        } else if (entry.isDirectory()) {
          into.folder(entry.getName(), entry.getLastModifiedTime());
        } else if (!entry.isFIFO() && !entry.isBlockDevice() && !entry.isCharacterDevice()) {
          into.file(entry.getName(), tar, entry.getLastModifiedTime());
        }
        // Reading the next entry would otherwise skip any amount of data, outside the limit.
        into.discard(tar);
      }
      // The checksum of the compressed stream comes last.
      stream.readNBytes(MOST_PADDING);
    }
  }
}
