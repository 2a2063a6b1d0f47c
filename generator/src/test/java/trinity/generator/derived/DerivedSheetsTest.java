package trinity.generator.derived;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.automata.grammar.Rule;
import trinity.generator.Reading;
import trinity.generator.suite.Sample;
import trinity.generator.suite.SuiteFiles;
import trinity.generator.suite.SuiteMaker;
import trinity.toolkit.Format;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.Stage;

class DerivedSheetsTest {
  private static LanguageFile load(String path) throws Exception {
    return LanguageFile.load(Path.of("..", path).toString());
  }

  private static List<String> programsOf(LanguageFile language, Stage stage) {
    return new SuiteMaker(language, stage, 0)
        .suite().stream().map(sample -> sample.program().text()).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "examples/languages/bot.toml",
        "testsuite/languages/turtle.toml",
        "testsuite/languages/shout.toml"
      })
  void everyKindOfNodeIsInAValidCase(String path) throws Exception {
    LanguageFile language = load(path);
    Set<String> labels =
        language.definition().rules().rules().stream().map(Rule::label).collect(Collectors.toSet());
    labels.remove("");
    programsOf(language, Stage.PARSE)
        .forEach(
            text ->
                Reading.of(language, text, Stage.PARSE)
                    .nodes()
                    .forEach(node -> labels.remove(node.kind())));
    assertEquals(Set.of(), labels);
  }

  @Test
  void aConstructThatHoldsInstructionsIsATopic() throws Exception {
    List<String> topics =
        new SuiteMaker(load("examples/languages/bot.toml"), Stage.PARSE, 0)
            .suite().stream().map(Sample::topic).distinct().toList();
    assertTrue(
        topics.containsAll(List.of("if", "while", "robot", "instruction", "action", "precedence")),
        topics.toString());
    assertFalse(topics.contains("direction"));
  }

  @Test
  void whatIsUntestedIsInNoCaseAndTakesNothingElseAlong() throws Exception {
    String all = String.join(" ", programsOf(load("examples/languages/bot.toml"), Stage.LEX));
    List<String> words = List.of(all.split("\\s+", -1));
    assertFalse(all.contains("_") || words.contains("me"));
    assertTrue(words.containsAll(List.of("read", "send", "true", "false")));
  }

  @Test
  void commentsAreWrittenWithTheLanguagesOwnSign() throws Exception {
    String text = load("examples/languages/tally.toml").source().text();
    LanguageFile changed = LanguageFile.ofText("t.toml", text.replace("'--[", "'%["));
    assertTrue(
        programsOf(changed, Stage.LEX).stream().anyMatch(program -> program.contains("% a note")));
  }

  @Test
  void aSuiteHoldsACopyOfItsLanguage(@TempDir Path folder) throws Exception {
    LanguageFile language = load("examples/languages/tally.toml");
    new SuiteFiles(folder, language, Stage.LEX, Format.COURSE).generate(0, 10, List.of());
    assertEquals(language.source().text(), Files.readString(folder.resolve("language.toml")));
    assertTrue(Files.readString(folder.resolve("suite.toml")).contains("lang = \"language.toml\""));
  }

  @Test
  void nothingIsWrittenIfACaseThatIsMeantToBeValidIsRejected(@TempDir Path folder)
      throws Exception {
    String text = load("examples/languages/tally.toml").source().text();
    LanguageFile spaceless = LanguageFile.ofText("t.toml", "blanks = '\\n'\n" + text);
    SuiteFiles files = new SuiteFiles(folder.resolve("suite"), spaceless, Stage.LEX, Format.TEXT);
    String message =
        assertThrows(IllegalArgumentException.class, () -> files.generate(0, null, List.of()))
            .getMessage();
    assertTrue(message.contains("is meant to be valid, but tally rejects it"), message);
    assertFalse(Files.exists(folder.resolve("suite")));
  }
}
