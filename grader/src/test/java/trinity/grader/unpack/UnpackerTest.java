package trinity.grader.unpack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.apache.commons.compress.archivers.tar.TarConstants.LF_BLK;
import static org.apache.commons.compress.archivers.tar.TarConstants.LF_CHR;
import static org.apache.commons.compress.archivers.tar.TarConstants.LF_FIFO;
import static org.apache.commons.compress.archivers.tar.TarConstants.LF_NORMAL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static trinity.grader.Packing.save;
import static trinity.grader.Packing.tarBz2;
import static trinity.grader.Packing.tarGz;
import static trinity.grader.Packing.zip;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.core.text.Text;
import trinity.grader.Course;
import trinity.grader.io.Folders;

class UnpackerTest {
  private static final int LIMIT = 1 << 20;

  @TempDir private Path folder;
  private String command = "python3 main.py {}";

  private Unpacker.Unpacked unpack(Submission submission) throws IOException {
    return new Unpacker(LIMIT, Set.of(), List.of(command))
        .unpack(submission, Files.createTempDirectory(folder, "scratch"));
  }

  private Unpacker.Unpacked unpack(byte[] archive) throws IOException {
    return unpack(Roster.single(save(folder.resolve("team.zip"), archive)));
  }

  private List<String> content(byte[] archive) throws IOException {
    Path root = unpack(archive).root();
    return Folders.walk(root).stream().map(path -> root.relativize(path).toString()).toList();
  }

  private String refusal(byte[] archive) {
    return assertThrows(BadSubmissionException.class, () -> unpack(archive)).getMessage();
  }

  @Test
  void wrappersAndLitterGo() throws IOException {
    List<String> wanted = List.of("main.py");
    assertEquals(
        wanted,
        content(zip("a/b/main.py", "", "__MACOSX/a/._b", "", "a/.DS_Store", "", "README.md", "")));
    assertEquals(
        wanted, content(tarGz("./main/main.py", "", "./._main", "", "./main/.git/HEAD", "")));
    assertEquals(wanted, content(zip("a\\main.py", "")));
    assertEquals(wanted, content(zip("report.pdf", "", "code.tar.gz", tarGz("a/main.py", ""))));
  }

  @Test
  void aFolderThatTheCommandNamesIsNoWrapper() throws IOException {
    assertEquals(List.of("Makefile", "src", "src/a"), content(zip("Makefile", "", "src/a", "")));
    command = "python3 src/main.py {}";
    assertEquals(List.of("src", "src/main.py"), content(zip("team/src/main.py", "")));
    command = "./lexer {}";
    assertEquals(List.of("lexer"), content(zip("lexer/lexer", "")));
  }

  @Test
  void scriptsCanRunAgain() throws IOException {
    Path root = unpack(zip("run", "\uFEFF#!/bin/sh\r\necho\r\n", "data.txt", "a\r\n")).root();
    assertTrue(Files.isExecutable(root.resolve("run")));
    assertEquals("#!/bin/sh\necho\n", Files.readString(root.resolve("run")));
    assertEquals("a\r\n", Files.readString(root.resolve("data.txt")));
  }

  @Test
  void noNameLeadsOutside() throws IOException {
    Path target = folder.resolve("escaped");
    for (String name : List.of("../../escaped", "a/../../../escaped", target.toString())) {
      for (byte[] archive : List.of(zip(name, "x"), tarGz(name, "x"))) {
        Unpacker.Unpacked unpacked = unpack(archive);
        assertEquals("x", Files.readString(unpacked.root().resolve("escaped")));
        assertEquals(
            List.of(
                Text.verbatim(
                    "Names that start with `/` or `..` were unpacked inside the submission.")),
            unpacked.notes());
      }
    }
    assertFalse(Files.exists(target));
  }

  @Test
  void noLinkLeadsOutside() throws IOException {
    Path outside = Files.createDirectory(folder.resolve("outside"));
    Path secret = Files.writeString(outside.resolve("secret"), "kept");
    Object[] entries = {
      "door",
      "->" + outside,
      "door/planted",
      "x",
      "secret",
      "->" + secret,
      "secret",
      "overwritten",
      "up",
      "->../../outside",
      "here",
      "->.",
      "chain",
      "->here/here/../../outside",
      "main.py",
      "code",
      "bin/alias",
      "->../main.py"
    };
    for (byte[] archive : List.of(zip(entries), tarGz(entries))) {
      Unpacker.Unpacked unpacked = unpack(archive);
      assertEquals("code", Files.readString(unpacked.root().resolve("bin/alias")));
      assertFalse(Files.exists(unpacked.root().resolve("up/secret")));
      assertFalse(Files.exists(unpacked.root().resolve("chain/secret")));
      assertEquals(
          List.of(Text.verbatim("Left out 3 links leading outside the submission.")),
          unpacked.notes());
    }
    assertEquals(List.of(), content(tarGz("hard", "=>" + secret)));
    assertEquals(List.of("a", "b"), content(tarGz("a", "x", "b", "=>a")));
    assertEquals(List.of(secret), Folders.list(outside));
    assertEquals("kept", Files.readString(secret));
  }

