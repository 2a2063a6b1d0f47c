package trinity.grader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.grader.io.GradingException;
import trinity.grader.suite.Goldens;
import trinity.grader.suite.Suite;

/** A course whose language is none of the four: a program is a word, and `bad` is an error. */
class OwnLanguageTest {
  private static final String SHOUTER =
      "read -r word <\"$1\"; [ \"$word\" = bad ] && { echo \"$1: no\" >&2; exit 3; }; echo \"$word!\"; cat\n";

  private Course course;

  @BeforeEach
  void threePrograms(@TempDir Path folder) throws IOException {
    course = new Course(folder);
    course.flags.remove("format");
    course.write("suite/hello.shout", "hello\r\n");
    course.write("suite/hello.in", "again\n");
    course.write("suite/more/bye.shout", "bye\n");
    course.write("suite/wrong.shout", "bad\n");
    course.write("suite/shouter.sh", SHOUTER);
    course.write("suite/suite.toml", "reference = 'sh shouter.sh {}'");
    course.team("right", SHOUTER);
    course.team("lax", "read -r word <\"$1\"; echo \"$word!\"; cat");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "values", "verdict"})
  void theInstructorsCommandDecides(String comparison) throws Exception {
    course.flags.put("compare", comparison);
    assertEquals(
        Map.of("right", "pass pass pass", "lax", "pass pass wrong"),
        Course.verdicts(course.grade()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "values", "positions"})
  void itsGoldenFilesThenDecideAlone(String comparison) throws Exception {
    new Goldens(course.suite(), course::warn).changes().forEach(Goldens.Change::write);
    assertEquals("hello!\nagain\n", course.read("suite/hello.run.out"));
    assertEquals("wrong.shout: no\n", course.read("suite/wrong.run.out"));
    course.write("suite/suite.toml", "reference = ''");
    course.flags.put("compare", comparison);
    assertEquals(3, new Goldens(course.suite(), course::warn).agreeing());
    assertEquals(
        Map.of("right", "pass pass pass", "lax", "pass pass wrong"),
        Course.verdicts(course.grade()));
  }

  @Test
  void aCommandIsFoundForItToo() throws Exception {
    course.flags.remove("command");
    course.write("class/right/README.md", "Run it.");
    assertEquals("pass pass pass", Course.verdicts(course.grade()).get("right"));
  }

  @Test
  void anExportedSuiteKeepsWhatTheCommandSaid() throws Exception {
    course.flags.put("compare", "verdict");
    Suite suite = course.suite();
    course.write("suite/suite.toml", suite.file().toToml(Map.of(), suite.cases(course::warn)));
    Files.delete(course.root.resolve("suite/shouter.sh"));
    assertEquals(
        Map.of("right", "pass pass pass", "lax", "pass pass wrong"),
        Course.verdicts(course.grade()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "' '|meaning|no golden file for `hello.shout` and 2 others",
        "no-such-tool {}|exact|the reference `no-such-tool {}` cannot start",
        "' '|verdict|`verdict` must know which programs are rejected",
        "' '|exact|no golden file for `hello.shout` and 2 others, and the suite has no `reference`"
      })
  void whatCannotBeDoneIsSaid(String reference, String comparison, String complaint)
      throws Exception {
    course.write("suite/suite.toml", "reference = '" + reference + "'");
    course.flags.put("compare", comparison);
    String message = assertThrows(GradingException.class, course::grade).getMessage();
    assertTrue(message.startsWith(complaint), message);
  }
}
