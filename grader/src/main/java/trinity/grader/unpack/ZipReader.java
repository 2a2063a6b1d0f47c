package trinity.grader.unpack;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.LZMAInputStream;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.grader.interview.tokens.Entry;
import trinity.grader.io.CodePages;
import trinity.grader.io.Names;

/** Reads a zip, or some of its entries. */
final class ZipReader implements ArchiveReader {
  private final ZipFile zip;
  private final Iterator<ZipArchiveEntry> entries;
  private @Nullable ZipArchiveEntry current;
  private CheckedInputStream content = checked(InputStream.nullInputStream());

  ZipReader(Path file, Predicate<String> isWanted) throws IOException {
    zip = open(file);
    entries = entriesOf(zip).stream().filter(entry -> isWanted.test(nameOf(entry))).iterator();
  }

  /** When each entry was last changed, by its name. A folder's name ends with a slash. */
  static Map<String, FileTime> list(Path file) throws IOException {
    Map<String, FileTime> times = new LinkedHashMap<>();
    try (ZipFile zip = open(file)) {
      entriesOf(zip).forEach(entry -> times.put(nameOf(entry), timeOf(entry)));
    }
    return times;
  }

  /** Reads only the directory, so that one damaged entry of a download spoils only its team. */
  private static ZipFile open(Path file) throws IOException {
    return ZipFile.builder()
        .setZstdInputStreamFactory(ZstdInputStream::new)
        .setIgnoreLocalFileHeader(true)
        .setPath(file)
        .get();
  }

  private static List<ZipArchiveEntry> entriesOf(ZipFile zip) {
    return Collections.list(zip.getEntries());
  }

  @Override
  public @Nullable Entry next() throws IOException {
    content.close();
    if (current != null && content.getChecksum().getValue() != current.getCrc()) {
      throw new BadSubmissionException(
          Text.of("the archive is damaged: %s fails its checksum", Wording.quote(nameOf(current))));
    } else if (!entries.hasNext()) {
      return null;
    }
    ZipArchiveEntry entry = entries.next();
    String name = nameOf(entry);
    if (name.endsWith("/")) {
      current = null;
      return new Entry(name, Kind.FOLDER, timeOf(entry), InputStream.nullInputStream());
    }
    current = entry;
    content = checked(contentOf(entry));
    return new Entry(
        name, entry.isUnixSymlink() ? Kind.SYMBOLIC_LINK : Kind.FILE, timeOf(entry), content);
  }

  private InputStream contentOf(ZipArchiveEntry entry) throws IOException {
    if (entry.getGeneralPurposeBit().usesEncryption()) {
      throw new BadSubmissionException(Text.of("the archive has a password"));
    } else if (entry.getMethod() != ZipMethod.LZMA.getCode()) {
      return zip.getInputStream(entry);
    }
    DataInputStream raw =
        new DataInputStream(new BufferedInputStream(zip.getRawInputStream(entry)));
    // The encoder's version, and the length of the properties.
    raw.skipNBytes(4);
    byte properties = raw.readByte();
    int dictionary = Integer.reverseBytes(raw.readInt());
    LZMAInputStream lzma = new LZMAInputStream(raw, entry.getSize(), properties, dictionary);
    lzma.enableRelaxedEndCondition();
    return lzma;
  }

  private static CheckedInputStream checked(InputStream stream) {
    return new CheckedInputStream(stream, new CRC32());
  }

  private static FileTime timeOf(ZipArchiveEntry entry) {
    return FileTime.fromMillis(entry.getTime());
  }

  /** Windows writes names in an old code page, and some of its tools with backslashes. */
  private static String nameOf(ZipArchiveEntry entry) {
    String name =
        entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField field
                && field.getNameCRC32() == checksum(entry.getRawName())
            ? new String(field.getUnicodeName(), UTF_8)
            : CodePages.decodePath(entry.getRawName());
    return Names.composed(name.replace('\\', '/').replaceFirst("^(?:\\./)++(?=.)", ""));
  }

  private static long checksum(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes);
    return sum.getValue();
  }

  @Override
  public void close() throws IOException {
    try (zip) {
      content.close();
    }
  }
}
