package trinity.grader.interview;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static trinity.grader.interview.ChangedTeams.changing;
import static trinity.grader.interview.ChangedTeams.misreading;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.grader.suite.Remark;
import trinity.grader.verdict.Answer;
import trinity.toolkit.Format;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/** When a team's message counts as having found an error, and when it does not. */
@Tag("slow")
class RejectionsTest {
  @Test
  void recoveryAfterAnUnclosedStringIsFree() throws Exception {
    Team team = misreading(Language.TRINITY, Stage.LEX, "\"open", "? ? ?");
    assertEquals("pass", team.verdictOn("print \"open;"));
  }

  @Test
  void anOddNodeIsNotCalledAReportOfTheError() throws Exception {
    Team team =
        changing(
            Language.GCL,
            Stage.PARSE,
            (program, answer) ->
                program.contains("99") ? new Answer(0, "<ErrorNode object>: error\n", "") : answer);
    String verdict = team.verdictOn("{ 99 := 1 }");
    assertTrue(
        verdict.contains("is not reported with its place: the answer has `<ErrorNode"), verdict);
  }

  @Test
  void aSyntaxErrorForAValidProgramFailsWhateverTheExitCode() throws Exception {
    Team team =
        changing(
            Language.GCL,
            Stage.PARSE,
            (program, answer) ->
                new Answer(
                    0,
                    (program.contains("99")
                            ? "Sintax error in row 1, column 9: unexpected token '99'.\n"
                            : "")
                        + answer.out(),
                    ""));
    assertEquals("pass", team.verdictOn("{ print 98 }"));
    assertTrue(
        team.verdictOn("{ print 99 }")
            .startsWith("wrong: the program is valid, but an error is reported: `Sintax"));
    assertEquals(Set.of(Remark.EXIT_0), team.interview.remarks());
  }

  @Test
  void aStaticErrorIsNotFoundByFailingToParse() throws Exception {
    Team team = misreading(Language.GCL, Stage.CHECK, "nowhere", "+ +");
    assertTrue(
        team.verdictOn("{ print nowhere }")
            .contains("is due, but a syntax error is reported: `Sintax"));
  }

  @Test
  void infinityIsNoAbort() throws Exception {
    Team team =
        changing(
            Language.TRINITY,
            Stage.RUN,
            (program, answer) ->
                answer.exitCode() == 6
                    ? new Answer(0, answer.out().replaceAll("Línea.*", "Infinity"), "")
                    : answer);
    assertTrue(team.verdictOn("program print 1 / 0; end;").endsWith("is not reported"));
  }

  @ParameterizedTest
  @CsvSource({
    "raise Refusal(text), Refusal, pass",
    "return left / right, Refusal, crash: Refusal: halt",
    "raise node.unfinished(), NotImplementedError, crash: NotImplementedError: halt"
  })
  void anExceptionRejectsOnlyIfItIsThrownOnPurpose(String lastLine, String type, String verdict)
      throws Exception {
    String report =
        "Traceback (most recent call last):\n  File \"a.py\", line 9, in f\n    "
            + lastLine
            + ("\n" + type + ": halt\n");
    Team team =
        changing(
            Language.TRINITY,
            Stage.RUN,
            (program, answer) ->
                answer.exitCode() == 6
                    ? new Answer(1, answer.out().replaceAll("Línea.*", ""), report)
                    : answer);
    assertEquals(verdict, team.verdictOn("program print 1 / 0; end;"));
  }

  @Test
  void aRejectionProvesNothingOfATeamThatRejectsValidProgramsAlike() throws Exception {
    Team team =
        changing(
            Language.TRINITY,
            Stage.CHECK,
            (program, answer) ->
                answer.exitCode() != 0 || program.contains("function")
                    ? new Answer(1, "no\n", "")
                    : answer);
    assertEquals("pass", team.verdictOn("program print x; end;"));
    assertTrue(
        team.verdictOn("function f() return number begin return x; end; program end;")
            .endsWith(
                "earns no mark, since a like program without that mistake is rejected too: `no`"));
  }

