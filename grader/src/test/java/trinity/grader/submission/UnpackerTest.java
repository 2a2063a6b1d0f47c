package trinity.grader.submission;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static trinity.grader.Packing.save;
import static trinity.grader.Packing.tarGz;
import static trinity.grader.Packing.zip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trinity.grader.io.Folders;
import trinity.grader.io.GradingException;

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
    return assertThrows(IOException.class, () -> unpack(archive)).getMessage();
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
      assertTrue(refusal(zip(name, "x")).endsWith("would be written outside the submission"));
      assertTrue(refusal(tarGz(name, "x")).endsWith("would be written outside the submission"));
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
      assertEquals(List.of("Left out 3 links leading outside the submission."), unpacked.notes());
    }
    assertTrue(refusal(tarGz("hard", "=>" + secret)).endsWith("outside the submission"));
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
      assertThrows(IOException.class, () -> unpack(Arrays.copyOf(archive, archive.length / 2)));
      archive[archive.length / 2] ^= 1;
      assertThrows(IOException.class, () -> unpack(archive));
    }
    assertEquals("it is not a .zip, .tar.gz, .tar.bz2 or .tar archive", refusal(noise));
    assertEquals("it is not a .zip, .tar.gz, .tar.bz2 or .tar archive", refusal(new byte[0]));
  }

  private static List<String> names(Path... paths) {
    return Roster.of(List.of(paths)).stream().map(Submission::name).toList();
  }

  @Test
  void aFolderOfArchivesIsAClass() throws IOException {
    for (String name :
        List.of("t10.TAR.GZ", "t2.v1.zip", "t1.tgz", "t3.rar", "marks.csv", "t4.final/a.py")) {
      save(folder.resolve("class/" + name), new byte[0]);
    }
    assertEquals(List.of("t1", "t2.v1", "t3", "t4.final", "t10"), names(folder.resolve("class")));
    assertEquals(List.of("t4.final"), names(folder.resolve("class/t4.final/.")));
    Path twin = save(folder.resolve("t1.zip"), new byte[0]);
    assertThrows(GradingException.class, () -> names(twin, folder.resolve("class/t1.tgz")));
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
    for (Submission submission : Roster.of(List.of(download))) {
      found.append(Files.readString(unpack(submission).root().resolve("main.py")));
    }
    assertEquals("abc", found.toString());
    assertEquals("Team A_11_assignsubmission_file_", names(download).get(0));
  }
}
