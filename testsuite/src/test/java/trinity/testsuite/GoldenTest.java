package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.approvaltests.Approvals;
import org.approvaltests.core.Options;
import org.approvaltests.namer.ApprovalNamer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.core.text.MessageLocale;

/** Compares what each test program, example, trace and help prints with its golden file. */
@Isolated("its received files come and go in folders that other tests read")
class GoldenTest {
  @TestFactory
  Stream<DynamicTest> programs() throws IOException {
    return TestProgram.all().stream()
        .map(
            program ->
                dynamicTest(
                    program.file().toString(),
                    () -> {
                      List<String> formats = new ArrayList<>(List.of("text"));
                      // A successful run prints the same in the course format.
                      if (List.of("lex", "parse", "check").contains(program.stage())
                          || !program.expectedDiagnostics().isEmpty()) {
                        formats.add("course");
                      }
                      formats.addAll(program.direction("formats"));
                      verify(program, formats, program.file().getParent());
                    }));
  }

  @TestFactory
  Stream<DynamicTest> examples() throws IOException {
    return TestProgram.under(Path.of("../examples"), file -> "run").stream()
        .filter(example -> example.file().getNameCount() == 3)
        .map(
            example ->
                dynamicTest(
                    example.file().toString(),
                    () ->
                        verify(
                            example,
                            List.of("text"),
                            Path.of("examples", example.language().toString()))));
  }

  @ParameterizedTest
  @CsvSource({
    "lexer.ty,lex",
    "parser.gcl,parse",
    "checker.ty,check",
    "run.ty,run",
    "reduction.gcl,translate"
  })
  void traces(String file, String stage) {
    for (String locale : MessageLocale.tags()) {
      List<String> line =
          List.of("--locale=" + locale, "--stage=" + stage, "--trace", "traces/" + file);
      String plain = Run.of(new byte[0], line).out();
      String detailed =
          Run.of(new byte[0], Stream.concat(line.stream(), Stream.of("--detail")).toList()).out();
      approve(
          plain + (detailed.equals(plain) ? "" : "\n=== with --detail\n" + detailed),
          Path.of("traces"),
          file.replaceFirst("\\..*", "." + locale));
    }
  }

  @TestFactory
  Stream<DynamicTest> help() {
    String main = Run.trinity("--help").out();
    approve(main, Path.of("help"), "trinity");
    return Pattern.compile("(?m)^  ([a-z]+)  ")
        .matcher(main)
        .results()
        .map(command -> command.group(1))
        .map(
            command ->
                dynamicTest(
                    command,
                    () -> approve(Run.trinity(command, "--help").out(), Path.of("help"), command)));
  }

  private static void verify(TestProgram program, List<String> formats, Path folder)
      throws IOException {
    // Before the golden file, so that a wrong verdict leaves nothing to approve.
    assertEquals(
        program.expectedDiagnostics(),
        diagnosticsOf(program),
        program.file() + ": the `expect` comments");

    StringBuilder transcript = new StringBuilder();
    for (String format : formats) {
      Run run = program.run("--format=" + format, "--engine=walk");
      if (program.stage().equals("run")) {
        assertEquals(run, program.run("--format=" + format, "--engine=jvm"), "compiled");
        assertEquals(run, program.run("--format=" + format), "by default");
      }
      transcript
          .append("=== ")
          .append(format)
          .append(", exit ")
          .append(run.exitCode())
          .append('\n');
      transcript
          .append(run.out())
          .append(
              run.out().isEmpty() || run.out().endsWith("\n") ? "" : "\n--- no final newline\n");
      transcript.append(run.err().isEmpty() ? "" : "--- standard error\n" + run.err());
    }
    approve(transcript.toString(), folder, program.name());
  }

  private static void approve(String text, Path folder, String name) {
    // The reporter does nothing, so no diff tool ever opens.
    Options options = new Options((received, approved) -> true);
    Approvals.verify(text, options.forFile().withNamer(new Beside(folder, name)));
  }

  private static List<String> diagnosticsOf(TestProgram program) throws IOException {
    List<String> found = new ArrayList<>();
    for (JsonNode diagnostic : program.run("--format=json").json().get("diagnostics")) {
      found.add(diagnostic.get("code").asText() + " at line " + diagnostic.get("line"));
    }
    Collections.sort(found);
    return found;
  }

  private record Beside(Path folder, String name) implements ApprovalNamer {
    @Override
    public File getApprovedFile(String extension) {
      return folder.resolve(name + ".approved" + extension).toFile();
    }

    @Override
    public File getReceivedFile(String extension) {
      return folder.resolve(name + ".received" + extension).toFile();
    }
  }
}
