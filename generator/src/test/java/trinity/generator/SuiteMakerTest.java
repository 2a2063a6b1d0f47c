package trinity.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.generator.suite.Sample;
import trinity.generator.suite.SuiteMaker;
import trinity.lexer.Token;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/** What is promised of every generated suite. */
class SuiteMakerTest {
  private static List<Sample> ready(Language language, Stage stage) {
    return new SuiteMaker(language, stage, SuiteMaker.USUAL_SEED).suite();
  }

  @ParameterizedTest
  @MethodSource(Targets.ALL)
  void validCasesAreValidAndTheOthersHaveOneMistake(Language language, Stage stage) {
    for (Sample sample : new SuiteMaker(language, stage, 1).systematic()) {
      Reading reading = Reading.of(language, sample.program(), stage);
      String shown = sample.path() + "\n" + sample.program().text();
      assertEquals(sample.isValid(), reading.isValid(), shown);
      assertFalse(reading.passesALimit(), shown);
      assertTrue(reading.errors().size() <= 1 || sample.topic().equals("several-errors"), shown);
    }
  }

  @ParameterizedTest
  @MethodSource(Targets.ALL)
  @Tag("slow")
  void theUsualSizeHasRoomForEveryEssentialCase(Language language, Stage stage) {
    List<Sample> suite = ready(language, stage);
    assertBalanced(suite, suite.size());
    for (Sample sample : new SuiteMaker(language, stage, SuiteMaker.USUAL_SEED).systematic()) {
      assertTrue(!sample.isEssential() || suite.contains(sample), sample.path());
    }
    for (Stage earlier : List.of(Stage.LEX, Stage.PARSE, Stage.CHECK)) {
      assertEquals(
          earlier.compareTo(stage) <= 0,
          suite.stream()
              .anyMatch(
                  each -> Reading.of(language, each.program(), stage).failedStage() == earlier),
          "errors of the stage " + earlier);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 40, 400})
  void anySizeIsBalanced(int size) {
    assertBalanced(new SuiteMaker(Language.GCL, Stage.CHECK, 3).suite(size), size);
  }

  private static void assertBalanced(List<Sample> suite, int size) {
    assertEquals(size, suite.stream().map(Sample::path).distinct().count());
    assertTrue(2 * suite.stream().filter(Sample::isValid).count() >= size);
    suite.forEach(
        sample -> assertTrue(sample.isValid() || suite.contains(sample.twin()), sample.path()));
  }

  @Test
  void theSeedAloneDecides() {
    List<Sample> suite = new SuiteMaker(Language.LANSCII, Stage.RUN, 5).suite(100);
    assertEquals(suite, new SuiteMaker(Language.LANSCII, Stage.RUN, 5).suite(100));
    assertNotEquals(suite, new SuiteMaker(Language.LANSCII, Stage.RUN, 6).suite(100));
  }

  @ParameterizedTest
  @EnumSource
  void aLexerIsGivenEveryKindOfToken(Language language) {
    assertEquals(
        language.definition().grammar().kinds().size(),
        ready(language, Stage.LEX).stream()
            .filter(sample -> sample.isValid() && !sample.topic().equals("random"))
            .flatMap(sample -> Reading.of(language, sample.program(), Stage.LEX).tokens().stream())
            .map(Token::kind)
            .distinct()
            .count());
  }

  @ParameterizedTest
  @EnumSource
  void thereIsACaseForEveryPairOfOperatorsThatMayMeet(Language language) {
    String all =
        new SuiteMaker(language, Stage.PARSE, SuiteMaker.USUAL_SEED)
            .systematic().stream()
                .flatMap(
                    sample -> Reading.of(language, sample.program(), Stage.LEX).tokens().stream())
                .map(token -> token.kind().role().variesInText() ? "a" : token.text())
                .collect(Collectors.joining(" "));
    Operators operators = new Operators(new Profile(language));
    for (String first : operators.infix()) {
      for (String second : operators.infix()) {
        String chain = "a " + first + " a " + second + " a";
        assertTrue(
            all.contains(chain) || operators.grouping(first, second) == Operators.Grouping.NONE,
            chain);
      }
    }
  }

  @Test
  void precedenceIsLearntFromTheParser() {
    assertEquals(
        "[[,], [or], [and], [==, <>], [<, <=, >, >=], [+, -], [*]]",
        new Operators(new Profile(Language.GCL)).levels().toString());
  }

  @Test
  void aSyntaxErrorIsLaidOutLikeItsTwin() {
    assertEquals(
        """
        {
          if a -->
            skip;
          [] b -->
            skip
          fi
        }
        """,
        Layout.like(
            new Profile(Language.GCL),
            "{ if a --> skip [] b --> skip fi }",
            "{ if a --> skip; [] b --> skip fi }"));
  }
}
