package trinity.grader.judge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static trinity.grader.suite.Comparison.EXACT;
import static trinity.grader.suite.Comparison.POSITIONS;
import static trinity.grader.suite.Comparison.VALUES;
import static trinity.grader.suite.Comparison.VERDICT;
import static trinity.grader.verdict.Verdict.PASS;
import static trinity.grader.verdict.Verdict.WRONG;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trinity.grader.Course;
import trinity.grader.host.Crashes;
import trinity.grader.reference.Expectation;
import trinity.grader.reference.Fate;
import trinity.grader.reference.Printout;
import trinity.grader.reference.Vocabulary;
import trinity.grader.suite.Comparison;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Difference;
import trinity.grader.verdict.Excerpt;
import trinity.grader.verdict.Verdict;

/** The four comparisons, against what the reference says of real programs. */
class JudgeTest {
  private final Judge judge = new Judge(1e-6, new Crashes(List.of(), Set.of()));
  @TempDir private Path folder;
  private int suites;

  private Expectation expect(String stage, String format, String file, String program)
      throws IOException {
    Course course = new Course(Files.createDirectory(folder.resolve("c" + suites++)));
    course.write("suite/" + file, program);
    course.flags.put("stage", stage);
    course.flags.put("format", format);
    return course.suite().cases(course::warn).get(0).expectation();
  }

  private Expectation running(String instructions) throws IOException {
    return expect("run", "course", "a.ty", "program\n" + instructions + "\nend;");
  }

  private static Expectation golden(String text) {
    return new Expectation(Fate.ACCEPT, text, Printout.of(""), Vocabulary.NONE);
  }

  /** Each output is tried on standard output, with exit code 0. */
  private void check(
      Verdict verdict, Comparison comparison, Expectation expected, String... outputs) {
    for (String out : outputs) {
      check(verdict, comparison, expected, new Answer(0, out, ""));
    }
  }

  private void check(Verdict verdict, Comparison comparison, Expectation expected, Answer answer) {
    assertEquals(verdict, judge.judge(comparison, expected, answer).verdict(), answer.toString());
  }

  @Test
  void exactIsBlindOnlyToMarksLineEndsAndTrailingBlanks() {
    Expectation expected = golden("a b \n\n c\n");
    check(PASS, EXACT, expected, "a b\n\n c", "\uFEFFa b\t\r\n \r\n c  \r\n\r\n");
    check(PASS, EXACT, expected, new Answer(3, "a b\n\n c", "a warning"));
    check(
        WRONG,
        EXACT,
        expected,
        "a  b\n\n c",
        "a b\n c",
        "a b\n\nc",
        "\na b\n\n c",
        "A b\n\n c",
        "");
    check(WRONG, EXACT, expected, new Answer(0, "", "a b\n\n c"));
  }

  @Test
  void exactTakesDiagnosticsFromEitherStream() throws IOException {
    Expectation rejected = expect("lex", "course", "a.ty", "a @");
    String message = "Línea 1, columna 3: Caracter inesperado: @\n";
    check(PASS, EXACT, rejected, message);
    check(PASS, EXACT, rejected, new Answer(1, "", message));
    check(WRONG, EXACT, rejected, new Answer(1, "a token\n", message));
    check(WRONG, EXACT, rejected, new Answer(1, "", ""));

    Expectation aborted = running("print 7; print 1 / 0;");
    check(PASS, EXACT, aborted, new Answer(0, "7", aborted.golden().substring(2)));
    check(WRONG, EXACT, aborted, "7");
  }

  @Test
  void theDifferenceIsFoundHoweverFarInItLies() {
    String common = "same line\n".repeat(100_000) + "x ".repeat(5_000);
    Difference difference =
        judge
            .judge(EXACT, golden(common + "left end"), new Answer(0, common + "lift end", ""))
            .difference();
    assertEquals(100_001, difference.actual().line());
    assertEquals("left", difference.expected().marked());
    assertEquals("lift", difference.actual().marked());
    assertTrue(difference.actual().before().startsWith("…"));
    assertTrue(difference.actual().before().length() < 400);
  }

  @Test
  void aMissingLineIsShownAsThatLine() {
    Difference difference =
        judge.judge(EXACT, golden("a\nb\n"), new Answer(0, "a\n", "")).difference();
    assertEquals(new Excerpt(2, "a\n", "b", ""), difference.expected());
    assertTrue(difference.actual().atEnd());
  }

