package trinity.grader.unpack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static trinity.grader.Packing.save;
import static trinity.grader.Packing.tarGz;
import static trinity.grader.Packing.zip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.core.text.Text;
import trinity.grader.io.Folders;

/** What is graded of each participant, and what the notes say of it. */
class DownloadsTest {
  @TempDir private Path folder;
  private final List<String> warnings = new ArrayList<>();
  private List<String> commands = List.of();

  /** Each submission as its name and its files' contents, with its notes indented below. */
  private String graded(List<Path> paths) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Submission submission : Roster.of(paths, warnings::add)) {
      text.append(submission.name()).append(':');
      List<String> notes =
          new ArrayList<>(submission.notes().stream().map(Text::toString).toList());
      try {
        Unpacker.Unpacked unpacked =
            new Unpacker(1 << 20, Set.of(), commands)
                .unpack(submission, Files.createTempDirectory(folder, "scratch"));
        unpacked.notes().forEach(note -> notes.add(note.toString()));
        for (Path file : Folders.walk(unpacked.root())) {
          if (Files.isRegularFile(file) && !Archives.isArchive(file)) {
            text.append(" " + unpacked.root().relativize(file) + "=" + Files.readString(file));
          }
        }
      } catch (BadSubmissionException e) {
        text.append(' ').append(e.getMessage());
      }
      text.append('\n');
      notes.forEach(note -> text.append("  ").append(note).append('\n'));
    }
    return text.toString();
  }

  private Path unzipped(String name, Object... entries) throws IOException {
    for (int i = 0; i < entries.length; i += 2) {
      Object content = entries[i + 1];
      save(
          folder.resolve(name + "/" + entries[i]),
          content instanceof byte[] bytes ? bytes : content.toString().getBytes(UTF_8));
    }
    return folder.resolve(name);
  }

  /** A download gives the same however it is handed over. */
  private void assertGraded(String expected, Object... entries) throws IOException {
    Path unzipped = unzipped("download", entries);
    Path zipped = save(folder.resolve("alone/all.zip"), zip(entries));
    Object[] wrapped = entries.clone();
    for (int i = 0; i < wrapped.length; i += 2) {
      wrapped[i] = "download/" + wrapped[i];
    }
    assertEquals(expected, graded(List.of(zipped)));
    assertEquals(expected, graded(List.of(zipped.getParent())));
    assertEquals(expected, graded(List.of(save(folder.resolve("again.zip"), zip(wrapped)))));
    assertEquals(expected, graded(List.of(unzipped)));
    assertEquals(expected, graded(Folders.list(unzipped)));
  }

  private String team(Object... entries) throws IOException {
    return graded(List.of(unzipped("team", entries), unzipped("team"))).replaceFirst("^team: ", "");
  }

  @Test
  void everyParticipantOfMoodleHasALine() throws IOException {
    assertGraded(
        """
        A_1_assignsubmission_file: main.py=a
          The online text or link is not graded.
        B_2_assignsubmission_onlinetext: no file was handed in
          The online text or link is not graded.
        C_3_assignsubmission_file_lexer: lexer.py=l main.py=c report.pdf=r
        Default group_assignsubmission_file_: main.py=d
        mailed: main.py=m
        """,
        "A_1_assignsubmission_file/work.tgz",
        tarGz("w/main.py", "a"),
        "A_1_assignsubmission_onlinetext/onlinetext.html",
        "",
        "B_2_assignsubmission_onlinetext/onlinetext.html",
        "",
        "C_3_assignsubmission_file_lexer.py",
        "l",
        "C_3_assignsubmission_file_main.py",
        "c",
        "C_3_assignsubmission_file_report.pdf",
        "r",
        "Default group_assignsubmission_file_/main.py",
        "d",
        "mailed.zip",
        zip("main.py", "m"));
  }

  @Test
  void canvasGradesTheLatestUploadOfEachFile() throws IOException {
    assertGraded(
        """
        a_101_9001_lexer: main.py=a
        b_LATE_102_10002_lexer-1: main.py=new
          Handed in late.
          Graded the latest of 2 uploads of `lexer.zip`: `lexer-1.zip`.
        c_103_9012_main-2: main.py=new util.py=u
          Graded the latest of 2 uploads of `main.py`: `main-2.py`.
          `main-2.py` is graded as `main.py`.
        d_104_9021_a: main.py=new
          Graded `a.zip`, the latest archive with code, and not `b.zip`.
        e_105_link: no file was handed in
          The online text or link is not graded.
        """,
        "a_101_9001_lexer.zip",
        zip("main.py", "a"),
        "a_101_9030_slides.pptx",
        zip("slide.xml", ""),
        "b_102_9002_lexer.zip",
        zip("main.py", "old"),
        "b_LATE_102_10002_lexer-1.zip",
        zip("main.py", "new"),
        "c_103_9010_main-1.py",
        "old",
        "c_103_9011_util.py",
        "u",
        "c_103_9012_main-2.py",
        "new",
        "d_104_9021_a.zip",
        zip("main.py", "new"),
        "d_104_9020_b.zip",
        zip("main.py", "old"),
        "e_105_link.html",
        "");
  }

  @Test
  void aSuffixThatTheCommandNamesIsTheTeamsOwn() throws IOException {
    commands = List.of("python3 stage-1.py {}");
    Path download = save(folder.resolve("submissions.zip"), zip("a_1_9_stage-1.py", "a"));
    assertEquals("a_1_9_stage-1: stage-1.py=a\n", graded(List.of(download)));
  }

  @Test
  void blackboardGradesTheLatestAttemptWithWork() throws IOException {
    assertGraded(
        """
        Lab_1_a_attempt_2026-03-02-09-00-00_main: main.py=new util.py=u
          Graded the latest of 2 attempts, made on 2026-03-02 at 09:00:00.
        Lab_1_b_attempt_2026-03-01-10-00-00_x: main.py=b
          Graded the latest of 2 attempts that has more than documents, made on 2026-03-01 at 10:00:00.
        Lab_1_c_attempt_2026-03-01-10-00-00: no file was handed in
        """,
        "Lab_1_a_attempt_2026-03-01-10-00-00.txt",
        "",
        "Lab_1_a_attempt_2026-03-01-10-00-00_x.zip",
        zip("main.py", "old", "gone.py", ""),
        "Lab_1_a_attempt_2026-03-02-09-00-00.txt",
        "",
        "Lab_1_a_attempt_2026-03-02-09-00-00_main.py",
        "new",
        "Lab_1_a_attempt_2026-03-02-09-00-00_util.py",
        "u",
        "Lab_1_b_attempt_2026-03-01-10-00-00_x.zip",
        zip("main.py", "b"),
        "Lab_1_b_attempt_2026-03-03-10-00-00_report.pdf",
        "",
        "Lab_1_c_attempt_2026-03-01-10-00-00.txt",
        "");
  }

  @Test
  void aLaterDownloadJoinsAnEarlierOne() throws IOException {
    String work = "A_1_assignsubmission_file/main.py";
    Path first = unzipped("first", work, "old", "B_2_assignsubmission_file/main.py", "b");
    Files.setLastModifiedTime(first.resolve(work), FileTime.fromMillis(0));
    assertEquals(
        """
        A_1_assignsubmission_file: main.py=new
          It is in 2 downloads. Graded the latest work, from `late.zip`.
        B_2_assignsubmission_file: main.py=b
        """,
        graded(List.of(save(folder.resolve("late.zip"), zip(work, "new")), first)));
  }

  @Test
  void aLaterDownloadOfMereDocumentsWithdrawsNoWork() throws IOException {
    Path first = unzipped("first", "A_1_assignsubmission_file/main.py", "a");
    Files.setLastModifiedTime(
        first.resolve("A_1_assignsubmission_file/main.py"), FileTime.fromMillis(0));
    assertEquals(
        """
        A_1_assignsubmission_file: main.py=a
          It is in 2 downloads. Graded the latest work, from `first`.
        """,
        graded(List.of(first, unzipped("later", "A_1_assignsubmission_file/feedback.html", ""))));
  }

  @Test
  void looseFilesJoinTheArchivesUploadedWithThem() throws IOException {
    assertGraded(
        """
        A_1_assignsubmission_file: main.py=a ply/__init__.py=p
          Opened `ply.zip` beside the loose files.
        B_2_assignsubmission_file: Makefile=cc src/a.c src/a.c=b
          Opened `code.zip` beside the loose files.
        C_3_assignsubmission_file: main.py=c test.py=t
          Opened `work.zip` beside the loose files.
        D_4_assignsubmission_file: main.py=d
          Could not open `old.zip`: the file is empty.
        """,
        "A_1_assignsubmission_file/main.py",
        "a",
        "A_1_assignsubmission_file/ply.zip",
        zip("ply/__init__.py", "p"),
        "B_2_assignsubmission_file/Makefile",
        "cc src/a.c",
        "B_2_assignsubmission_file/code.zip",
        zip("src/a.c", "b"),
        "C_3_assignsubmission_file/test.py",
        "t",
        "C_3_assignsubmission_file/work.zip",
        zip("work/main.py", "c"),
        "D_4_assignsubmission_file/main.py",
        "d",
        "D_4_assignsubmission_file/old.zip",
        "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"notas.txt", "slides.pptx", "demo.ty", "COMENTARIOS", "docs/a.pdf", "tests/a.ty"})
  void anArchiveIsOpenedBesideAnythingButCode(String other) throws IOException {
    assertEquals("main.py=a\n", team("lexer.zip", zip("main.py", "a"), other, "x"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"notas.txt", "slides.pptx", "docs/a.pdf", "work.zip"})
  void aWrapperIsOpenedBesidePaperworkOrItsOwnArchive(String other) throws IOException {
    assertEquals("main.py=a\n", team("work/main.py", "a", other, "x"));
  }

  @Test
  void anArchiveBesideCodeStaysShutUnlessItHasWhatTheCommandNames() throws IOException {
    assertEquals(
        "test.py=t\n  Did not open `old.zip`, beside the files that were graded.\n",
        team("test.py", "t", "old.zip", zip("main.py", "a")));
    commands = List.of("python3 main.py {}");
    assertEquals("main.py=a test.py=t\n  Opened `old.zip` beside the loose files.\n", team());
  }

  @Test
  void ofSeveralArchivesTheLatestWithCodeIsGraded() throws IOException {
    Path team = unzipped("team", "a.zip", "", "tests.zip", zip("a.ty", ""));
    save(team.resolve("v1.zip"), zip("main.py", "old"));
    save(team.resolve("v2.zip"), zip("main.py", "new"));
    assertEquals(
        """
        main.py=new
          Could not open `a.zip`: the file is empty.
          Graded `v2.zip`, the latest archive with code, and not `a.zip`, `tests.zip` or `v1.zip`.
        """,
        team());
  }
}
