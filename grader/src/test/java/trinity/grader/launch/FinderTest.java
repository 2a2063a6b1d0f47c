package trinity.grader.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
import org.junit.jupiter.params.provider.ValueSource;
import trinity.grader.Course;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.suite.Recipes.Recipe;

/** The search itself, on teams that write in {@code sh}. */
@Tag("slow")
class FinderTest {
  private static final String SH = "#!/bin/sh\n";
  private static final String FILTER =
      "read -r first _ value _\n[ \"$first\" = program ] || exit 1\necho \"${value%;}\"\n";
  private static final String COMPILER = "exec <\"$1\"\n" + FILTER;
  private static final String LEXER = SH + "for word in $(cat \"$1\"); do echo token; done\n";

  private Course course;

  @BeforeEach
  void noCommand(@TempDir Path folder) throws IOException {
    course = new Course(folder);
    course.printing("one", 1);
    course.flags.remove("command");
  }

  private void file(String name, String text) throws IOException {
    course.write("class/team/" + name, text);
  }

  private SubmissionResult grade() throws Exception {
    return Course.of(course.grade(), "team");
  }

  /** What was found, once it has passed both as found and as pasted. */
  private Recipe found() throws Exception {
    SubmissionResult team = grade();
    assertTrue(team.passedAll(), team.toString());
    course.flags.remove("build");
    course.write("suite/suite.toml", course.read("out/commands.toml"));
    SubmissionResult pasted = grade();
    assertTrue(pasted.passedAll() && pasted.found() == null, pasted.toString());
    return team.found();
  }

  @Test
  void runComesFirst() throws Exception {
    file("run", SH + COMPILER);
    file("interpreter.sh", SH + "cat \"$1\"");
    assertEquals(new Recipe("./run {}", ""), found());
  }

