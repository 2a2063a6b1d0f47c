package trinity.grader.interview;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static trinity.grader.interview.ChangedTeams.changing;
import static trinity.grader.interview.ChangedTeams.misreading;
import static trinity.grader.interview.ChangedTeams.rewording;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import trinity.grader.reference.RightAnswer;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Excerpt;
import trinity.toolkit.Format;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/** The rules that keep an interview fair, each on a small change to the course's own listings. */
@Tag("slow")
class WordingTest {
  @Test
  void twoKindsOfOneWordFailOnlyTogether() throws Exception {
    Team team = rewording(Language.GCL, Stage.LEX, "TkLeq", "TkLess");
    assertEquals("pass", team.verdictOn("a <= b"));
    assertEquals("wrong: `<=` and `<` are listed alike", team.verdictOn("a <= b < c"));
  }

  @Test
  void aKeywordMustBeToldFromAName() throws Exception {
    Team team = rewording(Language.GCL, Stage.LEX, "TkWhile", "TkId(\"while\")");
    assertEquals("pass", team.verdictOn("if a"));
    assertEquals("wrong: `while` is read as a name", team.verdictOn("while a"));
  }

  @Test
  void aTeamThatNeverCountsLinesIsRightOnTheFirst() throws Exception {
    Team team =
        rewording(Language.GCL, Stage.LEX, "(?m) [0-9]+( [0-9]+)$", " 1$1", "row [0-9]+", "row 1");
    assertEquals("pass", team.verdictOn("a + 1"));
    assertEquals("pass", team.verdictOn("a ? 1"));
    assertEquals(
        "wrong: `1` is at line 2, column 1, but is listed at line 1, column 1",
        team.verdictOn("a +\n1"));
    assertEquals(
        "wrong: the error is at line 2, column 1, but the message points to line 1, column 1",
        team.verdictOn("a\n?"));
  }

  @Test
  void aLongNumberMayBeListedAsItsDoubleInFull() throws Exception {
    Team team =
        rewording(Language.TRINITY, Stage.LEX, "6789012\\b", "6774144", "6789013\\b", "6774145");
    assertEquals("pass", team.verdictOn("1234567890123456789012"));
    assertTrue(team.verdictOn("1234567890123456789013").startsWith("wrong"));
  }

  @Test
  void theWidthOfATabIsFree() throws Exception {
    Team team = misreading(Language.GCL, Stage.LEX, "\t", "        ");
    assertEquals("pass", team.verdictOn("a\n\tb c"));
    assertEquals("pass", team.verdictOn("a\n\t? c"));
  }

  @Test
  void stringsMayBeQuotedAndEscapedAnew() throws Exception {
    Team team =
        rewording(
            Language.GCL,
            Stage.LEX,
            "ñ",
            "\\\\xc3\\\\xb1",
            "\\\\n",
            "\\\\\\\\n",
            "TkString\\((.*)\\)",
            "TkString('$1')");
    assertEquals("pass", team.verdictOn("\"año\\n\" \"\" \"a 'b' \\\"c\\\"\""));
  }

  @Test
  void aWrongGroupingIsToldInTheProgramsTerms() throws Exception {
    Team team = misreading(Language.TRINITY, Stage.PARSE, "a - b - c", "a - (b - c)");
    String program = "program\n  print a - b - c;\nend;";
    assertEquals("wrong: `a - b - c` is read as `a - (b - c)`", team.verdictOn(program));
    Excerpt source =
        team.judge(
                RightAnswer.of(Team.question(Language.TRINITY, "a.ty", program, ""), Stage.PARSE))
            .source();
    assertEquals("2 a - b - c", source.line() + " " + source.marked());
  }

  @Test
  void anIndexMustBindTighterThanAnOperator() throws Exception {
    Team team = misreading(Language.TRINITY, Stage.PARSE, "a | b[1]", "(a | b)[1]");
    assertTrue(team.verdictOn("program print a | b[1]; end;").startsWith("wrong"));
    assertEquals("pass", team.verdictOn("program set c[2] = a | d[1]; end;"));
  }

