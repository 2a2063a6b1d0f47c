package trinity.grader.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.grader.Course;
import trinity.grader.marks.SubmissionResult;

/** Real submissions, on the real tools. */
@Tag("slow")
class HostsTest {
  private Course course;

  @BeforeEach
  void noCommand(@TempDir Path folder) throws IOException {
    course = new Course(folder);
    course.printing("product", "2 + 5 * 8");
    course.flags.remove("command");
    course.flags.putAll(Map.of("compare", "values", "timeout", "60"));
  }

  private Path handIn(String host) throws IOException {
    return Submissions.copy(host, course.root.resolve("class/team"));
  }

  private SubmissionResult grade() throws Exception {
    return Course.of(course.grade(), "team");
  }

  private SubmissionResult assertPasses() throws Exception {
    SubmissionResult team = grade();
    assertTrue(team.passedAll(), team.toString());
    return team;
  }

  private void replace(String file, String old, String with) throws IOException {
    course.write("class/team/" + file, course.read("class/team/" + file).replace(old, with));
  }

  @ParameterizedTest
  @ValueSource(strings = {"python3", "ruby", "haskell", "java", "c", "antlr-java", "antlr-python"})
  void whatIsFoundWorksAndSoDoesWhatIsPasted(String host) throws Exception {
    handIn(host);
    SubmissionResult team = assertPasses();
    assertNotNull(team.found());
    assertEquals(List.of(), team.notes());
    course.write("suite/suite.toml", course.read("out/commands.toml"));
    assertNull(assertPasses().found());
  }

  /** Debian has no Python 2, so this is skipped even where every other tool is promised. */
  @Test
  void python2BorrowsPlyAlsoBehindAScript() throws Exception {
    handIn("python2");
    SubmissionResult team = grade();
    if (team.problem() != null) {
      assertTrue(
          team.problem().toString().contains("`python2` is not installed"),
          String.valueOf(team.problem()));
      assertNull(team.fingerprint());
    }
    assumeTrue(team.problem() == null, "needs Python 2");
    assertTrue(team.passedAll(), team.toString());
    course.write("class/team/run", "#!/bin/sh\npython src/Trinity \"$1\"\n");
    assertTrue(assertPasses().found().command().endsWith("./run {}"));
  }

  @ParameterizedTest
  @CsvSource({"lex, lexer.py", "parse, parser.py", "run, calculadora.py"})
  void theEntryPointIsThatOfTheStage(String stage, String file) throws Exception {
    handIn("python3");
    course.flags.put("stage", stage);
    String command = grade().found().command();
    assertTrue(command.endsWith("python3 " + file + " {}"), command);
  }

  @Test
  void aLexerIsNotGradedInPlaceOfAParserThatDoesNotCompile() throws Exception {
    Files.delete(handIn("python3").resolve("calculadora.py"));
    replace("parser.py", "def p_error(token):", "def p_error(token)");
    course.flags.put("stage", "parse");
    SubmissionResult team = grade();
    assertTrue(
        team.problem().toString().matches(".*start: parser.py:\\d+: SyntaxError: .*"),
        String.valueOf(team.problem()));
    assertNotNull(team.fingerprint());
  }

