package trinity.grader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.grader.io.GradingException;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.Phrasebook;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.run.Deadline;

/** Whole runs: work that must score nothing, habits, and translations. */
class FairMarksTest {
  /** A translator for programs that assign numerals, which writes where the test says. */
  private static final String TRANSLATOR =
      """
      import re, sys
      text = open(sys.argv[1]).read()
      names = re.findall(r"(?:int|bool) (\\w+)", text)
      state = {name: 0 for name in reversed(names)}
      for name, value in re.findall(r"(\\w+) := (\\w+)", text):
          state[name] = value == "true" if value.isalpha() else int(value)
      said = "".join(re.findall('print "(.*?)"', text))
      code = f"print({said!r})\\nprint({state!r})\\n"
      open("parsetab.py", "w").write("print('tables')")
      """;

  private Course course;

  @BeforeEach
  void aCourse(@TempDir Path folder) throws IOException {
    course = new Course(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "values", "positions", "verdict", "meaning"})
  void oneAnswerToEveryProgramScoresNothing(String comparison) throws Exception {
    course.flags.put("compare", comparison);
    course.write("suite/quiet.ty", "program end;");
    course.write("suite/rejected.ty", "program print x; end;");
    course.write("suite/aborts.ty", "program print 1 / 0; end;");
    course.team("zero", "exit 0");
    course.team("one", "echo \"error in $1\"; exit 1");
    for (SubmissionResult team : course.grade().submissions()) {
      assertEquals("0/3 " + EmptyWork.CAUSE, team.marks() + " " + team.problem());
    }
  }

  @Test
  void aSuiteOfErrorsAloneTellsAStubFromASilentChecker() throws Exception {
    course.flags.put("compare", "verdict");
    course.write("suite/a.ty", "program print x; end;");
    course.write("suite/b.ty", "program print y; end;");
    course.team("stub", "exit 1");
    course.team("silent", "! grep -q 'print [a-z]' \"$1\"");
    assertEquals(
        Map.of("stub", "wrong wrong", "silent", "pass pass"), Course.verdicts(course.grade()));
  }

  @Test
  void aRemarkIsPricedOnceAndFailsNoCase() throws Exception {
    course.flags.put("compare", "meaning");
    course.write("suite/a.ty", "program print 1; end;");
    course.write("suite/b.ty", "program print \"two\"; end;");
    course.team(
        "chatty", "echo Welcome; sed -n 's/.*print \\([^;]*\\);.*/\\1/p' \"$1\" | tr -d '\"'");
    SubmissionResult free = Course.of(course.grade(), "chatty");
    assertEquals(
        "2/2 [prints a banner or a closing line]",
        free.marks() + " " + free.footnotes(Phrasebook.ENGLISH));
    course.write("suite/suite.toml", "[remarks]\nbanner = 0.25\noffset = 1");
    SubmissionResult priced = Course.of(course.grade(), "chatty");
    assertEquals("1.75/2", priced.marks());
    assertTrue(priced.passedAll());
    assertTrue(course.read("out/feedback/chatty.html").contains("closing line (costs 0.25)"));
    assertEquals(priced, Course.of(course.grade(), "chatty"), "the interview is saved too");
    assertEquals(1, course.reused);
    assertTrue(course.read("out/index.html").contains("Welcome\\n7001"));
  }

  @Test
  @Tag("slow")
  void aFloodIsLeftUnreadInTheInterviewToo() throws Exception {
    course.flags.putAll(Map.of("stage", "parse", "compare", "meaning"));
    course.printing("a", 1);
    course.team("flood", "yes \"$(cat \"$1\") $$\" | head -c 2000000");
    CaseResult result = Course.of(course.grade(), "flood").cases().get(0);
    assertEquals(
        "unread: the output is far longer than any right answer",
        result.verdict() + ": " + result.reason());
  }

  @Test
  void aMisspeltRemarkIsRefused() throws Exception {
    course.printing("a", 1);
    course.write("suite/suite.toml", "remarks.baner = 1");
    assertTrue(
        assertThrows(GradingException.class, course::suite)
            .getMessage()
            .endsWith("did you mean `banner`?"));
  }

  @Test
  @Tag("slow")
  void aTranslationIsRunWhereverItIsWritten() throws Exception {
    Course.requireTool("python3");
    course.flags.putAll(
        Map.of("stage", "translate", "compare", "meaning", "command", "python3 -S main.py {}"));
    course.write("suite/a.gcl", "{ int a; bool b; a := 3; b := true; print \"hi\" }");
    course.write("class/out/main.py", TRANSLATOR + "print(code)");
    course.write("class/own/main.py", TRANSLATOR + "open('lambda.py', 'w').write(code)");
    course.write("class/beside/main.py", TRANSLATOR + "open(sys.argv[1] + '.py', 'w').write(code)");
    course.write("class/told/main.py", TRANSLATOR + "open(sys.argv[2], 'w').write(code)");
    course.write("class/off/main.py", TRANSLATOR + "print(code.replace(': 3', ': 4'))");
    course.write("class/listed/main.py", TRANSLATOR + "print(code.replace(': 3', ': [3]'))");
    course.write("class/mute/main.py", TRANSLATOR + "print(code.replace('hi', ''))");
    course.write("class/empty/main.py", "");
    Results results = course.grade();
    assertEquals(
        Map.of(
            "out", "pass", "own", "pass", "beside", "pass", "told", "pass", "off", "wrong", "mute",
            "wrong", "empty", "wrong", "listed", "wrong"),
        Course.verdicts(results));
    assertEquals(
        "`a` should end as `3`, but the final state has `4`",
        Course.of(results, "off").cases().get(0).reason().toString());
    assertEquals(
        "`a` should end as `3`, but the final state has `[3]`",
        Course.of(results, "listed").cases().get(0).reason().toString());
  }

  @Test
  void aStrayByteSpoilsOnlyItself() throws Exception {
    course.flags.putAll(Map.of("stage", "lex", "compare", "positions"));
    course.write("suite/a.ty", "x");
    String listing = "Línea 1, columna 1: Identificador: x\n";
    Files.write(
        course.write("suite/a.lex.out", listing),
        new byte[] {(byte) 0xA0},
        StandardOpenOption.APPEND);
    course.team("right", "printf '" + listing + "\\377'");
    course.team("nonsense", "echo nonsense");
    assertEquals(Map.of("right", "pass", "nonsense", "wrong"), Course.verdicts(course.grade()));
    assertTrue(course.warnings.get(0).contains("a.lex.out`, line 2: the byte 0xA0 is not UTF-8"));
  }

  @Test
  void aComparisonIsLeftWhenTheDeadlineIsPast() throws Exception {
    CountDownLatch never = new CountDownLatch(1);
    assertNull(Deadline.after(Duration.ZERO).await(() -> never.await(1, TimeUnit.DAYS)));
  }
}