  @Test
  void valuesIgnoreSpacingFramesAndSpelling() throws IOException {
    Expectation expected =
        running("print \"sum=\", 42, \" \", true, \"\\n\", {10, -20 : 0.5, 1 / 3};");
    check(
        PASS,
        VALUES,
        expected,
        "sum=42.0 True\n|10 -20|\n|0.5 0.333333333|",
        "sum=\n42\n \nTRUE\n[[10.0, -20.0], [5.0e-1, 0.3333333]]\n",
        "\u001B[32msum\u001B[0m=42 true\n+---+\n{10,-20:0.50,0.33333333}\n+---+");
    check(
        WRONG,
        VALUES,
        expected,
        "sum=42 false 10 -20 0.5 0.3333333",
        "sum=42 true 10 20 0.5 0.3333333",
        "sum=42 true -20 10 0.5 0.3333333",
        "sum=42 true 10 -20 0.5 0.333",
        "sum=4 2 true 10 -20 0.5 0.3333333",
        "Sum=42 true 10 -20 0.5 0.3333333",
        "sum=42 true 10 -20 0.5",
        "sum=42 true 10 -20 0.5 0.3333333 0");
  }

  @Test
  void valuesThatRunTogetherMayComeApartWhereTheyWerePrintedApart() throws IOException {
    Expectation expected = running("print 1; print 0; print 23; print 4.5; print true;");
    check(PASS, VALUES, expected, "10234.5true", "1\n0\n23\n4.5\nTrue\n", "1.00.023.04.5True");
    check(WRONG, VALUES, expected, "1 0 2 34.5 true", "1 0 24 4.5 true");
  }

  @Test
  void wholeNumbersHaveNoTolerance() {
    check(WRONG, VALUES, golden("100000000"), "100000001", "100000001.0");
    check(WRONG, VALUES, golden("123456789012345678901"), "123456789012345678902");
    check(
        PASS,
        VALUES,
        golden("1152921504606847000 1e+21 0"),
        "1152921504606846976 1000000000000000000000.0 -0.0");
    check(PASS, VALUES, golden("Infinity -Infinity NaN"), "inf -inf nan");
    check(WRONG, VALUES, golden("Infinity"), "-inf", "1e999");
  }

  @Test
  void canvasesAreNotAllAlike() throws IOException {
    Expectation expected = expect("run", "course", "a.lc", "{ write </> ~ <\\> }");
    check(PASS, VALUES, expected, expected.golden());
    check(WRONG, VALUES, expected, "\\/\n", "", expected.golden().repeat(2));
  }

  @Test
  void aRejectionIsACleanNonZeroExitInAnyWords() throws IOException {
    for (Comparison comparison : List.of(VALUES, VERDICT)) {
      check(PASS, comparison, running("print x;"), new Answer(1, "", "no sé qué es x"));
      check(PASS, comparison, running("print x;"), new Answer(255, "", ""));
      check(WRONG, comparison, running("print x;"), "error: x");
      check(PASS, comparison, running(""), "");
      check(WRONG, comparison, running(""), new Answer(1, "", "syntax error"));
    }
    check(PASS, VERDICT, running("print 1;"), "anything");
    check(PASS, VERDICT, running("print 1 / 0;"), new Answer(1, "", "error"));
  }

  @Test
  void anAbortNeedsWhatComesBeforeItAndNothingAfter() throws IOException {
    Expectation expected =
        running("print \"before \", 1;\nprint \"x\", 1 / 0;\nprint \"after\", 2;");
    check(
        PASS,
        VALUES,
        expected,
        "before 1.0Error: division by zero",
        "before 1\nLínea 3, columna 14: división por cero",
        "before 1\n3:14: cannot divide 1 by 0",
        "before 1\nerror\n  |\n3 | print \"x\", 1 / 0;\n  |   ^");
    check(PASS, VALUES, expected, new Answer(9, "before 1\n", "after all, it divides by 0"));
    check(
        WRONG,
        VALUES,
        expected,
        "",
        "before 1",
        "before 2",
        "before 12",
        "before 1xinfafter2",
        "before 1\nInfinity",
        "before 1\n0",
        "before 1 2 Error",
        "before 1\nError: division by zero\nafter 2",
        "before 1 Error: division by zeroafter");
  }

  @Test
  void theComplaintOfAFailedReadIsFreeToo() throws IOException {
    Expectation expected = running("use number n; in print \"n? \"; read n; print n; end;");
    check(PASS, VALUES, expected, "n? Entrada inválida\n");
    check(WRONG, VALUES, expected, "", "n? ", "n? 0");
  }

  @Test
  void positionsAreReadFromAnyWording() throws IOException {
    for (String format : List.of("course", "text", "json")) {
      Expectation expected =
          expect("lex", format, "a.ty", "x1 42\n  \"at 9:30, line 7, column 8\"");
      String text = "\"at 9:30, line 7, column 8\"";
      check(
          PASS,
          POSITIONS,
          expected,
          "TkId(\"x1\") 1 1\nTkNum(42) 1 4\nTkString(" + text + ") 2 3",
          "1:1 x1\n1:4 42\n2:3 " + text,
          "token x1 at line: 1, column: 1\ntoken 42 at line: 1, column: 4\nstring at line: 2, column: 3",
          "TkId x1 (Linea 1, Columna 1)\nTkNum 42 (LÍNEA 1, COLUMNA 4)\nTkStr (Fila 2, Col. 3)",
          "x1 (col 1, row 1)\n42 (col 4, row 1)\nstring (col 3, row 2)",
          "[Id x1 (1,1), Num 42 (1,4), Str (2,3)]",
          "Id (AlexPn 0 1 1)\nNum 42 (AlexPn 3 1 4)\nStr (AlexPn 8 2 3)",
          "1 1 x1\n1 4 42\n2 3 " + text,
          "Tokens:\n1\t1\tname\n1\t4\tnumber\n2\t3\tstring");
      check(
          WRONG,
          POSITIONS,
          expected,
          "1:1\n1:4",
          "1:0\n1:3\n2:2",
          "1:4\n1:1\n2:3",
          "1:1\n1:4\n2:3\n3:1",
          "");
    }
  }

