package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;

/** The jar that the checkout's launcher runs. */
final class Jar {
  private Jar() {}

  /** Has the launcher build it if it is stale, and gives its path. */
  static Path built() throws IOException, InterruptedException {
    Run run = Run.shell(Run.ROOT, "trinity --version");
    assertEquals(0, run.exitCode(), run.err());
    return Run.ROOT.resolve("target/app/trinity.jar");
  }
}
