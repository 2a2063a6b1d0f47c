package trinity.grader.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.grader.Course;
import trinity.grader.io.Folders;
import trinity.grader.marks.SubmissionResult;

/** Teams whose work ran at home, on other versions, dates and layouts than the grader's. */
@Tag("slow")
class SetupTest {
  private static final String PYTHON =
      """
      import sys
      words = open(sys.argv[1]).read().split()
      if words[0] != "program":
          sys.exit(1)
      print(words[2][:-1])
      """;

  private static final String RUBY =
      "words = File.read(ARGV[0]).split\nexit 1 if words[0] != 'program'\nputs words[2].chop\n";
  private static final String SHELL = Course.HONEST + "head -n 1 \"$1\" | grep -q ^program\n";

  private Course course;

  @BeforeEach
  void noCommand(@TempDir Path folder) throws IOException {
    Course.requireTool("python3");
    course = new Course(folder);
    course.printing("one", 7);
    course.flags.remove("command");
    course.flags.putAll(Map.of("compare", "values", "timeout", "60"));
  }

  private Path file(String name, String text) throws IOException {
    return course.write("class/team/" + name, text);
  }

  private Path handIn(String host) throws IOException {
    return Submissions.copy(host, course.root.resolve("class/team"));
  }

  private void replace(String name, String old, String with) throws IOException {
    file(name, course.read("class/team/" + name).replace(old, with));
  }

  private SubmissionResult grade() throws Exception {
    return Course.of(course.grade(), "team");
  }

  private SubmissionResult assertPasses() throws Exception {
    SubmissionResult team = grade();
    assertTrue(team.passedAll(), team.toString());
    return team;
  }

  /** A result that may be the machine's fault is not saved. */
  private void assertDoubted(String cause) throws Exception {
    SubmissionResult team = grade();
    assertTrue(String.valueOf(team.problem()).contains(cause), team.toString());
    assertNull(team.fingerprint(), String.valueOf(team.problem()));
  }

  private void assertBlamed(String cause) throws Exception {
    SubmissionResult team = grade();
    assertTrue(String.valueOf(team.problem()).contains(cause), team.toString());
    assertNotNull(team.fingerprint(), String.valueOf(team.problem()));
  }

  @Test
  void anotherVersionOfPythonIsTriedWhereTheUsualOneFails() throws Exception {
    String script = "#!/bin/sh\nexport PYTHONPATH=%s\nexec %s \"$@\"\n";
    Path old = course.root.resolve("old/bin");
    course.write("old/lib/sitecustomize.py", "import sys; sys.version_info = (3, 1); sys.gone = 1");
    Folders.unlock(
        course.write(
            "old/bin/python3.1",
            script.formatted(old.resolveSibling("lib"), Course.requireTool("python3"))));
    course.environment.merge("PATH", old.toString(), (path, last) -> path + ":" + last);
    file("main.py", "import sys\nsys.gone\n" + PYTHON);
    assertEquals(old + "/python3.1 main.py {}", assertPasses().found().command());
  }

  @ParameterizedTest
  @ValueSource(strings = {"token", "tokenize", "keyword", "ast"})
  void aTeamsModuleDoesNotHideOneThatPlyNeeds(String name) throws Exception {
    handIn("python3");
    file(name + ".py", "class Own:\n    pass\n");
    replace("calculadora.py", "import sys\n", "import sys\nfrom " + name + " import Own\n");
    assertPasses();
  }

  @Test
  void plysModulesMayBeImportedBare() throws Exception {
    handIn("python3");
    file("main.py", "import lex, yacc\nassert lex.LexToken and yacc.YaccError\n" + PYTHON);
    assertTrue(assertPasses().found().command().endsWith(" main.py {}"));
  }