  @Test
  void aProgramRejectedAtTheWrongPlaceIsWrong() throws IOException {
    for (String format : List.of("course", "text")) {
      Expectation expected = expect("parse", format, "a.ty", "program\n  print 1 + ;\nend;");
      check(PASS, POSITIONS, expected, new Answer(1, "", "a.ty:2:13: expected 1 more operand"));
      check(PASS, POSITIONS, expected, "Sintax error in row 2, column 13: unexpected token ';'.");
      check(WRONG, POSITIONS, expected, new Answer(1, "", "a.ty:2:11: unexpected +"));
      check(WRONG, POSITIONS, expected, new Answer(1, "", "syntax error"));
    }
  }

  @Test
  void aValidProgramWithNoPositionsMustNotBeRejected() throws IOException {
    Expectation expected =
        expect("parse", "course", "a.ty", "program use matrix(2, 3) m; in end; end;");
    check(PASS, POSITIONS, expected, "Program [Use (Matrix (2,3))]");
    check(WRONG, POSITIONS, expected, "error at line 1, column 9");
    check(WRONG, POSITIONS, expected, new Answer(1, "", "syntax error"));
  }

  private Difference exactDifference(String golden, String out) {
    return judge.judge(EXACT, golden(golden), new Answer(0, out, "")).difference();
  }

  @Test
  void anExtraLineIsShownAsThatLineAndAShortOneByItsEnd() {
    assertEquals(new Excerpt(2, "a\n", "b", ""), exactDifference("a", "a\nb").actual());
    assertEquals(new Excerpt(1, "a", " ", "b"), exactDifference("a", "a b").actual());
    Excerpt cutShort = exactDifference("a b\nc", "a\nc").actual();
    assertEquals(new Excerpt(1, "a", "", "\nc"), cutShort);
    assertFalse(cutShort.atEnd());
  }

  @Test
  void onlyBlankLinesMayFollowHoweverManyThereAre() {
    String blanks = " \n".repeat(5_000);
    check(PASS, EXACT, golden("a"), "a" + blanks);
    check(WRONG, EXACT, golden("a"), "a" + blanks + "b");
    assertEquals(
        new Excerpt(2, "a\n", "b", "\nb\nb\nb"),
        exactDifference("a", "a" + "\nb".repeat(5_000)).actual());
  }

  @Test
  void anExcerptSplitsNoCharacter() {
    Excerpt place = exactDifference("😀", "😁 " + "😀".repeat(200)).actual();
    assertEquals(new Excerpt(1, "", "😁", " " + "😀".repeat(149) + "…"), place);
  }

  @Test
  void numbersBeyondADoubleMustMatchExactly() {
    String huge = "1" + "0".repeat(400);
    check(PASS, VALUES, golden(huge), huge + ".0");
    check(WRONG, VALUES, golden(huge), huge + "0", huge + ".5", "many");
    check(WRONG, VALUES, golden("9007199254740993"), "9007199254740992");
    check(WRONG, VALUES, golden("1"), "1".repeat(20_000));
    check(PASS, VALUES, golden("42"), "42.0000001");
  }

  @Test
  void strokesMayComeApartAndNoneMayFollowAnAbort() throws IOException {
    Expectation two = running("print \"/\"; print \"|\";");
    check(PASS, VALUES, two, "/|", "/\n|\n");
    check(WRONG, VALUES, two, "|\n/\n");
    Expectation aborted = running("print 1 / 0; print \"/\";");
    check(PASS, VALUES, aborted, "Error: division by zero\n");
    check(WRONG, VALUES, aborted, "Error: division by zero\n/\n");
  }

  @Test
  void aMessageMayQuoteALineThatEndsInAString() throws IOException {
    Expectation expected = running("print 1 / 0;\nprint \"print\";");
    check(PASS, VALUES, expected, "division by zero at\nprint 1 / 0;");
    check(WRONG, VALUES, expected, "division by zero at\nprint more");
  }

  @Test
  void aStrayQuoteHidesNoPosition() throws IOException {
    Expectation expected = expect("lex", "course", "a.ty", "a \"");
    check(PASS, POSITIONS, expected, "bad \"\"\" in row 1, column 3 of \"a.ty\"");
    check(PASS, POSITIONS, expected, "\"bad\" 1 3");
  }
}
