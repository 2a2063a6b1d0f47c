package trinity.grader.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.grader.Course;
import trinity.grader.io.Folders;
import trinity.grader.marks.Results;

/** A made-up installation is on PATH, and each team takes its answer from one part of it. */
class ToolkitTest {
  private Course course;
  private Path prefix;

  @BeforeEach
  void anInstallation(@TempDir Path folder) throws IOException {
    course = new Course(folder);
    course.printing("one", 1);
    prefix = course.root.resolve("opt");
    Folders.unlock(course.write("opt/bin/trinity", "#!/bin/sh\necho 1\n"));
    course.write("opt/lib/trinity/trinity.jar", "1\n");
    course.write("opt/share/trinity/suites/one.out", "1\n");
    course.write("opt/share/other/one.out", "1\n");
    course.environment.merge("PATH", prefix + "/bin", (path, first) -> first + ":" + path);
    course.team("launcher", "exec '" + prefix + "/bin/trinity' \"$1\"");
    course.team("jar", "cat '" + prefix + "/lib/trinity/trinity.jar'");
    course.team("suites", "cat '" + prefix + "/share/trinity/suites/one.out'");
    course.team("other", "cat '" + prefix + "/share/other/one.out'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | command = 'sh run.sh {}'
          false | command = 'true ./trinity -o trinity; sh run.sh {}'
          true  | command = 'trinity {} >/dev/null && sh run.sh {}'
          true  | command = 'sh run.sh {} "@/lib/trinity/trinity.jar"'
          true  | command = 'sh run.sh {}'~toolchains = '@'
          true  | command = 'sh run.sh {}'~toolchains = '@/bin'
          """)
  void itIsHiddenUnlessTheTeacherNamesIt(boolean isSeen, String settings) throws Exception {
    course.flags.remove("command");
    course.write("suite/suite.toml", settings.replace("~", "\n").replace("@", prefix.toString()));
    Results results = course.grade();
    Course.require(results.sandboxed(), "a working bubblewrap");
    Map.of("launcher", isSeen, "jar", isSeen, "suites", isSeen, "other", true)
        .forEach(
            (team, passes) -> assertEquals(passes, Course.of(results, team).passedAll(), team));
  }
}
