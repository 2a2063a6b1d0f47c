package trinity.grader.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import trinity.grader.Course;

class TextFilesTest {
  @TempDir private Path folder;

  private String mistake(Executable action) {
    return assertThrows(GradingException.class, action).getMessage().replace(folder + "/", "");
  }

  @Test
  void aFailureNamesTheFileAndItsCause() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "kept");
    assertEquals(
        "cannot read `absent`: no such file or folder",
        mistake(() -> TextFiles.read(folder.resolve("absent"))));
    assertEquals(
        "cannot write `file/a`: a file is in the way of a folder",
        mistake(() -> TextFiles.write(file.resolve("a"), "")));
    assertEquals("kept", Files.readString(file));
  }

  @Test
  void causesThatJavaLeavesUnsaidAreSpeltOut() {
    assertEquals(
        "permission denied", GradingException.reason(new AccessDeniedException("/a")).toString());
    assertEquals(
        "a file is in the way of a folder",
        GradingException.reason(new NotDirectoryException("/a")).toString());
    assertEquals("it ends too soon", GradingException.reason(new EOFException()).toString());
  }

  @Test
  void aFailedWriteLeavesNoDraft() throws IOException {
    Path tooLong = folder.resolve("a".repeat(300));
    assertTrue(mistake(() -> TextFiles.write(tooLong, "text")).startsWith("cannot write `aaa"));
    assertEquals(List.of(), Folders.list(folder));
  }

  @Test
  void aPipeIsNotReplacedByAFile() throws Exception {
    Path pipe = Course.namedPipe(folder.resolve("pipe"));
    assertEquals(
        "cannot write `pipe`: it is not an ordinary file",
        mistake(() -> TextFiles.write(pipe, "")));
    assertFalse(Files.isRegularFile(pipe));
  }
}
