package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import trinity.toolkit.Explanation;
import trinity.toolkit.Language;

/** Runs both examples of every page of {@code trinity explain}. */
class ExplainTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> wrongExampleGetsTheCodeAndCorrectedOneIsClean() {
    return Explanation.all().stream()
        .flatMap(page -> Stream.of(Language.values()).map(page::in).distinct())
        .map(
            page ->
                dynamicTest(
                    page.code() + " " + page.wrong().kind(),
                    () -> {
                      Run wrong = run(page.wrong());
                      List<String> codes =
                          Pattern.compile("(?m)^(?:error|warning)\\[(\\w+)]")
                              .matcher(wrong.err())
                              .results()
                              .map(match -> match.group(1))
                              .distinct()
                              .toList();
                      assertEquals(List.of(page.code()), codes, wrong.err());

                      Run corrected = run(page.corrected());
                      assertEquals("", corrected.err());
                      assertEquals(0, corrected.exitCode());

                      assertTrue(
                          Run.trinity(
                                  "explain",
                                  page.code(),
                                  "--lang=" + page.wrong().kind().replace("sh", "trinity"))
                              .out()
                              .contains(page.corrected().text().lines().findFirst().orElseThrow()));
                    }));
  }

  @Test
  void everyCodeInTheSourceHasExactlyOnePage() throws IOException {
    List<String> declared = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Run.ROOT)) {
      for (Path file :
          files.filter(path -> path.toString().matches(".*/src/main/java/.*\\.java")).toList()) {
        Pattern.compile("[A-Z]\\(\"([EW]\\d{4})\"\\)")
            .matcher(Files.readString(file))
            .results()
            .forEach(match -> declared.add(match.group(1)));
      }
    }
    Collections.sort(declared);
    assertEquals(declared.stream().distinct().toList(), declared, "a code is declared twice");
    assertEquals(declared, Explanation.all().stream().map(Explanation::code).toList());
  }

  @Test
  void unknownCodeIsBadUsage() {
    Run run = Run.trinity("explain", "E9999");
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains("there is no code `E9999`"));
  }

  @Test
  void withoutACodeAllAreListed() {
    assertEquals(Explanation.all().size(), Run.trinity("explain").out().lines().count());
  }

  private Run run(Explanation.Example example) throws IOException, InterruptedException {
    return example.kind().equals("sh")
        ? Run.shell(folder, example.text())
        : Run.trinity("--lang=" + example.kind(), "-e", example.text());
  }
}
