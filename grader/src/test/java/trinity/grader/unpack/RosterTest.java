package trinity.grader.unpack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static trinity.grader.Packing.save;
import static trinity.grader.Packing.zip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trinity.grader.io.Folders;
import trinity.grader.io.GradingException;

class RosterTest {
  @TempDir private Path folder;

  private final List<String> warnings = new ArrayList<>();

  private List<String> names(Path... paths) {
    return Roster.of(List.of(paths), warnings::add).stream().map(Submission::name).toList();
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

  private Path classOf(String... files) throws IOException {
    for (String name : files) {
      save(folder.resolve("class/" + name), new byte[0]);
    }
    return folder.resolve("class");
  }

  @Test
  void whatLiesBesideTheArchivesIsNoTeam() throws IOException {
    assertEquals(
        List.of("a", "b", "informe"),
        names(classOf("a.zip", "b.zip", ".hidden", "Thumbs.db", "README", "informe/a.py")));
    assertEquals(List.of("`README` is a document of no participant, and is not graded"), warnings);
  }

  @Test
  void aLooseFileAmongManyArchivesIsATeamButLibrariesBesideCodeAreNot() throws IOException {
    assertEquals(List.of("class"), names(classOf("a.zip", "b.zip", "main.py")));
    assertEquals(List.of("a", "b", "c", "main"), names(classOf("c.7z")));
  }

  @Test
  void aZipOfArchivesIsAClassOnlyIfItIsGivenAlone() throws IOException {
    Path all = save(folder.resolve("all.zip"), zip("a.zip", "", "b.tgz", ""));
    assertEquals(List.of("a", "b"), names(all));
    Path own = save(folder.resolve("own.zip"), zip("ply.zip", "", "tests.zip", "", "src/a.py", ""));
    assertEquals(List.of("own"), names(own));
    assertEquals(List.of("all", "class"), names(all, classOf("main.py")));
  }

  @Test
  void namesThatOnlyLookLikeCanvassStayApart() throws IOException {
    Path teams = classOf("lab_1_501_stage-1.zip", "lab_1_502_stage-1.zip", "lab_2_503_x.zip");
    assertEquals(List.of("lab_1_501_stage-1", "lab_1_502_stage-1", "lab_2_503_x"), names(teams));
    assertEquals(4, names(classOf("exam_1_504_y.zip")).size());
  }

  @Test
  void aLoneArchiveIsOneTeamEvenIfDamagedOrGivenTwice() throws IOException {
    Path archive = classOf("a.zip").resolve("a.zip");
    assertEquals(List.of("a"), names(archive));
    assertEquals(List.of("a"), names(archive, archive));
  }

  @Test
  void onlineTextGivesAParticipantNoSecondMark() throws IOException {
    Path download =
        classOf(
            "A_1_assignsubmission_file_/main.py",
            "A_1_assignsubmission_onlinetext_/onlinetext.html",
            "B_2_assignsubmission_file_/main.py");
    List<String> wanted = List.of("A_1_assignsubmission_file_", "B_2_assignsubmission_file_");
    assertEquals(wanted, names(download));
    assertEquals(wanted, names(Folders.list(download).toArray(new Path[0])));
  }

  @Test
  void aReportThatMoodleListsApartIsGradedOnlyIfItIsAllThereIs() throws IOException {
    String work = "A_1_assignsubmission_file_work.zip";
    String report = "A_1_assignsubmission_file_work.pdf";
    String alone = "B_2_assignsubmission_file_report.pdf";
    assertEquals(
        List.of("A_1_assignsubmission_file_work", "B_2_assignsubmission_file_report"),
        names(classOf(work, report, alone)));
    Path zipped = save(folder.resolve("all.zip"), zip(work, "", report, "", alone, ""));
    assertEquals(names(folder.resolve("class")), names(zipped));
  }

  @Test
  void aPathThatIsGivenMustExistButADeadLinkInAClassFailsAlone() throws IOException {
    Path absent = folder.resolve("absent");
    assertEquals(
        "the submission `" + absent + "` does not exist",
        assertThrows(GradingException.class, () -> Roster.single(absent)).getMessage());
    Path teams = classOf("a.zip");
    Files.createSymbolicLink(teams.resolve("b.zip"), absent);
    assertEquals(List.of("a", "b"), names(teams));
  }
}
