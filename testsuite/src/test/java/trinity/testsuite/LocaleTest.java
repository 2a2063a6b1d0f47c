package trinity.testsuite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static trinity.testsuite.Run.trinity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.cli.Commands;
import trinity.cli.Terminal;
import trinity.core.Diagnostic;
import trinity.core.text.MessageLocale;
import trinity.toolkit.Explanation;
import trinity.toolkit.Job;
import trinity.toolkit.Transcript;

/** {@code --locale}: what it translates, what it leaves alone, and who chooses it. */
class LocaleTest {
  private static final MessageLocale SPANISH = MessageLocale.named("es");
  private static final String UNCLOSED = "program print (1; end;";
  private static final Pattern WORD = Pattern.compile("\\p{L}{2,}");

  /** The Spanish prose of the catalogue is all the vocabulary that a Spanish message has. */
  private static final Set<String> SPANISH_WORDS =
      SPANISH.catalogue().entries().stream()
          .flatMap(entry -> entry.translations().stream())
          .flatMap(sentence -> wordsOf(withoutCode(sentence)))
          .collect(Collectors.toSet());

  @TestFactory
  Stream<DynamicTest> noEnglishIsLeftInTheDiagnosticsOfATestProgram() throws IOException {
    return TestProgram.all().stream()
        .filter(program -> !program.expectedDiagnostics().isEmpty())
        .map(program -> dynamicTest(program.file().toString(), () -> checkDiagnostics(program)));
  }

  private static void checkDiagnostics(TestProgram program) throws IOException {
    Run english = program.run();
    Run spanish = program.run("--locale=es");
    assertEquals(english.exitCode(), spanish.exitCode());
    assertEquals(english.out(), spanish.out());
    // Types are named as programs write them, or as the listings do.
    String known =
        program.text()
            + " "
            + program.file()
            + " matrix number boolean int bool function num vec mat";
    String prose = spanish.err().replaceAll("U\\+[0-9A-F]+|(?m)^ *[0-9]+ \\|.*", "");
    assertEquals(List.of(), foreignWords(prose, known), spanish.err());

    assertEquals(
        program.run("--format=course").out(), program.run("--format=course", "--locale=es").out());
    JsonNode before = program.run("--format=json").json();
    JsonNode after = program.run("--format=json", "--locale=es").json();
    assertNotEquals(before.get("diagnostics"), after.get("diagnostics"));
    assertEquals(withoutProse(before), withoutProse(after));
  }

  private static JsonNode withoutProse(JsonNode report) {
    for (String field : List.of("message", "label", "advice")) {
      report
          .get("diagnostics")
          .findParents(field)
          .forEach(owner -> ((ObjectNode) owner).put(field, ""));
    }
    return report;
  }

  @TestFactory
  Stream<DynamicTest> noEnglishIsLeftInATraceOfTheCheckerOrOfARun() throws IOException {
    return TestProgram.all().stream()
        .filter(program -> List.of("check", "run").contains(program.stage()))
        .map(
            program ->
                dynamicTest(
                    program.file().toString(),
                    () -> {
                      String trace =
                          program
                              .run("--trace", "--detail", "--max-steps=200", "--locale=es")
                              .out();
                      // An excerpt may be cut in the middle of a word, and output is the program's
                      // own.
                      String prose =
                          trace.replaceAll("\\p{L}*(…|\\.\\.\\.)|salida \".*|U\\+[0-9A-F]+", "");
                      assertEquals(
                          List.of(),
                          foreignWords(prose, program.text() + " true false inf nan infinity"));
                    }));
  }

  @Test
  void everyExplanationHasATwinWithTheSameExamplesInEachLocale() {
    List<Explanation> english = Explanation.all();
    for (String tag : MessageLocale.tags().subList(1, MessageLocale.tags().size())) {
      List<Explanation> twins = Explanation.all(MessageLocale.named(tag));
      for (int i = 0; i < english.size(); i++) {
        assertNotEquals(english.get(i).title(), twins.get(i).title());
        assertNotEquals(english.get(i).text(), twins.get(i).text());
        assertEquals(english.get(i).wrong(), twins.get(i).wrong());
      }
    }
    assertTrue(
        trinity("explain", "E0401", "--locale=es").out().startsWith("E0401: división por cero\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "es_VE.UTF-8,true,,nunca",
    "es_VE.UTF-8,false,,never",
    "fr_FR.UTF-8,true,,never",
    "es_VE.UTF-8,true,--locale=en,never",
    "C,false,--locale=ES,nunca"
  })
  void theSystemDecidesOnlyOnAScreen(String system, boolean isScreen, String flag, String word) {
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(), Writer.nullWriter(), err, false, isScreen, null, system);
    Commands.execute(terminal, flag == null ? "--color=never" : flag, "-e", UNCLOSED);
    assertTrue(err.toString().contains(word), err.toString());
  }

