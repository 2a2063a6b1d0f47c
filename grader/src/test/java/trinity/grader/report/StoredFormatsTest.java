package trinity.grader.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trinity.grader.Course;
import trinity.grader.io.Folders;
import trinity.grader.io.Json;
import trinity.grader.marks.Results;
import trinity.grader.suite.Goldens;

/** What the first release wrote opens whole, and means the same. */
class StoredFormatsTest {
  private static final Path STORED = Path.of("src/test/resources/version-1");

  @Test
  void everyFieldOfItsResultsIsKept() throws IOException {
    for (String name : List.of("shard-1.json", "shard-2.json")) {
      Path file = STORED.resolve(name);
      assertEquals(Files.readString(file), Json.write(ReportFolder.read(file)));
    }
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
    assertEquals(Files.readString(STORED.resolve("gradebook.csv")), Gradebook.of(results));
    assertEquals(ReportFolder.read(STORED.resolve("shard-1.json")).suite(), results.suite());
  }
}
