package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.grader.io.Folders;

/**
 * What {@code trinity starter} writes and refuses. {@link StarterProjectsTest} runs the projects.
 */
class StarterCommandTest {
  @TempDir Path folder;

  private Run starter(String flags) {
    return Run.trinity(("starter " + folder.resolve("mine") + " " + flags).split(" ", -1));
  }

  @Test
  void folderWithAFileIsLeftAsItIs() throws IOException {
    Path notes = Files.createDirectory(folder.resolve("mine")).resolve(".notes");
    Files.writeString(notes, "mine");
    Run run = starter("--lang=gcl --stage=lex --with=java");
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains("is not an empty folder"), run.err());
    assertEquals(List.of(notes), Folders.list(folder.resolve("mine")));
  }

  @ParameterizedTest
  @CsvSource({
    "--lang=lanscii --stage=translate --with=java, is no assignment of lanscii",
    "--lang=gcl --stage=core --with=java, is no assignment of gcl",
    "--lang=gcl --stage=lex --with=ruby, 'one of java, python, but'",
    "--lang=gcl --stage=core --with=java --locale=es, no es una entrega de gcl",
    "--lang=gcl --stage=lex, --with"
  })
  void wrongFlagsWriteNothing(String flags, String complaint) {
    Run run = starter(flags);
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains(complaint), run.err());
    assertFalse(Files.exists(folder.resolve("mine")));
  }

  /** A Python that the system manages refuses to install anywhere else. */
  @ParameterizedTest
  @ValueSource(strings = {"en", "es"})
  void readmeInstallsPlyIntoTheProject(String locale) throws IOException {
    assertEquals(0, starter("--lang=gcl --stage=lex --with=python --locale=" + locale).exitCode());
    String readme = Files.readString(folder.resolve("mine/README.md"));
    assertTrue(readme.contains("pip install --target . ply"), readme);
    assertFalse(readme.contains("pip install ply"), readme);
  }

  @Test
  void readmeHasTheNodesThatAnEarlierStageGives() throws IOException {
    assertEquals(0, starter("--lang=gcl --stage=check --with=python").exitCode());
    String readme = Files.readString(folder.resolve("mine/README.md"));
    assertTrue(readme.contains("| `Guard` |  | `condition`, `body` | `arrow` |\n"), readme);
    assertTrue(readme.contains("`gcl/3-checker.md`"), readme);
    assertTrue(Files.isExecutable(folder.resolve("mine/run")));
  }
}