  @Test
  void jsonThatIsPipedStaysEnglishBesideASpanishScreen() {
    StringWriter out = new StringWriter();
    Commands.execute(
        new Terminal(
            InputStream.nullInputStream(), out, Writer.nullWriter(), false, true, null, "es"),
        "--format=json",
        "-e",
        UNCLOSED);
    assertTrue(out.toString().contains("is never closed"), out.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "TRINITY_LOCALE=es,,nunca",
    "TRINITY_LOCALE=es,--locale en,never",
    "TRINITY_LOCALE=xx,,never",
    "LC_ALL=es_VE.UTF-8,,never"
  })
  void theFlagOutranksTheVariable(String variable, String flag, String word) throws Exception {
    Run run =
        Run.shell(
            Run.ROOT,
            variable + " trinity " + Objects.toString(flag, "") + " -e '" + UNCLOSED + "'");
    assertTrue(run.err().contains(word), run.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--help", "explain -h", "grammar -h", "automaton -h", "explore -h", "starter -h"})
  void aStudentsHelpHasATwinWithTheSameFlagsAndCommands(String line) {
    String english = trinity(line.split(" ")).out();
    for (String tag : MessageLocale.tags().subList(1, MessageLocale.tags().size())) {
      String twin = trinity((line + " --locale=" + tag).split(" ")).out();
      assertNotEquals(english, twin);
      assertEquals(flagsAndCommandsOf(english), flagsAndCommandsOf(twin));
    }
  }

  private static Set<String> flagsAndCommandsOf(String help) {
    return Pattern.compile("(?m)--[a-z-]+|^  [a-z]+  ")
        .matcher(help)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }

  @Test
  void anUnknownLocaleIsAMistakeOfUsage() {
    Run run = trinity("--locale=xx", "-e", "program end;");
    assertEquals(2, run.exitCode());
    assertTrue(run.err().startsWith("error: `--locale` takes en or es, not `xx`\n"), run.err());
    assertTrue(trinity("--", "--locale=es").err().contains("cannot read `--locale=es`"));
  }

  @Test
  void lansciiAsksAgainInTheLocale() {
    Run run =
        Run.of(
            "x\n1\n".getBytes(UTF_8),
            List.of("--locale=es", "--lang=lanscii", "-e", "{ %n | read n }"));
    assertEquals(
        "`x` no es un entero entre -2147483648 y 2147483647. Intenta de nuevo.\n", run.err());
  }

  @Test
  void aJobPrintsInItsLocaleAndItsDiagnosticsStayEnglish() {
    Transcript done = Job.ofText("a.ty", UNCLOSED).locale("es").capture("");
    Diagnostic error = done.outcome().diagnostics().get(0);
    assertTrue(done.errors().startsWith("error[E0203]: `(` nunca se cierra\n"), done.errors());
    assertEquals("`(` is never closed", error.message());
    assertEquals(
        new Diagnostic.Label(error.related().get(0).span(), "opened here"), error.related().get(0));
    assertThrows(IllegalArgumentException.class, () -> Job.ofText("a.ty", "").locale("xx"));
  }

  private static List<String> foreignWords(String spanish, String known) {
    Set<String> allowed = wordsOf(known).collect(Collectors.toSet());
    return wordsOf(withoutCode(spanish))
        .filter(word -> !SPANISH_WORDS.contains(word) && !allowed.contains(word))
        .distinct()
        .toList();
  }

  private static String withoutCode(String text) {
    return text.replaceAll("```|`[^`\n]*`", " ");
  }

  private static Stream<String> wordsOf(String text) {
    return WORD.matcher(text.toLowerCase(Locale.ROOT)).results().map(MatchResult::group);
  }
}