  @Test
  void anotherCauseUnderTheSameHeadlineIsAnotherRejection() throws Exception {
    String headline = "Static error at line 1, column ";
    Team team =
        changing(
            Language.TRINITY,
            Stage.CHECK,
            (program, answer) -> {
              if (answer.exitCode() != 0 && program.contains("7'")) {
                return new Answer(1, headline + "15\n  cannot transpose that\n", "");
              }
              return answer.exitCode() != 0 || program.contains("4321")
                  ? new Answer(1, headline + "9\n  this is unsupported\n", "")
                  : answer;
            });
    assertEquals("pass", team.verdictOn("program print 7'; print 4321; end;"));
    String verdict = team.verdictOn("program print true'; print 4321; end;");
    assertTrue(verdict.contains("earns no mark"), verdict);
  }

  @Test
  void aWordThatValidProgramsGetTooIsQuoted() throws Exception {
    Team team =
        changing(
            Language.TRINITY,
            Stage.RUN,
            (program, answer) ->
                program.contains("4321")
                    ? new Answer(0, "Careful\n", "")
                    : new Answer(answer.exitCode(), "Careful\n" + answer.out(), answer.err()));
    String verdict = team.verdictOn("program print 4321 / 0; end;");
    assertTrue(
        verdict.endsWith("is not reported, unless by words that valid programs get too: `Careful`"),
        verdict);
  }

  @ParameterizedTest
  @CsvSource({"0x7f85c159a638, …", "0x7f8 ..., … ...", "0xc3, 0xc3"})
  void anAddressIsLeftOutOfAnAnswer(String printed, String quoted) throws Exception {
    Team team =
        changing(
            Language.TRINITY,
            Stage.CHECK,
            (program, answer) ->
                program.contains("4321")
                    ? new Answer(1, "error in <Type at " + printed + ">\n", "")
                    : answer);
    String verdict = team.verdictOn("program print 4321; end;");
    assertTrue(verdict.endsWith("`error in <Type at " + quoted + ">`"), verdict);
  }

  @Test
  void aSyntaxErrorIsNoReportOfALaterStrayCharacter() throws Exception {
    Team team = ChangedTeams.misreading(Language.TRINITY, Stage.PARSE, "4321 $", "4321  ");
    String verdict = team.verdictOn("program print * 4321 $; end;");
    assertTrue(verdict.contains("a program with only the other mistake"), verdict);
  }

  @Test
  void theRightColumnProvesNothingIfTheTwinIsRefusedThereToo() throws Exception {
    Team team =
        changing(
            Language.TRINITY,
            Stage.PARSE,
            (program, answer) ->
                program.contains("read")
                    ? new Answer(1, "error at line 1, column 42\n", "")
                    : answer);
    assertEquals("pass", team.verdictOn("program print 1 +; end;"));
    String verdict = team.verdictOn("program read total; read sum; read peak; ; read low; end;");
    assertTrue(verdict.contains("earns no mark"), verdict);
  }

  @Test
  void theSameColumnAfterAnotherTextIsAnotherRejection() throws Exception {
    Team team =
        changing(
            Language.TRINITY,
            Stage.PARSE,
            (program, answer) ->
                program.contains("71")
                    ? new Answer(1, "error at line 1, column 21\n", "")
                    : answer);
    assertEquals("pass", team.verdictOn("program print { 71, }; end;"));
  }

  @Test
  void aLexerThatComplainsOfNumbersTooIsStillUnderstood() throws Exception {
    Team team =
        new Team(
            Language.TRINITY,
            Stage.LEX,
            question -> {
              StringBuilder out = new StringBuilder();
              List<String> lines = question.program().lines().toList();
              for (int line = 0; line < lines.size(); line++) {
                for (Matcher word =
                        Pattern.compile("([a-z]+|[-+*=;,()])|\\S").matcher(lines.get(line));
                    word.find(); ) {
                  String kind = word.group(1) == null ? "stray character" : "token";
                  out.append(
                      "%s %s %d:%d\n".formatted(kind, word.group(), line + 1, word.start() + 1));
                }
              }
              return new Answer(0, out.toString(), "");
            });
    assertEquals("pass", team.verdictOn("pace ? peak"));
    assertTrue(team.verdictOn("pace 7").contains("an error is reported: `stray character 7"));
  }

