package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static trinity.testsuite.Run.trinity;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import trinity.core.Wording;

/** {@code --trace}. */
class TraceTest {
  private static final String OUTPUT = "^[ │\\[\\]0-9]*  output \"(.*)\"$";

  @TestFactory
  Stream<DynamicTest> tracingChangesNeitherOutputNorVerdict() throws IOException {
    return TestProgram.all().stream()
        .filter(program -> List.of("parse", "run").contains(program.stage()))
        .map(
            program ->
                dynamicTest(
                    program.file().toString(),
                    () -> {
                      Run plain = program.run();
                      Run traced = program.run("--trace");
                      assertEquals(plain.exitCode(), traced.exitCode());
                      assertEquals(plain.err(), traced.err());
                      if (program.stage().equals("run")) {
                        assertEquals(
                            Wording.visible(Wording.literal(plain.out())), printedIn(traced));
                      }
                    }));
  }

  private static String printedIn(Run trace) {
    return trace
        .out()
        .lines()
        .filter(line -> line.startsWith("      ") && line.matches(OUTPUT))
        .map(line -> line.replaceAll(OUTPUT, "$1"))
        .collect(Collectors.joining("", "\"", "\""));
  }

  @Test
  void theParserShiftsWhereTheNextOperatorBindsTighter() {
    List<String> actions =
        trinity("--stage=parse", "--trace", "-e", "program 1 + 2 * 3; end;")
            .out()
            .lines()
            .map(line -> line.substring(67))
            .filter(action -> action.matches(".*(PLUS|STAR|accept).*"))
            .toList();
    assertEquals(
        List.of(
            "shift PLUS",
            "shift STAR",
            "reduce expression → expression STAR expression",
            "reduce expression → expression PLUS expression",
            "accept"),
        actions);
  }

  @Test
  void aVariableIsUnsetUntilItIsAssignedAndACanvasKeepsItsShape() {
    assertEquals(
        """
           1  1:3     @c
                        c = unset
           2  1:8     c = (</> ~ < >) & (<_> ~ <|>)
                        c = [[/ ] [_|]]
           3          end
        """,
        trinity("--trace", "--lang=lanscii", "-e", "{ @c | c = (</> ~ < >) & (<_> ~ <|>) }").out());
  }

  @Test
  void largeValuesAreAbridged() {
    String squares = "{ int a; a := 10; while true --> a := a * a end }";
    Run run = trinity("--trace", "--lang=gcl", "--max-steps=12", "-e", squares);
    assertEquals(7, run.exitCode());
    assertTrue(run.out().contains("a = 100000000000…000000000000 (65 digits)"), run.out());
    assertTrue(run.out().contains("a = an integer of 13,607 bits"), run.out());
    assertTrue(
        trinity("--trace", "-e", "program use row(500) r; in end; end;")
            .out()
            .contains(" 0]] … of 1×500"));
  }

  @Test
  void otherStagesAndFormatsHaveNoTrace() {
    for (String option : List.of("--stage=lex", "--format=json", "--format=html")) {
      Run run = trinity("--trace", option, "-e", "program end;");
      assertEquals(2, run.exitCode());
      assertTrue(run.err().startsWith("error: `--trace` goes with"), run.err());
    }
  }
}
