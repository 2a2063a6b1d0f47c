package trinity.grader.unpack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.grader.io.CodePages;
import trinity.grader.io.Names;
import trinity.grader.unpack.ArchiveReader.Entry;
import trinity.grader.unpack.ArchiveReader.Kind;

/** Opens archives. The content decides the format, since students mislabel them. */
final class Archives {
  /** With RAR, which cannot be read, so that it is refused by name and not just run. */
  private static final Pattern EXTENSION =
      Pattern.compile(
          "(?i)(?<=.)\\.(?:zipx?|rar|7z|tar|t(?:[gxla]z|bz2?|z2|zst)"
              + "|(?:tar\\.)?(?:gz|gzip|bz2|xz|zstd?|lz[4o]?|lzma|(?-i:Z)))$");

  /** Programs and documents that are zips inside. */
  private static final Pattern ZIP_INSIDE =
      Pattern.compile(
          "(?i).*\\.(?:[jwe]ar|whl|egg|pyz?|(?:doc|xls|pp[ts])[xm]|od[tspg]|epub|key|pages|numbers)");

  private static final String ZIP = "PK\3\4";
  private static final String SEVEN_ZIP = "7z\u00BC\u00AF";
  private static final String RAR = "Rar!\u001A";
  private static final int HEAD = 512;
  private static final int LONGEST_LINK = 4096;

  private Archives() {}

  static boolean isArchive(String name) {
    return EXTENSION.matcher(name).find();
  }

  /** By its name, or by its content: an upload may lose its extension, or be given a false one. */
  static boolean isArchive(Path file) throws IOException {
    if (!Files.isRegularFile(file, NOFOLLOW_LINKS)) {
      return false;
    } else if (isArchive(Names.of(file))) {
      return true;
    }
    byte[] head = headOf(file);
    return startsWith(head, ZIP)
        ? !ZIP_INSIDE.matcher(Names.of(file)).matches()
        : startsWith(head, SEVEN_ZIP)
            || startsWith(head, RAR)
            || TarReader.matches(head)
            || Compression.of(head) != null;
  }

  /** A file's name less its extension, which for {@code .tar.gz} has two parts. */
  static String stem(String name) {
    return isArchive(name) ? EXTENSION.matcher(name).replaceFirst("") : Names.stem(name);
  }

  /** Takes the name that the team gave the archive, which a lone compressed file is called by. */
  static void extract(Path file, String name, Destination into) throws IOException {
    pour(Reading.attempt(() -> open(file, name)), UnaryOperator.identity(), into);
  }

  /** Extracts one file or folder of a zip, under another name. */
  static void extractPart(Path zip, String part, String newName, Destination into)
      throws IOException {
    pour(
        Reading.attempt(() -> new ZipReader(zip, name -> (name + "/").startsWith(part + "/"))),
        name -> "./" + newName + name.substring(part.length()),
        into);
  }

  private static void pour(ArchiveReader reader, UnaryOperator<String> rename, Destination into)
      throws IOException {
    try {
      for (Entry entry = next(reader); entry != null; entry = next(reader)) {
        String name = rename.apply(entry.name());
        switch (entry.kind()) {
          case FILE -> into.file(name, entry.content(), entry.modified());
          case FOLDER -> into.folder(name, entry.modified());
          case SYMBOLIC_LINK -> into.link(name, targetOf(entry));
          case HARD_LINK -> into.duplicate(name, targetOf(entry));
          case OTHER -> into.skip();
        }
        // Reading the next entry would otherwise skip any amount of data, outside the limit.
        into.discard(entry.content());
      }
    } finally {
      // Some decoders read on as they close, and fail again at the same damage.
      IOUtils.closeQuietly(reader);
    }
  }

  private static @Nullable Entry next(ArchiveReader reader) throws BadSubmissionException {
    return Reading.attempt(() -> Optional.ofNullable(reader.next())).orElse(null);
  }

  private static String targetOf(Entry link) throws BadSubmissionException {
    return CodePages.decodePath(Reading.attempt(() -> link.content().readNBytes(LONGEST_LINK)));
  }

  private static ArchiveReader open(Path file, String name) throws IOException {
    byte[] head = headOf(file);
    if (head.length == 0) {
      throw new BadSubmissionException(Text.of("the file is empty"));
    } else if (TarReader.matches(head) || Compression.of(head) != null) {
      return openStream(file, name);
    } else if (startsWith(head, SEVEN_ZIP)) {
      return new SevenZipReader(file);
    } else if (startsWith(head, RAR)) {
      throw new BadSubmissionException(Text.of("it is a RAR archive; unpack it by hand"));
    }
    try {
      // A zip is known by its end, and anything may come before its first entry.
      return new ZipReader(file, entry -> true);
    } catch (IOException e) {
      throw startsWith(head, ZIP)
          ? e
          : new BadSubmissionException(Text.of("it is not a zip, tar or 7z archive"), e);
    }
  }

  private static ArchiveReader openStream(Path file, String name) throws IOException {
    BufferedInputStream stream = new BufferedInputStream(Files.newInputStream(file));
    try {
      Compression compression =
          TarReader.matches(peek(stream)) ? null : Compression.of(peek(stream));
      if (compression != null) {
        stream = new BufferedInputStream(compression.decompress(stream));
      }
      return TarReader.matches(peek(stream))
          ? new TarReader(stream)
          : new LoneFile(new Entry(stem(name), Kind.FILE, Files.getLastModifiedTime(file), stream));
    } catch (IOException | RuntimeException | Error e) {
      IOUtils.closeQuietly(stream);
      throw e;
    }
  }

  /** A file that was compressed without a tar, as in {@code lexer.py.gz}. */
  private static final class LoneFile implements ArchiveReader {
    private final Entry entry;
    private boolean wasRead;

    LoneFile(Entry entry) {
      this.entry = entry;
    }

    @Override
    public @Nullable Entry next() {
      Entry next = wasRead ? null : entry;
      wasRead = true;
      return next;
    }

    @Override
    public void close() throws IOException {
      entry.content().close();
    }
  }

  /** The first bytes of a file, which tell its kind. */
  static byte[] headOf(Path file) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      return stream.readNBytes(HEAD);
    }
  }

  static byte[] peek(BufferedInputStream stream) throws IOException {
    stream.mark(HEAD);
    byte[] head = stream.readNBytes(HEAD);
    stream.reset();
    return head;
  }

  static boolean startsWith(byte[] head, String signature) {
    return new String(head, ISO_8859_1).startsWith(signature);
  }
}
