package trinity.grader.suite;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.grader.Course;
import trinity.grader.io.GradingException;
import trinity.grader.reference.Fate;
import trinity.grader.run.Limits;
import trinity.toolkit.Format;

class SuiteTest {
  private Course course;

  @BeforeEach
  void emptySuite(@TempDir Path folder) throws IOException {
    course = new Course(folder);
  }

  private List<Case> cases() {
    return course.suite().cases(course::warn);
  }

  private Map<String, String> goldens() {
    return cases().stream()
        .collect(Collectors.toMap(Case::name, test -> test.expectation().golden()));
  }

  private String mistake() {
    return assertThrows(GradingException.class, this::cases)
        .getMessage()
        .replace(course.root + "/", "");
  }

  @Test
  void goldenFilesAreFoundBesideOrInASibling() throws IOException {
    for (String name : List.of("a", "b", "Tests/c", "Tests/deep/d", "Tests/e", "other/e")) {
      course.printing(name, 1);
    }
    course.write("suite/a.out", "plain");
    course.write("suite/b.out", "outranked");
    course.write("suite/b.run.out", "staged");
    course.write("suite/b.lex.out", "another stage");
    course.write("suite/Out/c.OUT", "sibling");
    course.write("suite/Out/deep/d.out", "cousin");
    course.write("suite/other/e.out", "its own");
    course.write("suite/__MACOSX/f.ty", "");
    course.write("suite/._a.ty", "");
    assertEquals(
        Map.of(
            "a",
            "plain",
            "b",
            "staged",
            "Tests/c",
            "sibling",
            "Tests/deep/d",
            "cousin",
            "Tests/e",
            "1",
            "other/e",
            "its own"),
        goldens());
  }

  @Test
  void theSuiteMayBeOneHalfOfAPair() throws IOException {
    course.printing("a", 1);
    course.write("Out/a.out", "outside");
    course.write("unrelated/a.out", "no");
    assertEquals(Map.of("a", "outside"), goldens());
    assertTrue(course.suite().secrets().contains(course.root.resolve("Out/a.out")));
  }