  @Test
  void aModuleIsFoundUnderTheNameThatItHadAtHome() throws Exception {
    file(
        "trinity", "#!/usr/bin/env python3\nimport helper\nif __name__ == '__main__': helper.go()");
    file("Helper.py", "import trinity\ndef go():\n" + PYTHON.indent(4));
    assertPasses();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          src/calc/__main__.py | from calc.core import go; go()
          src/calc/__main__.py | from .core import go; go()
          main.py              | from calc.core import go; go()
          pyproject.toml       | calc = "calc.core:go"
          """)
  void aPythonPackageMayLieUnderSrc(String name, String text) throws Exception {
    file("pyproject.toml", "");
    file("src/calc/__init__.py", "");
    file("src/calc/core.py", "def go():\n" + PYTHON.indent(4));
    file(name, text);
    assertPasses();
  }

  @Test
  void aRubyTeamsOwnFilesComeAfterTheLibraries() throws Exception {
    Course.requireTool("ruby");
    file("main.rb", "require 'helper'\nrequire 'ostruct'\nrequire './Other'\n" + RUBY);
    file("helper.rb", "");
    file("other.rb", "");
    file("ostruct.rb", "exit 3\n");
    assertPasses();
  }

  @Test
  void aParserThatRaccMadeAtHomeIsMadeAgainWhateverItsDate() throws Exception {
    handIn("ruby");
    file(
        "Parser.rb",
        "# This file is automatically generated by Racc\nputs File.read(ARGV[0])\nexit");
    assertPasses();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "make"})
  void aStaleScannerDoesNotStandInForItsSource(String givenBuild) throws Exception {
    handIn("c");
    file("lex.yy.c", "/* A lexical scanner generated by flex */\nint yylex(void) { return 0; }\n");
    file(
        "Makefile",
        """
        calc: lex.yy.c
        \tbison -d src/grammar.y
        \tcc -fsanitize=address -Isrc -o calc lex.yy.c grammar.tab.c src/*.c
        lex.yy.c: src/lexer.l
        \tflex --noyywrap src/lexer.l
        """);
    replace(
        "src/main.c",
        "yyparse();",
        "for (int i = 0; i < 9; i++) strdup(\"leak\")[0] = 1; yyparse();");
    file("src/main.c", "#include <string.h>\n" + course.read("class/team/src/main.c"));
    course.flags.put("build", givenBuild);
    assertEquals("./calc {}", assertPasses().found().command());
  }

  @Test
  void aDateInTheFutureDoesNotLoopABuild() throws Exception {
    Course.requireTool("make");
    course.flags.put("build-timeout", "10");
    file(
        "Makefile",
        "calc:\n\tcp source.txt calc\ninclude rules\nrules: source.txt\n\ttouch rules\n");
    Files.setLastModifiedTime(
        file("source.txt", "#!/bin/sh\n" + SHELL), FileTime.from(Instant.now().plusSeconds(9999)));
    assertEquals("make", assertPasses().found().build());
  }

  @Test
  void aProjectMayBeInCppAndHoldADraftAndAnEarlierMain() throws Exception {
    Path team = handIn("c");
    Files.move(team.resolve("src/output.c"), team.resolve("src/output.cpp"));
    replace("src/output.cpp", "#include <stdio.h>", "#include <cstdio>");
    file("src/draft.cpp", "does not compile");
    file("src/lexer_main.cpp", "int main() { return 0; }");
    assertPasses();
  }

  @Test
  void aGrammarMayIncludeItsScannerAndHoldTheMain() throws Exception {
    Path team = handIn("c");
    replace("src/lexer.l", "#include \"grammar.tab.h\"", "");
    String last = "%%\n#include \"lex.yy.c\"\n" + course.read("class/team/src/main.c");
    file("src/grammar.y", course.read("class/team/src/grammar.y") + last);
    Files.delete(team.resolve("src/main.c"));
    assertPasses();
  }

  @Test
  void aGrammarMayNameWhatBisonWrites() throws Exception {
    handIn("c");
    replace(
        "src/grammar.y", "%token", "%defines \"grammar.tab.h\"\n%output \"grammar.tab.c\"\n%token");
    assertPasses();
  }

  @Test
  void aGrammarForHappyMayHidePartOfThePrelude() throws Exception {
    handIn("haskell");
    replace("src/Parser.y", "import Lexer", "import Prelude hiding (zip)\nimport Lexer");
    assertPasses();
  }

  @Test
  void alexsMonadHasTheFailThatItOnceHad() throws Exception {
    handIn("haskell");
    file(
        "src/Old.x",
        """
        {
        module Old () where
        }
        %wrapper "monad"
        :-
        . ;
        {
        alexEOF :: Alex ()
        alexEOF = fail "the end"
        }
        """);
    replace("src/Main.hs", "import Lexer", "import Lexer\nimport Old");
    assertPasses();
  }

  @Test
  void twoJavaPackagesMayEachHaveAClassOfOneName() throws Exception {
    handIn("java");
    for (String name : new String[] {"left", "right"}) {
      file("src/" + name + "/Kind.java", "package " + name + ";\npublic class Kind {}");
    }
    replace(
        "src/calc/Main.java",
        "parser.parse();",
        "parser.parse(); new left.Kind(); new right.Kind();");
    assertPasses();
  }

  @Test
  void theStagesFolderCountsForMoreThanAFilesName() throws Exception {
    file("Etapa II/parser.py", PYTHON);
    file("Etapa IV/parser.py", PYTHON);
    file("Etapa IV/lexer.py", PYTHON);
    assertTrue(assertPasses().found().command().endsWith("'Etapa IV/parser.py' {}"));
    file("Etapa IV/interpreter.py", PYTHON + "def broken(:");
    assertBlamed("Etapa IV/interpreter.py:6: SyntaxError");
  }

  @Test
  void aProgramMayTakeOnlyABareName() throws Exception {
    file("run", "#!/bin/sh\nset -- \"./$1\"\n[ -f \"$1\" ] || exit 2\n" + SHELL);
    assertTrue(assertPasses().found().command().contains("basename"));
  }

  @Test
  void aClosingPauseIsAnswered() throws Exception {
    file("main.py", PYTHON + "input()\n");
    assertPasses();
  }

  @Test
  void allTheMissingLibrariesAreNamedAtOnce() throws Exception {
    file("main.py", "import absent_a, helper\n" + PYTHON);
    file("helper.py", "from absent_b.c import d\ntry:\n    import absent_c\nexcept: pass\n");
    assertDoubted("Python cannot find `absent_a`, `absent_b`; install them");
  }

  @Test
  void soAreHaskellsWithTheirPackages() throws Exception {
    handIn("haskell");
    replace("src/Main.hs", "import Lexer", "import Absent.B\nimport Lexer");
    replace("src/Parser.y", "import Lexer", "import Absent.A\nimport Lexer");
    file("trinity.cabal", "executable a\n  build-depends: base ==4.6.*,\n    absent >1\n");
    assertDoubted("`Absent.A`, `Absent.B`; install the package `libghc-absent-dev`");
  }

  @Test
  void anErrorThatANewerGhcBroughtIsNotTheTeamsFault() throws Exception {
    Course.requireTool("ghc");
    file(
        "Main.hs",
        "data Box a = Box a\ninstance Monad Box where Box a >>= f = f a\nmain = print 1\n");
    assertDoubted("No instance for");
  }

  @Test
  void norIsACrashBeforeTheProgramIsRead() throws Exception {
    Course.requireTool("ruby");
    file("main.rb", "eval('File.gone', binding, 'rules.y', 4)\n" + RUBY);
    assertDoubted("cannot start: undefined method");
  }

  @Test
  void norIsWhatTheGivenInterpreterNoLongerHas() throws Exception {
    file("main.py", "from collections import Mapping\n" + PYTHON);
    course.flags.put("command", "python3 main.py {}");
    assertDoubted("; it may work with another version of Python");
  }

  @Test
  void aFileThatWasLeftOutIsTheTeamsFault() throws Exception {
    Course.requireTool("ruby");
    file("main.rb", "require './lexer.rb'\n" + RUBY);
    assertBlamed("it loads `./lexer.rb`, which was not handed in");
  }

  @Test
  void soIsALibraryWithNoProgram() throws Exception {
    file("tokens.py", "class Token:\n    pass\n");
    assertBlamed("it has no main program: `tokens.py`");
  }

  @Test
  void aLanguageThatTheGraderDoesNotKnowIsNot() throws Exception {
    file("main.ml", "let () = ()");
    assertDoubted("no command was found");
  }
}