  @Test
  void aFoldersLinksAreNotFollowedEither() throws IOException {
    Path team = Files.createDirectory(folder.resolve("team"));
    Files.createSymbolicLink(
        team.resolve("answer"), Files.writeString(folder.resolve("a.out"), "1"));
    assertEquals(List.of(), Folders.list(unpack(Roster.single(team)).root()));
  }

  @Test
  void theUnpackedSizeIsLimitedAcrossNestedArchives() throws IOException {
    String message = "it unpacks to more than `max-unpacked`, 1 MiB";
    byte[] half = new byte[LIMIT / 2 + 1];
    assertEquals(message, refusal(zip("a", half, "b", half)));
    assertEquals(message, refusal(tarGz("__MACOSX/a", half, "b", half)));
    assertEquals(message, refusal(zip("a.pdf", half, "inner.zip", zip("b", half))));
    assertEquals(
        "its archives are nested more than 3 deep",
        refusal(zip("a.zip", zip("a.zip", zip("a.zip", zip("a.zip", zip("a", "")))))));
  }

  @Test
  void damageIsNoticed() throws IOException {
    byte[] noise = new byte[4000];
    new Random(1).nextBytes(noise);
    for (byte[] archive : List.of(zip("main.py", noise), tarGz("main.py", noise))) {
      assertThrows(
          BadSubmissionException.class, () -> unpack(Arrays.copyOf(archive, archive.length / 2)));
      archive[archive.length / 2] ^= 1;
      assertThrows(BadSubmissionException.class, () -> unpack(archive));
    }
    assertEquals("it is not a zip, tar or 7z archive", refusal(noise));
    assertEquals("the file is empty", refusal(new byte[0]));
  }

