package trinity.grader.interview;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import trinity.grader.reference.RightAnswer;
import trinity.grader.suite.Remark;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Excerpt;
import trinity.toolkit.Format;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/** The rules that keep an interview fair, each on a small change to the course's own listings. */
@Tag("slow")
class WordingTest {
  private static Team team(
      Language language, Stage stage, BiFunction<String, Answer, Answer> change) throws Exception {
    return new Team(
        language,
        stage,
        question -> change.apply(question.program(), Team.toolkit(question, stage, Format.COURSE)));
  }

  private static Team rewording(Language language, Stage stage, String... replacements)
      throws Exception {
    return team(
        language,
        stage,
        (program, answer) -> {
          String out = answer.out();
          for (int i = 0; i < replacements.length; i += 2) {
            out = out.replaceAll(replacements[i], replacements[i + 1]);
          }
          return new Answer(answer.exitCode(), out, answer.err());
        });
  }

  /** A team that reads a program as if it were another. */
  private static Team misreading(Language language, Stage stage, String written, String read)
      throws Exception {
    return new Team(
        language,
        stage,
        question ->
            Team.toolkit(
                question.withProgram(question.program().replace(written, read)),
                stage,
                Format.COURSE));
  }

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
  void theWidthOfATabIsFree() throws Exception {
    Team team = misreading(Language.GCL, Stage.LEX, "\t", "        ");
    assertEquals("pass", team.verdictOn("a\n\tb c"));
    assertEquals("pass", team.verdictOn("a\n\t? c"));
  }

  @Test
  void recoveryAfterAnUnclosedStringIsFree() throws Exception {
    Team team = misreading(Language.TRINITY, Stage.LEX, "\"open", "? ? ?");
    assertEquals("pass", team.verdictOn("print \"open;"));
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
        team(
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
  void aSyntaxErrorForAValidProgramFailsWhateverTheExitCode() throws Exception {
    Team team =
        team(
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
        team.verdictOn("{ print nowhere }").contains("is reported as a syntax error: `Sintax"));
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
  void infinityIsNoAbort() throws Exception {
    Team team =
        team(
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
        team(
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
        team(
            Language.TRINITY,
            Stage.CHECK,
            (program, answer) ->
                answer.exitCode() != 0 || program.contains("function")
                    ? new Answer(1, "no\n", "")
                    : answer);
    assertEquals("pass", team.verdictOn("program print x; end;"));
    assertTrue(
        team.verdictOn("function f() return number begin return x; end; program end;")
            .endsWith("earns no mark, since the same is said without that mistake: `no`"));
  }

  @Test
  void theRightColumnProvesNothingIfTheTwinIsRefusedThereToo() throws Exception {
    Team team =
        team(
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

  @Test
  void aSyntaxErrorDoesNotStandForAStrayCharacterOnItsLine() throws Exception {
    Team team =
        team(
            Language.TRINITY,
            Stage.PARSE,
            (program, answer) ->
                answer.exitCode() == 0
                    ? answer
                    : new Answer(
                        1, answer.out().replaceAll("(?s)\\D*(\\d+).*", "error in line $1\n"), ""));
    assertEquals("pass", team.verdictOn("program\n print 2 $;\nend;"));
    assertTrue(team.verdictOn("program\n print +; print 2 $;\nend;").contains("earns no mark"));
  }

  @Test
  void aDebuggingLineMayHaveNumbers() throws Exception {
    Team team =
        team(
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
