package trinity.grader.interview;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import trinity.checker.Symbol;
import trinity.grader.reference.RightAnswer;
import trinity.grader.suite.Corrections;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/** A case must pass exactly when the team answers as it would without its fault. */
@Tag("slow")
@Execution(ExecutionMode.CONCURRENT)
class RandomDialectsTest {
  private static final int EFFORT = Integer.getInteger("trinity.effort", 1);
  private static final int LONGEST_PROGRAM = 1_500;

  static Stream<Arguments> everyStage() {
    return Stream.of(Language.values())
        .flatMap(
            language ->
                EnumSet.range(Stage.LEX, Stage.RUN).stream()
                    .map(stage -> Arguments.of(language, stage)));
  }

  @ParameterizedTest
  @MethodSource("everyStage")
  void noMarkIsFalse(Language language, Stage stage) throws Exception {
    List<String> falseMarks = new ArrayList<>();
    int wrongAnswers = 0;
    for (int seed = 0; seed < Fault.at(stage).size() * EFFORT; seed++) {
      wrongAnswers += grade(language, stage, seed, falseMarks);
    }
    assertEquals("", String.join("\n", falseMarks));
    assertTrue(wrongAnswers > 5, "the faults must show");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a label that ends its line is also the end of a canvas, LANSCII, PARSE, 36",
    "an operator and a place look like a string, TRINITY, PARSE, 84",
    "the words of a place are keywords, TRINITY, CHECK, 41",
    "the same where the program is run, TRINITY, RUN, 16",
    "a line without a column may be that of a refusal, LANSCII, PARSE, 69",
    "a message has its place on lines of their own, GCL, LEX, 44",
    "the same with several messages, TRINITY, LEX, 57",
    "a label is learnt with its opening bracket, GCL, PARSE, 90",
    "one line has two mistakes that are worded alike, LANSCII, PARSE, 42",
    "the twin is refused on the line of the mistake, VECTORINOX, PARSE, 34"
  })
  void noMarkIsFalseInRareWordings(String rarity, Language language, Stage stage, int seed)
      throws Exception {
    List<String> falseMarks = new ArrayList<>();
    grade(language, stage, seed, falseMarks);
    assertEquals(List.of(), falseMarks, rarity);
  }

  /** Grades the team of a seed, and gives the number of its wrong answers. */
  private static int grade(Language language, Stage stage, int seed, List<String> falseMarks)
      throws Exception {
    List<Fault> faults = Fault.at(stage);
    long mixed =
        new SplittableRandom(seed * 100L + language.ordinal() * 10L + stage.ordinal()).nextLong();
    Manner manner = new Manner(new Random(mixed));
    MadeUpCompiler faulty = new MadeUpCompiler(stage, manner, faults.get(seed % faults.size()));
    MadeUpCompiler sound = new MadeUpCompiler(stage, manner, Fault.NONE);
    List<RightAnswer> suite =
        Team.cases(language, stage).stream()
            .filter(right -> right.source().text().length() < LONGEST_PROGRAM)
            .toList();
    // A small suite teaches little, so every other team is learnt from its probes alone.
    Team team =
        new Team(
            language, stage, faulty::answer, seed % 2 == 0 ? suite : List.of(), Corrections.NONE);
    List<String> marks = new ArrayList<>();
    int wrongAnswers = 0;
    for (RightAnswer right : Team.cases(language, stage)) {
      if (right.source().text().length() < LONGEST_PROGRAM) {
        Answer answer = faulty.answer(right);
        boolean isRight = answer.equals(sound.answer(right));
        Judgement judgement = team.judge(right, answer);
        wrongAnswers += isRight ? 0 : 1;
        if (judgement.passed() != isRight && !isOpen(faulty, right, judgement)) {
          marks.add(right.source().name() + ": " + judgement.verdict() + ": " + judgement.reason());
        }
      }
    }
    if (!marks.isEmpty()) {
      falseMarks.add(
          "%s %s, seed %d, %s, %d such as %s\n    %s"
              .formatted(
                  language, stage, seed, faulty.fault(), marks.size(), marks.get(0), manner));
    }
    return wrongAnswers;
  }

  /** Where the answers differ, or agree, for a reason that says nothing of the case. */
  private static boolean isOpen(MadeUpCompiler compiler, RightAnswer right, Judgement judgement) {
    boolean refuses =
        compiler.fault() == Fault.REFUSES_COMPARISONS && right.source().text().contains(">=");
    boolean isUnjudged =
        compiler.stage() == Stage.LEX
            && right.failed() != null
            && compiler.manner().listsTokensBesideErrors
            && compiler.fault() != Fault.NONE
            && compiler.fault() != Fault.SKIPS_BAD_CHARACTERS;
    boolean hasColumns = compiler.manner().place.contains("{c}");
    // A rejection earns nothing if the team says just the same of the twin.
    boolean refusesTwinAlike =
        compiler.fault() == Fault.REFUSES_COMPARISONS
            && !hasColumns
            && judgement.reason().toString().contains("without that mistake is rejected");
    // A lexical error may read just like a syntax error on its line, and then the grader asks.
    boolean isInDoubt =
        !hasColumns
            && compiler.manner().wordsErrorsAlike
            && right.failed() == Stage.LEX
            && compiler.stage() != Stage.LEX
            && judgement.verdict() == Verdict.UNREAD;
    // Courses differ on whether a loop has a table, so its variable may share another's entry.
    List<Symbol<?>> listed =
        right.symbols().stream().filter(each -> each.kind() != Symbol.Kind.FUNCTION).toList();
    boolean mayShare =
        compiler.fault() == Fault.FORGETS_THIRD_NAME
            && listed.size() > 2
            && listed.stream()
                .anyMatch(
                    each ->
                        each.kind() == Symbol.Kind.LOOP_VARIABLE
                            && each.name().equals(listed.get(2).name()))
            && listed.stream().filter(each -> each.name().equals(listed.get(2).name())).count() > 1;
    return isUnjudged
        || mayShare
        || isInDoubt
        || refusesTwinAlike
        || (compiler.fault() == Fault.PRINTS_NOTHING && right.tokens().isEmpty())
        || (refuses && right.failed() != null && compiler.manner().wordsErrorsAlike);
  }
}
