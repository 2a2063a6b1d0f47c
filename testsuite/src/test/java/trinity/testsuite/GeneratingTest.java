package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.grader.suite.Case;
import trinity.grader.suite.Suite;

/** {@code generate}, {@code strength}, {@code counterexample} and the ready suites. */
@Tag("slow")
class GeneratingTest {
  /** A lexer for Lanscii, as far as its verdict goes, that takes a comma for a token. */
  private static final String LENIENT = "! grep -q '[`\"]' {}";

  @TempDir Path folder;

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"course", "text", "json"})
  void aSuiteHasRightGoldenFilesAndTopicsOfEqualWeight(String format) {
    assertEquals(
        0,
        Run.trinity("generate", path("s"), "--lang=trinity", "--stage=run", "--format=" + format)
            .exitCode());
    assertEquals(0, Run.trinity("golden", path("s"), "--check").exitCode());
    Map<String, BigDecimal> topics = new HashMap<>();
    for (Case test :
        new Suite(folder.resolve("s"), Map.of()).cases(warning -> assertEquals("", warning))) {
      topics.merge(test.rules().group(), test.rules().weight(), BigDecimal::add);
    }
    assertTrue(topics.size() > 5);
    assertEquals(0, topics.remove("earlier-errors").signum());
    topics.forEach((topic, marks) -> assertEquals(0, marks.compareTo(BigDecimal.TEN), topic));
  }

  @Test
  void nothingIsOverwritten() throws IOException {
    write("mine/suite.toml", "mine");
    for (Run run :
        List.of(
            Run.trinity("generate", path("mine"), "--lang=gcl", "--stage=lex"),
            Run.trinity(
                "counterexample",
                "--lang=gcl",
                "--stage=lex",
                "--out",
                path("mine"),
                path("mine")))) {
      assertEquals(2, run.exitCode());
      assertTrue(run.err().contains("is not an empty folder"), run.err());
    }
    assertEquals("mine", Files.readString(folder.resolve("mine/suite.toml")));
  }

  @ParameterizedTest
  @CsvSource({
    "generate OUT --lang=trinity --stage=translate, is no assignment of trinity",
    "generate OUT --lang=gcl --stage=lex --format=dot, has no format `dot`",
    "generate OUT --lang=gcl --stage=lex --cases=0, `--cases` takes a number",
    "generate OUT --lang=gcl --stage=run --without=Loop, there is no `Loop` to leave out",
    "generate OUT --stage=lex, --lang",
    "counterexample --lang=gcl --stage=lex --seconds=0 --out OUT x, `--seconds` takes",
    "strength ready:gcl/link, gcl/translate",
    "strength ready:gcl/lex --stage=run, does not fit",
    "golden ready:gcl/lex, has its golden files"
  })
  void aMistakeIsExplainedAndWritesNothing(String line, String message) {
    Run run =
        Run.trinity(
            List.of(line.split(" ", -1)).stream()
                .map(word -> word.replace("OUT", path("out")))
                .toArray(String[]::new));
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains(message), run.err());
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void aReadySuiteIsMadeInTheFormatThatIsAsked() {
    assertEquals(
        new Run(
            0, "169 golden files in the format json: 169 up to date, 0 missing or different\n", ""),
        Run.trinity("golden", "ready:lanscii/lex", "--format=json", "--check"));
  }

  @Test
  void strengthDependsOnTheComparisonAndPassesOverWrongGoldenFiles() throws IOException {
    write("s/less.gcl", "{ print 2 < 2 }");
    write("s/wrong.gcl", "{ print 2 > 2 }");
    write("s/wrong.run.out", "true");
    Run exact = Run.trinity("strength", path("s"), "--stage=run", "--format=course");
    assertEquals(1, exact.exitCode());
    assertEquals(
        "warning: `wrong` counts for nothing, since the reference fails it too\n", exact.err());
    assertTrue(
        exact.out().startsWith("caught less-includes-equal, by less\n\nmissed "), exact.out());
    assertTrue(
        exact.out().contains("This program catches it:\n    | {\n    |   print 2 <= 2\n    | }\n"),
        exact.out());

    Run verdict = Run.trinity("strength", path("s"), "--stage=run", "--compare=verdict");
    assertTrue(verdict.out().contains("The suite catches 0 of "), verdict.out());
    assertTrue(verdict.out().contains("but not to the suite's comparison"), verdict.out());
  }

  @Test
  void counterexamplesAreASuiteThatTheSubmissionFails() throws IOException {
    write("team/README", "");
    Run run =
        Run.trinity(
            "counterexample",
            "--lang=lanscii",
            "--stage=lex",
            "--seconds=600",
            "--command",
            "cat {}",
            "--out",
            path("found"),
            path("team"));
    assertEquals(1, run.exitCode(), run.err());
    // It is wrong in so many ways that the search ends long before its time.
    assertTrue(run.out().contains("\n8 counterexamples in "), run.out());
    assertTrue(run.out().contains("The reference:\n    | token "), run.out());
    assertEquals(0, Run.trinity("golden", path("found"), "--check").exitCode());
    Run graded =
        Run.trinity(
            "grade",
            "--suite",
            path("found"),
            "--command",
            "cat {}",
            "--out",
            path("g"),
            path("team"));
    assertTrue(graded.out().startsWith("team  0/"), graded.out());
  }

  @Test
  void aSubmissionThatCannotStartIsNoCounterexample() throws IOException {
    write("team/README", "");
    Run run =
        Run.trinity(
            "counterexample",
            "--lang=gcl",
            "--stage=lex",
            "--command",
            "./absent {}",
            "--out",
            path("found"),
            path("team"));
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains("cannot start"), run.err());
  }

  @Test
  void feedbackShrinksVisibleFailuresAndShowsNoHiddenCase() throws IOException {
    write("team/README", "");
    write(
        "s/suite.toml",
        "stage = 'lex'\nformat = 'course'\ncompare = 'verdict'\nhidden = ['secret']\n");
    write("s/fine.lc", "a b\n");
    write("s/tick.lc", "a ` b\n");
    write("s/comma.lc", "{ %long, names | write # }\n");
    write("s/secret.lc", "confidential `\n");
    Run.trinity(
        "grade",
        "--suite",
        path("s"),
        "--command",
        LENIENT,
        "--counterexamples=60",
        "--out",
        path("g"),
        path("team"));
    JsonNode found =
        new ObjectMapper()
            .readTree(folder.resolve("g/results.json").toFile())
            .at("/submissions/0/counterexamples/found");
    assertEquals(1, found.size());
    assertEquals(",\n", found.at("/0/question/program").asText());
    String page = Files.readString(folder.resolve("g/feedback/team.html"));
    assertTrue(page.contains("More programs that fail"));
    assertFalse(page.contains("confidential"));
  }
}
