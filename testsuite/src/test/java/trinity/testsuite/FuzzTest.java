package trinity.testsuite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import trinity.core.Code;
import trinity.core.Diagnostic;
import trinity.core.Encodings;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.Wording;
import trinity.generator.RandomPrograms;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.toolkit.Format;
import trinity.toolkit.Job;
import trinity.toolkit.Language;
import trinity.toolkit.Outcome;
import trinity.toolkit.Stage;
import trinity.toolkit.Transcript;

/**
 * Whatever the input, the toolkit answers with a diagnostic inside the source, and with the truth
 * about what it expected.
 */
class FuzzTest {
  private static final int ROUNDS = 150 * Run.EFFORT;

  /** A spelling for each kind of token whose text varies. */
  private static final Map<String, String> SAMPLES =
      Map.of("NAME", "x", "NUMERAL", "1", "STRING", "\"s\"", "CANVAS", "#");

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void randomBytes(Language language) {
    for (int seed = 0; seed < ROUNDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      byte[] bytes = new byte[random.nextInt(60)];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] =
            (byte) (random.nextInt(4) == 0 ? random.nextInt(1, 256) : random.nextInt(' ', '~' + 1));
      }
      if (seed % 10 == 0 && bytes.length > 2) {
        bytes[0] = (byte) 0xFF;
        bytes[1] = (byte) 0xFE;
      }
      survives(language, bytes);
    }
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void programsWithTokensDroppedSwappedOrRepeated(Language language) throws Exception {
    List<String> originals = new ArrayList<>();
    for (TestProgram program : TestProgram.all()) {
      if (program.language() == language) {
        originals.add(program.text());
      }
    }
    RandomPrograms generator = RandomPrograms.forEngines(language);
    int syntaxErrors = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      String original =
          seed % 4 == 0 || originals.isEmpty()
              ? generator.program(seed)
              : originals.get(random.nextInt(originals.size()));
      String mutant = mutate(tokens(language, original), random);
      for (Diagnostic diagnostic : survives(language, mutant.getBytes(UTF_8)).diagnostics()) {
        if (diagnostic.code().category() == Code.Category.SYNTAX) {
          assertExpectsExactly(
              language,
              mutant.substring(0, diagnostic.placeOf("token").start()),
              diagnostic.expected());
          syntaxErrors++;
        }
      }
    }
    assertTrue(syntaxErrors > ROUNDS / 4, "too few syntax errors to show anything");
  }

  private static String mutate(List<Token> tokens, SplittableRandom random) {
    List<String> words =
        new ArrayList<>(
            tokens.stream()
                .map(token -> token.text() + (random.nextInt(6) == 0 ? "\n" : " "))
                .toList());
    for (int changes = 1 + random.nextInt(2); changes > 0 && !words.isEmpty(); changes--) {
      int at = random.nextInt(words.size());
      int other = random.nextInt(words.size());
      switch (random.nextInt(6)) {
        case 0 -> words.remove(at);
        case 1 -> words.add(at, words.get(at));
        case 2 -> Collections.swap(words, at, other);
        case 3 -> words.subList(at, words.size()).clear();
        default -> {
          // Another token of the same role often still parses, and so reaches the checker.
          List<Token> alike =
              tokens.stream()
                  .filter(
                      token ->
                          token.kind().role()
                              == tokens.get(Math.min(at, tokens.size() - 1)).kind().role())
                  .toList();
          words.set(at, alike.get(other % alike.size()).text() + " ");
        }
      }
    }
    // A `'` that lost its value may open a string in Vectorinox; that is a fair input too.
    return String.join("", words);
  }

  /** Runs every stage in some format. An exception here would be exit code 70. */
  private static Outcome survives(Language language, byte[] program) {
    Outcome last = null;
    for (String way :
        List.of(
            "LEX COURSE",
            "PARSE COURSE",
            "PARSE DOT",
            "CHECK COURSE",
            "CHECK JSON",
            "TRANSLATE LAMBDA",
            "CORE TEXT",
            "BYTECODE TEXT",
            "RUN COURSE",
            "RUN TEXT")) {
      Stage stage = Stage.valueOf(way.split(" ")[0]);
      if (language.has(stage)) {
        Job job =
            Job.ofStream("fuzz", new ByteArrayInputStream(program))
                .language(language)
                .stage(stage)
                .format(Format.valueOf(way.split(" ")[1]))
                .maxSteps(200)
                .maxCells(10_000);
        Transcript transcript =
            assertDoesNotThrow(
                () -> job.capture("1\n"), () -> way + " of " + Encodings.decode(program));
        assertFalse(
            transcript.errors().codePoints().anyMatch(c -> c != '\n' && Wording.isInvisible(c)),
            transcript.errors());
        last = transcript.outcome();
        assertSpansAreInside(last);
      }
    }
    return last;
  }

  private static void assertSpansAreInside(Outcome outcome) {
    for (Diagnostic diagnostic : outcome.diagnostics()) {
      List<Diagnostic.Label> labels = new ArrayList<>(diagnostic.related());
      if (diagnostic.code().category() != Code.Category.FILE) {
        labels.add(diagnostic.primary());
      }
      for (Diagnostic.Label label : labels) {
        Span span = label.span();
        assertTrue(
            0 <= span.start()
                && span.start() <= span.end()
                && span.end() <= outcome.source().text().length(),
            diagnostic + " in " + outcome.source().text());
      }
    }
  }

  /**
   * The oracle is the parser itself: a token can come next if, put there, it is not where the
   * parser stops.
   */
  private static void assertExpectsExactly(Language language, String prefix, List<String> expected)
      throws Exception {
    String name = language.toString();
    Class<?> kinds =
        Class.forName(
            "trinity.lexer."
                + name
                + "."
                + Character.toUpperCase(name.charAt(0))
                + name.substring(1)
                + "Token");
    List<String> possible = new ArrayList<>();
    for (Object constant : kinds.getEnumConstants()) {
      TokenKind kind = (TokenKind) constant;
      List<Diagnostic> errors =
          parse(language, prefix + " " + SAMPLES.getOrDefault(kind.name(), kind.spelling()));
      if (errors.isEmpty() || errors.get(0).fact("kind").isEmpty()) {
        possible.add(kind.name());
      }
    }
    if (parse(language, prefix).isEmpty()) {
      possible.add("EOF");
    }
    assertEquals(possible, expected, prefix);
  }

  private static List<Diagnostic> parse(Language language, String text) {
    return language
        .definition()
        .grammar()
        .parse(new Source("prefix", text), tokens(language, text), null)
        .diagnostics();
  }

  private static List<Token> tokens(Language language, String text) {
    return language.definition().newLexer().scan(new Source("tokens", text)).tokens();
  }
}
