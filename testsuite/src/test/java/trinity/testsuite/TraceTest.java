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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.core.Wording;

/** {@code --trace}. */
class TraceTest {
  private static final String OUTPUT = "^[ │\\[\\]0-9]*  output \"(.*)\"$";

  @TestFactory
  Stream<DynamicTest> tracingChangesNeitherOutputNorVerdict() throws IOException {
    return TestProgram.all().stream()
        .filter(program -> List.of("lex", "parse", "check", "run").contains(program.stage()))
        .map(
            program ->
                dynamicTest(
                    program.file().toString(),
                    () -> {
                      Run plain = program.run();
                      Run traced =
                          program.stage().equals("run")
                              ? program.run("--trace", "--detail")
                              : program.run("--trace");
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
            .filter(line -> line.contains("│"))
            .map(line -> line.substring(74).replaceAll(",? (go )?to \\d+$", ""))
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gcl|{ print 1 - 2 - 3 }|`left` groups|1 - ⟨2 - 3⟩|⟨1 - 2⟩ - 3",
        "gcl|{ print -a * 3 }|by `%prec`|- ⟨a * 3⟩|⟨- a⟩ * 3",
        "gcl|{ print 1 < 2 < 3 }|`nonassoc` forbids|1 < ⟨2 < 3⟩|⟨1 < 2⟩ < 3",
        "gcl|{ print 1 < 2 == 3 < 4 }|the rule binds tighter|1 < ⟨2 == ⟨3 < 4⟩⟩|⟨1 < 2⟩ == ⟨3 < 4⟩",
        "gcl|{ print 1 < 2 + 3 < 4 }|it binds tighter|a syntax error|⟨1 < 2⟩ + 3",
        "vectorinox|write 2 ** 3 ** 4|`right` groups|2 ** ⟨3 ** 4⟩|⟨2 ** 3⟩ ** 4",
        "vectorinox|if a then if b then read x else read y|it binds tighter|if a then ⟨if b then ⟨read x⟩ else ⟨read y⟩⟩|if a then ⟨if b then ⟨read x⟩⟩ else ⟨read y⟩"
      })
  void aConflictShowsItsReasonAndBothTrees(
      String language, String program, String reason, String shifted, String reduced) {
    String trace = trinity("--stage=parse", "--trace", "--lang=" + language, "-e", program).out();
    assertTrue(trace.contains(reason), trace);
    assertEquals(
        List.of("shifting gives  " + shifted, "reducing gives  " + reduced),
        trace
            .lines()
            .filter(line -> line.contains(" gives  "))
            .map(String::strip)
            .limit(2)
            .toList());
  }

  @Test
  void aMatchThatGivesEverythingBackStartsAgainInAnotherLexicalState() {
    String trace = trinity("--stage=lex", "--trace", "--lang=vectorinox", "-e", "'a' b'").out();
    assertEquals(
        List.of(
            "\"\" as nothing",
            "\"'a'\" as STRING",
            "\" \" as nothing",
            "\"b\" as NAME",
            "\"'\" as TRANSPOSE"),
        trace
            .lines()
            .filter(line -> line.contains("  accept "))
            .map(line -> line.split("  accept ")[1])
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "gcl; { print true or 1 < 2 }; 1 < 2 is skipped, true or 1 < 2 ⇒ true",
        "gcl; { print false or !true }; !true ⇒ false, false or !true ⇒ false",
        "gcl; { print false and false }; false is skipped, false and false ⇒ false",
        "gcl; { print 4294967296 * 4294967296 - 1 }; 4294967296 * 4294967296 ⇒ 18446744073709551616, 4294967296 * 4294967296 - 1 ⇒ 18446744073709551615",
        "vectorinox; if 2 < 1 < 3 then write 1; 2 < 1 ⇒ false, 1 < 3 is skipped, 2 < 1 < 3 ⇒ false",
        "lanscii; { (true \\/ 1 < 2 ? write #) }; 1 < 2 ⇒ true, true \\/ 1 < 2 ⇒ true"
      })
  void detailOpensExpressionsAndShowsWhatIsSkipped(String language, String program, String parts) {
    String trace = trinity("--trace", "--detail", "--lang=" + language, "-e", program).out();
    assertEquals(
        parts,
        trace
            .lines()
            .filter(line -> line.matches(".*(⇒|skipped).*"))
            .map(line -> line.substring(16))
            .collect(Collectors.joining(", ")));
  }

  @Test
  void aMatrixThatIsHandedOnWholeHasItsStep() {
    String program =
        """
        function f(row(1) m) return row(1) begin return m; end;
        program use row(1) a; row(1) b = {7}; in
          set a = b;
          set a = f(a);
        end; end;
        """;
    assertEquals(
        List.of("2:34 {7}", "3:11 b", "4:13 a", "1:49 m", "4:11 f(a)"),
        trinity("--trace", "--detail", "-e", program)
            .out()
            .lines()
            .filter(line -> line.endsWith(" ⇒ [[7]]"))
            .map(line -> line.replaceAll("^ *[0-9]+| ⇒.*|│", "").strip().replaceAll(" +", " "))
            .toList());
  }

  @Test
  void detailNeedsATrace() {
    Run run = trinity("--detail", "-e", "program end;");
    assertEquals(2, run.exitCode());
    assertTrue(run.err().startsWith("error: `--detail` goes with `--trace`"), run.err());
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
    for (String option : List.of("--stage=core", "--format=json", "--format=html")) {
      Run run = trinity("--trace", option, "-e", "program end;");
      assertEquals(2, run.exitCode());
      assertTrue(run.err().startsWith("error: `--trace` goes with"), run.err());
    }
  }
}
