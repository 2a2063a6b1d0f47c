package trinity.grader.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static trinity.grader.Course.HONEST;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.grader.Course;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.Results;

/** Memory and orphans are followed through /proc. Every test submission here is itself bounded. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class LimitsTest {
  private Course course;

  @BeforeEach
  void oneCase(@TempDir Path folder) throws IOException {
    course = new Course(folder);
    course.printing("one", 1);
    course.flags.put("timeout", "60");
  }

  private String outcome(String script) throws Exception {
    course.team("team", script);
    CaseResult result = Course.of(course.grade(), "team").cases().get(0);
    return result.verdict() + (result.reason() == null ? "" : ": " + result.reason());
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "off"})
  void noProcessOutlivesItsCase(String sandbox) throws Exception {
    // The length of the sleep tells these processes from all others.
    String length = "600." + ProcessHandle.current().pid();
    String children =
        "sleep %1$s & (sleep %1$s &); (env -i sleep %1$s &); (setsid sleep %1$s &)\n"
            .formatted(length);
    course.flags.putAll(Map.of("sandbox", sandbox, "timeout", "3"));
    course.team("ends", children + HONEST);
    course.team("hangs", children + "trap '' TERM; sleep " + length);
    assertEquals(Map.of("ends", "pass", "hangs", "timeout"), Course.verdicts(course.grade()));
    assertEquals(
        List.of(),
        ProcessHandle.allProcesses()
            .flatMap(process -> process.info().commandLine().stream())
            .filter(line -> line.contains("sleep " + length))
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "off"})
  void memoryCountsAcrossChildren(String sandbox) throws Exception {
    course.flags.putAll(Map.of("sandbox", sandbox, "memory", "48 MiB"));
    assertEquals(
        "crash: used more than 48 MiB of memory",
        outcome(
            "for i in 1 2 3 4; do (x=$(printf '%20000000s' x); sleep 600; echo $x) & done; wait"));
  }

  @Test
  void processesAreLimited() throws Exception {
    course.flags.put("max-processes", "8");
    assertEquals(
        "crash: had more than 8 processes",
        outcome("for i in 1 2 3 4 5 6 7 8 9 10; do sleep 600 & done; wait"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "head -c 3000000 /dev/zero >big",
        "for i in 1 2 3 4; do head -c 500000 /dev/zero >$HOME/$i; done; sleep 600"
      })
  void filesAreLimited(String script) throws Exception {
    course.flags.put("max-disk", "1 MiB");
    assertEquals("flood: wrote more than 1 MiB to disk", outcome(script));
  }

  @ParameterizedTest
  @ValueSource(strings = {"printf '%2000s' ''", "printf '%2000s' '' >&2"})
  void aFloodThatEndsByItselfDoesNotPass(String flood) throws Exception {
    course.flags.put("max-output", "1 KiB");
    assertEquals("flood: printed more than 1 KiB", outcome(HONEST + flood));
  }

  @Test
  void aJvmStartsAndCollectsItsGarbageUnderASmallLimit() throws Exception {
    Path bin = Path.of(System.getProperty("java.home"), "bin");
    course.environment.merge("PATH", bin.toString(), (path, first) -> first + ":" + path);
    course.write("suite/bad.ty", "@");
    course.write("suite/bad.out", "rejected\n");
    course.flags.putAll(
        Map.of("memory", "192 MiB", "build", "javac Main.java", "command", "java Main {}"));
    course.write(
        "class/team/Main.java",
        """
        public class Main {
          static byte[] garbage;

          public static void main(String[] arguments) {
            for (int i = 0; i < 5000; i++) {
              garbage = new byte[200_000];
            }
            if (arguments[0].endsWith("bad.ty")) {
              System.err.println("rejected");
            } else {
              System.out.println(1);
            }
          }
        }
        """);
    Results results = course.grade();
    assertTrue(results.passedAll(), results.toString());
  }

  @Test
  void aPythonSubmissionRunsAndItsExceptionIsACrash() throws Exception {
    Course.requireTool("python3");
    course.write("suite/bad.ty", "@");
    course.flags.putAll(Map.of("command", "python3 main.py {}", "compare", "values"));
    course.write(
        "class/team/main.py",
        "import sys\nprint(float(open(sys.argv[1]).read().split()[2][:-1]))\n");
    course.write("class/lost/lexer.py", "");
    course.write("class/needy/main.py", "import no_such_library\n");
    Results results = course.grade();
    assertEquals(
        Map.of("team", "crash pass", "lost", "build-failed build-failed", "needy", "crash crash"),
        Course.verdicts(results));
    assertEquals(
        "IndexError: list index out of range",
        Course.of(results, "team").cases().get(0).reason().toString());
    assertEquals(
        "crashes on every program: Python cannot find `no_such_library`; install it, or set PYTHONPATH",
        Course.of(results, "needy").problem().toString());
  }

  @Test
  void onlyNamedVariablesReachASubmission() throws Exception {
    course.environment.put("CI_TOKEN", "secret");
    course.write("suite/suite.toml", "[environment]\nANSWER = '1'");
    assertEquals("pass", outcome("echo $ANSWER$CI_TOKEN"));
  }
}
