package trinity.grader.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import trinity.grader.Course;
import trinity.grader.io.Folders;

/** The real submissions among the test resources, each named after its host language. */
public final class Submissions {
  private static final Path FOLDER =
      Path.of(System.getProperty("project.root"), "grader/src/test/resources/submissions");

  private static final Map<String, List<String>> TOOLS =
      Map.of(
          "python3",
          List.of("python3"),
          "python2",
          List.of(),
          "ruby",
          List.of("ruby", "racc"),
          "haskell",
          List.of("ghc", "alex", "happy"),
          "java",
          List.of("javac", "jflex", "cup"),
          "c",
          List.of("cc", "c++", "make", "flex", "bison"),
          "antlr-java",
          List.of("javac", "antlr4"),
          "antlr-python",
          List.of("python3", "antlr4"));

  private Submissions() {}

  /** Copies one to a new folder, and skips the test if its tools are missing. */
  public static Path copy(String host, Path target) throws IOException {
    TOOLS.get(host).forEach(Course::requireTool);
    if (host.startsWith("python")) {
      Course.require(Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/ply")), "PLY");
    }
    if (host.equals("antlr-python")) {
      Course.require(
          Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/antlr4")), "ANTLR's library");
    }
    Path source = FOLDER.resolve(host);
    Files.createDirectories(target);
    for (Path file : Folders.walk(source)) {
      Files.copy(file, target.resolve(source.relativize(file).toString()));
    }
    return target;
  }
}
