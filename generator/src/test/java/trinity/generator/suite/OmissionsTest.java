package trinity.generator.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trinity.generator.Reading;
import trinity.toolkit.Format;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/** A suite asks only for what was set. */
class OmissionsTest {
  private static final List<String> NOT_SET = List.of("print", "while", "Update");

  private static List<Sample> gcl(Stage stage, List<String> without) {
    return new SuiteMaker(Language.GCL, stage, 0, without).suite();
  }

  private static boolean needsMoreThanTheState(Sample sample) {
    return Reading.of(Language.GCL, sample.program(), Stage.PARSE).nodes().stream()
        .anyMatch(node -> List.of("Print", "While", "Update").contains(node.kind()));
  }

  private static long countIn(List<Sample> suite, String topic) {
    return suite.stream().filter(sample -> sample.topic().equals(topic)).count();
  }

  @Test
  void mostTranslationsAreJudgedByTheirFinalState() {
    List<Sample> suite = gcl(Stage.TRANSLATE, List.of());
    assertTrue(
        3 * suite.stream().filter(OmissionsTest::needsMoreThanTheState).count() < suite.size());
  }

  @Test
  void constructsGoBySpellingOrKindAndTakeOnlyTheirTopicsAlong() {
    List<Sample> suite = gcl(Stage.TRANSLATE, NOT_SET);
    assertTrue(suite.stream().noneMatch(OmissionsTest::needsMoreThanTheState));
    List<String> gone = new ArrayList<>(new SuiteMaker(Language.GCL, Stage.TRANSLATE, 0).topics());
    gone.removeIf(topic -> countIn(suite, topic) >= 6);
    assertEquals(List.of("updates", "loops", "printing", "strings"), gone);
  }

  @Test
  void aCaseThatMerelyStoodInAConstructStandsInAnother() {
    List<Sample> suite = gcl(Stage.PARSE, List.of("print"));
    assertTrue(suite.stream().noneMatch(sample -> sample.program().text().contains("print")));
    assertEquals(
        countIn(gcl(Stage.PARSE, List.of()), "associativity"), countIn(suite, "associativity"));
  }

  @Test
  void anUnknownNameIsRefusedWithTheKnownOnes() {
    String message =
        assertThrows(IllegalArgumentException.class, () -> gcl(Stage.RUN, List.of("Loop")))
            .getMessage();
    assertTrue(message.matches(".*no `Loop`.*ruling-short-circuit.*Update.*"), message);
  }

  @Test
  void nothingIsWrittenIfNothingIsLeft(@TempDir Path folder) {
    SuiteFiles files = new SuiteFiles(folder.resolve("s"), Language.GCL, Stage.RUN, Format.COURSE);
    assertThrows(
        IllegalArgumentException.class, () -> files.generate(0, null, List.of("Block", "{")));
    assertFalse(Files.exists(files.folder()));
  }

  @Test
  void theGroupsAreInTheOrderOfBuildingAndGivenErrorsWeighNothing(@TempDir Path folder)
      throws IOException {
    new SuiteFiles(folder, Language.GCL, Stage.CHECK, Format.COURSE)
        .generate(0, null, List.of("random", "operators", "ruling-functions"));
    String settings = Files.readString(folder.resolve("suite.toml"));
    assertEquals(
        "tables scopes assignments guards printing functions updates several-errors earlier-errors",
        String.join(
            " ",
            settings
                .lines()
                .filter(line -> line.startsWith("[groups."))
                .map(line -> line.replaceAll(".*\\.|]", ""))
                .toList()));
    assertTrue(
        settings.matches("(?s).*groups.earlier-errors][^\\[]*\\[[^\\[]*weight = 0\n.*"), settings);
  }
}
