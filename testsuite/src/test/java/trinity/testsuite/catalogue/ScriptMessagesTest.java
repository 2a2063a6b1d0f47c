package trinity.testsuite.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is found in the explorer's scripts and markup, and what is refused. */
class ScriptMessagesTest {
  private static final Path SCRIPT = Path.of("explorer/src/main/web/main.js");

  @Test
  void findsSentencesWithTheirContextsAndPlurals() {
    String script =
        """
        say("Go to %s", sayIn("step", "read"));
        sayWith(
          "%s is next", code(terminal));
        sayCount(rows.length - 1, "%s row", "%s rows");
        export function say(english) {}
        """;
    assertEquals(
        List.of(
            SourceMessage.of("Go to %s"),
            new SourceMessage("step", "read", ""),
            SourceMessage.of("%s is next"),
            new SourceMessage("", "%s row", "%s rows")),
        ScriptMessages.in(SCRIPT, script));
  }

  @Test
  void findsASentenceThatTheMarkupWraps() {
    assertEquals(
        List.of(SourceMessage.of("Save it"), SourceMessage.of("Go back")),
        ScriptMessages.in(
            SCRIPT.resolveSibling("index.html"), "<a title=\"[[Save it]]\">[[Go\n  back]]</a>"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "say(title)",
        "say(`line ${n}`)",
        "say(\"line \" + n)",
        "say(\"a\\nb\")",
        "sayIn(context, \"read\")",
        "sayCount(n, noun, \"%s rows\")"
      })
  void refusesASentenceThatIsNoLiteral(String script) {
    assertThrows(IllegalArgumentException.class, () -> ScriptMessages.in(SCRIPT, script));
  }

  @Test
  void passesOverThePagesForStaff() {
    assertEquals(List.of(), ScriptMessages.in(Path.of("grader/src/main/page.js"), "say(title)"));
  }
}
