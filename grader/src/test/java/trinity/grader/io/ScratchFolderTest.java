package trinity.grader.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScratchFolderTest {
  @TempDir Path parent;

  /** Another run, which names its folder and keeps it until its input ends. */
  static final class Owner {
    private Owner() {}

    public static void main(String[] arguments) throws IOException {
      try (ScratchFolder folder = ScratchFolder.in(Path.of(arguments[0]), "grade")) {
        Files.writeString(
            Files.createDirectory(folder.path().resolve("team")).resolve("main.py"), "");
        System.out.println(folder.path());
        System.in.readAllBytes();
      }
    }
  }

  private Process startOwner() throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Owner.class.getName(),
            parent.toString())
        .start();
  }

  @Test
  void aFolderIsRemovedOnceItsOwnerHasBeenKilled() throws Exception {
    Process owner = startOwner();
    Path folder;
    try {
      folder = Path.of(owner.inputReader().readLine());
      ScratchFolder.in(parent, "grade").close();
      assertTrue(Files.exists(folder.resolve("team/main.py")), "its owner is alive");
    } finally {
      owner.destroyForcibly().waitFor();
    }
    assertTrue(Files.exists(folder));
    ScratchFolder.in(parent, "suite").close();
    assertEquals(List.of(), Folders.list(parent));
  }

  @Test
  void aSecondFolderOfOneProcessLeavesTheFirstLocked() throws Exception {
    try (ScratchFolder first = ScratchFolder.in(parent, "suite")) {
      ScratchFolder.in(parent, "grade").close();
      Process other = startOwner();
      other.getOutputStream().close();
      assertEquals(0, other.waitFor());
      assertEquals(List.of(first.path()), Folders.list(parent.toRealPath()));
    }
  }

  @Test
  void whatOnlyLooksLikeOneIsLeft() throws IOException {
    Files.writeString(
        Files.createDirectory(parent.resolve("trinity-grade2027")).resolve("marks.csv"), "");
    Path copy = Files.createDirectory(parent.resolve("kept"));
    Files.writeString(copy.resolve(".trinity-owner"), "");
    Files.createSymbolicLink(parent.resolve("trinity-grade1"), copy);
    List<Path> before = Folders.walk(parent);
    ScratchFolder.in(parent, "grade").close();
    assertEquals(before, Folders.walk(parent));
  }
}
