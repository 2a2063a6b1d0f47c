package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import trinity.core.Outline;
import trinity.core.Source;
import trinity.core.Span;
import trinity.lexer.Token;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Language;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.Compilation;

/** Lanscii written as a language's file must read programs as the built-in one does. */
class LansciiAsFileTest {
  private static final Path FILE = Run.ROOT.resolve("testsuite/languages/lanscii.toml");

  @Test
  void agreesOnEveryTestProgramAndOnItsMutants() throws Exception {
    LanguageFile loaded = LanguageFile.load(FILE.toString());
    List<String> pieces =
        new ArrayList<>(
            List.of(
                "{-", "-}", "x", "7", "2147483648", "<->", "#", "<", ".", "\\", "ñ", "\n", " "));
    loaded.definition().grammar().kinds().stream()
        .filter(kind -> !kind.role().variesInText())
        .forEach(kind -> pieces.add(kind.spelling()));
    Random random = new Random(1);
    Set<Stage> failures = new HashSet<>();
    List<TestProgram> programs =
        TestProgram.all().stream().filter(each -> each.file().toString().endsWith(".lc")).toList();
    for (TestProgram program : programs) {
      for (int round = 0; round <= 30 * Run.EFFORT; round++) {
        String text = round == 0 ? program.text() : mutant(program.text(), pieces, random);
        List<Object> expected = readingOf(Language.LANSCII, text);
        assertEquals(expected, readingOf(loaded, text), text);
        failures.add((Stage) expected.get(0));
      }
    }
    assertTrue(programs.size() > 50);
    assertEquals(3, failures.size(), "valid programs, and errors of both stages");
  }

  /** Changes the text at a token, since most of a test program may be comments. */
  private static String mutant(String text, List<String> pieces, Random random) {
    List<Token> tokens =
        Language.LANSCII.definition().newLexer().scan(new Source("", text)).tokens();
    Span place = tokens.isEmpty() ? Span.at(0) : tokens.get(random.nextInt(tokens.size())).span();
    String piece = random.nextInt(3) == 0 ? "" : pieces.get(random.nextInt(pieces.size()));
    return text.substring(0, place.start())
        + piece
        + text.substring(random.nextBoolean() ? place.start() : place.end());
  }

  /** The verdict, the tokens, each error's place and expected tokens, and how operators group. */
  private static List<Object> readingOf(AnyLanguage language, String text) {
    Compilation<?, ?> compilation = new Compilation<>(language.definition(), new Source("", text));
    boolean isValid = compilation.advanceTo(Stage.PARSE);
    return Arrays.asList(
        compilation.failedStage(),
        compilation.tokens().stream().map(token -> token.kind().name() + token.span()).toList(),
        compilation.diagnostics().stream()
            .map(error -> error.placeOf("token").start() + " " + new TreeSet<>(error.expected()))
            .toList(),
        isValid ? operationsIn(compilation.outline()).toList() : List.of());
  }

  private static Stream<String> operationsIn(Outline node) {
    return Stream.concat(
        node.category().isOperation()
            ? Stream.of(node.kind() + node.attributes() + node.span())
            : Stream.empty(),
        node.branches().stream()
            .flatMap(branch -> branch.nodes().stream())
            .flatMap(LansciiAsFileTest::operationsIn));
  }
}
