package trinity.grader.strength;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.generator.fault.Catalogue;
import trinity.generator.fault.Fault;
import trinity.generator.suite.SuiteFiles;
import trinity.generator.suite.SuiteMaker;
import trinity.grader.suite.Case;
import trinity.grader.suite.Suite;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Format;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.DeepStack;

/** Languages of several shapes get fair and strong suites from their files alone. */
@Tag("slow")
class LoadedLanguagesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "examples/languages/bot.toml, LEX", "examples/languages/bot.toml, PARSE",
    "examples/languages/tally.toml, LEX", "examples/languages/tally.toml, PARSE",
    "testsuite/languages/lanscii.toml, LEX", "testsuite/languages/lanscii.toml, PARSE",
    "testsuite/languages/sets.toml, LEX", "testsuite/languages/sets.toml, PARSE",
    "testsuite/languages/shout.toml, LEX", "testsuite/languages/shout.toml, PARSE",
    "testsuite/languages/turtle.toml, PARSE"
  })
  void meaningPassesTheRightAnswerInAnyFormatAndFailsTheFaults(String file, Stage stage)
      throws Exception {
    LanguageFile language = LanguageFile.load(Path.of("..", file).toString());
    new SuiteFiles(folder, language, stage, Format.COURSE)
        .generate(SuiteMaker.USUAL_SEED, null, List.of());
    Suite suite = new Suite(folder, Map.of("compare", "meaning"));
    List<Case> cases = suite.cases(warning -> {});
    AnyLanguage copy = suite.settings().language();
    List<String> missed =
        DeepStack.call(
            () -> {
              FaultyTeam right = null;
              for (Format format : List.of(Format.TEXT, Format.COURSE)) {
                FaultyTeam team =
                    new FaultyTeam(Fault.none(copy, stage), null, suite.settings(), format, null);
                assertEquals(
                    List.of(),
                    cases.stream()
                        .filter(team::fails)
                        .limit(3)
                        .map(test -> test.name() + ": " + team.judge(test).judgement().reason())
                        .toList(),
                    format.toString());
                right = team;
              }
              FaultyTeam model = right;
              List<Fault> faults = Catalogue.of(copy, stage);
              assertTrue(faults.size() >= 8, "only " + faults.size() + " faults");
              return faults.stream()
                  .filter(
                      fault ->
                          cases.stream()
                              .noneMatch(
                                  new FaultyTeam(
                                          fault, model, suite.settings(), Format.COURSE, null)
                                      ::fails))
                  .map(Fault::name)
                  .toList();
            });
    // These only reword every answer alike, which is a team's right.
    List<String> wordings = List.of("column-after-a-line-end", "greater-as-less", "false-as-true");
    assertEquals(List.of(), missed.stream().filter(name -> !wordings.contains(name)).toList());
  }
}
