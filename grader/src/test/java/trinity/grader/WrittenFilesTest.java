package trinity.grader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.grader.io.GradingException;
import trinity.grader.marks.Results;
import trinity.grader.report.FeedbackPage;
import trinity.grader.suite.Goldens;

/** A course whose programs are the three pixels of an image. */
class WrittenFilesTest {
  private static final String IMAGE = "{ echo P1 3 1; cat \"$1\"; }";

  private Course course;

  @BeforeEach
  void suite(@TempDir Path folder) throws IOException {
    course = new Course(folder);
    course.flags.remove("format");
    course.write("suite/dot.px", "0 1 0\n");
    course.write("suite/ends.px", "1 0 1\n");
    course.write("suite/model.sh", IMAGE + " >out.pbm");
    course.write("suite/suite.toml", "reference = 'sh model.sh {}'\nwrites = ['*.pbm']");
  }

  private String reasonOf(Results results, String team) {
    return Course.of(results, team).cases().get(0).reason().toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "meaning"})
  void theImageDecidesWhereverItIsWritten(String comparison) throws Exception {
    course.flags.put("compare", comparison);
    course.team("right", "{ echo 'P1 # mine'; echo 3 1; tr -d ' ' <\"$1\"; } >\"${1%.px}.pbm\"");
    course.team("negative", "{ echo P1 3 1; tr 01 10 <\"$1\"; } >out.pbm");
    course.team("stale", "cat \"$1\" >/dev/null");
    course.write("class/stale/out.pbm", "P1 3 1 0 1 0");
    Results results = course.grade();
    assertEquals(
        Map.of("right", "pass pass", "negative", "wrong wrong", "stale", "wrong wrong"),
        Course.verdicts(results));
    assertEquals(
        "the file `out.pbm` differs in 3 of its 3 pixels; the first, in row 1 and column 1, is black where white is due",
        reasonOf(results, "negative"));
    assertEquals("no file `*.pbm` is written", reasonOf(results, "stale"));
    assertFalse(Files.exists(course.root.resolve("suite/out.pbm")));
  }

  @Test
  void onlyRegularFilesOfBoundedSizeAreRead() throws Exception {
    course.flags.put("max-output", "1k");
    course.flags.put("sandbox", "off");
    Path right = course.write("elsewhere/right.pbm", "P1 3 1 0 1 0");
    course.team("link", "ln -s '" + right + "' out.pbm; ln -s '" + right.getParent() + "' folder");
    course.team("pipe", "mkfifo out.pbm");
    course.team("large", "head -c 2000 /dev/zero >out.pbm");
    Results results = course.grade();
    assertEquals("no file `*.pbm` is written", reasonOf(results, "link"));
    assertEquals("no file `*.pbm` is written", reasonOf(results, "pipe"));
    assertEquals("the files written have more than 1 KiB", reasonOf(results, "large"));
  }

  @Test
  void goldenFilesKeepTheImagesAndThenDecideAlone() throws Exception {
    course.write("suite/dot.run.files/old.pbm", "P1 1 1 0");
    Goldens goldens = new Goldens(course.suite(), course::warn);
    assertEquals(
        List.of("missing", "no longer written", "missing"),
        goldens.fileChanges().stream().map(Goldens.FileChange::state).toList());
    goldens.changes().forEach(Goldens.Change::write);
    goldens.fileChanges().forEach(Goldens.FileChange::write);
    assertEquals("P1 3 1\n0 1 0\n", course.read("suite/dot.run.files/out.pbm"));
    assertEquals(List.of(), new Goldens(course.suite(), course::warn).fileChanges());

    course.write("suite/suite.toml", "reference = ''\nwrites = ['*.pbm']");
    course.team("right", IMAGE + " >out.pbm");
    assertEquals("pass pass", Course.verdicts(course.grade()).get("right"));
    course.write("suite/dot.run.files/out.pbm", "P1 3 1 1 1 1");
    assertEquals("wrong pass", Course.verdicts(course.grade()).get("right"));
  }

  @Test
  void theFeedbackShowsBothFilesAndKeepsTextAsText() throws Exception {
    course.write(
        "suite/suite.toml", "reference = 'sh model.sh {}'\nwrites = '*.pbm'\nhidden = 'ends'");
    course.team("markup", "{ echo '<script>'; cat \"$1\"; } >'<b>.pbm'");
    Results results = course.grade();
    String page = FeedbackPage.of(results, Course.of(results, "markup"));
    assertTrue(page.contains("&lt;b&gt;.pbm") && page.contains("&lt;script&gt;"), page);
    assertFalse(page.contains("<script>") || page.contains("<b>.pbm"), page);
    assertTrue(page.contains(results.suite().cases().get(0).files().get(0).png()));
    assertFalse(page.contains(results.suite().cases().get(1).files().get(0).png()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "writes = '*.pbm'|is for a suite with a `reference`",
        "reference = ':';writes = 'a/b.pbm'|takes names without a folder",
        "reference = 'sh model.sh {}';writes = '*.ppm'|`writes` names *.ppm, but no case has such a file"
      })
  void aSlipInTheKeyIsSaid(String keys, String complaint) throws Exception {
    course.write("suite/suite.toml", keys.replace(';', '\n'));
    String message =
        assertThrows(GradingException.class, () -> course.suite().cases(course::warn)).getMessage();
    assertTrue(message.contains(complaint), message);
  }
}
