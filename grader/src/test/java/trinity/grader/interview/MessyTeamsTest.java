package trinity.grader.interview;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import trinity.grader.interview.MessyCompiler.Flaw;
import trinity.grader.reference.RightAnswer;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Judgement;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/** Teams as irregular as real ones: a case must pass exactly when the answer is right. */
@Tag("slow")
class MessyTeamsTest {
  private static final int LONGEST_PROGRAM = 700;

  static Stream<Named<Templates>> teams() throws IOException {
    return Templates.teams().stream().map(team -> Named.of(team.heading().get(0), team));
  }

  private static Team team(Templates templates, Flaw flaw) throws Exception {
    Language language = Language.valueOf(word(templates, 1));
    Stage stage = Stage.valueOf(word(templates, 2));
    return new Team(language, stage, new MessyCompiler(stage, templates, flaw)::answer);
  }

  private static Team team(String name, Flaw flaw) throws Exception {
    return team(
        teams().filter(each -> each.getName().equals(name)).findFirst().orElseThrow().getPayload(),
        flaw);
  }

  private static String word(Templates templates, int index) {
    return templates.heading().get(index).toUpperCase(Locale.ROOT);
  }

  @ParameterizedTest
  @MethodSource("teams")
  void noMarkIsFalse(Templates templates) throws Exception {
    Stage stage = Stage.valueOf(word(templates, 2));
    Flaw flaw = Flaw.valueOf(word(templates, 3));
    Team sound = team(templates, Flaw.NONE);
    Team flawed = team(templates, flaw);
    List<String> falseMarks = new ArrayList<>();
    int wrongAnswers = 0;
    for (RightAnswer right : Team.cases(Language.valueOf(word(templates, 1)), stage)) {
      if (right.source().text().length() < LONGEST_PROGRAM) {
        Answer good = new MessyCompiler(stage, templates, Flaw.NONE).answer(right.question());
        Answer other = new MessyCompiler(stage, templates, flaw).answer(right.question());
        Judgement judgement = sound.judge(right, good);
        if (!judgement.passed()) {
          falseMarks.add(right.source().name() + ": " + judgement.reason());
        }
        wrongAnswers += other.equals(good) ? 0 : 1;
        if (!other.equals(good) && flawed.judge(right, other).passed()) {
          falseMarks.add(right.source().name() + " passes");
        }
      }
    }
    assertEquals(List.of(), falseMarks);
    assertTrue(wrongAnswers > 0, "the flaw must show");
    assertTrue(sound.interview.minutes().exchanges().size() < Interview.MOST_RUNS);
  }

  @Test
  void anotherOperatorsTextIsNoWording() throws Exception {
    assertEquals(
        "wrong: `*` is listed as `+`", team("floats", Flaw.MISREADS_OPERATORS).verdictOn("a * b"));
    assertEquals(
        "wrong: `*` is shown as `+`",
        team("symbolic", Flaw.MISREADS_OPERATORS).verdictOn("program print a * b; end;"));
  }

  @Test
  void aRightTreeDoesNotCoverForAWrongTable() throws Exception {
    assertEquals(
        "unread: in one of the places that give types, `c` is `number`, but no entry says so",
        team("twoVocabularies", Flaw.LOSES_THINGS)
            .verdictOn("program use number a; number b; number c; in end; end;"));
  }

  @Test
  void aStringThatReadsAsANameIsPutBeforeAPerson() throws Exception {
    String program = "program for step in a do print \"step \", step; end; end;";
    assertTrue(team("tuples", Flaw.NONE).verdictOn(program).startsWith("unread: "));
  }
}
