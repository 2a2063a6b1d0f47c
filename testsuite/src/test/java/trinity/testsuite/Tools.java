package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;

/** Programs that a machine may lack. */
final class Tools {
  static final String JFLEX_AND_CUP = "ls /usr/share/java/jflex.jar /usr/share/java/cup.jar";
  static final String PLY = "python3 -c 'import ply' || /usr/bin/python3 -c 'import ply'";
  static final String PYTHON_LINTERS =
      "command -v mypy && command -v pyflakes3 && command -v shellcheck";

  private Tools() {}

  /** Skips the test unless the probe succeeds. Where tools are required, it fails instead. */
  static void require(String probe) throws IOException, InterruptedException {
    if (Run.shell(Run.ROOT, probe).exitCode() != 0) {
      String lack = "a tool is not installed, since this fails: " + probe;
      assertNull(System.getenv("TRINITY_REQUIRE_TOOLS"), lack);
      System.out.println("Skipping a test: " + lack);
      abort(lack);
    }
  }
}
