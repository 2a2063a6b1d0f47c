package trinity.generator.suite;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import trinity.generator.Constructs;
import trinity.generator.Profile;
import trinity.generator.Reading;
import trinity.generator.Targets;
import trinity.generator.fault.Fault;
import trinity.lexer.TokenKind;
import trinity.toolkit.Format;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/** In the usual suite a case tests one thing, and every topic can be marked by itself. */
class TopicsTest {
  private static final int MOST_LINES = 16;

  @ParameterizedTest
  @MethodSource(Targets.ALL)
  void theReadySuiteKeepsTheRules(Language language, Stage stage) {
    assertKeepsTheRules(language, stage, SuiteMaker.USUAL_SEED);
  }

  @ParameterizedTest
  @MethodSource(Targets.ALL)
  @Tag("slow")
  void soDoOtherSeeds(Language language, Stage stage) {
    for (int seed = 1; seed <= 5; seed++) {
      assertKeepsTheRules(language, stage, seed);
    }
  }

  private static void assertKeepsTheRules(Language language, Stage stage, long seed) {
    Profile profile = new Profile(language);
    List<Sample> suite = new SuiteMaker(language, stage, seed).suite();
    assertTrue(suite.size() <= 250);
    for (Topic topic : Topic.all(profile, stage)) {
      List<Sample> cases =
          suite.stream().filter(each -> each.topic().equals(topic.name())).toList();
      assertCanBeMarked(topic, cases);
      assertVaried(profile, stage, topic, cases);
    }
    suite.forEach(sample -> assertTestsOneThing(profile, stage, sample));
    assertTrue(suite.stream().anyMatch(sample -> hasNameAfterKeyword(profile, sample)));
    assertEquals(
        stage.compareTo(Stage.PARSE) <= 0,
        suite.stream().anyMatch(sample -> sample.topic().equals("positions")));
  }

  private static void assertCanBeMarked(Topic topic, List<Sample> cases) {
    long valid = cases.stream().filter(Sample::isValid).count();
    long invalid = cases.size() - valid;
    String shown = topic.name() + " has " + valid + " valid and " + invalid + " invalid";
    assertTrue(cases.size() >= 6, shown);
    assertTrue(valid >= 3 && 3 * valid >= cases.size(), shown);
    assertTrue(invalid == 0 || invalid >= 3, shown);
  }

  private static void assertVaried(Profile profile, Stage stage, Topic topic, List<Sample> cases) {
    Map<String, Long> holders =
        cases.stream()
            .flatMap(sample -> sample.constructs(profile, stage).stream())
            .filter(construct -> !topic.needs().contains(construct))
            .collect(groupingBy(construct -> construct, counting()));
    holders.values().removeIf(count -> 2 * count <= cases.size());
    assertEquals(Map.of(), holders, "in the " + cases.size() + " cases of " + topic.name());
    // What real teams most often lack is needed by no topic but its own.
    assertFalse(topic.needs().contains("\\n"), topic.name());
    assertTrue(
        !topic.needs().contains("String") || Set.of("strings", "escapes").contains(topic.name()));
    assertTrue(!topic.needs().contains("empty-body") || topic.name().startsWith("ruling-"));
  }

  private static void assertTestsOneThing(Profile profile, Stage stage, Sample sample) {
    String text = sample.program().text();
    String shown = sample.path() + "\n" + text;
    Reading reading = Reading.of(profile.language(), sample.program(), stage);
    assertTrue(reading.tokens().size() <= RandomCases.MOST_TOKENS, shown);
    if (sample.topic().equals(Topic.RANDOM)) {
      Map<String, Long> depths =
          text.lines().distinct().collect(groupingBy(String::strip, counting()));
      assertTrue(depths.values().stream().allMatch(count -> count < 4), shown);
    } else {
      assertTrue(text.lines().count() <= MOST_LINES, shown);
    }
    if (!sample.isValid()) {
      Stage own = stage == Stage.TRANSLATE ? Stage.RUN : stage;
      assertEquals(
          sample.topic().equals(Topic.EARLIER_ERRORS), reading.failedStage() != own, shown);
      assertTrue(sample.path().matches(sample.twin().path() + "-bad(-\\d+)?"), shown);
    } else if (stage == Stage.RUN) {
      // Or else a submission that does nothing would pass it.
      Fault reference = Fault.none(profile.language(), stage);
      assertFalse(reference.reply("case", sample.program(), Format.COURSE).out().isBlank(), shown);
    }
  }

  private static boolean hasNameAfterKeyword(Profile profile, Sample sample) {
    return sample.isValid()
        && profile.read(sample.program().text(), Stage.LEX).tokens().stream()
            .filter(token -> token.kind().role() == TokenKind.Role.NAME)
            .anyMatch(name -> profile.keywords().stream().anyMatch(name.text()::startsWith));
  }

  @Test
  void constructsAreKindsOperatorsTypesShapesAndEscapes() {
    String program = "program use row(2) a; in print (-1), \"\\n\"; while true do end; end; end; #";
    assertEquals(
        "[-, Block, Boolean, Declaration, Number, Print, Program, String, Unary, While, \\n,"
            + " comment, empty-body, parentheses, row, several-instructions, several-item]",
        Constructs.of(Reading.of(Language.TRINITY, program, Stage.PARSE)).toString());
  }
}
