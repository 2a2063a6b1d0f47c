package trinity.grader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trinity.grader.export.MarksExport;
import trinity.grader.io.GradingException;
import trinity.grader.marks.Doubt;
import trinity.grader.marks.SubmissionResult;

/** No mark that is in doubt reaches a sheet, until the staff decide on it or repair the work. */
class HeldTeamsTest {
  private static final String TEAM = "ana_41_9001_work";

  private Course course;

  @BeforeEach
  void twoCases(@TempDir Path folder) throws IOException {
    course = new Course(folder);
    course.printing("one", 1);
    course.printing("two", 2);
    course.team(TEAM, Course.HONEST);
  }

  private SubmissionResult team() throws Exception {
    return Course.of(course.grade(), TEAM);
  }

  private String exportedCell() throws IOException {
    Path sheet = course.write("sheet.csv", "Student,ID,Run (7)\nPoints Possible,,10\nAna,41,\n");
    new MarksExport(course.root.resolve("out"), sheet, null, course.root, course::warn).toCanvas();
    return course.read("grades.csv").lines().toList().get(2).split(",", -1)[2];
  }

  @Test
  void aTeamThatTimeNeverReachedIsLeftEmptyAndListed() throws Exception {
    course.deadline = Duration.ZERO;
    assertEquals(Doubt.Cause.TIME, team().doubt().cause());
    assertEquals("", exportedCell());
    assertTrue(
        course.warnings.stream().anyMatch(each -> each.contains(TEAM) && each.contains("held")),
        course.warnings.toString());
  }

  @Test
  void aTeamWithTheToolkitsJarIsHeldUntilItIsDecided() throws Exception {
    Packing.save(
        course.root.resolve("class/" + TEAM + "/lib/helper.dat"),
        Packing.zip("trinity/toolkit/pipeline/Compilation.class", ""));
    SubmissionResult team = team();
    assertEquals("2/2 TOOLKIT", team.marks() + " " + team.doubt().cause().name());
    assertEquals("", exportedCell());
    course.write("out/overrides.toml", "[" + TEAM + "]\nscore = 1\ncomment = 'It is not used'");
    team();
    assertEquals("5", exportedCell());
  }

  @Test
  void aRepairIsPricedAndShownAndLeavesTheOriginal() throws Exception {
    course.team(TEAM, "ehco\n");
    assertEquals("0/2", team().marks());
    course.write("out/repairs/" + TEAM + "/run.sh", Course.HONEST);
    assertTrue(
        assertThrows(GradingException.class, course::grade).getMessage().contains("repair.toml"));
    course.write("out/repairs/" + TEAM + "/repair.toml", "costs = 0.5\ncomment = 'A typo'");
    assertEquals("1.5/2", team().marks());
    assertEquals("ehco\n", course.read("class/" + TEAM + "/run.sh"));
    String page = course.read("out/feedback/" + TEAM + ".html");
    assertTrue(page.contains("A typo") && page.contains("\n-ehco\n+read"), page);
  }
}
