package trinity.grader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trinity.core.text.MessageLocale;
import trinity.grader.io.GradingException;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.report.GradescopeResults;
import trinity.grader.report.Merger;
import trinity.grader.report.ReportFolder;
import trinity.grader.report.Summary;
import trinity.grader.suite.Visibility;

/** Whole runs whose feedback is in Spanish. */
class SpanishFeedbackTest {
  private static final MessageLocale SPANISH = MessageLocale.named("es");

  private Course course;

  @BeforeEach
  void aCourse(@TempDir Path folder) throws IOException {
    course = new Course(folder);
    course.printing("arithmetic/one", 1);
    course.printing("arithmetic/two", 2);
    course.printing("mine/three", 3);
    course.write("suite/suite.toml", "scoring = 'faults'");
    course.team("ana", Course.RIGHT_FOR_ONE);
  }

  private String page(String team) throws IOException {
    return course.read("out/feedback/" + team + ".html");
  }

  private static List<String> marksAndIds(Results results) {
    return results.submissions().stream()
        .map(
            team ->
                team.marks()
                    + team.held()
                    + team.findings().stream()
                        .map(each -> each.id() + each.topic() + each.cases())
                        .toList())
        .toList();
  }

  @Test
  @Tag("slow")
  void everyKindOfFailureIsToldInSpanishAndMarkedAlike() throws Exception {
    course.flags.putAll(
        Map.of(
            "build", "[ ! -e build.sh ] || sh build.sh", "timeout", "2", "max-output", "64 KiB"));
    String onTwo = "! grep -q 'print 2;' \"$1\" || { %s; }\n";
    course.team("beto", "kill -SEGV $$");
    course.team("caro", onTwo.formatted("sleep 60") + Course.HONEST);
    course.team("dani", onTwo.formatted("yes") + Course.HONEST);
    course.team("eva", "echo 1");
    course.team("fer", onTwo.formatted("kill -ABRT $$") + Course.HONEST);
    course.write("class/gabi/build.sh", "echo 'main.c:3:1: error: x'; exit 2");
    course.write("class/hugo/build.sh", "compilador-ausente");
    course.write("class/ines.zip", "PK");
    Results english = course.grade();
    course.flags.put("locale", "es");
    Results spanish = course.grade();

    assertEquals(marksAndIds(english), marksAndIds(spanish));
    assertEquals(Course.verdicts(english), Course.verdicts(spanish));
    for (SubmissionResult team : spanish.submissions()) {
      assertEquals(List.of(), EnglishWords.inPage(page(team.name())), team.name());
      assertFalse(page(team.name()).contains("characters left out"));
      assertEquals(
          List.of(),
          EnglishWords.inText(Summary.of(spanish.with(List.of(team)), SPANISH)).stream()
              .filter(line -> !line.contains("ausente"))
              .toList(),
          team.name());
    }
    assertTrue(page("caro").contains("Seguía ejecutándose después de 2 s"));
    assertTrue(
        page("hugo").contains("<code>compilador-ausente</code> no está instalado</p>"),
        "the remedy is for the staff");
  }

  @Test
  void theStaffsReportsStayInEnglish() throws Exception {
    course.grade();
    String gradebook = course.read("out/gradebook.csv");
    assertFalse(course.read("out/results.json").matches("(?s).*\"(locale|translations)\".*"));
    course.flags.put("locale", "es");
    course.grade();

    assertEquals(gradebook, course.read("out/gradebook.csv"));
    assertTrue(course.read("out/index.html").contains("<html lang=\"en\">"));
    assertTrue(page("ana").contains("<html lang=\"es\">"));
    assertEquals(List.of(), EnglishWords.inPage(page("ana")));
  }

  @Test
  void aGeneratedTopicIsTranslatedAndTheTeachersOwnIsNot() throws Exception {
    course.flags.put("locale", "es");
    course.grade();
    assertTrue(page("ana").contains("<td>aritmética <code class=\"quiet\">arithmetic</code></td>"));
    assertTrue(page("ana").contains("<td>mine</td>"));
  }

  @Test
  void storedResultsGiveTheSamePageAndKeepTheStaffsWords() throws Exception {
    course.flags.put("locale", "es");
    String finding = Course.of(course.grade(), "ana").findings().get(0).id();
    String graded = page("ana");
    ReportFolder reports = new ReportFolder(course.root.resolve("out"));
    reports.publish(Merger.merge(List.of(reports.path())), course::warn);
    assertEquals(graded, page("ana"));

    course.write(
        "out/overrides.toml",
        "[ana.findings.'" + finding + "']\ncosts = 0.5\ncomment = 'the output differs'");
    reports.republish(ReportFolder.read(reports.path()), course::warn);
    assertEquals(
        List.of("El equipo docente decidió que esta falla resta 0.5: the output differs"),
        EnglishWords.inPage(page("ana")));

    GradescopeResults.write(
        ReportFolder.read(reports.path()),
        Visibility.HIDDEN,
        course.root.resolve("gradescope.json"));
    assertTrue(
        course
            .read("gradescope.json")
            .contains("incorrecto: la salida es distinta\\n\\nPrimera diferencia:"));
  }

  @Test
  void aSavedResultServesTheLocalesThatItWasGradedFor() throws Exception {
    Results english = course.grade();
    assertEquals(
        Summary.of(english, MessageLocale.ENGLISH), Summary.of(english, SPANISH), "no mixture");
    course.console = SPANISH;
    course.grade();
    assertEquals(0, course.reused);
    assertTrue(Summary.of(course.grade(), SPANISH).contains("la salida es distinta"));
    assertEquals(1, course.reused);
    assertTrue(
        page("ana").contains("<html lang=\"en\">"), "the console does not choose for the class");

    course.console = MessageLocale.ENGLISH;
    assertEquals(Map.of(), Course.of(course.grade(), "ana").translations());
    assertEquals(1, course.reused);
  }

  @Test
  void theSuiteOutranksTheFlagAndMustNameAKnownLocale() throws Exception {
    course.flags.put("locale", "en");
    course.write("suite/suite.toml", "locale = 'es_VE'");
    assertEquals("es", course.suite().settings().locale().tag());
    course.write("suite/suite.toml", "locale = 'klingon'");
    assertTrue(
        assertThrows(GradingException.class, course::suite)
            .getMessage()
            .endsWith("suite.toml: `locale` takes en or es, not `klingon`"));
  }

  @Test
  void shardsOfTwoLocalesAreNotMerged() throws Exception {
    List<Path> teams = List.of(course.root.resolve("class/ana"));
    List<Path> shards = List.of(course.root.resolve("one"), course.root.resolve("two"));
    course.grade(teams, shards.get(0));
    course.flags.put("locale", "es");
    course.grade(teams, shards.get(1));
    assertTrue(
        assertThrows(GradingException.class, () -> Merger.merge(shards))
            .getMessage()
            .contains("different locales"));
  }

  @Test
  void theGradersLocaleDoesNotReachASubmission() throws Exception {
    course.environment.put("TRINITY_LOCALE", "es");
    course.team("ana", "printf %s \"$TRINITY_LOCALE\"\n" + Course.HONEST);
    assertTrue(course.grade().passedAll());
  }
}
