package trinity.grader.host;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trinity.grader.Course;

class HaskellTest {
  @Test
  void executablesAreKnownByTheirRunTimeSystem(@TempDir Path folder) throws IOException {
    Course course = new Course(folder);
    // The sign lies across the end of the first chunk that is read.
    course.write("dist/lexer", "\u007FELF" + "\0".repeat((1 << 16) + 1) + "GHC RTS");
    course.write("in-c", "\u007FELF" + "\0".repeat(99));
    course.write("notes.txt", "GHC RTS");
    course.write("Main.hs", "");
    assertEquals(Set.of("lexer", "Main.hs"), Haskell.programsIn(folder));
  }
}
