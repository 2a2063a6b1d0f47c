package trinity.grader.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static trinity.grader.Course.HONEST;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import trinity.core.text.MessageLocale;
import trinity.grader.Course;
import trinity.grader.io.GradingException;
import trinity.grader.io.Json;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;

class ReportsTest {
  private Course course;

  @BeforeEach
  void twoCases(@TempDir Path folder) throws IOException {
    course = new Course(folder);
    course.printing("open", 1);
    course.write("suite/open.in", "visible input\n");
    course.printing("secret-name", 987654);
    course.write("suite/secret-name.in", "secret-input\n");
    course.write(
        "suite/suite.toml",
        "weights.open = 0.1\n[groups.secret-group]\ncases = ['secret-*']\nhidden = true\nweight = 9.9");
  }

  @Test
  void theJsonHasTheFieldsThatScriptsRelyOn() throws Exception {
    course.team("team-a", Course.RIGHT_FOR_ONE);
    course.grade();
    String text = course.read("out/results.json");
    JsonNode root = Json.MAPPER.readTree(text);
    JsonNode team = root.path("submissions").path(0);
    assertEquals(1, root.path("schema").intValue());
    assertEquals(
        "team-a 0.1 10",
        team.path("name").asText() + " " + team.path("score") + " " + team.path("maxScore"));
    assertEquals(List.of("pass", "wrong"), team.path("cases").findValuesAsText("verdict"));
    assertEquals(List.of("open", "secret-name"), team.path("cases").findValuesAsText("name"));
  }

  @Test
  void namesInTheGradebookStayText() throws Exception {
    Map<String, String> shown =
        Map.of(
            "=1+1",
            "'=1+1",
            "@sum",
            "'@sum",
            "007",
            "'007",
            "12-03",
            "'12-03",
            "1e5",
            "'1e5",
            "a;=1",
            "a;'=1",
            "a, \"b\"",
            "a, \"b\"",
            "team 1",
            "team 1",
            "Team_7_assignsubmission_file_",
            "Team_7_assignsubmission_file_");
    for (String name : shown.keySet()) {
      course.team(name, Course.RIGHT_FOR_ONE);
    }
    course.write("class/corrupt.zip", "");
    Results results = course.grade();
    String csv = course.read("out/gradebook.csv");
    assertTrue(
        csv.startsWith(
            "\uFEFFname,score,max_score,percent,participant,moodle_id,group: secret-group,case: open,"));
    List<CSVRecord> rows = CSVParser.parse(csv, CSVFormat.RFC4180).getRecords();
    for (int i = 0; i < results.submissions().size(); i++) {
      String name = results.submissions().get(i).name();
      assertEquals(
          name.equals("corrupt")
              ? List.of(name, "0", "10", "0")
              : List.of(shown.get(name), "0.1", "10", "1"),
          rows.get(i + 1).toList().subList(0, 4));
    }
    assertTrue(csv.contains("_file_,0.1,10,1,Team,7,0,0.1,0\r\n"));
  }

  @Test
  void theJunitFileSurvivesAnyOutput() throws Exception {
    course.team("a<&\"\u001B", "printf '\\033[31m]]><x>\\000\\357\\277\\277'");
    course.team("crashing", "printf '\\033]0;x\\007' >&2; kill -s ABRT $$");
    course.team("honest", HONEST);
    course.grade();
    Document xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(course.root.resolve("out/junit.xml").toFile());
    Element root = xml.getDocumentElement();
    assertEquals(
        List.of("6", "2", "2"),
        List.of(
            root.getAttribute("tests"),
            root.getAttribute("failures"),
            root.getAttribute("errors")));
    assertEquals(
        "a<&\"<U+001B>",
        ((Element) xml.getElementsByTagName("testcase").item(0)).getAttribute("classname"));
    String failure = xml.getElementsByTagName("failure").item(0).getTextContent();
    assertTrue(failure.contains("<U+001B>[31m]]><x><U+0000><U+FFFF>"), failure);
    assertTrue(failure.contains("visible input"));
    assertFalse(course.read("out/junit.xml").contains("987654"));
  }

  @Test
  void feedbackGivesAwayNoHiddenCaseHoweverTheSubmissionTries() throws Exception {
    String echo = "echo \"$1 $(cat \"$1\") $(cat)\"";
    course.team("printing", echo + "; " + echo + " >&2");
    course.team("throwing", "echo \"Exception in thread \\\"$(" + echo + ")\" >&2; exit 1");
    course.team("unstarted", echo + " >&2; exit 127");
    Results results = course.grade();
    for (SubmissionResult team : results.submissions()) {
      String page = course.read("out/feedback/" + team.name() + ".html");
      String summary =
          Summary.of(
              new Results(1, results.suite(), null, List.of(), true, List.of(team)),
              MessageLocale.ENGLISH);
      assertFalse((page + summary).contains("secret"), team.name());
      assertFalse((page + summary).contains("987654"), team.name());
      assertTrue(page.contains("<td>Hidden cases</td><td>0 of 1</td><td>0/9.9</td>"));
      assertEquals(!team.name().equals("unstarted"), page.contains("visible input"));
    }
    assertTrue(course.read("out/index.html").contains("secret-input"));
  }

