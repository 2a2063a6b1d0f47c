package trinity.grader.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.grader.judge.Judge;
import trinity.grader.reference.Expectation;
import trinity.grader.reference.Fate;
import trinity.grader.reference.Printout;
import trinity.grader.reference.Vocabulary;
import trinity.grader.suite.Comparison;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Verdict;

class CrashesTest {
  private static final String TRACEBACK =
      "Traceback (most recent call last):\n  File \"a.py\", line 1, in <module>\n    f()\nKeyError: 'x'\n";

  private static final String NODE =
      "/x/a.js:1\nnull.x\n     ^\n\nTypeError: x of null\n    at Object.<anonymous> (/x/a.js:1:6)\n";

  private final Crashes crashes =
      new Crashes(List.of(Pattern.compile("PANIC")), Set.of("compiler"));

  @ParameterizedTest
  @ValueSource(
      strings = {
        TRACEBACK,
        "  File \"a.py\", line 1\n    def f(\n         ^\nSyntaxError: '(' was never closed\n",
        "a.rb:1:in `<main>': a (RuntimeError)\nb\n",
        "a.rb:3:in 'Integer#/': divided by 0 (ZeroDivisionError)\n\tfrom a.rb:3:in '<main>'\n",
        "b.rb:1: syntax error, unexpected end-of-input, expecting ')'\n",
        "Exception in thread \"main\" java.lang.NullPointerException\n\tat Main.main(Main.java:3)\n",
        "lexer: Prelude.head: empty list\n",
        "lexer: Parse error\nCallStack (from HasCallStack):\n  error, called at T.hs:13:12 in main:Main\n",
        "lexer: T.hs:8:1-7: Non-exhaustive patterns in function f\n",
        "lexer: divide by zero\n",
        "lexer: <stdin>: hGetLine: end of file\n",
        "lexer: user error (oops)\n",
        "\u001B[31mException\u001B[0m in thread \"main\" java.lang.Error\n",
        "SyntaxError: Non-UTF-8 code starting with '\\xf1' in file /x/l.py on line 1, but no\n",
        "a.rb:1: invalid multibyte char (UTF-8)\n",
        "a.rb:1: unterminated string meets end of file\nputs \"a\n       ^\n",
        "M.java:1: error: <identifier> expected\nclass M { int }\n1 error\nerror: compilation failed\n",
        "\nMain.hs:1:8: error: Variable not in scope: foo\n",
        "\nMain.hs:(3,1)-(4,9): error: [GHC-91938]\n",
        NODE,
        "Segmentation fault\n",
        "a PANIC of the suite's own\n"
      })
  void anUncaughtExceptionIsNeverARejection(String report) {
    Expectation rejected = new Expectation(Fate.REJECT, "", Printout.of(""), Vocabulary.NONE);
    Judge judge = new Judge(0, crashes);
    for (Comparison comparison : Comparison.values()) {
      assertEquals(
          Verdict.CRASH, judge.judge(comparison, rejected, new Answer(1, "", report)).verdict());
      assertEquals(
          Verdict.CRASH, judge.judge(comparison, rejected, new Answer(0, report, "")).verdict());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SyntaxError: unexpected ';' in line 3",
        "Error: divide by zero",
        "a.ty:3:7: error: x is not declared",
        "Exception: type mismatch",
        "lexer: unexpected character",
        "a.rb:3:in `f': warning: unused variable",
        "a.rb:3: warning: assigned but unused variable",
        "Main.hs:3:1: warning: [-Wtabs]",
        "error: compilation failed",
        "print x;\n      ^\nNameError: x is not declared",
        "Aborted"
      })
  void aMessageOfTheStudentsOwnIsNoCrash(String message) {
    assertNull(causeOf(new Answer(1, "", message), ""));
  }

