package trinity.grader.unpack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static trinity.grader.Packing.save;
import static trinity.grader.Packing.zip;

import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.grader.Course;
import trinity.grader.Packing;

/** Every archive here holds a {@code main.py} that says {@code code}. */
class FormatsTest {
  private static final byte[] CODE = "code".getBytes(UTF_8);

  /** One tar of the seventh edition, with no {@code ustar} mark, from lzip, lzop and compress. */
  private static final List<String> FROM_RARE_TOOLS =
      List.of(
          """
          TFpJUAEMADaYSXKFArxuPELe2oS/rJr1tRGbU2mLeu2qQP4R+ySQxUGiI8Pdag5Gn8DeKMN5QDHLBNf466wBm/VfNbCd
          Lrr1VruNP//uZzgAbxWm4AAIAAAAAAAAZQAAAAAAAAA=""",
          """
          iUxaTwANChoKEEAgoAlAAQUDAAANAACBpGso4joAAAAAADfcBEQAAAgAAAAAccUyEIYFbWFpbi5weQAgOwAABTAwMDA2
          NDQAfwAwMDAuHAALMDAwNAAxMzYwMjc2MDScAwM3MjMzACAgO0wCIDBsAS5wAyAwgAEgNUABAWNvZGUgNWQBIAAAAAAA
          eFQBDwAAAAAAAAAAAAAAAAAAAAAAABEAAAAAAAA=""",
          """
          H52QbcKkceMCTh4ACBMqXMiwocOHECNKnIgQhkUYNmjQAHCxI8eOFj+CvLgxxgwbMGTcQEkjpMUbMmbMAACCos2bOHPq
          3MmzZ8SRMER69Em0qNGjSCmOeUOmTNKnUKNKnUq1qtWrWLNq3cq1q9evYMOKHUu2rNmzaNOqXcu2rVuw""");

  @TempDir private Path folder;

  private Path unpack(Path file) throws IOException {
    return new Unpacker(1 << 22, Set.of(), List.of())
        .unpack(Roster.single(file), Files.createTempDirectory(folder, "scratch"))
        .root();
  }

  private Path unpack(byte[] archive) throws IOException {
    return unpack(save(folder.resolve("team.tgz"), archive));
  }

  private static void assertCode(Path root) throws IOException {
    assertEquals("code", Files.readString(root.resolve("main.py")));
  }

