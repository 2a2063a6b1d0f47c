package trinity.grader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trinity.grader.io.GradingException;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.Finding;
import trinity.grader.marks.Question;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;

/** Two topics of four marks each, and a team whose one fault shows in both. */
class ScoringByFaultsTest {
  /** It prints a text or a number as it stands, and nothing at all for a text. */
  private static final String NO_TEXTS =
      "grep -q '\"' \"$1\" || grep -o '[0-9]\\+' \"$1\" | tr -d '\\n'";

  private Course course;

  @BeforeEach
  void aSuiteOfTwoTopics(@TempDir Path folder) throws IOException {
    course = new Course(folder);
    course.flags.put("scoring", "faults");
    course.printing("numbers/a", 1);
    course.printing("numbers/b", 22);
    course.printing("numbers/c", "3, 4");
    course.printing("numbers/d", "5, \"th\"");
    course.printing("texts/a", "\"a\"");
    course.printing("texts/b", "\"b\", \"c\"");
    course.printing("texts/c", "\"d\", 6");
    course.printing("texts/d", 7);
    course.team("team-a", NO_TEXTS);
  }

  private SubmissionResult team() throws Exception {
    return Course.of(course.grade(), "team-a");
  }

  @Test
  void aFaultThatStartsWithAnEmptyLineQuotesNoText() throws Exception {
    course.team("team-a", "grep -q '\"a\"' \"$1\" && printf 'a\\n\\nmore'");
    Finding finding =
        team().findings().stream()
            .filter(each -> each.cases().contains("texts/a"))
            .findFirst()
            .orElseThrow();
    assertEquals("the output differs", finding.summary().toString());
  }

  @Test
  void aFaultCostsItsOwnTopicAlone() throws Exception {
    SubmissionResult team = team();
    Finding finding = team.findings().get(0);
    assertEquals(
        "5/8 1 texts 3",
        team.marks()
            + " "
            + team.findings().size()
            + " "
            + finding.topic()
            + " "
            + finding.marks());
    assertEquals(List.of("numbers/d", "texts/a", "texts/b", "texts/c"), finding.cases());
    course.flags.put("scoring", "cases");
    assertEquals("4/8", team().marks());
  }

  @Test
  void aDecisionOnAFindingPassesItsCasesAndTheTeamsOwnComesFirst() throws Exception {
    course.team("team-b", NO_TEXTS + " # likewise");
    String id = team().findings().get(0).id();
    course.write(
        "out/overrides.toml",
        """
        "*".findings."ID" = { costs = 2, comment = "No texts" }
        team-b.findings."ID" = { costs = 0.5, comment = "Told us so" }
        """
            .replace("ID", id));
    assertEquals(
        List.of("6/8", "7.5/8"),
        course.grade().submissions().stream().map(SubmissionResult::marks).toList());
  }

  @Test
  void aTopicThatShowsTooLittleCountsWholeAndIsAQuestion() throws Exception {
    course.printing("more/a", "\"x\", 1");
    course.printing("texts/d", "\"e\"");
    course.printing("texts/e", "\"f\"");
    List<Question> questions = Question.all(course.grade());
    assertEquals(1, questions.size());
    assertEquals("team-a", questions.get(0).team());
    assertEquals("4/10", team().marks());
  }

  @Test
  void theMarksAreTheSameWithAnyNumberOfJobs() throws Exception {
    course.flags.put("compare", "meaning");
    course.jobs = 1;
    SubmissionResult first = team();
    course.jobs = 4;
    SubmissionResult second =
        course
            .grade(List.of(course.root.resolve("class/team-a")), course.root.resolve("again"))
            .submissions()
            .get(0);
    assertEquals(first.findings(), second.findings());
    assertEquals(first.marks(), second.marks());
  }

  @Test
  void aFindingOfAHiddenCaseTellsTheTeamOnlyItsMarks() throws Exception {
    course.write("suite/suite.toml", "hidden = ['texts', 'numbers/d']");
    course.printing("texts/a", "\"sesame\"");
    assertTrue(team().findings().get(0).hidden());
    String page = course.read("out/feedback/team-a.html");
    assertTrue(page.contains("A fault that only hidden cases show"));
    assertFalse(page.contains("sesame") || page.contains("texts") || page.contains("&quot;"));
  }

  @Test
  void aStudentRunsSomeCasesOrStopsAtTheFirstTopicThatFails() throws Exception {
    course.part = new Part(List.of("texts"), Set.of("texts/a", "numbers/d"), false);
    Results some = course.grade();
    assertTrue(some.suite().partial());
    assertEquals(List.of("texts/a"), names(some));
    course.part = new Part(List.of(), null, true);
    assertEquals(
        List.of("numbers/a", "numbers/b", "numbers/c", "numbers/d"), names(course.grade()));
    course.part = new Part(List.of("text"), null, false);
    String message = assertThrows(GradingException.class, course::grade).getMessage();
    assertTrue(message.endsWith("the topics are numbers, texts"), message);
  }

  @Test
  void emptyWorkGetsNothingAndIsNotHeld() throws Exception {
    course.team("team-a", "");
    assertEquals("0/8", team().marks());
    assertNull(team().held());
  }

  private static List<String> names(Results results) {
    return results.submissions().get(0).cases().stream().map(CaseResult::name).toList();
  }
}
