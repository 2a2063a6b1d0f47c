package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of the README, the docs and the handouts, by the rules in {@link Page}. */
@Tag("slow")
class DocumentationTest {
  private final Set<String> missingTools = new HashSet<>();

  @TempDir Path scratch;

  @TestFactory
  List<DynamicNode> pages() throws IOException, InterruptedException {
    for (String tool : Page.TOOLS) {
      if (Run.shell(scratch, "command -v " + tool).exitCode() != 0) {
        missingTools.add(tool);
      }
    }
    List<DynamicNode> pages = new ArrayList<>();
    for (String name : pageNames()) {
      Page page = new Page(name, Files.readString(Run.ROOT.resolve(name)), scratch.resolve(name));
      List<DynamicNode> tests = new ArrayList<>();
      tests.add(dynamicTest("the shell", () -> page.run(missingTools)));
      for (Block block : page.checkedBlocks()) {
        tests.add(dynamicTest("line " + block.line(), () -> verify(name, page, block)));
      }
      pages.add(dynamicContainer(name, tests));
    }
    assertFalse(pages.isEmpty());
    return pages;
  }

  private void verify(String name, Page page, Block block) throws IOException {
    for (String tool : Page.toolsFor(block)) {
      if (missingTools.contains(tool)) {
        String lack = name + ":" + block.line() + " needs " + tool + ", which is not installed";
        assertNull(System.getenv("TRINITY_REQUIRE_TOOLS"), lack);
        System.out.println("Skipping an example: " + lack + ".");
        abort(lack);
      }
    }
    page.verify(block);
  }

  private static List<String> pageNames() throws IOException {
    List<String> names = new ArrayList<>();
    for (String part : List.of("README.md", "docs", "handouts")) {
      if (Files.exists(Run.ROOT.resolve(part))) {
        try (Stream<Path> files = Files.walk(Run.ROOT.resolve(part))) {
          files
              .map(file -> Run.ROOT.relativize(file).toString())
              .filter(name -> name.endsWith(".md"))
              .sorted()
              .forEach(names::add);
        }
      }
    }
    return names;
  }
}
