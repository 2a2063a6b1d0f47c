package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The mistakes that students make most get advice that fits, and no other. */
class AdviceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          lanscii¦{ write 3 + 4 }¦show a number as strokes
          lanscii¦{ write 1 < 2 }¦show a truth value
          lanscii¦{- a {- b -} c -} { write # }¦comments do not nest
          lanscii¦{ write # {- a {- b -} -} }¦comments do not nest
          lanscii¦%n | read n¦between `{` and `}`
          gcl¦int n; print n¦between `{` and `}`
          lanscii¦{ (2 .. 5 | write #) }¦a loop has square brackets
          lanscii¦{ (i : 2 .. 5 | write #) }¦a loop has square brackets
          lanscii¦{ (true | write #) }¦a loop has square brackets
          lanscii¦{ [true ? write #] }¦a conditional has round brackets
          lanscii¦{ write <_ \\> }¦one character at a time
          lanscii¦{ write <\\\\> }¦is never doubled
          trinity¦program while true do begin end; end;¦remove `begin`
          trinity¦begin print 1; end;¦starts with `program`
          vectorinox¦program begin write 1 end¦remove `program`
          trinity¦program use matrix(2, n) m; in end; end;¦write it in digits
          trinity¦program use col(2 * 2) m; in end; end;¦write it in digits
          trinity¦function program print 1; end;¦finish or remove the `function` of line 1
          vectorinox¦define write 1¦finish or remove the `define` of line 1
          trinity¦program use number print; in end; end;¦`print` is a reserved word
          gcl¦{ print true /\\ false }¦write `and` for
          trinity¦program print true \\/ false; end;¦write `|` for
          vectorinox¦if true /\\ false then write 1¦write `&&` for
          trinity¦program use row(2) r; in set r = {1 : 2}; end; end;¦is a column and
          trinity¦function f(col(2) c) return number begin end; program f({1, 2}); end;¦is a column and
          trinity¦program use matrix(3, 2) m = {1, 2, 3 : 4, 5, 6}; in end; end;¦if you transpose it
          vectorinox¦write {eye(2), 1}¦never a `mat`
          """)
  void aCommonMistakeGetsItsAdvice(String language, String program, String advice) {
    List<String> lines =
        Run.trinity("--lang=" + language, "-e", program)
            .err()
            .lines()
            .filter(line -> line.matches(" += (help|note): .*"))
            .toList();
    assertFalse(lines.isEmpty());
    lines.forEach(line -> assertTrue(line.contains(advice), line));
  }

  @ParameterizedTest
  @CsvSource({
    "explor a.ty, explore",
    "grde --suite a b, grade",
    "--fromat=json a.ty, --format",
    "grade --suite a --comapre exact b, --compare"
  })
  void aMistypedCommandOrFlagGetsASuggestion(String line, String meant) {
    Run run = Run.trinity(line.split(" "));
    assertEquals("2 ", run.exitCode() + " " + run.out());
    assertTrue(run.err().contains("`" + meant + "`?"), run.err());
  }

  /** The golden files are as they were before this program had advice, or its JSON a label. */
  @ParameterizedTest
  @CsvSource({
    "text, '(?m)^ += help: .*\\n'",
    "json, ',\"advice\":\\[\".*?\"]|,\"label\":\"[^\"]*\"'"
  })
  void goldenFilesHoldWhenAdviceImproves(String format, String added, @TempDir Path suite)
      throws IOException {
    Files.writeString(suite.resolve("a.lc"), "{ write 7 }\n");
    Run.trinity("golden", suite.toString(), "--stage=check", "--format=" + format);
    Path golden = suite.resolve("a.check.out");
    String today = Files.readString(golden);
    String earlier = today.replaceAll(added, "");
    assertNotEquals(today, earlier);
    Files.writeString(golden, earlier);
    assertEquals(0, Run.trinity("golden", suite.toString(), "--stage=check", "--check").exitCode());
    Path team = Files.createDirectory(suite.resolve(".team"));
    Files.writeString(team.resolve("answer"), today);
    Run graded =
        Run.trinity(
            "grade",
            "--suite=" + suite,
            "--stage=check",
            "--sandbox=off",
            "--command=cat answer; : {}",
            "--out=" + suite.resolve(".out"),
            team.toString());
    assertEquals(0, graded.exitCode(), graded.out());
    Files.writeString(golden, earlier.replace("E0303", "E0304"));
    assertEquals(
        1,
        Run.trinity("golden", suite.toString(), "--stage=check", "--format=" + format, "--check")
            .exitCode());
  }
}
