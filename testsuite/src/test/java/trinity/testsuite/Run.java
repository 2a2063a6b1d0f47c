package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import trinity.cli.Commands;
import trinity.cli.Terminal;
import trinity.core.Encodings;

/** What one invocation of the {@code trinity} command did. */
record Run(int exitCode, String out, String err) {
  static final Path ROOT =
      Path.of(System.getProperty("project.root", "..")).toAbsolutePath().normalize();

  /** How many times its usual number of seeds a property tries. {@code make fuzz} raises it. */
  static final int EFFORT = Integer.getInteger("trinity.effort", 1);

  /** Runs the command inside this JVM. */
  static Run of(byte[] input, List<String> arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(new ByteArrayInputStream(input), out, err, false, false);
    int exitCode = Commands.execute(terminal, arguments.toArray(new String[0]));
    return new Run(exitCode, out.toString(), err.toString());
  }

  static Run trinity(String... arguments) {
    return of(new byte[0], List.of(arguments));
  }

  /** Runs a script in {@code folder}, with the checkout's launcher first on the path. */
  static Run shell(Path folder, String script) throws IOException, InterruptedException {
    Path out = Files.createTempFile("trinity", ".out");
    Path err = Files.createTempFile("trinity", ".err");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", script)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder
        .environment()
        .merge("PATH", ROOT.toString(), (path, root) -> root + File.pathSeparator + path);
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      assertTrue(process.waitFor(5, TimeUnit.MINUTES), "never ended: " + script);
      return new Run(
          process.exitValue(),
          Encodings.decode(Files.readAllBytes(out)),
          Encodings.decode(Files.readAllBytes(err)));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Skips the test if a script that tries a tool fails; or fails it, where all are promised. */
  static void requireTool(String tool, String script) throws IOException, InterruptedException {
    if (shell(ROOT, script).exitCode() != 0) {
      assertNull(System.getenv("TRINITY_REQUIRE_TOOLS"), "needs " + tool);
      System.out.println("Skipping a test that needs " + tool + ".");
      abort("needs " + tool);
    }
  }

  /** The output, which must be one JSON object. */
  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }
}
