package trinity.grader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.grader.io.GradingException;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.reference.Fate;
import trinity.grader.suite.Goldens;
import trinity.grader.suite.Suite;

/** Whole runs under {@code meaning}, with the instructor's command as the reference. */
class OwnMeaningTest {
  /** A program is words, which are printed. {@code bad} is an error, and {@code 0} aborts. */
  private static final String INTERPRETER =
      """
      grep -q bad "$1" && fail 'bad word'
      for word in $(cat "$1"); do [ "$word" = 0 ] && fail 'by zero'; echo "$word"; done
      """;

  private static final String BY_EXIT_CODE = "fail() { echo \"error: $1\" >&2; exit 1; }\n";
  private static final String BY_WORDS = "fail() { echo 'no se puede'; exit 0; }\n";
  private static final String SETTINGS = "reference = 'sh model.sh {}'\n";

  private Course course;

  @BeforeEach
  void suite(@TempDir Path folder) throws IOException {
    course = new Course(folder);
    course.flags.remove("format");
    course.flags.put("compare", "meaning");
    course.write("suite/errors/late.w", "5 0 6\n");
    course.write("suite/errors/word.w", "1 bad\n");
    course.write("suite/one/a.w", "1\n");
    course.write("suite/one/b.w", "7\n");
    course.write("suite/two/a.w", "2 3\n");
    course.write("suite/two/b.w", "7 8\n");
    course.write("suite/model.sh", BY_EXIT_CODE + INTERPRETER);
    course.write("suite/suite.toml", SETTINGS);
    course.team("right", BY_WORDS + INTERPRETER);
  }

  private List<Fate> fates() {
    return course.suite().cases(course::warn).stream()
        .map(test -> test.expectation().fate())
        .limit(3)
        .toList();
  }

  private void assertRefused(String complaint) {
    String message = assertThrows(GradingException.class, this::fates).getMessage();
    assertTrue(message.contains(complaint), message);
  }

  @Test
  void onlyRealWorkEarnsMarks() throws Exception {
    course.team("grumbler", "echo \"Error near $(cat \"$1\")\"");
    course.team("silent", ":");
    Results results = course.grade();
    assertEquals(
        List.of("0/6", "6/6", "0/6"),
        results.submissions().stream().map(SubmissionResult::marks).toList());
    assertEquals(List.of(Fate.ABORT, Fate.REJECT, Fate.ACCEPT), fates());
  }

  @Test
  void aTrialFailsATeamThatOnlyPrintsAnError() throws Exception {
    course.flags.remove("compare");
    course.trial = true;
    course.team("grumbler", "echo 'Error de sintaxis'");
    course.team("mumbler", "echo 'no se puede'");
    Map<String, String> verdicts = Map.of("right", "pass", "grumbler", "wrong", "mumbler", "wrong");
    assertEquals(verdicts, Course.verdicts(course.grade()));
    course.flags.put("stage", "check");
    course.team("right", "grep -q 'bad\\|0' \"$1\" && echo 'no se puede'; :");
    assertEquals(verdicts, Course.verdicts(course.grade()));
  }

  @Test
  void aPartGetsTheVerdictsOfTheWhole() throws Exception {
    course.part = new Part(List.of("errors/word"), null, false);
    course.team("grumbler", "echo \"Error near $(cat \"$1\")\"");
    assertEquals(Map.of("right", "pass", "grumbler", "wrong"), Course.verdicts(course.grade()));
  }

  @Test
  void oneCrashIsOneFaultAndWrongValuesAreOneInEachTopic() throws Exception {
    course.flags.put("scoring", "faults");
    course.team("crashes", BY_WORDS + "grep -q 7 \"$1\" && exit 139\n" + INTERPRETER);
    course.team("miscounts", BY_WORDS + INTERPRETER.replace("cat \"$1\"", "tr 7 9 <\"$1\""));
    Results results = course.grade();
    assertEquals(1, Course.of(results, "crashes").findings().size());
    assertEquals("5/6", Course.of(results, "crashes").marks());
    assertEquals(2, Course.of(results, "miscounts").findings().size());
    assertEquals("4/6", Course.of(results, "miscounts").marks());
  }

