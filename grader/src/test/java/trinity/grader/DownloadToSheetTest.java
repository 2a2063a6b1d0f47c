package trinity.grader;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trinity.grader.export.MarksExport;
import trinity.grader.io.Folders;
import trinity.grader.launch.Submissions;

/** A class in all four host languages goes from a download to a sheet, with no command given. */
@Tag("slow")
class DownloadToSheetTest {
  private static final List<String> HOSTS = List.of("python3", "ruby", "haskell", "java");

  private Course course;

  @BeforeEach
  void aSuiteWithNoCommand(@TempDir Path folder) throws IOException {
    course = new Course(folder);
    course.flags.remove("command");
    course.flags.putAll(Map.of("compare", "values", "timeout", "60"));
    course.printing("product", "2 + 5 * 8");
    course.printing("unfinished", "2 +");
    // The teams know no division, so each earns two marks of three.
    course.printing("quotient", "8 / 2");
  }

  /** Grades a download in which the n-th team's archive has the given name. */
  private MarksExport grade(IntFunction<String> name, String sheet) throws Exception {
    List<Object> download = new ArrayList<>();
    for (int team = 0; team < HOSTS.size(); team++) {
      Path folder = Submissions.copy(HOSTS.get(team), course.root.resolve("work/" + team));
      List<Object> files = new ArrayList<>();
      for (Path file : Folders.walk(folder).stream().filter(Files::isRegularFile).toList()) {
        files.addAll(List.of("project/" + folder.relativize(file), Files.readAllBytes(file)));
      }
      download.addAll(List.of(name.apply(team) + ".tar.gz", Packing.tarGz(files.toArray())));
    }
    Path zip = Packing.save(course.root.resolve("download.zip"), Packing.zip(download.toArray()));
    Path out = course.root.resolve("out");
    course.grade(List.of(zip), out);
    return new MarksExport(out, course.write("sheet.csv", sheet), null, out, course::warn);
  }

  private static String rows(String form) {
    return IntStream.rangeClosed(0, HOSTS.size())
        .mapToObj(team -> form.replace("#", "" + team) + "\n")
        .collect(Collectors.joining());
  }

  private void assertMarks(int column, int headerLines) throws IOException {
    assertEquals(
        List.of("20", "20", "20", "20", ""),
        course
            .read("out/grades.csv")
            .lines()
            .skip(headerLines)
            .map(line -> line.split(",", -1)[column])
            .toList());
  }

  @Test
  void fromMoodle() throws Exception {
    String sheet =
        "Identifier,Full name,Grade,Maximum Grade,Last modified (grade)\n"
            + rows("Participant 1#,Student #,,30.00,-");
    grade(team -> "Student " + team + "_1" + team + "_assignsubmission_file/work", sheet)
        .toMoodle();
    assertMarks(2, 1);
  }

  @Test
  void fromCanvas() throws Exception {
    String sheet =
        "Student,ID,Section,Interpreter (77)\nPoints Possible,,,30\n" + rows("Student #,4#,A,");
    grade(team -> "student" + (char) ('a' + team) + "_4" + team + "_900" + team + "_work", sheet)
        .toCanvas();
    assertMarks(3, 2);
  }

  /** Blackboard takes no sheet of the grader's, so its marks end in the gradebook. */
  @Test
  void fromBlackboard() throws Exception {
    grade(team -> "Interpreter_user" + team + "_attempt_2026-03-01-10-00-00_work", "");
    assertEquals(
        4,
        course
            .read("out/gradebook.csv")
            .lines()
            .filter(line -> line.contains(",2,3,66.67,"))
            .count());
  }
}
