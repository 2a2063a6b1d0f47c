package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static trinity.testsuite.LoadedLanguageCommandsTest.AWKWARD;
import static trinity.testsuite.LoadedLanguageCommandsTest.BOT;
import static trinity.testsuite.LoadedLanguageCommandsTest.TALLY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The drafts that {@code trinity handout} prints. */
class HandoutCommandTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("(?s)```tally\n(.*?)```\n\nIts output:\n\n```text\n(.*?)```");

  @TempDir Path folder;

  private static String draft(Path language, String stage) {
    Run run = Run.trinity("handout", "--lang=" + language, "--stage=" + stage);
    assertEquals(0, run.exitCode(), run.err());
    return run.out();
  }

  private static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), part + " is not in\n" + text);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lex", "parse"})
  void examplesAreValidAndWrongWithTheReferencesOutput(String stage) {
    List<MatchResult> examples = EXAMPLE.matcher(draft(TALLY, stage)).results().toList();
    assertTrue(examples.size() > 1);
    for (MatchResult example : examples) {
      Run right =
          Run.trinity(
              "--lang=" + TALLY, "--stage=" + stage, "--format=course", "-e", example.group(1));
      assertEquals(right.out(), example.group(2));
      assertEquals(example == examples.get(0), right.exitCode() == 0);
    }
  }

  @Test
  void lexersHasTheTokensAndFormsAsText() {
    assertHas(
        draft(AWKWARD, "lex"),
        "| `NL` | a line end |",
        "| `both` | `/\\` |",
        "| `class` | matches `[0-9]+` | number |",
        "``{kind}`{inside}`\\|{text}``",
        "with a tab between",
        "There are no comments.",
        "| is a `class` above 99 |");
  }

  @Test
  void parsersHasTheGrammarAndThePrecedences() {
    assertHas(
        draft(BOT, "parse"),
        "names       : TkIdent (\",\" TkIdent)*\n",
        "| 2 | `/\\` | to the left |",
        "| 6 | `~`, `- expression` | to the right |",
        "with all that is in them: `Robot`.");
  }

  @Test
  void spanishOneHasTheSameFormsInSpanishSentences() {
    assertHas(
        Run.trinity("handout", "--locale=es", "--lang=" + AWKWARD, "--stage=lex").out(),
        "| `NL` | un salto de línea |",
        "| `class` | coincide con `[0-9]+` | número |",
        "imprime un tabulador.",
        "| es un `class` mayor que 99 | `this number is larger than 99` |");
    assertHas(
        Run.trinity("handout", "--locale=es", "--lang=" + TALLY, "--stage=parse").out(),
        "| a la izquierda |",
        "imprime 2 espacios.");
  }

  @Test
  void instructorsProgramsTakeThePlaceOfTheUsualOnes() throws IOException {
    Path program = Files.writeString(folder.resolve("a.tally"), "show 7; -- ```\n");
    String text =
        Run.trinity("handout", "--lang=" + TALLY, "--stage=parse", program.toString()).out();
    assertHas(text, "````tally\nshow 7; -- ```\n````", "    TkNumber: 7\n");
    assertFalse(text.contains("example-2"));
  }

  @Test
  void whatHasNoDraftIsRefused() {
    assertHas(Run.trinity("handout", "--lang=gcl", "--stage=lex").err(), "`handouts/gcl`");
    assertHas(Run.trinity("handout", "--lang=" + TALLY, "--stage=run").err(), "no assignment");
    assertHas(Run.trinity("handout", "--lang=" + TALLY, "--stage=lex", "absent").err(), "absent");
  }
}
