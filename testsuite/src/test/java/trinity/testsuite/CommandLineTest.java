package trinity.testsuite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static trinity.testsuite.Run.trinity;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.cli.Commands;
import trinity.cli.Terminal;

/** Flags, streams and exit codes. */
class CommandLineTest {
  private static final String PRINTS_42 = "program print 6 * 7; end;";

  @TempDir Path folder;

  @Test
  void takesTheProgramFromAnArgumentOrStandardInput() {
    assertEquals(new Run(0, "42", ""), trinity("-e", PRINTS_42));
    assertEquals(new Run(0, "42", ""), Run.of(PRINTS_42.getBytes(UTF_8), List.of("-")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3|program @ end;",
        "4|program",
        "5|program x; end;",
        "6|program 1 / 0; end;",
        "7|program use row(100000001) r; in end; end;"
      })
  void exitCodeNamesTheKindOfFailureInEveryFormat(int exitCode, String program) {
    for (String format : List.of("text", "json", "course")) {
      assertEquals(exitCode, trinity("--format=" + format, "-e", program).exitCode(), format);
    }
  }

  @Test
  void allFilesAreProcessedAndTheFirstFailureGivesTheExitCode() throws IOException {
    Run run =
        trinity(write("a.ty", "program x; end;"), write("b.ty", "@"), write("c.TY", PRINTS_42));
    assertEquals(5, run.exitCode());
    assertEquals("42", run.out());
    assertTrue(run.err().contains("E0301") && run.err().contains("E0101"));
  }

  @Test
  void filesShareStandardInput() throws IOException {
    String echo = write("echo.ty", "program use number n; in read n; print n, \" \"; end; end;");
    assertEquals("1 2 ", Run.of("1\n2\n".getBytes(UTF_8), List.of(echo, echo)).out());
  }

  @Test
  void listingsOfSeveralFilesHaveHeadings() throws IOException {
    String file = write("a.ty", "x");
    String listing = "==> " + file + " <==\n1:1   NAME  x\n";
    assertEquals(listing + "\n" + listing, trinity("--stage=lex", file, file).out());
  }

  @Test
  void jsonHasOneLineForEachFileEvenOneThatIsMissing() throws IOException {
    Run run =
        trinity("--format=json", folder.resolve("none.ty").toString(), write("a.ty", PRINTS_42));
    List<String> lines = run.out().lines().toList();
    assertEquals(2, run.exitCode());
    assertEquals(
        "E0001", new ObjectMapper().readTree(lines.get(0)).at("/diagnostics/0/code").asText());
    assertEquals("42", new ObjectMapper().readTree(lines.get(1)).get("output").asText());
  }

  @Test
  void filesThatAreNoProgramsGetPlainMessages() throws IOException {
    assertFails(2, "no such file", trinity(folder.resolve("none.ty").toString()));
    assertFails(2, "it is a folder", trinity(folder.toString()));
    assertFails(2, "is not a text file", trinity(write("binary.ty", "\177ELF\0\0")));
    assertFails(4, "there is no program in this file", trinity(write("empty.ty", "")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--stage=lexer x.ty|`--stage` takes lex, parse",
        "--stag=lex x.ty|did you mean `--stage`?",
        "--format=dot x.ty|the stage `run` has no format `dot`",
        "--stage=translate x.ty|trinity has no stage `translate`",
        "--max-depth=-1 x.ty|`--max-depth` takes a whole number",
        "--max-cells=99999999999 x.ty|`--max-cells` takes a whole number",
        "-e 1 x.ty|not both",
        "-e 1 -e 2|may be given only once",
        "-e 1 -e 1|may be given only once",
        "--trace --engine=fast x.ty|`--engine` takes auto",
        "--stage=lex|no program given",
        "lex x.ty|write `--stage=lex`",
        "help|write `--help`",
        "--color|no program given",
        "explore --port=-1|from 0 to 65535",
        "explore --input=x.in|`--input` needs a program",
        "explore --input=none.in x.ty|cannot read `none.in`",
        "export sakai --suite=s|the platform must be gradescope, moodle or canvas",
        "export gradescope|needs `--suite`",
        "export gradescope r --suite=s|takes no RESULTS",
        "export gradescope --suite=s --sheet=a|takes no `--sheet`",
        "export moodle r --sheet=a --out=o --suite=s|takes no `--suite`",
        "export moodle --sheet=a --out=o|needs RESULTS",
        "export canvas r --out=o|needs `--sheet`",
        "export canvas r --sheet=a|needs `--out`",
        "export gradescope --suite=s --deadline=0|`--deadline` takes",
        "grade --suite=s --deadline=0 a|`--deadline` takes",
        "grade --suite=s --jobs=1025 a|from 1 to 1024",
        "grade --suite=s --gradescope=r.json a b|takes one submission",
        "grade --suite=s --gradescope=r.json --shard=1/2 a|no `--shard`",
        "--stage=lex golden x|must come first",
        "--trace=false x.ty|--trace",
        "explain a b|`trinity explain --help`"
      })
  void badUsageSaysWhatIsWrong(String arguments, String message) {
    assertFails(2, message, trinity(arguments.split(" ")));
  }

  @Test
  void errorInAFileOfUnknownExtensionNamesTheLanguageAssumed() throws IOException {
    String file = write("gcd.txt", "{ skip }");
    assertFails(4, "this file was read as trinity", trinity(file));
    Run asAsked = trinity("--lang=trinity", file);
    assertEquals(4, asAsked.exitCode());
    assertFalse(asAsked.err().contains("was read as"), asAsked.err());
  }

  @Test
  void functionNameTooLongForAClassFileIsLeftToTheWalker() {
    String name = "f".repeat(70_000);
    String program =
        "function "
            + name
            + "() return number begin return 1; end; program print "
            + name
            + "(); end;";
    assertEquals(0, trinity("--stage=bytecode", "-e", program).exitCode());
    assertEquals(new Run(0, "1", ""), trinity("--engine=jvm", "-e", program));
  }

  @Test
  void courseFormatCoversWhatNoCourseListed() {
    assertFails(2, "no such file", trinity("--format=course", "none.ty"));
    assertTrue(
        trinity("--format=course", "-e", "program " + "(".repeat(10_000))
            .out()
            .endsWith("límite de anidamiento excedido\n"));
    assertEquals(
        trinity("--lang=gcl", "--stage=translate", "-e", "{ skip }"),
        trinity("--lang=gcl", "--stage=translate", "--format=course", "-e", "{ skip }"));
  }

  @Test
  void windowOnALongLineSplitsNoEmoji() {
    for (String pad : List.of("", " ")) {
      String errors = trinity("-e", '"' + "😀".repeat(200) + '"' + pad + "@").err();
      assertTrue(errors.contains("...😀") && !errors.contains("<U+"), errors);
    }
  }

  @Test
  void helpHasExamplesAndListsTheCommands() {
    Run run = trinity("--help");
    assertEquals(0, run.exitCode());
    assertTrue(run.out().contains("Examples:") && run.out().contains("completion"));
    assertTrue(trinity("explain", "--help").out().startsWith("Usage: trinity explain"));
    assertTrue(trinity("--version").out().matches("trinity \\d+\\.\\d+\\.\\d+\n"));
  }

  @Test
  void explainTakesACodeInAnyCaseOrByItsNumber() {
    Run page = trinity("explain", "E0312");
    assertTrue(page.out().startsWith("E0312: "), page.out());
    for (String code : List.of("e0312", "0312", "312")) {
      assertEquals(page, trinity("explain", code), code);
    }
  }

  @Test
  void colourIsOffUnlessAskedFor() {
    assertFalse(trinity("-e", "@").err().contains("\033"));
    assertTrue(trinity("--color=always", "-e", "@").err().startsWith("\033[1;31merror[E0101]"));
    assertTrue(trinity("--color", "no-such.ty").err().startsWith("\033[1;31merror[E0001]"));
    assertTrue(trinity("--color", "--trace", "-e", "@").err().startsWith("\033[1;31merror"));
    assertFalse(trinity("--color", "never", "-e", "@").err().contains("\033"));
    assertFalse(trinity("--color=always", "--format=json", "-e", "@").out().contains("\033"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "true|true|1|true",
        "true|true|\"1\\n\"|false",
        "true|true|\"\"|false",
        "true|true|1, \"\"|true",
        "false|true|1|false",
        "true|false|1|false"
      })
  void abortStartsANewLineOnlyOnAScreenWithAnUnfinishedOne(
      boolean outIsScreen, boolean errIsScreen, String printed, boolean startsNewLine) {
    String[] line = {"--color=never", "-e", "program print " + printed + "; 1 / 0; end;"};
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Commands.execute(
        new Terminal(InputStream.nullInputStream(), out, err, outIsScreen, errIsScreen), line);
    Run redirected = trinity(line);
    assertTrue(redirected.err().startsWith("error[E0401]"), redirected.err());
    assertEquals(redirected.out(), out.toString());
    assertEquals((startsNewLine ? "\n" : "") + redirected.err(), err.toString());
  }

  @Test
  void textShowsAHundredDiagnosticsAndCountsTheRest() throws IOException {
    Run run = trinity("-e", "@ ".repeat(130));
    assertEquals(3, run.exitCode());
    assertEquals(100, run.err().lines().filter(line -> line.startsWith("error[")).count());
    assertTrue(run.err().contains("and 30 more diagnostics"));
    assertEquals(
        130, trinity("--format=json", "-e", "@ ".repeat(130)).json().get("diagnostics").size());
  }

  private static void assertFails(int exitCode, String message, Run run) {
    assertTrue(run.err().contains(message), run.err());
    assertEquals(new Run(exitCode, "", run.err()), run);
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }
}
