package trinity.grader.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.core.text.MessageLocale;
import trinity.grader.Course;
import trinity.grader.io.Folders;
import trinity.grader.io.GradingException;
import trinity.grader.io.Json;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.Finding;
import trinity.grader.marks.Phrasebook;
import trinity.grader.marks.Question;
import trinity.grader.marks.Results;
import trinity.grader.marks.Shard;
import trinity.grader.marks.SubmissionResult;

/** What the staff do between a first run and publishing the marks. */
class OverridesTest {
  private static final String OVERRIDE =
      "[team-a.cases.two]\nscore = 0.5\ncomment = '<b>nearly</b>'\n";

  private Course course;

  @BeforeEach
  void aTeamThatFailsTwoCases(@TempDir Path folder) throws IOException {
    course = new Course(folder);
    course.printing("one", 1);
    course.printing("two", 2);
    course.printing("three", 3);
    course.team("team-a", Course.RIGHT_FOR_ONE);
  }

  @Test
  void anOverrideShowsInEveryReportAndSurvivesRegrading() throws Exception {
    course.grade();
    course.write("out/overrides.toml", OVERRIDE);
    for (int run = 0; run < 2; run++) {
      Results results = course.grade();
      assertEquals("1.5/3", Course.of(results, "team-a").marks());
      assertTrue(
          Summary.of(results, MessageLocale.ENGLISH)
              .contains("marked by the staff, in place of 0: <b>nearly</b>"));
    }
    assertEquals(1, course.reused);
    for (String report : List.of("feedback/team-a.html", "junit.xml")) {
      assertTrue(course.read("out/" + report).contains("&lt;b&gt;nearly&lt;/b&gt;"), report);
    }
    assertTrue(course.read("out/gradebook.csv").contains("team-a,1.5,3,50,1,0,0.5,\"marked by"));
    assertEquals(
        List.of(), course.warnings.stream().filter(each -> each.contains("changed")).toList());
    course.write("out/overrides.toml", "");
    assertEquals("1/3", Course.of(course.grade(), "team-a").marks());
  }

  @Test
  void anOverrideIsFlaggedOnceTheSubmissionChanges() throws Exception {
    course.grade();
    course.write("out/overrides.toml", "[team-a]\nscore = 2\ncomment = 'late'");
    course.team("team-a", Course.HONEST);
    for (int run = 0; run < 2; run++) {
      SubmissionResult team = Course.of(course.grade(), "team-a");
      assertEquals(
          "2/3 [marked by the staff, in place of 3: late (the submission has changed since)]",
          team.marks() + " " + team.footnotes(Phrasebook.ENGLISH));
    }
    course.write("out/overrides.toml", "[team-a]\nscore = 2\ncomment = 'still late'");
    assertFalse(Course.of(course.grade(), "team-a").override().stale());
  }

