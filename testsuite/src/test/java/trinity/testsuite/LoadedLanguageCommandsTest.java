package trinity.testsuite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that show a language from a file: grammar, explain, explore and lsp. */
class LoadedLanguageCommandsTest {
  static final Path TALLY = Run.ROOT.resolve("examples/languages/tally.toml");
  static final Path BOT = Run.ROOT.resolve("examples/languages/bot.toml");
  static final Path AWKWARD = Run.ROOT.resolve("testsuite/languages/awkward.toml");

  @TempDir Path folder;

  private Path tallyWith(String old, String replacement) throws IOException {
    return Files.writeString(
        folder.resolve("changed.toml"), Files.readString(TALLY).replace(old, replacement));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--format=text",
        "--format=json",
        "--format=dot",
        "--format=markdown",
        "--format=latex",
        "--format=html",
        "--method=ll1",
        "--method=lr1",
        "--state=1",
        "--show=states,rewritten",
        "--parse=pen-up class \\n"
      })
  void grammarGivesAllThatAGrammarsFileDoes(String flag) {
    Run run = Run.trinity("grammar", AWKWARD.toString(), flag);
    assertEquals(new Run(0, run.out(), ""), run);
    assertEquals(run, Run.trinity("grammar", "--lang=" + AWKWARD, flag));
  }

  @Test
  void grammarExplainsConflictsAtTheirLines() throws IOException {
    Path file = tallyWith("%left \"*\"", "");
    Run run = Run.trinity("grammar", "--lang=" + file);
    assertEquals(1, run.exitCode());
    assertTrue(run.out().contains("It has 6 conflicts"), run.out());
    assertTrue(run.err().contains("changed.toml:18:15"), run.err());
    assertTrue(
        Run.trinity("--lang=" + file, "-e", "").err().contains("`trinity grammar` on this file"));
  }

  @Test
  void grammarWarnsOfAUselessRuleAndRefusesAnUnknownToken() throws IOException {
    String last = "| TkNumber\n";
    Run useless = Run.trinity("grammar", tallyWith(last, last + "spare : TkName\n").toString());
    assertEquals(0, useless.exitCode());
    assertTrue(useless.err().contains("warning[W0382]"), useless.err());
    Run unknown = Run.trinity("grammar", tallyWith(last, "| TkNumbr\n").toString());
    assertTrue(unknown.err().contains("did you mean `TkNumber`?"), unknown.err());
  }

  @Test
  void topDownMethodKnowsATokenByBothItsNames() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("two.toml"),
            "name = 'two'\ngrammar = 'p : Dot | \".\" \".\"'\n[tokens]\nDot = '.'");
    Run run = Run.trinity("grammar", file.toString(), "--format=json");
    assertEquals("false", run.json().at("/classes/ll1").asText());
  }

  @ParameterizedTest
  @ValueSource(strings = {"E0101", "E0180", "E0201"})
  void explanationHasExamplesInTheLanguage(String code) {
    String flag = "--lang=" + AWKWARD;
    String[] parts =
        Run.trinity("explain", flag, code)
            .out()
            .split("\n\\w+ \\(--lang=.*awkward.toml\\):\n\n", -1);
    assertTrue(Run.trinity(flag, "-e", parts[1]).err().contains(code), parts[1]);
    assertEquals(0, Run.trinity(flag, "-e", parts[2]).exitCode(), parts[2]);
  }

  @Test
  void explanationOfALaterStageKeepsItsExamples() {
    assertEquals(
        Run.trinity("explain", "E0301"), Run.trinity("explain", "--lang=" + TALLY, "E0301"));
  }

  @Test
  void pageIsWrittenAndNothingIsRun() {
    Run run = Run.trinity("--lang=" + TALLY, "--format=html", "-e", "show 1;");
    assertEquals(new Run(0, run.out(), ""), run);
    assertTrue(run.out().contains("\"runs\":false"));
    Run input = Run.trinity("explore", "--lang=" + TALLY, "--input=a.in", "a.tally");
    assertTrue(input.err().contains("needs a language that runs"), input.err());
  }

  @Test
  void serverTakesSeveralLanguages() {
    String open =
        "{'jsonrpc':'2.0','method':'textDocument/didOpen','params':{'textDocument':"
            + "{'uri':'file:///%s','languageId':'','version':1,'text':'?'}}}";
    StringBuilder talk = new StringBuilder();
    for (String body :
        List.of(
            "{'jsonrpc':'2.0','id':1,'method':'initialize','params':{'capabilities':{}}}",
            open.formatted("a.tally"),
            open.formatted("a.bot"))) {
      talk.append("Content-Length: " + body.length() + "\r\n\r\n" + body.replace('\'', '"'));
    }
    Run run =
        Run.of(
            talk.toString().getBytes(UTF_8),
            List.of("lsp", "--clientProcessId=1", "--lang=" + TALLY, "--lang=" + BOT));
    assertEquals(3, run.out().split("E0101", -1).length, run.out());
  }
}