  private static byte[] tar() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Packing.tar(bytes, "team/main.py", CODE, "team/data", "0123456789".repeat(300));
    return bytes.toByteArray();
  }

  private static byte[] compressed(String how, byte[] data) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream stream =
        how.equals("zstd")
            ? new ZstdOutputStream(bytes)
            : new CompressorStreamFactory().createCompressorOutputStream(how, bytes)) {
      stream.write(data);
    }
    return bytes.toByteArray();
  }

  private static byte[] joined(byte[]... pieces) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Arrays.stream(pieces).forEach(bytes::writeBytes);
    return bytes.toByteArray();
  }

  private byte[] sevenZip() throws IOException {
    Path file = folder.resolve("made.7z");
    try (SevenZOutputFile archive = new SevenZOutputFile(file.toFile())) {
      SevenZArchiveEntry entry = new SevenZArchiveEntry();
      entry.setName("team\\main.py");
      archive.putArchiveEntry(entry);
      archive.write(CODE);
      archive.closeArchiveEntry();
    }
    return Files.readAllBytes(file);
  }

  private static byte[] zipWithMethod(int method, byte[] data) throws IOException {
    CRC32 sum = new CRC32();
    sum.update(CODE);
    ZipArchiveEntry entry = new ZipArchiveEntry("main.py");
    entry.setMethod(method);
    entry.setCrc(sum.getValue());
    entry.setSize(CODE.length);
    entry.setCompressedSize(data.length);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      zip.addRawArchiveEntry(entry, new ByteArrayInputStream(data));
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz", "zstd", "lzma", "lz4-framed"})
  void aTarMayBeCompressedInAnyWayAndPadded(String how) throws IOException {
    assertCode(unpack(compressed(how, tar())));
    assertCode(unpack(joined(compressed(how, tar()), new byte[4096])));
    assertCode(unpack(joined(compressed(how, tar()), "a mail's signature".getBytes(UTF_8))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz", "zstd"})
  void aStreamMayHaveSeveralMembers(String how) throws IOException {
    byte[] tar = tar();
    byte[] first = compressed(how, Arrays.copyOf(tar, 514));
    byte[] second = compressed(how, Arrays.copyOfRange(tar, 514, tar.length));
    assertCode(unpack(joined(first, second)));
    assertCode(unpack(joined(first, new byte[8], second)));
  }

  @Test
  void oldTarsAndRareCompressorsAreRead() throws IOException {
    for (String archive : FROM_RARE_TOOLS) {
      assertCode(unpack(Base64.getMimeDecoder().decode(archive)));
    }
  }

  @Test
  void zstdMayStartWithNotesAndAnnounceAHugeWindow() throws IOException {
    byte[] notes = HexFormat.of().parseHex("502a4d1802000000ffff");
    // A window of 128 MiB, and one compressed block, from `zstd --long`.
    byte[] frame = HexFormat.of().parseHex("28b52ffd04885d000020636f64650100c1294704d2ab9b55");
    Path root = unpack(save(folder.resolve("main.py.zst"), joined(notes, frame)));
    assertEquals("code".repeat(50), Files.readString(root.resolve("main.py")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--format=v7", "--format=posix -S", "-S", "-V label", "-g snapshot"})
  void whatGnuTarWritesIsRead(String options) throws Exception {
    Course.requireTool("tar");
    save(folder.resolve("team/main.py"), CODE);
    String script =
        "tar --version | grep -q GNU || exit 9; truncate -s 1M team/holes; tar %s -cf team.tar team";
    int status =
        new ProcessBuilder("sh", "-c", script.formatted(options))
            .directory(folder.toFile())
            .start()
            .waitFor();
    Course.require(status != 9, "GNU tar");
    Path root = unpack(folder.resolve("team.tar"));
    assertCode(root);
    assertEquals(1 << 20, Files.size(root.resolve("holes")));
  }

  @Test
  void sevenZipIsReadAndRarIsRefusedByName() throws IOException {
    assertCode(unpack(sevenZip()));
    assertEquals(
        "it is a RAR archive; unpack it by hand",
        assertThrows(BadSubmissionException.class, () -> unpack("Rar!\032\7\0".getBytes(UTF_8)))
            .getMessage());
  }

  @ParameterizedTest
  @CsvSource({"12,bzip2", "93,zstd", "95,xz"})
  void aZipsEntriesMayBeCompressedInOtherWays(int method, String how) throws IOException {
    assertCode(unpack(zipWithMethod(method, compressed(how, CODE))));
  }

  @Test
  void aZipMayUseLzmaButNotPpmd() throws IOException {
    byte[] lzma = compressed("lzma", CODE);
    byte[] entry =
        joined(
            new byte[] {9, 4, 5, 0},
            Arrays.copyOf(lzma, 5),
            Arrays.copyOfRange(lzma, 13, lzma.length));
    assertCode(unpack(zipWithMethod(14, entry)));
    assertEquals(
        "the archive has an unusual kind of compression; unpack it by hand",
        assertThrows(BadSubmissionException.class, () -> unpack(zipWithMethod(98, CODE)))
            .getMessage());
  }

  @Test
  void anArchiveIsFoundWhateverSurroundsItOrItIsCalled() throws IOException {
    byte[] zip = zip("main.py", CODE);
    assertCode(unpack(joined("#!/bin/sh\nexit\n".getBytes(UTF_8), zip, new byte[100])));
    assertCode(unpack(compressed("gz", compressed("gz", tar()))));
    assertCode(unpack(compressed("gz", zip)));
    assertCode(unpack(save(folder.resolve("entrega"), zip)));
    assertCode(unpack(save(folder.resolve("entrega.tar.gz.txt"), compressed("gz", tar()))));
    assertTrue(Files.exists(unpack(save(folder.resolve("lexer.jar"), zip)).resolve("lexer.jar")));
  }

  @ParameterizedTest
  @CsvSource({"ISO-8859-1,diseño.py", "UTF-8,diseño.py", "UTF-8,disen\u0303o.py"})
  void aTarsNamesMayBeInAnyUsualEncoding(String encoding, String name) throws IOException {
    Course.require("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "a UTF-8 locale");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes, encoding)) {
      tar.putArchiveEntry(new TarArchiveEntry(name));
      tar.closeArchiveEntry();
    }
    assertTrue(Files.exists(unpack(bytes.toByteArray()).resolve("diseño.py")));
  }

  @Test
  void noDamageEscapesAsAnythingButTheTeamsProblem() throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (byte[] intact :
        List.of(
            Arrays.copyOf(tar(), 1024),
            compressed("xz", tar()),
            compressed("zstd", tar()),
            compressed("bzip2", tar()),
            sevenZip(),
            zip("team/main.py", CODE, "team/link", "->main.py"))) {
      for (int i = 0; i < 60; i++) {
        byte[] archive = intact.clone();
        archive[random.nextInt(archive.length)] ^= (byte) (1 + random.nextInt(255));
        try {
          unpack(archive);
        } catch (BadSubmissionException expected) {
          refused++;
        }
      }
    }
    assertTrue(refused > 180, "only " + refused + " were refused");
  }
}
