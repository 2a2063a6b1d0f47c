package trinity.grader.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.grader.Course;
import trinity.grader.io.GradingException;

/** What is checked before a zip is made. Making one takes the jar, so the test suite does that. */
class AutograderTest {
  private Course course;

  @BeforeEach
  void oneCase(@TempDir Path folder) throws IOException {
    course = new Course(folder);
    course.printing("one", 1);
    course.flags.remove("command");
  }

  private String refusal(String settings) throws IOException {
    course.write("suite/suite.toml", settings);
    Path zip = course.root.resolve("autograder.zip");
    GradingException refusal =
        assertThrows(
            GradingException.class, () -> Autograder.write(course.suite(), 1, zip, course::warn));
    assertFalse(Files.exists(zip));
    return refusal.getMessage();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "submissions.a.command = './a {}'", "detect.Makefile.build = 'make'"})
  void noCommandIsNeeded(String settings) throws IOException {
    assertEquals(
        "an autograder ships trinity.jar, so export with `trinity` itself", refusal(settings));
  }

  @Test
  void whatWouldNotWorkOnGradescopeGetsAWarning() throws IOException {
    assertEquals(
        "an autograder ships trinity.jar, so export with `trinity` itself",
        refusal("toolchains = 'tools'\ndetect.a.command = './a'\nsubmissions.b.build = 'make'"));
    assertEquals(
        List.of(
            "`./a` has no `{}`, so it is not given the program",
            "Gradescope does not name submissions, so use [detect] in place of [submissions]",
            "the autograder leaves out `toolchains`, so name `packages` in their place"),
        course.warnings);
  }
}
