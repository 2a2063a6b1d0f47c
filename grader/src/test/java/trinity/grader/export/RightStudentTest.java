package trinity.grader.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.grader.Course;
import trinity.grader.io.GradingException;
import trinity.grader.marks.Results;

/** From the names in a download to the rows that get a mark. */
class RightStudentTest {
  private Course course;

  @BeforeEach
  void oneCase(@TempDir Path folder) throws IOException {
    course = new Course(folder);
    course.printing("one", 1);
    course.flags.putAll(Map.of("command", "sh *.sh {}", "sandbox", "off"));
  }

  private Results grade(String names) throws Exception {
    for (String name : names.split(" ")) {
      course.write("download/" + name + ".sh", Course.HONEST);
    }
    return course.grade(List.of(course.root.resolve("download")), course.root.resolve("out"));
  }

  private MarksExport export(String sheet) throws IOException {
    Path out = course.root.resolve("out");
    return new MarksExport(
        out, course.write("sheet.csv", sheet), null, course.root.resolve("up"), course::warn);
  }

  private static String gradebook(String ids) {
    return "Student,ID,Lexer (7)\nPoints Possible,,10\n"
        + Stream.of(ids.split(" "))
            .map(id -> "Student " + id + "," + id + ",\n")
            .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          team_1_101_901_a team_2_102_902_a             | 1 2 101 102 | 101 102
          team_2_102_902_a owls_103_903_a               | 2 102 103   | 102 103
          team_2_102_902_a owls_103_903_a               | 2 103       | 103
          team_2_LATE_102_902_a owls_103_903_a          | 2 102 103   | 102 103
          a_101_901_20231_x b_102_902_20232_x           | 101 102     | 101 102
          a_101_901_2_x b_102_902_x                     | 101 102 901 | 101 102
          student101_101_901_902_x b_102_903_x          | 101 102 901 | 101 102
          owls_101_901_902_x b_102_903_x                | 101 102 901 | 102
          red_2_102_902_a student103_103_904_905_a      | 2 103       | 103
          """)
  void aCanvasNameIsCheckedAgainstTheOthersAndTheSheet(String names, String ids, String marked)
      throws Exception {
    assertEquals(2, grade(names).submissions().size());
    export(gradebook(ids)).toCanvas();
    assertEquals(
        marked,
        course
            .read("up/grades.csv")
            .lines()
            .filter(line -> line.startsWith("Student ") && line.endsWith(",10"))
            .map(line -> line.split(",")[1])
            .collect(Collectors.joining(" ")));
  }

  @Test
  void anAnonymousDownloadIsAClassThatNoSheetMatches() throws Exception {
    assertEquals(
        3, grade("anon_aB3xZ_901_a LATE_anon_Q7m2k_902_a anon_12345_903_a").submissions().size());
    MarksExport export = export(gradebook("12345"));
    String message = assertThrows(GradingException.class, export::toCanvas).getMessage();
    assertTrue(message.contains("the download is anonymous"), message);
  }

  @Test
  void namesMayBeSplitAndTotalsAreNoAssignments() throws Exception {
    grade("a_101_901_x b_102_902_x");
    String sheet =
        """
        LastName,FirstName,ID,Lexer (7),Labs (2026),Final Score (2026)
        Points Possible,,,10,(read only),
        Alfa,Ann,101,%s,,
        Gamma,Cy,103,,,
        """;
    assertEquals("No submission: Gamma, Cy (103)", export(sheet.formatted("")).toCanvas().get(1));
    assertEquals(sheet.formatted("10"), course.read("up/grades.csv").replace("\r", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "Status, Draft (not submitted), a draft that was never submitted",
    "Status, Submitted for grading - 2 days late, late work",
    "Estado, Enviado para calificar - 3 horas después, late work"
  })
  void moodlesDraftsAndLateWorkAreToldOf(String title, String status, String what)
      throws Exception {
    grade("Ann_11_assignsubmission_file/a Bo_12_assignsubmission_file/a");
    export(
            """
            Identifier,Full name,%s,Grade,Maximum Grade,Last modified (grade)
            Participant 11,Ann,%s,,20,-
            Participant 12,Bo,Submitted for grading,,20,-
            """
                .formatted(title, status))
        .toMoodle();
    assertEquals(List.of("Ann gets 20 for " + what + ": `" + status + "`"), course.warnings);
  }

  @Test
  void aTrialIsRefused() throws Exception {
    course.trial = true;
    grade("a_101_901_x b_102_902_x");
    String message =
        assertThrows(GradingException.class, () -> export(gradebook("101"))).getMessage();
    assertTrue(message.contains("is a trial"), message);
    assertFalse(Files.exists(course.root.resolve("up")));
  }

  @ParameterizedTest
  @CsvSource({"ana/a luis/a eva/a, 1", "src/a tests/a extra/a, 0", "Etapa1/a Etapa2/a Etapa3/a, 0"})
  void oneSubmissionThatLooksLikeAClassGetsAWarning(String names, long warnings) throws Exception {
    grade(names);
    assertEquals(
        warnings,
        course.warnings.stream().filter(each -> each.contains("like a whole class")).count());
  }
}
