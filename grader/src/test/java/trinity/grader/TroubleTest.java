package trinity.grader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static trinity.grader.Course.HONEST;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trinity.core.text.MessageLocale;
import trinity.grader.io.GradingException;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.report.Summary;
import trinity.grader.run.Deadline;

/** Runs in which a build, a tool or the machine's files fail. */
class TroubleTest {
  private Course course;

  @BeforeEach
  void twoCases(@TempDir Path folder) throws IOException {
    course = new Course(folder);
    course.printing("one", 1);
    course.printing("two", 2);
    course.jobs = 1;
    course.flags.put("sandbox", "off");
  }

  /** A command that deletes the copies of submissions, as a cleaner of temporary files might. */
  private String sweep() {
    return "rm -r '" + course.root + "/tmp'/*/team*";
  }

  @Test
  void aBuildWhoseToolIsMissingIsTriedAgain() throws Exception {
    course.flags.put("build", "no-such-compiler Main.hs");
    course.team("team-a", HONEST);
    String problem = Course.of(course.grade(), "team-a").problem().toString();
    assertEquals(
        "the build cannot start: `no-such-compiler` is not installed; install it, or put it on PATH",
        problem);
    course.grade();
    assertEquals(0, course.reused);
  }

  @Test
  void aStudentSeesWhyTheirBuildFailed() throws Exception {
    course.flags.put("build", "echo 'Lexer.hs:3:1: error: oops' >&2; exit 2");
    course.team("team-a", HONEST);
    assertEquals(
        """
        team-a  0/2  2 build-failed, held

        team-a: the build failed with exit code 2: Lexer.hs:3:1: error: oops; it may work with another version of GHC
          the mark is provisional until the staff have looked at it: this machine may be at fault
          Lexer.hs:3:1: error: oops
        """,
        Summary.of(course.grade(), MessageLocale.ENGLISH));
  }

  @Test
  void aCrashOnEveryProgramIsReportedOnceUnlessTheProgramsCauseIt() throws Exception {
    course.team("always", "exit 134");
    course.team("on-code", "[ -s \"$1\" ] && exit 134");
    Results results = course.grade();
    assertEquals(
        Map.of("always", "crash crash", "on-code", "crash crash"), Course.verdicts(results));
    assertEquals(
        "crashes on every program: killed by SIGABRT",
        Course.of(results, "always").problem().toString());
    assertNull(Course.of(results, "on-code").problem());
  }

  @Test
  void aPythonFileInAnOldEncodingRejectsNothing() throws Exception {
    Course.requireTool("python3");
    course.printing("two", "undeclared");
    course.flags.putAll(Map.of("command", "python3 main.py {}", "compare", "verdict"));
    Packing.save(course.root.resolve("class/team-a/main.py"), "año = 1\n".getBytes("ISO-8859-1"));
    assertEquals(Map.of("team-a", "crash crash"), Course.verdicts(course.grade()));
  }

  @Test
  void aCaseThatDeletesItsFolderDoesNotSpoilTheNext() throws Exception {
    course.team("team-a", HONEST + "rm -r ../submission");
    assertEquals(Map.of("team-a", "pass pass"), Course.verdicts(course.grade()));
  }

  @Test
  void filesLostBetweenCasesCostOneTeamItsTurnAndNoMore() throws Exception {
    course.team("team-a", HONEST + sweep());
    course.team("team-b", HONEST);
    Results results = course.grade();
    SubmissionResult unlucky = Course.of(results, "team-a");
    assertEquals("cannot be run: no such file or folder", unlucky.problem().toString());
    assertNull(unlucky.fingerprint(), "the next run must try again");
    assertEquals("pass pass", Course.verdicts(results).get("team-b"));
  }

  @Test
  void aBuildThatCannotBeCopiedIsTriedAgain() throws Exception {
    course.team("team-a", HONEST);
    Path once = course.write("once", "");
    course.flags.put("build", "if rm '" + once + "'; then " + sweep() + "; fi");
    assertEquals("?/2", Course.of(course.grade(), "team-a").marks());
    assertTrue(
        course.read("out/gradebook.csv").contains("\nteam-a,,2,,,,cannot be run: no such file"));
    assertEquals(Map.of("team-a", "pass pass"), Course.verdicts(course.grade()));
  }

  @Test
  void aResultThatCannotBeSavedEndsTheRunAndKeepsTheEarlierOnes() throws Exception {
    course.team("team-a", HONEST);
    course.team("team-b", HONEST);
    Path obstacle = Files.createDirectories(course.root.resolve("out/saved/team-b.json"));
    assertEquals(
        "cannot write `" + obstacle + "`: it is not an ordinary file",
        assertThrows(GradingException.class, course::grade).getMessage());
    Files.delete(obstacle);
    assertTrue(course.grade().passedAll());
    assertEquals(1, course.reused);
  }

  @Test
  void aMissingToolchainGetsAWarning() throws Exception {
    course.write("suite/suite.toml", "toolchains = ['absent', '.']");
    course.team("team-a", HONEST);
    course.grade();
    assertEquals(
        List.of("the toolchain `" + course.root + "/suite/absent` does not exist"),
        course.warnings);
  }

  @Test
  void noTimeIsLeftAfterTheDeadline() {
    assertEquals(Duration.ZERO, Deadline.after(Duration.ofSeconds(-1)).clip(Duration.ofSeconds(5)));
  }
}