  @ParameterizedTest
  @ValueSource(strings = {"#!/opt/gone/bash\n", "#!/usr/bin/env gonesh\n", "", "\uFEFF#!/bin/sh\n"})
  void neitherTheFirstLineNorTheLineEndsMatter(String first) throws Exception {
    file("Trinity", (first + COMPILER).replace("\n", "\r\n"));
    assertTrue(found().command().endsWith("./Trinity {}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"it's \"$(exit)\" {} `a` \\.sh", "-año\n[x].sh"})
  void namesStayText(String name) throws Exception {
    file(name, SH + COMPILER);
    assertTrue(found().command().startsWith("'./"));
  }

  @Test
  void aProgramInASubfolderMayNeedToStartThere() throws Exception {
    file("my src/go", SH + ". ./body.txt \"$1\"");
    file("my src/body.txt", COMPILER);
    file("other/a.c", "");
    assertEquals("cd 'my src' && ./go {}", found().command());
  }

  @Test
  void aProgramMayBeReadFromStandardInput() throws Exception {
    file("run", SH + FILTER);
    assertEquals("./run < {}", found().command());
  }

  @Test
  void itsNameMayBeReadFromStandardInput() throws Exception {
    file("run", SH + "read -r name; set -- \"$name\"\n" + COMPILER);
    assertTrue(found().command().endsWith("| (./run)"));
  }

  @Test
  void aCommandMayInsistOnAnExtension() throws Exception {
    file("run", SH + "[ \"${1##*.}\" = trn ] || { echo 'use a .trn file'; exit; }\n" + COMPILER);
    assertTrue(found().command().contains(".trn"));
  }

  @Test
  void orOnOneOfThoseThatTheSuiteMixes() throws Exception {
    Files.delete(course.root.resolve("suite/one.ty"));
    course.write("suite/a.imperat", "{ print 1 }\n");
    course.write("suite/b.gcl", "{ print 2 }\n");
    course.flags.put("compare", "values");
    file("run", SH + "case $1 in *[!l]) cut -d' ' -f3 \"$1\"; grep -q '^{' \"$1\";; esac");
    assertTrue(found().command().contains(".imperat"));
  }

  @Test
  void aTranslatorMayNeedTheNameOfItsOutput() throws Exception {
    Files.delete(course.root.resolve("suite/one.ty"));
    course.write("suite/a.gcl", "{ int a; a := 1 }\n");
    course.flags.putAll(Map.of("stage", "translate", "compare", "verdict"));
    file("run", SH + "[ $# = 2 ] && head -n 1 \"$1\" | grep -q '^{'");
    assertEquals("./run {} out.py", found().command());
  }

  @Test
  void aLexerIsKnownByWhatItDoesWhateverItsName() throws Exception {
    file("main.sh", LEXER);
    file("zeta.sh", SH + COMPILER);
    assertEquals("./zeta.sh {}", grade().found().command());
    course.flags.put("stage", "lex");
    file("a.sh", SH + COMPILER);
    Files.move(course.root.resolve("class/team/main.sh"), course.root.resolve("class/team/y.sh"));
    assertEquals("./y.sh {}", grade().found().command());
  }

  @Test
  void aFolderMayNameItsStage() throws Exception {
    for (String folder : List.of("Entrega 2", "Entrega 3", "Entrega 4", "tests")) {
      file(folder + "/trinity", SH + COMPILER);
    }
    course.flags.put("stage", "check");
    assertEquals("'./Entrega 3/trinity' {}", grade().found().command());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void aMakefileRebuildsAStaleBinaryAndMayForgetTheExecuteBit(String end) throws Exception {
    Course.requireTool("make");
    file("source.txt", SH + COMPILER);
    file("Makefile", "trinity:" + end + "\tcat source.txt > trinity" + end);
    file("trinity", "\u007FELF of last week");
    Recipe found = found();
    assertEquals("sh ./trinity {}", found.command());
    assertTrue(found.build().startsWith("rm -f trinity && "), found.build());
  }

  @Test
  void aMakefileThatFailsIsTheCauseAndNotTheScriptThatMissesItsProduct() throws Exception {
    Course.requireTool("make");
    file("Makefile", "all:\n\t@echo 'a.c:3: error: oops' >&2; exit 1\n");
    file("run", SH + "./a.out \"$1\"");
    assertEquals(
        "the build failed with exit code 2: a.c:3: error: oops; correct that and hand it in again",
        grade().problem().toString());
  }

  @Test
  void withOnlyABuildGivenTheCommandIsFound() throws Exception {
    file("source.txt", SH + COMPILER);
    course.flags.put("build", "install source.txt made # and no more");
    assertEquals(new Recipe("./made {}", "install source.txt made # and no more"), found());
  }

  @ParameterizedTest
  @ValueSource(strings = {"head: No space left on device", "curl: Could not resolve host: a"})
  void aBuildThatTheMachineFailedIsTriedAgain(String complaint) throws Exception {
    file("run", SH + COMPILER);
    course.flags.put("build", "echo '" + complaint + "'; exit 1");
    SubmissionResult team = grade();
    assertTrue(
        team.problem().toString().matches(".*(disk is full|needs the network); .*"),
        team.problem().toString());
    assertNull(team.fingerprint());
  }

  @Test
  void whatCannotBeConfirmedIsGradedWithANote() throws Exception {
    file("run", SH + "echo 7");
    SubmissionResult team = grade();
    assertEquals("./run {}", team.found().command());
    assertTrue(
        team.notes().get(0).toString().startsWith("The command is a guess: `run` gives the same"));
  }

  @Test
  void aSubmissionWithNoProgramSaysSo() throws Exception {
    file("informe.pdf", "%PDF");
    SubmissionResult team = grade();
    assertTrue(
        team.problem().toString().startsWith("no command was found: it has no `run`"),
        String.valueOf(team.problem()));
    assertNotNull(team.fingerprint());
  }

  @Test
  void noCaseIsUsedToFindTheCommand() throws Exception {
    course.printing("one", 987654);
    file("run", SH + "cat \"$1\" >&2; gone-tool");
    SubmissionResult team = grade();
    assertEquals(
        "`run` cannot start: `gone-tool` is not installed; install it, or put it on PATH",
        team.problem().toString());
    assertFalse(team.log().contains("987654"));
    assertNull(team.fingerprint());
  }

  @Test
  void aGivenCommandWithADeadFirstLineNamesIt() throws Exception {
    file("trinity", "#!/opt/gone/python\n");
    course.flags.put("command", "./trinity {}");
    assertEquals(
        "the command cannot start: `trinity` starts with `#!/opt/gone/python`, which is not there;"
            + " name the interpreter in `command`, or give no `command`",
        grade().problem().toString());
  }

  @Test
  void aGivenCommandThatLacksALibraryIsTriedAgain() throws Exception {
    Course.requireTool("python3");
    file("main.py", "import absent\n");
    course.flags.put("command", "python3 main.py {}");
    SubmissionResult team = grade();
    assertTrue(
        team.problem().toString().contains("Python cannot find `absent`; install it"),
        team.problem().toString());
    assertNull(team.fingerprint());
  }

  @Test
  void pastedLinesServeEveryTeamWhateverItsNameOrItsNeighboursFolders() throws Exception {
    course.write("class/a?/src/go", SH + COMPILER);
    course.write("class/ab/src/start", SH + COMPILER);
    course.write("class/ab/other/a.c", "");
    course.write("class/\"ñ\" [x].\\/run", SH + COMPILER);
    assertTrue(course.grade().passedAll());
    course.write("suite/suite.toml", course.read("out/commands.toml"));
    Results pasted = course.grade();
    assertTrue(pasted.passedAll(), pasted.submissions().toString());
    assertTrue(pasted.submissions().stream().allMatch(team -> team.found() == null));
  }
}
