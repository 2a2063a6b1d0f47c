package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import trinity.generator.RandomPrograms;
import trinity.toolkit.Language;

/** The translation to the lambda calculus, run by a real CPython, does what the evaluator does. */
class TranslationTest {
  private static final int PROGRAMS = 500 * Run.EFFORT;

  /** Prints the variables of a generated program's outermost block. */
  private static final String SHOW_STATE =
      "; print \"\\n{'a': \" + a + \", 'lambda': \" + lambda + \", 'k': \" + k + \", 'b': \" + b + \", 'f': \" + f + \", 'g': \" + g + \", 'one': \" + one + \"}\\n\" }";

  private static String python;

  @TempDir Path folder;

  @BeforeAll
  static void findPython() throws Exception {
    // Its own path, because a version manager's wrapper would take most of the time.
    Run found = Run.shell(Run.ROOT, "python3 -c 'import sys; print(sys.executable)'");
    if (found.exitCode() != 0) {
      assertNull(System.getenv("TRINITY_REQUIRE_TOOLS"), "python3 is required");
      System.out.println("Skipping the tests of the translation: python3 is not installed.");
    }
    assumeTrue(found.exitCode() == 0, "python3 is not installed");
    python = "'" + found.out().strip() + "'";
  }

  @Test
  @Tag("slow")
  void generatedProgramsGiveTheSameOutputAndFinalState() throws Exception {
    RandomPrograms generator = RandomPrograms.forEngines(Language.GCL);
    int finished = 0;
    for (int seed = 0; finished < PROGRAMS; seed++) {
      String program = generator.program(seed);
      Run evaluated =
          Run.trinity("--lang=gcl", "-e", program.substring(0, program.length() - 1) + SHOW_STATE);
      Run translated = runTranslation(program);
      if (evaluated.exitCode() == 0) {
        // The dict has Python's booleans, and starts a line only where one is open.
        int state = evaluated.out().lastIndexOf("\n{");
        String printed = evaluated.out().substring(0, state);
        String dict =
            evaluated.out().substring(state + 1).replace("true", "True").replace("false", "False");
        assertEquals(
            new Run(
                0, printed + (printed.isEmpty() || printed.endsWith("\n") ? "" : "\n") + dict, ""),
            translated,
            program);
        finished++;
      } else {
        assertEquals(6, evaluated.exitCode(), evaluated.err());
        assertEquals(evaluated.out(), translated.out(), program);
        assertEquals(1, translated.exitCode(), program);
        assertTrue(
            translated.err().matches("error: index -?\\d+ is outside the domain 0..2\n"),
            translated.err());
      }
    }
  }

  @TestFactory
  Stream<DynamicTest> programsThatStrainPython() {
    String variables =
        IntStream.range(0, 400).mapToObj(i -> "v" + i).collect(Collectors.joining(", "));
    return Stream.of(
        gives(
            "100,000 iterations",
            "{ int i; while i < 100000 --> i := i + 1 end }",
            "{'i': 100000}\n"),
        gives(
            "5,000 instructions",
            "{ int i; " + "i := i + 1; ".repeat(4999) + "i := -i }",
            "{'i': -4999}\n"),
        gives(
            "a sum of 20,000 terms",
            "{ int i; i := 1; i := " + "i + ".repeat(20_000) + "0 }",
            "{'i': 20000}\n"),
        gives(
            "1,000 parentheses",
            "{ int i; i := " + "(1 - ".repeat(1000) + "5" + ")".repeat(1000) + " }",
            "{'i': 5}\n"),
        gives(
            "300 nested blocks",
            "{ int i; " + "{ i := i + 1; ".repeat(300) + "skip" + " }".repeat(301),
            "{'i': 300}\n"),
        gives(
            "2,000 guards",
            "{ int i; if " + "i > 0 --> skip [] ".repeat(2000) + "true --> i := 7 fi }",
            "{'i': 7}\n"),
        gives(
            "400 variables",
            "{ { int " + variables + "; v0 := 1; v399 := v0 + 1; print v399 } }",
            "2\n{}\n"),
        gives(
            "5,000 digits",
            "{ print " + "9".repeat(5000) + " + 1 }",
            "1" + "0".repeat(5000) + "\n{}\n"),
        gives(
            "a long function",
            "{ { function[..999] f; f := f(999:4); print f.999 + f.0 } }",
            "4\n{}\n"),
        gives(
            "no variables",
            "{ if false --> print (1, 2).5 fi; print \"a\"; print \"b\\n\" }",
            "ab\n{}\n"));
  }

  private DynamicTest gives(String name, String program, String output) {
    return dynamicTest(name, () -> assertEquals(new Run(0, output, ""), runTranslation(program)));
  }

  private Run runTranslation(String program) throws Exception {
    Run translation = Run.trinity("--lang=gcl", "--stage=translate", "-e", program);
    assertEquals(0, translation.exitCode(), translation.err());
    Files.writeString(folder.resolve("out.py"), translation.out());
    // -S only skips the search for installed packages, which would take most of the time.
    return Run.shell(folder, python + " -S out.py");
  }
}
