package trinity.grader.interview.lessons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.core.text.Text;
import trinity.grader.Course;
import trinity.grader.host.Crashes;
import trinity.grader.run.Execution;
import trinity.grader.suite.Case;
import trinity.grader.suite.Corrections;
import trinity.grader.suite.Remark;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;

/** Teams with a manner or a fault, on a suite of golden files. No command is run. */
class LearntWordingTest {
  private static final String ALL_PASS = "";

  private Course course;
  private LearntWording wording;
  private final Map<String, Judgement> judgements = new TreeMap<>();

  @BeforeEach
  void suite(@TempDir Path folder) throws IOException {
    course = new Course(folder);
    course.flags.remove("format");
    course.flags.put("compare", "meaning");
    course.write("suite/suite.toml", "reference = ''\nrejected = 'bad-*'\naborted = 'abort-*'");
    add("sum", "let a = 1 + 2; show a", "3\n");
    add("text", "show \"error count\\n\", 1 < 2", "error count\ntrue\n");
    add("loop", "for i to 3 do show i * 10 end", "10\n20\n30\n");
    add("quiet", "let unused = 0", "");
    add("read-one", "read x; show x * 2", "14\n");
    add("read-two", "read y; read z; show y - z", "-1\n");
    course.write("suite/read-one.in", "7\n");
    course.write("suite/read-two.in", "1\n2\n");
    add("bad-type", "# Type error\nshow 1 + true", "error: cannot add at 2:8\n");
    add("bad-name", "show nobody", "error: unknown name at 1:6\n");
    add("abort-zero", "show 5; show 1 / 0; show 6", "5\nerror: division by zero\n");
  }

  private void add(String name, String program, String golden) throws IOException {
    course.write("suite/" + name + ".x", program + "\n");
    course.write("suite/" + name + ".out", golden);
  }

  private static String printedBy(Case test) {
    return test.expectation().printed().text();
  }

  /** A team that prints the right output in some way, and then any error in some way. */
  private static Function<Case, Answer> team(UnaryOperator<String> output, Answer error) {
    return test ->
        test.isValid()
            ? new Answer(0, output.apply(printedBy(test)), "")
            : new Answer(
                error.exitCode(), output.apply(printedBy(test)) + error.out(), error.err());
  }

  private static Function<Case, Answer> printing(UnaryOperator<String> output) {
    return team(output, new Answer(1, "", "no\n"));
  }

  /** A right team, but for its answer to one case. */
  private static Function<Case, Answer> rightBut(String name, Answer answer) {
    return test -> test.name().equals(name) ? answer : printing(text -> text).apply(test);
  }

  /** The cases that do not pass, as in {@code sum:wrong}. */
  private String grade(Function<Case, Answer> team) {
    List<Case> cases = course.suite().cases(course::warn);
    Response.Reader reader =
        new Response.Reader(cases, new Crashes(List.of(), Set.of()), Corrections.NONE);
    List<Response> lessons =
        cases.stream()
            .map(
                test ->
                    reader.read(
                        test, new Execution(team.apply(test), null, Duration.ZERO), Judgement.PASS))
            .toList();
    wording =
        new LearntWording(
            lessons, reader, course.flags.get("stage").equals("run"), 1e-6, Corrections.NONE);
    lessons.forEach(each -> judgements.put(each.test().name(), wording.judge(each)));
    return judgements.entrySet().stream()
        .filter(each -> !each.getValue().passed())
        .map(each -> each.getKey() + ":" + each.getValue().verdict())
        .collect(Collectors.joining(" "));
  }

  private String reasonFor(String name) {
    return judgements.get(name).reason().toString();
  }

  private void assertNothingPasses(Function<Case, Answer> team) {
    grade(team);
    judgements.forEach((name, judgement) -> assertFalse(judgement.passed(), name));
  }

  @ParameterizedTest
  @CsvSource({
    "0, Error en la línea 1, ''",
    "0, '', ERROR",
    "0, no se puede, ''",
    "0, '', Fallo",
    "3, '', ''",
    "1, '', 'Traceback (most recent call last):|  File \"x.py\", line 1, in <module>|    raise Stop(\"no\")|Stop: no'"
  })
  void anErrorMayBeWordedFreely(int exitCode, String out, String err) {
    assertEquals(
        ALL_PASS, grade(team(text -> text, new Answer(exitCode, out, err.replace('|', '\n')))));
    assertEquals(exitCode == 0, wording.remarks().contains(Remark.EXIT_0));
  }

