package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import trinity.generator.suite.SuiteMaker;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/** Generated suites catch the catalogue's faults, as the grader judges them. It takes minutes. */
@Execution(ExecutionMode.CONCURRENT)
class StrengthTest {
  private static final int SEEDS = 6;

  @ParameterizedTest
  @EnumSource
  void allUnderExactAndNearlyAllUnderMeaning(Language language, @TempDir Path folder) {
    assumeTrue(Run.EFFORT > 1, "only `make fuzz` runs this");
    for (Stage stage : SuiteMaker.stages(language)) {
      for (int seed = 0; seed < SEEDS; seed++) {
        String suite = folder.resolve(stage + "-" + seed).toString();
        Run.trinity("generate", suite, "--lang=" + language, "--stage=" + stage, "--seed=" + seed);
        Run exact = Run.trinity("strength", suite, "--compare=exact");
        assertEquals(new Run(0, exact.out(), ""), exact, suite);
        Run meaning = Run.trinity("strength", suite, "--compare=meaning");
        assertTrue(
            meaning.out().matches("(?s).*\\((9[5-9]|100)%\\)\\.\n"), suite + "\n" + meaning.out());
        assertFalse(meaning.err().contains("the reference fails"), meaning.err());
      }
    }
  }
}