  @Test
  void theCauseIsTheLineThatNamesIt() {
    assertEquals(
        "KeyError: 'x'", causeOf(new Answer(1, "", "noise\n".repeat(99_999) + TRACEBACK), ""));
    assertEquals(
        "TypeError: x of null", causeOf(new Answer(1, "", NODE + "\nNode.js v20.1.0"), ""));
    assertEquals(
        "an uncaught exception",
        causeOf(new Answer(1, "", "Traceback (most recent call last):\n"), ""));
    assertEquals("killed by SIGSEGV", causeOf(new Answer(139, "", ""), ""));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 1_000, 20_000})
  void itIsNeverAFrameHoweverDeepTheRecursion(int depth) {
    String frames = "  File \"a.py\", line 2, in f\n    return f(n)\n".repeat(depth);
    String report = "Traceback (most recent call last):\n" + frames + "RuntimeError: too deep\n";
    assertEquals("RuntimeError: too deep", causeOf(new Answer(1, "", report), ""));
    assertEquals("RuntimeError: too deep", causeOf(new Answer(1, "", TRACEBACK + report), ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /grading/submission/a.rb:3:in `f': bad (TypeError)~\tfrom b.y:4:in `g' | bad (TypeError)
          /grading/submission/a.rb:3: syntax error | a.rb:3: syntax error
          thread 'main' panicked at a.rs:2:5:~no such key | no such key
          terminate called after throwing an instance of 'E'~  what():  stoi | what():  stoi
          Exception in thread "main" java.lang.ExceptionInInitializerError~\tat A.b~Caused by: E | Caused by: E
          """)
  void norAPlaceInTheSandbox(String report, String cause) {
    assertEquals(cause, causeOf(new Answer(1, "", report.replace('~', '\n') + "\n"), ""));
  }

  @Test
  void aHaskellProgramIsKnownByItsName() {
    assertEquals(
        "compiler: MyException", causeOf(new Answer(1, "", "compiler: MyException\n"), ""));
    assertNull(causeOf(new Answer(0, "", "compiler: a trace\n"), ""));
  }

  @Test
  void aProgramMayPrintWhatLooksLikeOne() {
    assertNull(causeOf(new Answer(0, TRACEBACK, ""), TRACEBACK));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/usr/bin/python3: can't open file '/x/lexer.py': [Errno 2] No such file or directory",
        "ruby: No such file or directory -- no.rb (LoadError)",
        "Error: Could not find or load main class Main",
        "Error: Invalid or corrupt jarfile a.jar",
        "Error: Main method not found in class N, please define the main method as:",
        "Error: Could not create the Java Virtual Machine.",
        "sh: 0: cannot open run.sh: No such file"
      })
  void aMissingEntryPointIsNoRejection(String message) {
    assertEquals(message, Crashes.whyNotStarted(new Answer(2, "", message + "\n")));
    assertNotNull(causeOf(new Answer(2, "", message), ""));
  }

  @ParameterizedTest
  @CsvSource({
    "Error: LinkageError occurred while loading main class M, java.lang.UnsupportedClassVersionError",
    "Error: Unable to initialize main class M, Caused by: java.lang.NoClassDefFoundError: D",
    "Error occurred during initialization of VM, Too small maximum heap"
  })
  void aJvmThatCannotStartGivesTheCauseOnItsSecondLine(String first, String cause) {
    assertEquals(cause, Crashes.whyNotStarted(new Answer(1, "", first + "\n\t" + cause + "\n")));
  }

  @Test
  void theShellsExitCodesMeanAFailedStartOnlyWithAMessage() {
    String denied = "sh: 1: ./lexer: Permission denied";
    assertEquals(denied, Crashes.whyNotStarted(new Answer(126, "", "building\n" + denied)));
    assertNull(Crashes.whyNotStarted(new Answer(127, "", "")));
  }

  private String causeOf(Answer answer, String golden) {
    Crashes.Crash crash = crashes.find(answer, golden);
    return crash == null ? null : crash.cause().toString();
  }
}