  @Test
  void plysTablesAreMadeOnceWhetherTheCommandIsFoundOrGiven() throws Exception {
    handIn("python3");
    String check = "import os\nassert 'tiny' in sys.argv[1] or os.path.exists('parsetab.py')\n";
    String litter = "assert not os.path.exists('litter')\nopen('litter', 'w')\n";
    replace(
        "calculadora.py",
        "from parser import parse\n",
        check + "from parser import parse\n" + litter);
    course.flags.put("command", assertPasses().found().command());
    assertNull(assertPasses().found());
    assertFalse(Files.exists(course.root.resolve("class/team/parsetab.py")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          haskell | src/Main.hs | mapM_ print | mapM_ prnt | src/Main.hs:8:\\d+: error: .*not in scope: prnt.*
          haskell | src/Parser.y | %left '*' | %lft | src/Parser.y: ?\\d+: .*
          java | src/calc/Main.java | parser.parse() | parser.prs() | .*Main.java:8: error: cannot find symbol: method prs.*
          java | src/calc/Lexer.flex | [0-9]+ | ([0-9]+ | Error in file .*Lexer.flex.*
          java | src/calc/Grammar.cup | precedence left TIMES | precedence TIMES | Error.*
          c | src/main.c | show(); | show() | main.c:10:\\d+: error: expected .*
          c | src/output.c | count++ | cuont++ | output.c:7:\\d+: error: .cuont. undeclared.*
          c | src/grammar.y | %left '*' | %lft | grammar.y:8.*: error: invalid directive.*
          c | src/lexer.l | [0-9]+ | ([0-9]+ | lexer.l:9: .*
          antlr-python | Calc.g4 | NUMBER : | NUMBER | .*Calc.g4:6:\\d+: syntax error.*
          ruby | gramatica.y | preclow | prclow | .*gramatica.y:\\d+.*
          ruby | main.rb | ARGV[0])) | ARGV[0]) | main.rb:\\d+: syntax error.*
          """)
  void aFailureNamesTheFirstError(String host, String file, String old, String with, String error)
      throws Exception {
    handIn(host);
    replace(file, old, with);
    SubmissionResult team = grade();
    assertTrue(
        String.valueOf(team.problem()).matches(".*: " + error + "; correct that .*"),
        team.toString());
    assertNotNull(team.fingerprint(), "it is not the machine's fault");
  }

  @ParameterizedTest
  @CsvSource({
    "python3, calculadora.py, import operator, import absent, Python cannot find `absent`; install",
    "ruby, main.rb, puts, require \"absent\"; puts, Ruby cannot find `absent`; hand",
    "haskell, src/Main.hs, import Lexer, import Absent, GHC cannot find `Absent`; hand",
    "c, src/main.c, stdio.h, absent.h, the compiler cannot find `absent.h`; hand",
    "java, src/calc/Main.java, java.io., absent., Java cannot find `absent`; hand"
  })
  void aMissingLibraryIsNamedAndTriedAgain(
      String host, String file, String old, String with, String cause) throws Exception {
    handIn(host);
    replace(file, old, with);
    SubmissionResult team = grade();
    assertTrue(String.valueOf(team.problem()).contains(cause), team.toString());
    assertNull(team.fingerprint());
  }

  @Test
  void haskellNeedsNoCabalFileAndPassesOverStaleFilesAndAMakefileThatFails() throws Exception {
    Files.delete(handIn("haskell").resolve("trinity.cabal"));
    replace("src/Main.hs", "import Lexer", "{-# LANGUAGE LambdaCase #-}\nimport Lexer");
    course.write("class/team/src/Lexer.hs", "module Lexer where\nalex_base = stale");
    course.write("class/team/trinity", "\u007FELF stale");
    course.write("class/team/Makefile", "all:\n\t/home/team/bin/cabal install\n");
    assertTrue(assertPasses().notes().get(0).toString().startsWith("`make` was passed over, as "));
  }

  @Test
  void javaUsesTheJarsInTheFolder() throws Exception {
    Path lib = Files.createDirectory(handIn("java").resolve("my lib"));
    Course.require(Files.exists(Path.of("/usr/share/java/cup.jar")), "Debian's jars");
    Files.copy(Path.of("/usr/share/java/cup.jar"), lib.resolve("a.jar"));
    Files.copy(Path.of("/usr/share/java/jflex.jar"), lib.resolve("b.jar"));
    course.write("class/team/calc/Main.class", "stale");
    course.write("class/team/src/calc/Draft.java", "does not compile");
    String found = assertPasses().found().toString();
    assertTrue(found.contains("my lib/b.jar") && !found.contains("/usr/share"), found);
  }

  @Test
  void javaFindsClassesInFilesOfOtherNamesAndUsesWhatAMakefileBuilt() throws Exception {
    handIn("java");
    course.write("class/team/src/calc/Nodes.java", "package calc;\nclass Leaf {}\n");
    replace("src/calc/Main.java", "parser.parse();", "parser.parse(); new Leaf();");
    String build = assertPasses().found().build();
    Course.requireTool("make");
    course.write(
        "class/team/src/calc/Makefile",
        "all:\n\t" + build.replace(".build", "bin").replace("$", "$$") + "\n");
    assertEquals("make", assertPasses().found().build());
  }

  @Test
  void aTeamsFileDoesNotHideRubysLibraryOfTheSameName() throws Exception {
    handIn("ruby");
    course.write("class/team/ostruct.rb", "exit 3\n");
    replace("main.rb", "require 'Parser'", "require_relative 'Parser'");
    assertEquals("ruby main.rb {}", assertPasses().found().command());
  }

  @Test
  void aMainProgramLeftFromAnEarlierStageIsPassedOver() throws Exception {
    Path team = handIn("python3");
    Files.move(team.resolve("calculadora.py"), team.resolve("interprete.py"));
    course.write("class/team/main.py", course.read("class/team/parser.py"));
    assertTrue(assertPasses().found().command().endsWith("interprete.py {}"));
  }

  @Test
  void aPythonPackageWorksThoughItsFolderWasTakenForAWrapper() throws Exception {
    handIn("python3");
    course.write("class/team/__init__.py", "");
    replace("calculadora.py", "from parser", "from .parser");
    replace("parser.py", "from lexer", "from calc.lexer");
    assertTrue(assertPasses().found().command().endsWith(" -m calc.calculadora {}"));
  }

  @Test
  void aParserThatGrewIntoTheInterpreterIsNotFailedForAFileThatItLoads() throws Exception {
    Files.delete(handIn("python3").resolve("calculadora.py"));
    course.write("class/team/interpreter.py", "assert __name__ != '__main__'\nshow = 42\n");
    replace("parser.py", "import sys", "import sys\nimport interpreter");
    replace("parser.py", "print(\"tree\", parse(", "print(interpreter.show or parse(");
    replace("parser.py", "__\":\n", "__\":\n    parse(open(sys.argv[1]).read())\n");
    assertTrue(
        assertPasses().notes().get(0).toString().startsWith("The command is a guess: `parser.py`"));
  }

  @Test
  void raccNeverOverwritesAFileThatAPersonWrote() throws Exception {
    handIn("ruby");
    course.write("class/team/Parser.rb", "require 'gramatica.tab'\n");
    assertTrue(assertPasses().found().build().startsWith("racc -o gramatica.tab.rb gramatica.y"));
  }
}
