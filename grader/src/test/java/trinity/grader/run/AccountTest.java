package trinity.grader.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static trinity.grader.Course.HONEST;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trinity.grader.Course;
import trinity.grader.io.GradingException;
import trinity.grader.marks.Results;

/** Submissions that run as another user. */
class AccountTest {
  private Course course;

  @BeforeEach
  void oneCase(@TempDir Path folder) throws IOException {
    course = new Course(folder);
    course.printing("one", 1);
    course.team("team-a", HONEST);
    course.user = "nobody";
  }

  private String mistake() {
    return assertThrows(GradingException.class, course::grade).getMessage();
  }

  @Test
  void theUserOwnsTheCopyAndCannotReadAPrivateSuite() throws Exception {
    assumeTrue(System.getProperty("user.name").equals("root"), "only root can change user");
    Course.requireTool("setpriv");
    Files.setPosixFilePermissions(course.root, PosixFilePermissions.fromString("rwxr-xr-x"));
    Path suite = course.root.resolve("suite");
    Files.setPosixFilePermissions(suite, PosixFilePermissions.fromString("rwx------"));
    course.write("suite/one.out", "nobody\n1\n");
    course.flags.put("build", "id -un >builder");
    course.team("team-a", "ls '" + suite + "'; touch run.sh \"$HOME/x\" && cat builder\n" + HONEST);
    Results results = course.grade();
    assertEquals(Map.of("team-a", "pass"), Course.verdicts(results));
    assertFalse(results.sandboxed());
  }

  @Test
  void anotherUserIsNotTheSandboxThatIsRequired() {
    Course.requireTool("setpriv");
    course.flags.put("sandbox", "require");
    assertEquals("`--run-as` cannot be used: it has no sandbox", mistake());
  }

  @Test
  void theMissingToolIsNamed() {
    course.environment.put("PATH", course.root.toString());
    assertEquals("`--run-as` needs `setpriv`, from the package util-linux", mistake());
  }
}