  /** Words every rejection alike, and gives only its line. */
  private static Answer withLineOnly(Answer answer) {
    return answer.exitCode() == 0
        ? answer
        : new Answer(1, answer.out().replaceAll("(?s)\\D*(\\d+).*", "error in line $1\n"), "");
  }

  @Test
  void aMessageThatFitsEitherMistakeOfALineIsAQuestion() throws Exception {
    Team team = changing(Language.TRINITY, Stage.PARSE, (program, answer) -> withLineOnly(answer));
    assertEquals("pass", team.verdictOn("program\n print 2 $;\nend;"));
    assertEquals(
        "unread: a lexical error (unexpected character `$`) may be what this reports, but the"
            + " other mistake alone gets the same message: `error in line 2`",
        team.verdictOn("program\n print +; print 2 $;\nend;"));
  }

  @Test
  void aSyntaxErrorDoesNotStandForAStrayCharacterThatTheTeamSkips() throws Exception {
    Team team =
        new Team(
            Language.TRINITY,
            Stage.PARSE,
            question -> {
              String kept = question.program().replaceAll("[$?@`~]", " ");
              return withLineOnly(
                  Team.toolkit(question.withProgram(kept), Stage.PARSE, Format.COURSE));
            });
    String verdict = team.verdictOn("program\n print +; print 2 $;\nend;");
    assertTrue(verdict.contains("a program with only the other mistake"), verdict);
  }

  @Test
  void aLexerThatHasRecoveredMustPointToTheNextBadCharacter() throws Exception {
    Team team = misreading(Language.TRINITY, Stage.LEX, "pace $", "  pace $");
    assertEquals("pass", team.verdictOn("\"open\npeak $"));
    assertEquals(
        "wrong: the error is at line 2, column 6, but the message points to line 2, column 8",
        team.verdictOn("\"open\npace $"));
    Team skipping = misreading(Language.TRINITY, Stage.LEX, "\npace $", "");
    assertEquals("pass", skipping.verdictOn("\"open\npace $"));
  }

  @Test
  void aRightColumnProvesNothingIfAnotherTokenIsBlamed() throws Exception {
    Pattern place = Pattern.compile("Línea (\\d+), columna (\\d+)");
    Team team =
        changing(
            Language.TRINITY,
            Stage.PARSE,
            (program, answer) -> {
              Matcher found = place.matcher(answer.out());
              if (answer.exitCode() == 0 || !found.find()) {
                return answer;
              }
              String message =
                  program.contains("pace(1,)")
                      ? "error at 1:22, near ,"
                      : program.contains("peak(1,)")
                          ? "error at 1:22, near )"
                          : "error at %s:%d"
                              .formatted(found.group(1), Integer.parseInt(found.group(2)) + 1);
              return new Answer(1, message + "\n", "");
            });
    assertEquals("pass", team.verdictOn("program print peak(1,); end;"));
    assertEquals(
        "wrong: the error is at line 1, column 22, but the message points to line 1, column 22,"
            + " which is line 1, column 21 as the other answers count",
        team.verdictOn("program print pace(1,); end;"));
  }

  @Test
  void aPrintOfNoValueRunsOnPastAnAbort() throws Exception {
    Team team =
        changing(
            Language.TRINITY,
            Stage.RUN,
            (program, answer) ->
                program.contains("77")
                    ? new Answer(answer.exitCode(), answer.out() + "None\n", answer.err())
                    : answer);
    assertEquals("pass", team.verdictOn("program print 78 / 0; end;"));
    assertTrue(team.verdictOn("program print 77 / 0; end;").endsWith("the output has `None`"));
  }
}