  @Test
  void mergingRefusesMixedOrDamagedResults() throws Exception {
    course.team("team-a", HONEST);
    Path first = course.root.resolve("first");
    Path second = course.root.resolve("second");
    List<Path> team = List.of(course.root.resolve("class/team-a"));
    assertEquals(
        course.grade(team, first).submissions(), Merger.merge(List.of(first, first)).submissions());
    course.printing("open", 2);
    course.grade(team, second);
    assertTrue(refusal(first, second).endsWith("were graded with different suites or settings"));
    String whole = course.read("first/results.json");
    for (String damaged :
        List.of(
            "",
            "[]",
            "{\"schema\":1}",
            whole.substring(0, 99),
            whole.replace("\"team-a\"", "null"),
            whole.replaceFirst("\"open\"", "\"other\""))) {
      assertTrue(refusal(course.write("damaged.json", damaged)).contains("is damaged"), damaged);
    }
    assertTrue(
        refusal(course.write("later.json", "{\"schema\":2}")).endsWith("needs a newer Trinity"));
  }

  @Test
  void mergingRefusesADifferenceThatLacksAPart() throws Exception {
    course.team("team-a", "echo 0");
    course.grade();
    for (String field : List.of("expected", "actual", "before", "marked", "after")) {
      String damaged = course.read("out/results.json").replace('"' + field + '"', "\"other\"");
      assertTrue(refusal(course.write("damaged.json", damaged)).contains("is damaged"), field);
    }
  }

  private JsonNode forGradescope() throws Exception {
    Path link = course.root.resolve("link.json");
    Files.createSymbolicLink(link, course.write("gradescope.json", ""));
    GradescopeResults.write(course.grade(), course.suite().settings().hiddenVisibility(), link);
    return Json.MAPPER.readTree(course.read("gradescope.json"));
  }

  @Test
  void gradescopeGetsTheMarksAndAnAccountOfEachFailure() throws Exception {
    course.team("team-a", "grep -q 987654 \"$1\" && echo 987654 || printf '\\033' >&2");
    JsonNode root = forGradescope();
    JsonNode tests = root.path("tests");
    assertEquals("9.9", root.path("score").asText());
    assertEquals(List.of("0", "9.9"), tests.findValuesAsText("score"));
    assertEquals(List.of("failed", "passed"), tests.findValuesAsText("status"));
    assertEquals(List.of("visible", "hidden"), tests.findValuesAsText("visibility"));
    assertEquals(
        List.of(
            """
            wrong: the output differs

            First difference:
              expected line 1: 1
                   got nothing

            Program:
              program print 1; end;

            Input:
              visible input

            Standard error:
              <U+001B>
            """,
            ""),
        tests.findValuesAsText("output"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hidden", "after_due_date", "after_published", "visible"})
  void aSuiteChoosesWhenGradescopeShowsHiddenCases(String when) throws Exception {
    course.team("team-a", HONEST);
    course.flags.put("hidden-visibility", when);
    assertEquals(
        List.of("visible", when), forGradescope().path("tests").findValuesAsText("visibility"));
  }

  @Test
  void gradescopeShowsAFailedBuildAtTheTop() throws Exception {
    course.team("team-a", HONEST);
    Files.createSymbolicLink(course.root.resolve("class/team-a/link"), course.root);
    course.flags.put("build", "echo oops; exit 3");
    assertEquals(
        "Left out 1 link leading outside the submission.\n\n"
            + "the mark is provisional until the staff have looked at it: this machine may be at fault\n\n"
            + "the build failed with exit code 3\n\noops",
        forGradescope().path("output").asText());
  }

  @Test
  void theTerminalListsTenFailuresAndCountsTheRest() throws Exception {
    for (int i = 1; i <= 11; i++) {
      course.printing("more" + i, i);
    }
    course.team("team-a", "echo 0");
    List<String> lines = Summary.of(course.grade(), MessageLocale.ENGLISH).lines().toList();
    assertEquals(10, lines.stream().filter(line -> line.endsWith("the output differs")).count());
    assertEquals("... and 2 more, in the reports", lines.get(lines.size() - 1));
  }

  @Test
  void feedbackTotalsTheGroupsAndTheCasesOutsideThem() throws Exception {
    course.write("suite/suite.toml", "weights.'*' = 2\ngroups.first.cases = 'open'");
    course.team("team-a", Course.RIGHT_FOR_ONE);
    course.grade();
    String page = course.read("out/feedback/team-a.html");
    assertTrue(page.contains("<td>first</td><td>1 of 1</td><td>2/2</td>"), page);
    assertTrue(page.contains("<td>cases</td><td>0 of 1</td><td>0/2</td>"), page);
    assertTrue(course.read("out/gradebook.csv").endsWith("\r\nteam-a,2,4,50,2,2,0\r\n"));
  }

  @Test
  void namesTooLongForAFileStillGetAPageEach() throws Exception {
    String name = "x".repeat(254);
    course.team(name + "a", HONEST);
    course.team(name + "b", HONEST);
    course.grade();
    assertTrue(course.read("out/" + ReportFolder.feedbackPage(name + "a")).contains(name + "a"));
    assertTrue(course.read("out/" + ReportFolder.feedbackPage(name + "b")).contains(name + "b"));
  }

  private static String refusal(Path... sources) {
    return assertThrows(GradingException.class, () -> Merger.merge(List.of(sources))).getMessage();
  }
}