  @Test
  void valuesMayBeWrittenFreely() {
    assertEquals(
        ALL_PASS,
        grade(printing(text -> text.replaceAll("[0-9]+", "$0.0").replace("true", "True"))));
    assertEquals(
        ALL_PASS, grade(printing(text -> text.replace('\n', ' ').replace("true", "verdadero"))));
    assertEquals(ALL_PASS, grade(printing(text -> "Robot v1.0\n=====\n" + text + "Adiós.\n")));
    assertEquals(Set.of(Remark.BANNER), wording.remarks());
    assertEquals(ALL_PASS, grade(printing(text -> text.replaceAll("(?m)^(?=.)", "Salida: "))));
    assertEquals(ALL_PASS, grade(printing(text -> text + "took " + text.length() + " ms\n")));
  }

  @Test
  void promptsAreLearnt() {
    assertEquals(
        ALL_PASS,
        grade(
            test ->
                printing(text -> (test.input().isEmpty() ? "" : "Enter a value for x: ") + text)
                    .apply(test)));
  }

  @Test
  void whatTheReferenceAddsIsNotDue() throws IOException {
    for (Case test : course.suite().cases(course::warn)) {
      String prompt = test.input().isEmpty() ? "" : "Number please? ";
      add(
          test.name(),
          test.program().strip(),
          "Model 2.0\n" + prompt + test.expectation().golden());
    }
    assertEquals(
        ALL_PASS, grade(printing(text -> text.replaceAll("Model 2.0\n|Number please. ", ""))));
    assertEquals(ALL_PASS, grade(printing(text -> text)));
  }