  @Test
  void aReferenceThatExitsWithZeroNeedsTheLists() throws Exception {
    course.write("suite/model.sh", "fail() { echo \"Error: $1\"; exit 0; }\n" + INTERPRETER);
    assertRefused("the reference exits with 0 on `errors/late`, but prints `Error: by zero`");
    course.write("suite/suite.toml", SETTINGS + "rejected = ['word']");
    fates();
    assertTrue(course.warnings.get(0).startsWith("`errors/late` counts as valid"));
    course.write("suite/suite.toml", SETTINGS + "rejected = ['errors']\naborted = ['late']");
    assertEquals(List.of(Fate.ABORT, Fate.REJECT, Fate.ACCEPT), fates());
    assertEquals("6/6", Course.of(course.grade(), "right").marks());
  }

  @Test
  void aMessageWithNoAlarmGetsAWarning() throws Exception {
    course.write("suite/model.sh", BY_WORDS + INTERPRETER);
    fates();
    assertTrue(course.warnings.get(0).contains("prints `no se puede`"), course.warnings.get(0));
  }

  @Test
  void anExportedSuiteStillKnowsItsAborts() throws Exception {
    Suite suite = course.suite();
    new Goldens(suite, course::warn).changes().forEach(Goldens.Change::write);
    course.write("suite/suite.toml", suite.file().toToml(Map.of(), suite.cases(course::warn)));
    Files.delete(course.root.resolve("suite/model.sh"));
    course.team("hasty", BY_WORDS + "grep -q 0 \"$1\" && fail\n" + INTERPRETER);
    Results results = course.grade();
    assertEquals("6/6", Course.of(results, "right").marks());
    assertEquals("wrong pass pass pass pass pass", Course.verdicts(results).get("hasty"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "parse||set `lang = ",
        "run|hidden = ['one', 'two']|one must be valid",
        "check|hidden = ['errors']|needs a visible case that is rejected",
        "run|aborted = ['nothing']|has `nothing`, which is the name of no case",
        "run|given = 'lex'|needs `lang`"
      })
  void whatCannotGiveFairMarksIsRefused(String stage, String keys, String complaint)
      throws Exception {
    course.flags.put("stage", stage);
    course.write("suite/suite.toml", SETTINGS + (keys == null ? "" : keys));
    assertRefused(complaint);
  }

  @Test
  void aLanguageFileGivesTheExtensionAndTheEarlierStages() throws Exception {
    course.write(
        "suite/words.toml",
        """
        name = "words"
        extensions = [".w"]
        grammar = "program : Word+ => Program"
        [tokens]
        Word = { pattern = '[a-z0-9]+', role = "name" }
        """);
    course.write("suite/suite.toml", "lang = 'words.toml'");
    assertRefused("words has no stage `run`; name your own implementation as `reference`");
    course.write("suite/suite.toml", SETTINGS + "lang = 'words.toml'\ngiven = 'check'");
    assertRefused("names the stage `check`, which words lacks");
    course.write("suite/suite.toml", SETTINGS + "lang = 'words.toml'\ngiven = 'parse'");
    course.team("right", "grep -q Program \"$1.parse.json\" || exit 9\n" + BY_WORDS + INTERPRETER);
    assertEquals("6/6", Course.of(course.grade(), "right").marks());
  }

  @Test
  void anUnknownEndingIsNotTakenForTrinityInSilence() throws Exception {
    course.write("suite/suite.toml", "");
    assertRefused("for a language of your own, set `lang = \"FILE.toml\"` or `reference`");
    course.write("suite/suite.toml", "extensions = ['.w']");
    fates();
    assertTrue(
        course.warnings.remove(0).startsWith("the programs that end in .w are read as Trinity"));
    course.write("suite/suite.toml", "extensions = ['.w']\nlang = 'trinity'");
    fates();
    assertEquals(List.of(), course.warnings);
  }
}