  @Test
  void anOverrideFollowsAResubmissionToCanvas() throws Exception {
    course.write("out/overrides.toml", "[teamb_41_90001_work]\nscore = 2\ncomment = 'late'");
    Folders.delete(course.root.resolve("class/team-a"));
    course.team("teamb_LATE_41_90077_work-1", Course.HONEST);
    assertEquals("2/3", Course.of(course.grade(), "teamb_LATE_41_90077_work-1").marks());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "team-a.cases.tow = {score = 1, comment = \"x\"}|is no case of the suite",
        "team-a.cases.two = {score = 2, comment = \"x\"}|cannot score more than 1",
        "team-a.score = 1|an override needs a score and a comment",
        "team-a.scor = 1|did you mean `score`?"
      })
  void aMistakeInTheOverridesStopsTheRunAtOnce(String text, String complaint) throws Exception {
    course.write("out/overrides.toml", text);
    String message = assertThrows(GradingException.class, course::grade).getMessage();
    assertTrue(message.endsWith(complaint), message);
    assertFalse(Files.exists(course.root.resolve("out/saved")));
  }

  @Test
  void oneFaultReadsAsOneAndTheClassSeesWhatItShares() throws Exception {
    course.team("team-b", Course.RIGHT_FOR_ONE + "# the same fault");
    course.write("suite/endless.ty", "program while true do end; end;");
    course.flags.put("max-steps", "1000");
    Results results = course.grade();
    List<Finding> findings = Course.of(results, "team-a").findings();
    assertEquals(List.of(List.of("three", "two")), findings.stream().map(Finding::cases).toList());
    assertEquals(findings.get(0).id(), Course.of(results, "team-b").findings().get(0).id());
    assertTrue(course.read("out/feedback/team-a.html").contains("It explains 2 cases: three, two"));
    assertTrue(results.suite().leftOut().get(0).startsWith("`endless` is left out"));
    assertEquals(
        "1", Course.of(results, "team-a").cases().get(0).stdout(), "a pass keeps its output");
  }

  @Test
  void anUnreadCaseIsListedFirstUntilItIsMarked() throws Exception {
    course.flags.putAll(Map.of("stage", "lex", "compare", "meaning"));
    course.team(
        "team-a",
        "grep -n . \"$1\" | while IFS=: read -r n text; do echo \"Line $((n * 100))\"; printf '%s\\n' $text | cat -n; done");
    course.team("team-b", "exit 1");
    Results results = course.grade();
    String summary = Summary.of(results, MessageLocale.ENGLISH);
    assertTrue(
        summary.contains("mark them in `trinity review`:\n  team-a, 3 cases, first one: "),
        summary);
    assertEquals("3 answers could not be read", Question.all(results).get(0).summary());
    course.write("out/overrides.toml", "[team-a]\nscore = 3\ncomment = 'read by eye'");
    assertTrue(Summary.of(course.grade(), MessageLocale.ENGLISH).startsWith("team-a  3/3"));
  }

  @Test
  void aFaultOfTheGraderCostsOneTeamItsTurnAndIsNotKept() throws Exception {
    // Java's matcher recurses once for each repetition of such a group.
    course.write("suite/suite.toml", "crash-patterns = ['^(((a)|b)|c)+$']");
    course.team("deep", "printf '%30000s' | tr ' ' a");
    Results results = course.grade();
    SubmissionResult deep = Course.of(results, "deep");
    assertEquals(
        "?/3 the grader failed: java.lang.StackOverflowError", deep.marks() + " " + deep.problem());
    assertEquals("1/3", Course.of(results, "team-a").marks());
    course.grade();
    assertEquals(1, course.reused);
  }

  @Test
  void aTrialRunsTheShortestValidCase() throws Exception {
    course.write("suite/bad.ty", "?");
    course.trial = true;
    course.flags.put("compare", "meaning");
    SubmissionResult team = Course.of(course.grade(), "team-a");
    assertEquals(List.of("one"), team.cases().stream().map(CaseResult::name).toList());
    assertEquals(List.of(), team.interviews());
  }

  @Test
  void aTeamThatHangsOnEverythingIsGivenUp() throws Exception {
    for (int i = 0; i < 9; i++) {
      course.printing("more" + i, i);
    }
    course.flags.put("timeout", "0.2");
    course.jobs = 1;
    course.team("team-a", "sleep 60");
    List<CaseResult> cases = Course.of(course.grade(), "team-a").cases();
    assertEquals(
        7,
        cases.stream()
            .filter(each -> each.reason().toString().contains("has hung on every program"))
            .count());
  }

  @Test
  void shardsOfDifferentClassesAreNotMerged() throws Exception {
    Results whole = course.grade();
    List<Path> shards = new ArrayList<>();
    for (List<String> roster : List.of(List.of("team-a"), List.of("team-a", "late"))) {
      Results shard =
          new Results(1, whole.suite(), new Shard(shards.size() + 1, 2), roster, false, List.of());
      shards.add(course.write("shard" + shards.size() + ".json", Json.write(shard)));
    }
    assertTrue(
        assertThrows(GradingException.class, () -> Merger.merge(shards))
            .getMessage()
            .contains("only one was given `late`"));
  }
}
