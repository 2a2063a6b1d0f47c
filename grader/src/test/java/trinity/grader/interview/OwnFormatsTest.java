package trinity.grader.interview;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import trinity.grader.reference.RightAnswer;
import trinity.grader.verdict.Judgement;
import trinity.toolkit.Format;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/** The toolkit is a right compiler with three wordings, none of which the grader knows. */
@Tag("slow")
class OwnFormatsTest {
  static Stream<Arguments> everyListing() {
    List<Arguments> all = new ArrayList<>();
    for (Language language : Language.values()) {
      for (Stage stage : EnumSet.range(Stage.LEX, Stage.TRANSLATE)) {
        for (Format format :
            language.has(stage)
                ? List.of(Format.TEXT, Format.COURSE, Format.JSON)
                : List.<Format>of()) {
          all.add(Arguments.of(language, stage, format));
        }
      }
    }
    return all.stream();
  }

  @ParameterizedTest(name = "{0} {1} {2}")
  @MethodSource("everyListing")
  void theToolkitScoresFullMarks(Language language, Stage stage, Format format) throws Exception {
    Team team = new Team(language, stage, question -> Team.toolkit(question, stage, format));
    List<String> failures = new ArrayList<>();
    List<RightAnswer> cases = Team.cases(language, stage);
    for (RightAnswer right : cases) {
      Judgement judgement = team.judge(right);
      if (!judgement.passed()) {
        failures.add(
            right.source().name() + ": " + judgement.verdict() + ": " + judgement.reason());
      }
    }
    assertTrue(cases.size() > 50);
    assertEquals(
        "",
        String.join("\n", failures),
        () -> String.join("\n", team.interview.minutes().learnt()));
    assertTrue(team.interview.minutes().exchanges().size() <= Interview.MOST_RUNS);
  }
}
