package trinity.grader.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trinity.grader.Course;
import trinity.grader.io.Folders;
import trinity.grader.io.Json;
import trinity.grader.marks.Results;
import trinity.grader.review.Desk;
import trinity.grader.suite.Goldens;

/** What earlier releases wrote opens whole, and means the same. */
class StoredFormatsTest {
  private static final Path STORED = Path.of("src/test/resources/version-1");

  @Test
  void everyFieldOfItsResultsIsKept() throws IOException {
    for (String name : List.of("shard-1.json", "shard-2.json", "overruled/results.json")) {
      Path file = STORED.resolve(name);
      assertKeeps(Json.MAPPER.readTree(file.toFile()), treeOf(ReportFolder.read(file)));
    }
  }

  private static JsonNode treeOf(Object value) throws IOException {
    return Json.MAPPER.readTree(Json.write(value));
  }

  /** A later release may add fields, and may change none. */
  private static void assertKeeps(JsonNode stored, JsonNode now) {
    if (stored.isObject()) {
      stored.properties().forEach(each -> assertKeeps(each.getValue(), now.path(each.getKey())));
    } else if (stored.isArray()) {
      assertEquals(stored.size(), now.size());
      IntStream.range(0, stored.size()).forEach(at -> assertKeeps(stored.get(at), now.get(at)));
    } else {
      assertEquals(stored, now);
    }
  }

  @Test
  void itsOverridesGiveTheSameMarksUnderReview(@TempDir Path folder) throws IOException {
    for (String name : List.of("results.json", "overrides.toml")) {
      Files.copy(STORED.resolve("overruled").resolve(name), folder.resolve(name));
    }
    new Desk(new ReportFolder(folder), Assertions::fail);
    assertEquals(
        Files.readString(STORED.resolve("overruled/gradebook.csv")),
        Files.readString(folder.resolve("gradebook.csv")));
  }

  @Test
  void itsShardsMergeIntoTheSameGradebook() throws IOException {
    Results merged =
        Merger.merge(List.of(STORED.resolve("shard-1.json"), STORED.resolve("shard-2.json")));
    assertEquals(Files.readString(STORED.resolve("gradebook.csv")), Gradebook.of(merged));
  }

  @Test
  void itsSuiteHoldsAndGivesTheSameMarks(@TempDir Path folder) throws Exception {
    Course course = new Course(folder);
    course.flags.clear();
    Files.createSymbolicLink(
        course.root.resolve("suite"), STORED.resolve("suite").toAbsolutePath());
    assertEquals(List.of(), new Goldens(course.suite(), course::warn).changes());
    Results results =
        course.grade(Folders.list(STORED.resolve("class")), course.root.resolve("out"));
    // A build that fails for no plain reason is held now, which a last column tells.
    assertEquals(
        Files.readString(STORED.resolve("gradebook.csv")),
        Gradebook.of(results).replaceAll(",[^,]*\r\n", "\r\n"));
    assertKeeps(
        treeOf(ReportFolder.read(STORED.resolve("shard-1.json")).suite()), treeOf(results.suite()));
  }
}
