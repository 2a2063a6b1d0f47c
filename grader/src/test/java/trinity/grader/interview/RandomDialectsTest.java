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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import trinity.grader.judge.Answer;
import trinity.grader.judge.Judgement;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/** A case must pass exactly when the team answers as it would without its fault. */
@Tag("slow")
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
    List<RightAnswer> cases =
        Team.cases(language, stage).stream()
            .filter(right -> right.source().text().length() < LONGEST_PROGRAM)
            .toList();
    List<Fault> faults = Fault.at(stage);
    List<String> falseMarks = new ArrayList<>();
    int wrongAnswers = 0;
    for (int seed = 0; seed < faults.size() * EFFORT; seed++) {
      Manner manner =
          new Manner(
              new Random(
                  new SplittableRandom(seed * 100L + language.ordinal() * 10L + stage.ordinal())
                      .nextLong()));
      MadeUpCompiler faulty = new MadeUpCompiler(stage, manner, faults.get(seed % faults.size()));
      MadeUpCompiler sound = new MadeUpCompiler(stage, manner, Fault.NONE);
      Team team = new Team(language, stage, faulty::answer);
      List<String> marks = new ArrayList<>();
      for (RightAnswer right : cases) {
        Answer answer = faulty.answer(right);
        boolean isRight = answer.equals(sound.answer(right));
        Judgement judgement = team.judge(right, answer);
        wrongAnswers += isRight ? 0 : 1;
        if (judgement.passed() != isRight && !isOpen(faulty, right)) {
          marks.add(right.source().name() + ": " + judgement.verdict() + ": " + judgement.reason());
        }
      }
      if (!marks.isEmpty()) {
        falseMarks.add(
            "seed "
                + seed
                + ", "
                + faulty.fault()
                + ", "
                + marks.size()
                + " such as "
                + marks.get(0)
                + "\n    "
                + manner);
      }
    }
    assertEquals("", String.join("\n", falseMarks));
    assertTrue(wrongAnswers > 5, "the faults must show");
  }

  /** Where the answers differ, or agree, for a reason that says nothing of the case. */
  private static boolean isOpen(MadeUpCompiler compiler, RightAnswer right) {
    boolean refuses =
        compiler.fault() == Fault.REFUSES_COMPARISONS && right.source().text().contains(">=");
    boolean isUnjudged =
        compiler.stage() == Stage.LEX
            && right.failed() != null
            && compiler.manner().listsTokensBesideErrors
            && compiler.fault() != Fault.NONE
            && compiler.fault() != Fault.SKIPS_BAD_CHARACTERS;
    return isUnjudged
        || (compiler.fault() == Fault.PRINTS_NOTHING && right.tokens().isEmpty())
        || (refuses && right.failed() != null && compiler.manner().wordsErrorsAlike);
  }
}
