package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static trinity.testsuite.Run.trinity;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.core.CommonCode;
import trinity.core.Source;
import trinity.generator.RandomPrograms;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.Compilation;
import trinity.translator.Translation;
import trinity.translator.reduction.Reducer;
import trinity.translator.reduction.Stuck;

/** Reducing a program's term, against running the program. */
class ReductionTest {
  @Test
  void generatedProgramsEndInTheEvaluatorsState() {
    RandomPrograms generator = RandomPrograms.forEngines(Language.GCL);
    for (int seed = 0; seed < 200 * Run.EFFORT; seed++) {
      assertSameRun(generator.program(seed));
    }
  }

  @TestFactory
  Stream<DynamicTest> testProgramsEndInTheEvaluatorsState() throws IOException {
    return TestProgram.all().stream()
        .filter(program -> program.language() == Language.GCL)
        .filter(program -> List.of("run", "translate").contains(program.stage()))
        .filter(
            program ->
                program.expectedDiagnostics().stream()
                    .noneMatch(code -> code.matches("E0[1235].*")))
        .map(
            program -> dynamicTest(program.file().toString(), () -> assertSameRun(program.text())));
  }

  /** The evaluator tells its final state through one more {@code print}. */
  private static void assertSameRun(String program) {
    Compilation<?, ?> compilation =
        new Compilation<>(Language.GCL.definition(), new Source("test", program));
    assertTrue(compilation.advanceTo(Stage.CHECK), program);
    Translation translation = compilation.term();
    String show =
        translation.variables().stream()
            .map(name -> " + \"" + name + " = \" + " + name + " + \";\"")
            .collect(Collectors.joining("", "; print \"\"", "}"));
    int closer = compilation.tokens().get(compilation.tokens().size() - 1).start();
    Run evaluated = trinity("--lang=gcl", "-e", program.substring(0, closer) + show);

    StringBuilder output = new StringBuilder();
    Reducer reducer = new Reducer(translation, output::append);
    if (evaluated.exitCode() == 0) {
      reduce(reducer);
      reducer.finalState().forEach(variable -> output.append(variable).append(';'));
    } else {
      Stuck stuck = assertThrows(Stuck.class, () -> reduce(reducer), program);
      assertEquals(CommonCode.BAD_INDEX, stuck.code());
      assertTrue(evaluated.err().contains(stuck.getMessage()), evaluated.err());
    }
    assertEquals(evaluated.out(), output.toString(), program);
  }

  private static void reduce(Reducer reducer) {
    while (!reducer.hasEnded()) {
      reducer.step();
    }
  }

  @Test
  void noTwoVariablesOfATermLookAlike() {
    String program = "{ int a, cons; { bool a; a := true } }";
    String trace =
        trinity("--lang=gcl", "--stage=translate", "--trace", "--detail", "-e", program).out();
    assertTrue(trace.contains("(λσ. tail "), trace);
    assertTrue(trace.contains("(λa′3,cons′2,a. cons True (cons cons′2 (cons a nil)))"), trace);
  }

  @Test
  void aTermTooLargeToTranslateHasNoSteps() {
    String names = IntStream.range(0, 3000).mapToObj(i -> "v" + i).collect(Collectors.joining(","));
    String program = "{ int " + names + ";" + "v0 := 1;".repeat(3000) + "skip }";
    Run run = trinity("--lang=gcl", "--stage=translate", "--trace", "-e", program);
    assertEquals(7, run.exitCode());
    assertTrue(run.err().startsWith("error[E0508]"), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{ print (1, 2).2 }|6|index 2 is outside the domain 0..1",
        "{ while true --> skip end }|7|more than 50 steps",
        "{ int a; a := 2; while true --> a := a * a end }|7|an integer of over 1,000 digits",
        "{ function[..1000] f; skip }|7|a list of over 1,000 items",
        "{ function[..999] f; skip }|0|''"
      })
  void aTraceEndsAtAnAbortOrALimit(String program, int exitCode, String message) {
    Run run =
        trinity("--lang=gcl", "--stage=translate", "--trace", "--max-steps=50", "-e", program);
    assertEquals(exitCode, run.exitCode());
    assertTrue(run.err().contains(message), run.err());
  }
}
