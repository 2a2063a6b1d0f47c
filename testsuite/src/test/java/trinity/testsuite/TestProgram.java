package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import trinity.core.Encodings;
import trinity.toolkit.Language;

/**
 * A program under test, with the directions in its comments:
 *
 * <ul>
 *   <li>{@code expect: E0301} names the diagnostics of its own line, and {@code expect at line 3:
 *       E0103} those of a line that cannot hold a comment;
 *   <li>{@code options: --max-depth=5} adds flags;
 *   <li>{@code formats: json dot} adds formats to the golden file.
 * </ul>
 */
record TestProgram(Path file, String stage, String text) {
  private static final Pattern EXPECTATION =
      Pattern.compile("expect(?: at line (\\d+))?:((?: [EW]\\d{4})+)");

  /** The programs under a folder, each with the stage that {@code stageOf} gives it. */
  static List<TestProgram> under(Path folder, Function<Path, String> stageOf) throws IOException {
    List<TestProgram> programs = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file :
          files.filter(path -> Language.ofFile(path.toString()) != null).sorted().toList()) {
        programs.add(
            new TestProgram(file, stageOf.apply(file), Encodings.decode(Files.readAllBytes(file))));
      }
    }
    assertFalse(programs.isEmpty(), "no programs under " + folder);
    return programs;
  }

  /** Every program of the suite. Its stage is the name of its folder. */
  static List<TestProgram> all() throws IOException {
    return under(Path.of("programs"), file -> file.getParent().getFileName().toString());
  }

  String name() {
    return file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
  }

  Language language() {
    return Language.ofFile(file.toString());
  }

  Run run(String... flags) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("--stage=" + stage, file.toString()));
    arguments.addAll(direction("options"));
    arguments.addAll(List.of(flags));
    Path input = file.resolveSibling(name() + ".in");
    return Run.of(Files.exists(input) ? Files.readAllBytes(input) : new byte[0], arguments);
  }

  List<String> direction(String name) {
    Matcher matcher = Pattern.compile("\\b" + name + ":((?: [-a-z0-9=]*[a-z0-9])+)").matcher(text);
    return matcher.find() ? List.of(matcher.group(1).strip().split(" ")) : List.of();
  }

  /** Sorted, each as in {@code E0301 at line 3}. */
  List<String> expectedDiagnostics() {
    List<String> expected = new ArrayList<>();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher matcher = EXPECTATION.matcher(lines.get(i));
      if (matcher.find()) {
        String line = matcher.group(1) == null ? Integer.toString(i + 1) : matcher.group(1);
        for (String code : matcher.group(2).strip().split(" ")) {
          expected.add(code + " at line " + line);
        }
      }
    }
    Collections.sort(expected);
    return expected;
  }
}