  @Test
  void twoSiblingsAreNotGuessedBetween() throws IOException {
    course.printing("Tests/a", 1);
    course.write("suite/Old/a.out", "1");
    course.write("suite/New/a.out", "2");
    assertTrue(
        mistake().startsWith("both `suite/New/a.out` and `suite/Old/a.out` could belong to"));
    course.write("suite/OutRun/a.out", "3");
    assertEquals(Map.of("Tests/a", "3"), goldens());
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
  void everyFileMayHaveAnyEncodingAndLineEnd(String charset, boolean marked) throws IOException {
    Map<String, String> files =
        Map.of(
            "a.ty", "program use number n; in read n;\nprint \"año\\n\", n; end; end;",
            "a.in", "7\n",
            "a.out", "año\n7\n",
            "suite.toml", "timeout = 3\n[groups.\"fácil\"]\ncases = ['a']\n");
    Files.createDirectory(course.root.resolve("suite"));
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        String text = (marked ? "\uFEFF" : "") + file.getValue().replace("\n", lineEnd);
        Files.write(course.root.resolve("suite/" + file.getKey()), text.getBytes(charset));
      }
      Case test = cases().get(0);
      assertEquals(
          List.of("7\n", "año\n7\n", "fácil"),
          List.of(test.input(), test.expectation().golden(), test.rules().group()));
      assertEquals(List.of(), new Goldens(course.suite(), course::warn).changes());
    }
  }

  @Test
  void theReferenceDecidesEachFateAndLeavesOutWhatNeverEnds() throws IOException {
    course.printing("t1", 1);
    course.printing("t2", "x");
    course.printing("t10", "1 / 0");
    course.write("suite/silent.ty", "program while true do end; end;");
    course.write(
        "suite/loud.ty", "program while true do print \"" + "x".repeat(999) + "\"; end; end;");
    course.flags.put("max-steps", "100000");
    assertEquals(
        List.of(Fate.ACCEPT, Fate.REJECT, Fate.ABORT),
        cases().stream().map(test -> test.expectation().fate()).toList());
    assertEquals(2, course.warnings.size());
    assertTrue(course.warnings.get(0).matches("`loud` is left out.*`max-output`, 8 MiB"));
    assertTrue(course.warnings.get(1).matches("`silent` is left out.*`max-steps`\\)"));
  }

  @Test
  void aMissingGoldenFileIsAnErrorUnlessAFormatIsNamed() throws IOException {
    course.printing("a", 1);
    course.flags.remove("format");
    assertTrue(mistake().startsWith("no golden file for `a.ty`: write them with `trinity golden`"));
    course.printing("b", 1);
    assertTrue(mistake().startsWith("no golden file for `a.ty` and 1 other: "));
    course.flags.put("compare", "verdict");
    assertEquals(Map.of("a", "", "b", ""), goldens());
  }

  @Test
  void goldenFilesHoldDiagnosticsWithoutFolders() throws IOException {
    course.write("suite/deep/a.ty", "program print 7; print 1 / 0; end;");
    course.flags.put("format", "text");
    new Goldens(course.suite(), course::warn).changes().forEach(Goldens.Change::write);
    assertTrue(
        course
            .read("suite/deep/a.run.out")
            .startsWith("7\nerror[E0401]: division by zero\n --> a.ty:1:"));
  }

  @Test
  void writingKeepsTheFormatTheFolderAndTheInstructorsOwnFiles() throws IOException {
    course.flags.remove("format");
    course.flags.put("stage", "lex");
    for (String name : List.of("right", "stale", "new")) {
      course.write("suite/Tests/" + name + ".ty", "x");
    }
    String listing = "Línea 1, columna 1: Identificador: x\n";
    byte[] utf16 = listing.replace("\n", "\r\n").getBytes("UTF-16");
    course.write("suite/Out/stale.out", "mine");
    Files.write(course.root.resolve("suite/Out/right.out"), utf16);
    Goldens goldens = new Goldens(course.suite(), course::warn);
    goldens.changes().forEach(Goldens.Change::write);
    assertEquals(Format.COURSE, goldens.format());
    assertArrayEquals(utf16, Files.readAllBytes(course.root.resolve("suite/Out/right.out")));
    assertFalse(Files.exists(course.root.resolve("suite/Out/right.lex.out")));
    assertEquals("mine", course.read("suite/Out/stale.out"));
    assertEquals(listing, course.read("suite/Out/stale.lex.out"));
    assertEquals(listing, course.read("suite/Out/new.lex.out"));
    assertEquals(3, new Goldens(course.suite(), course::warn).agreeing());
  }

  @Test
  void groupsWeightsAndFlagsCombine() throws IOException {
    for (String name : List.of("easy/a", "easy/b[1]", "hard/c", "plain")) {
      course.printing(name, 1);
    }
    course.write(
        "suite/suite.toml",
        """
        compare = "values"
        hidden = ["b[1].ty"]
        [weights]
        "easy/a" = 0.25
        [groups.easy]
        cases = "easy"
        weight = 2
        [groups.hard]
        cases = ["hard/*"]
        hidden = true
        compare = "verdict"
        timeout = 60
        """);
    assertEquals(
        List.of(
            "easy 0.25 false values 10",
            "easy 2 true values 10",
            "hard 1 true verdict 60",
            "null 1 false values 10"),
        cases().stream()
            .map(Case::rules)
            .map(
                r ->
                    r.group()
                        + " "
                        + r.weight()
                        + " "
                        + r.hidden()
                        + " "
                        + r.comparison()
                        + " "
                        + r.timeout().toSeconds())
            .toList());
    course.flags.putAll(Map.of("compare", "EXACT", "timeout", "1.5"));
    Rules hard = cases().get(2).rules();
    assertEquals(
        List.of(Comparison.EXACT, Duration.ofMillis(1500)),
        List.of(hard.comparison(), hard.timeout()));

    course.write("suite/suite.toml", course.suite().file().toToml(Map.of(), List.of()));
    List<Rules> withFlags = cases().stream().map(Case::rules).toList();
    course.flags.clear();
    assertEquals(withFlags, cases().stream().map(Case::rules).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          timout = 3                          | : unknown key `timout`; did you mean `timeout`?
          groups.g = {cases='a', wieght=1}    | : unknown key `wieght` in [groups.g]; did you mean `weight`?
          submissions.t.run = 'x'             | : unknown key `run` in [submissions.t]; it may be command or build
          timeout = 0                         | : `timeout` takes a number of seconds from 0.001 to 1000000, not `0`
          timeout = '2,5'                     | : `timeout` takes a number such as 2 or 0.5, not `2,5`
          weights.a = -1                      | : `a` in [weights] takes a number such as 2 or 0.5, not `-1`
          weights.a = inf                     | : `a` in [weights] takes a number such as 2 or 0.5, not `Infinity`
          weights = 3                         | : `weights` takes a table, not `3`
          memory = 'lots'                     | : `memory` takes a size such as "512 MiB", not `lots`
          compare = 'fuzzy'                   | : `compare` takes exact, values, positions, verdict or meaning, not `fuzzy`
          build = ['make']                    | : `build` takes text in quotes, not `["make"]`
          hidden = ['secert']                 | : `hidden` has `secert`, which matches no case
          groups.g = {cases='a', hidden='no'} | : `hidden` in [groups.g] takes true or false, not `no`
          crash-patterns = ['(']              | : `crash-patterns` has `(`, which is no regular expression: Unclosed group
          packages = ['a; reboot']            | : `packages` has `a; reboot`, which is not the name of a package
          timeout = 1000001                   | : `timeout` takes a number of seconds from 0.001 to 1000000, not `1000001`
          hidden = ['']                       | : `hidden` takes a list of texts in quotes, not `[""]`
          toolchains = "a\\u0000b"            | : `toolchains` takes a list of texts in quotes, not `a\0b`
          build = "a\\u0000b"                 | : `build` takes text without zero bytes, not `a\0b`
          schema = 2                          | : `schema` is not 1, so the suite needs a newer Trinity
          build = make                        | :1: this is not valid TOML: text needs straight quotes, and spaces must be plain
          """)
  void aMistakeInTheSettingsIsNamed(String toml, String message) throws IOException {
    course.printing("a", 1);
    course.write("suite/suite.toml", toml);
    assertEquals("suite/suite.toml" + message, mistake());
  }

  @Test
  void otherExtensionsCanBeNamed() throws IOException {
    course.write("suite/a.txt", "{ print 5 }");
    assertTrue(mistake().startsWith("there are no programs in `suite`"));
    course.write("suite/suite.toml", "lang = 'gcl'\nextensions = ['txt']");
    assertEquals(Map.of("a", "5"), goldens());
  }

  @Test
  void twoProgramsNeverShareAGoldenFile() throws IOException {
    course.printing("easy/a", 1);
    course.printing("hard/a", 2);
    course.write("suite/Out/a.out", "1");
    String sharing = " would share their golden file; rename one";
    assertEquals("`suite/easy/a.ty` and `suite/hard/a.ty`" + sharing, mistake());
    course.write("suite/hard/a.out", "2");
    assertEquals(Map.of("easy/a", "1", "hard/a", "2"), goldens());
    course.write("suite/easy/a.gcl", "{ skip }");
    assertEquals("`suite/easy/a.gcl` and `suite/easy/a.ty`" + sharing, mistake());
  }

  @Test
  void onlyASiblingsUnclaimedFileIsAGoldenFile() throws IOException {
    course.printing("Tests/deep/a", 1);
    course.write("suite/a.out", "an uncle");
    course.write("suite/Out/other/a.out", "two names apart");
    course.printing("b", 2);
    course.write("Out/b.ty", "program end;");
    course.write("Out/b.out", "another program's");
    course.write("golden", "not a folder");
    Files.createSymbolicLink(course.root.resolve("suite/Tests/loop"), Path.of(".."));
    assertEquals(Map.of("Tests/deep/a", "1", "b", "2"), goldens());
  }

  @Test
  void utf16WithoutAMarkIsNamed() throws IOException {
    course.printing("a", 1);
    Files.write(course.root.resolve("suite/a.out"), "1\n".getBytes("UTF-16LE"));
    assertTrue(mistake().startsWith("`suite/a.out` is not a text file, or is UTF-16 without"));
    Files.delete(course.root.resolve("suite/a.out"));
    Files.write(course.root.resolve("suite/a.ty"), "program end;".getBytes("UTF-16LE"));
    assertEquals("`suite/a.ty` is not a text file; save it as UTF-8", mistake());
  }

  @Test
  void aSuiteNeedsAFolderAStageAndACaseThatEnds() throws IOException {
    Path file = course.write("suite", "");
    assertEquals("the suite `suite` is not a folder", mistake());
    Files.delete(file);
    course.write("suite/a.ty", "program while true do end; end;");
    course.flags.put("max-steps", "10");
    assertEquals("no case of the suite is left to grade", mistake());
    course.flags.remove("stage");
    assertEquals("no stage given: use `--stage`, or `stage` in suite.toml", mistake());
  }

  @Test
  void theGoldenFileOfAProgramThatNeverEndsIsLeftAlone() throws IOException {
    course.write("suite/a.ty", "program while true do end; end;");
    course.write("suite/a.run.out", "mine");
    course.flags.put("max-steps", "10");
    course.flags.remove("format");
    assertEquals(List.of(), new Goldens(course.suite(), course::warn).changes());
    assertEquals(1, course.warnings.size());
    assertTrue(course.warnings.get(0).startsWith("`a` is left out"));
  }

  @Test
  void settingsMayBeWrittenInSeveralWays() throws IOException {
    course.printing("a", 1);
    course.write(
        "suite/suite.toml",
        """
        memory = '1.5G'
        max-output = '100 B'
        max-disk = 3
        extensions = ['.TXT', 'prog']
        crash-patterns = '^PANIC$'
        toolchains = '~/ghc'
        """);
    Settings settings = course.suite().settings();
    assertEquals(new Limits(3L << 29, 100, 3L << 20, 256), settings.caseLimits());
    assertEquals(List.of(".txt", ".prog"), settings.extensions());
    assertTrue(settings.crashPatterns().get(0).matcher("a\nPANIC\nb").find());
    assertEquals(List.of(Path.of(System.getenv("HOME"), "ghc")), settings.toolchains());
  }
}