  @Test
  void depthTellsWhatLabelsCannot() throws Exception {
    Team minus = misreading(Language.GCL, Stage.PARSE, "-a - b", "-(a - b)");
    assertEquals(
        "wrong: the last part of `-a - b` hangs from another node",
        minus.verdictOn("{ print -a - b }"));
    assertEquals("pass", minus.verdictOn("{ print -(a - b); print -c - d }"));
    Team dangling =
        changing(
            Language.VECTORINOX,
            Stage.PARSE,
            (program, answer) ->
                program.startsWith("if a")
                    ? new Answer(0, answer.out().replaceAll("(?m)^  (Sino\n)  ", "$1"), "")
                    : answer);
    assertTrue(
        dangling
            .verdictOn("if a then if b then write 1 else write 2")
            .endsWith("hangs from another node"));
  }

  @Test
  void aListOfTokensIsNoTree() throws Exception {
    Team team =
        new Team(
            Language.GCL,
            Stage.PARSE,
            question -> Team.toolkit(question, Stage.LEX, Format.COURSE));
    assertEquals(
        "wrong: a tree is due, but only the tokens are listed", team.verdictOn("{ print 1 + 2 }"));
    assertTrue(team.verdictOn("{ print 1 + }").endsWith("is not reported"));
  }

  @Test
  void aTypeMustHaveItsSize() throws Exception {
    Team team = rewording(Language.TRINITY, Stage.CHECK, "\\([0-9]+, [0-9]+\\)", "");
    assertEquals("pass", team.verdictOn("program use number n; in end; end;"));
    assertTrue(
        team.verdictOn("program use row(2) v; in end; end;")
            .startsWith("wrong: `v` is `matrix(1, 2)`"));
  }

  @Test
  void theLanguagesWordForAnotherTypeIsNoWording() throws Exception {
    Team team = rewording(Language.TRINITY, Stage.CHECK, ": boolean", ": number");
    assertEquals("pass", team.verdictOn("program use number n; in end; end;"));
    assertEquals(
        "wrong: `b` is `boolean`, but is listed as `number`",
        team.verdictOn("program use boolean b; in end; end;"));
  }

  @Test
  void truthValuesCannotBeSwappedConsistently() throws Exception {
    Team team = rewording(Language.TRINITY, Stage.RUN, "true", "T", "false", "true", "T", "false");
    assertEquals(
        "wrong: `true` is due, but `false` is printed",
        team.verdictOn("program print 1 < 2; end;"));
  }

  @Test
  void aMatrixMustKeepItsShape() throws Exception {
    Team team = misreading(Language.TRINITY, Stage.RUN, "{1, 2}", "{1 : 2}");
    assertEquals(
        "wrong: the rows of a value break elsewhere than they should, near `2`",
        team.verdictOn("program print {1, 2}; end;"));
  }

  @Test
  void aDebuggingLineMayHaveNumbers() throws Exception {
    Team team =
        changing(
            Language.TRINITY,
            Stage.RUN,
            (program, answer) ->
                new Answer(
                    answer.exitCode(),
                    (program.contains("2 == 3")
                            ? "2 3 here\n"
                            : program.contains("2 == 4") ? "2 4\n" : "")
                        + answer.out(),
                    answer.err()));
    assertEquals("pass", team.verdictOn("program print 2 == 3; end;"));
    assertTrue(team.verdictOn("program print 2 == 4; end;").startsWith("wrong"));
  }

  @ParameterizedTest
  @EnumSource(names = {"LEX", "PARSE", "CHECK", "RUN", "TRANSLATE"})
  void stubsPassNothing(Stage stage) throws Exception {
    List<Function<String, Answer>> stubs =
        List.of(
            program -> new Answer(0, "", ""),
            program -> new Answer(1, "", ""),
            program -> new Answer(0, program, ""),
            program ->
                new Answer(
                    program.length() % 2, "Error at line 1, column " + program.length() % 9, ""));
    for (Language language :
        Stream.of(Language.values()).filter(each -> each.has(stage)).toList()) {
      for (Function<String, Answer> stub : stubs) {
        Team team = new Team(language, stage, question -> stub.apply(question.program()));
        for (RightAnswer right : Team.cases(language, stage)) {
          assertFalse(
              team.judge(right).passed(),
              () -> stubs.indexOf(stub) + " on " + right.source().name());
        }
      }
    }
  }
}