  @Test
  void aDownloadFromMoodleIsAClass() throws IOException {
    Path download =
        save(
            folder.resolve("download.zip"),
            zip(
                "Team A_11_assignsubmission_file_/work.tar.gz",
                tarGz("work/main.py", "a"),
                "Team A_11_assignsubmission_onlinetext_/onlinetext.html",
                "",
                "Team B_12_assignsubmission_file_/main.py",
                "b",
                "Team C_13_assignsubmission_file_work.zip",
                zip("main.py", "c")));
    StringBuilder found = new StringBuilder();
    for (Submission submission : Roster.of(List.of(download), Assertions::fail)) {
      found.append(Files.readString(unpack(submission).root().resolve("main.py")));
    }
    assertEquals("abc", found.toString());
    assertEquals(
        "Team A_11_assignsubmission_file_",
        Roster.of(List.of(download), Assertions::fail).get(0).name());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "make -C src",
        "cd ./src && make",
        "(cd 'src'; make)",
        "java -cp \"src\" Main {}",
        "true;src/lexer {}"
      })
  void aCommandMayNameAFolderInManyWays(String naming) throws IOException {
    command = naming;
    assertEquals(List.of("src", "src/a"), content(zip("team/src/a", "")));
    assertEquals(List.of("src", "src/a"), content(zip("src/src/a", "")));
    assertEquals(List.of("a"), content(zip("sr/a", "")));
  }

  @Test
  void foldersMayHaveEntriesOfTheirOwnAndSoMayTheTop() throws IOException {
    assertEquals(
        List.of("empty", "main.py"),
        content(zip("/", "", "__MACOSX/", "", "a/", "", "a/empty/", "", "a/main.py", "")));
  }

  @Test
  void aHiddenFileDoesNotKeepAWrapperShutButALinkIsNoWrapper() throws IOException {
    assertEquals(List.of("main.py"), content(zip(".gitignore", "", "a/main.py", "")));
    assertEquals(List.of("loop"), content(zip("loop", "->.")));
  }

  @Test
  void bzip2IsReadWhateverTheArchiveIsCalled() throws IOException {
    Path root = unpack(tarBz2("a/main.py", "code")).root();
    assertEquals("code", Files.readString(root.resolve("main.py")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"IBM437", "windows-1252", "UTF-8"})
  void aZipNeedNotSayHowItsNamesAreEncoded(String encoding) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      zip.setEncoding(encoding);
      zip.setUseLanguageEncodingFlag(false);
      zip.putArchiveEntry(new ZipArchiveEntry("año/léxico.py"));
      zip.closeArchiveEntry();
    }
    assertEquals(
        Set.of("año/léxico.py"),
        ZipReader.list(save(folder.resolve("a.zip"), bytes.toByteArray())).keySet());
  }

  @Test
  void aZipWithAPasswordSaysSo() throws IOException {
    byte[] archive = zip("main.py", "code");
    int flags = new String(archive, ISO_8859_1).indexOf("PK\1\2") + 8;
    archive[flags] |= 1;
    assertEquals("the archive has a password", refusal(archive));
  }

  @Test
  void devicesPipesAndLinksToLitterAreLeftOut() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
      for (byte kind : new byte[] {LF_FIFO, LF_BLK, LF_CHR, LF_NORMAL}) {
        tar.putArchiveEntry(new TarArchiveEntry(kind == LF_NORMAL ? "a" : "special", kind));
        tar.closeArchiveEntry();
      }
    }
    assertEquals(List.of("a"), content(bytes.toByteArray()));
    assertEquals(
        List.of("a"), content(tarGz("a", "", "b", "=>.git/x", "c", "=>gone", "._d", "->a")));
  }

  @Test
  void aFileThatTarListsTwiceKeepsItsContent() throws IOException {
    assertEquals("x", Files.readString(unpack(tarGz("a", "x", "a", "=>a")).root().resolve("a")));
  }

  @Test
  void aProgramThatOnlyStartsAsAScriptKeepsItsBytes() throws IOException {
    String packed = "#!/bin/sh\nexec java -jar $0\nPK\0\r\n";
    assertEquals(packed, Files.readString(unpack(zip("run", packed)).root().resolve("run")));
  }

  @Test
  void aNameThatTheSystemCannotUseIsRefusedAtAnyDepth() throws IOException {
    for (byte[] archive : List.of(zip("a\0b", ""), zip("link", "->a\0b"))) {
      assertEquals("this system cannot use the file name `a\0b`", refusal(archive));
      assertEquals("this system cannot use the file name `a\0b`", refusal(zip("in.zip", archive)));
    }
  }

  @Test
  void aNameThatIsTooLongOrTakenIsTheTeamsProblem() throws IOException {
    assertTrue(
        refusal(zip("a".repeat(256), "")).startsWith("this system cannot use the file name"));
    assertEquals("`a` is both a file and a folder", refusal(zip("a", "x", "a/b/c", "y")));
    assertEquals("`a` is both a file and a folder", refusal(zip("a/b", "y", "a", "x")));
    assertEquals(List.of("main.py"), content(zip("a", "", "a/main.py", "y", "a", "")));
  }

  @Test
  void aFailureToWriteIsNotTheTeamsProblem() throws IOException {
    Submission team = Roster.single(save(folder.resolve("team.zip"), zip("main.py", "code")));
    IOException full = new IOException("No space left on device");
    OutputStream disk =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw full;
          }
        };
    assertSame(
        full,
        assertThrows(
            IOException.class,
            () -> new Allowance(LIMIT).transfer(new ByteArrayInputStream(new byte[1]), disk)));
    assertThrows(
        NoSuchFileException.class,
        () -> new Unpacker(LIMIT, Set.of(), List.of()).unpack(team, folder.resolve("gone")));
  }

  @Test
  void anErrorInALibraryIsTheTeamsProblem() {
    Reading<String> broken =
        () -> {
          throw new NoClassDefFoundError("a decoder");
        };
    assertEquals(
        "the archive is damaged or cut short",
        assertThrows(BadSubmissionException.class, () -> Reading.attempt(broken)).getMessage());
  }

  @Test
  void depthAndTheNumberOfFilesAreLimited() throws IOException {
    assertEquals(List.of("x"), content(zip("a/".repeat(99) + "x", "")));
    assertEquals(
        "its folders are nested more than 100 deep", refusal(zip("a/".repeat(100) + "x", "")));
    Allowance allowance = new Allowance(LIMIT);
    for (int i = 0; i < 50_000; i++) {
      allowance.countEntry();
    }
    assertEquals(
        "it holds more than 50,000 files",
        assertThrows(BadSubmissionException.class, allowance::countEntry).getMessage());
  }

  @Test
  void aPipeIsNeverOpened() throws Exception {
    Path team = save(folder.resolve("team/main.py"), new byte[0]).getParent();
    save(team.resolve(".git/HEAD"), new byte[0]);
    Path pipe = Course.namedPipe(team.resolve("pipe"));
    Path root = unpack(Roster.single(team)).root();
    assertEquals(List.of(root.resolve("main.py")), Folders.list(root));
    assertEquals(
        "it is neither a file nor a folder",
        assertThrows(BadSubmissionException.class, () -> unpack(Roster.single(pipe))).getMessage());
  }
}