  @Test
  void aTeamThatRoundsEveryNumberMayRound() throws IOException {
    add("third", "show 1 / 3", "0.3333333\n");
    assertEquals("third:wrong", grade(printing(text -> text.replace("3333333", "33"))));
    assertEquals(
        ALL_PASS,
        grade(printing(text -> text.contains(".") ? "0.33" : text.replaceAll("[0-9]+", "$0.00"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "sum|0|4|wrong|`3` is due, but `4` is printed",
        "sum|0|3 3|wrong|the output goes on, with `3`",
        "sum|0|Syntax error|wrong|the program is valid, but an error is reported: `Syntax error`",
        "sum|2|3|wrong|the program is valid, but the command ends with exit code 2",
        "sum|0|3 aquí|unread|the right output is there, among words",
        "loop|0|102030|unread|the digits are right",
        "text|0|error count\\ntrue|wrong|an escape such as `\\n` is printed as it is written",
        "bad-type|0|2|wrong|the program has an error, but none is reported",
        "bad-type|1|2|wrong|the program must stop at its error, but the output has `2`",
        "bad-type|0|hmm|unread|the program's error may be what this reports: `hmm`",
        "abort-zero|0|5 inf 6|wrong|the program must abort, but no error is reported",
        "abort-zero|1|Error in line 5|wrong|before the error, `5` is due, but `Error` is printed",
        "abort-zero|0|5;Error: zero;6|wrong|the program must stop at its error, but the output has `6`"
      })
  void aFaultCostsItsCaseForATrueReason(
      String name, int exitCode, String out, String verdict, String reason) {
    assertEquals(
        name + ":" + verdict,
        grade(rightBut(name, new Answer(exitCode, out.replace(';', '\n'), ""))));
    assertTrue(reasonFor(name).startsWith(reason), reasonFor(name));
  }

  @Test
  void symbolsCountWhereTheyAreTheOutput() throws IOException {
    add("stars", "draw 2", "*\n**\n");
    add("rating", "show 2, \"*\", \"*\"", "2 **\n");
    assertEquals(ALL_PASS, grade(printing(text -> text)));
    assertEquals("rating:wrong stars:wrong", grade(printing(text -> text.replace("**", "*"))));
    assertEquals("stars:wrong", grade(rightBut("stars", new Answer(0, " *\n**\n", ""))));
  }

  @Test
  void outputThatTheReferenceGluesToItsMessageIsFree() throws IOException {
    add("abort-zero", "show 5; show 1 / 0", "5Error: division by zero\n");
    assertEquals(ALL_PASS, grade(rightBut("abort-zero", new Answer(1, "5\n", ""))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "run"})
  void workThatDoesNothingEarnsNothing(String stage) {
    course.flags.put("stage", stage);
    assertNothingPasses(test -> new Answer(0, "", ""));
    assertNothingPasses(test -> new Answer(0, test.program(), ""));
    assertNothingPasses(test -> new Answer(0, "Error at offset " + test.program().length(), ""));
    assertNothingPasses(test -> new Answer(1, "", "stopped after " + test.program().length()));
    assertNothingPasses(test -> new Answer(0, "no sé hacer eso " + test.program().length(), ""));
    assertNothingPasses(test -> new Answer(0, test.program().replaceAll("\\S+", "Token($0)"), ""));
  }

  @Test
  void aRejectionThatTheTwinGetsTooEarnsNothing() throws IOException {
    add("grid", "let m = [1, 2]; let n = m[1] + m[2]; show n", "3\n");
    add("bad-grid", "let m = [1, 2]; let n = m[1] + m[true]; show n", "error: no index\n");
    Answer refusal = new Answer(1, "Syntax error at line 1: [", "");
    assertEquals(
        "bad-grid:wrong grid:wrong",
        grade(test -> test.name().endsWith("grid") ? refusal : printing(text -> text).apply(test)));
    assertTrue(reasonFor("bad-grid").contains("the like valid program `grid`"));
  }

  @ParameterizedTest
  @CsvSource({
    "'', Something is amiss",
    "OK, NO",
    "Programa correcto, Programa incorrecto",
    "No errors found, 1 error found",
    "Symbols: a number, 'Symbols: a number|Tipos que no casan'"
  })
  void aCheckerMaySayAnythingOfAValidProgram(String yes, String no) {
    course.flags.put("stage", "check");
    assertEquals(
        ALL_PASS, grade(test -> new Answer(0, test.isValid() ? yes : no.replace('|', '\n'), "")));
  }

  @Test
  void rareLabelsOfATreeAreNoReport() throws IOException {
    course.flags.put("stage", "check");
    add("bad-more", "show show", "error\n");
    Function<Case, String> answer =
        test ->
            switch (test.name()) {
              case "bad-more", "abort-zero" -> "Error";
              case "bad-type", "bad-name" -> "TREE\n  operator: not equal to";
              default -> "TREE\n  " + test.name().replace('-', ' ') + " node";
            };
    assertEquals(
        "bad-name:unread bad-type:unread", grade(test -> new Answer(0, answer.apply(test), "")));
  }

  @Test
  void aTraceOnStandardErrorIsNoReport() {
    course.flags.put("stage", "check");
    assertEquals(
        "bad-name:wrong",
        grade(
            test ->
                new Answer(
                    0,
                    test.isValid() || test.name().equals("bad-name") ? "Fine" : "Not like that",
                    "shift " + test.name().replaceAll("[a-z]+", "Tk$0"))));
  }

  @Test
  void aSyntaxErrorOfAFaultyParserDoesNotShowATypeError() {
    Set<String> stumbles = Set.of("loop", "bad-type");
    assertEquals(
        "bad-type:unread loop:wrong",
        grade(
            test ->
                stumbles.contains(test.name())
                    ? new Answer(1, "Syntax error in line 1", "")
                    : printing(text -> text).apply(test)));
  }

  @Test
  void aCheckerThatRejectsLittleIsAQuestion() throws IOException {
    course.flags.put("stage", "check");
    add("bad-more", "show show", "error\n");
    grade(test -> new Answer(test.name().equals("bad-more") ? 1 : 0, "", ""));
    assertEquals(Verdict.UNREAD, judgements.get("sum").verdict());
    assertEquals(Verdict.WRONG, judgements.get("bad-name").verdict());
  }

  @Test
  void aWayToRejectThatIsNotLearntIsSaid() {
    Map<String, String> words = Map.of("bad-type", "uy", "bad-name", "vaya", "abort-zero", "ups");
    assertEquals(
        "abort-zero:unread bad-name:unread bad-type:unread",
        grade(test -> new Answer(0, printedBy(test) + words.getOrDefault(test.name(), ""), "")));
    assertEquals(
        List.of(Text.verbatim("its way to report an error was not learnt")), wording.missing());
  }
}
