package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * Translated pages keep in step with the English. {@link DocumentationTest} runs their examples.
 */
class HandoutTwinsTest {
  private static final Path HANDOUTS = Run.ROOT.resolve("handouts");
  private static final List<Path> PAGE_TEMPLATES =
      List.of(
          HANDOUTS.resolve("starters/README.md.mustache"),
          Run.ROOT.resolve(
              "generator/src/main/resources/trinity/generator/handout/assignment.md.mustache"));

  private static final String CODE_OF_A_DIAGNOSTIC = "^\\S+(\\[[EW]\\d{4}]):";

  @ParameterizedTest
  @FieldSource("trinity.testsuite.Twins#LOCALES")
  void everyPageHasATwinAndEveryTwinAPage(String locale) throws IOException {
    assertFalse(studentsPages().isEmpty());
    assertEquals(studentsPages(), pagesIn(HANDOUTS.resolve(locale)));
  }

  @ParameterizedTest
  @FieldSource("trinity.testsuite.Twins#LOCALES")
  void twinsHaveTheSameExamplesHeadingsAndRows(String locale) throws IOException {
    for (String name : studentsPages()) {
      List<String> page = Files.readAllLines(HANDOUTS.resolve(name));
      List<String> twin = Files.readAllLines(HANDOUTS.resolve(locale).resolve(name));
      assertEquals(examplesOf(page), examplesOf(twin), name);
      assertEquals(layoutOf(page), layoutOf(twin), name);
    }
  }

  @ParameterizedTest
  @FieldSource("trinity.testsuite.Twins#LOCALES")
  void linksOfTwinsLeadToTwins(String locale) throws IOException {
    Path folder = HANDOUTS.resolve(locale);
    String index = Files.readString(HANDOUTS.resolve("README.md"));
    for (String name : pagesIn(folder)) {
      assertTrue(index.contains("](" + locale + "/" + name + ")"), "no link to " + name);
      Path twin = folder.resolve(name);
      for (String link : found("]\\(([\\w./-]+\\.md(?:#[^)]*)?)\\)", Files.readString(twin))) {
        String[] parts = link.split("#", 2);
        Path target = twin.resolveSibling(parts[0]).normalize();
        assertTrue(target.startsWith(folder) && Files.exists(target), name + ": " + link);
        assertTrue(parts.length == 1 || anchorsOf(target).contains(parts[1]), name + ": " + link);
      }
    }
  }

  @ParameterizedTest
  @FieldSource("trinity.testsuite.Twins#LOCALES")
  void twinsOfTemplatesShowTheSameValues(String locale) throws IOException {
    for (Path template : PAGE_TEMPLATES) {
      Path twin = template.resolveSibling(locale).resolve(template.getFileName());
      assertEquals(tagsOf(template), tagsOf(twin), twin.toString());
    }
  }

  /** The index and the lecture plans are for staff. */
  private static List<String> studentsPages() throws IOException {
    return pagesIn(HANDOUTS).stream()
        .filter(name -> !name.equals("README.md") && !name.startsWith("lecture"))
        .filter(name -> Twins.LOCALES.stream().noneMatch(tag -> name.startsWith(tag + "/")))
        .toList();
  }

  private static List<String> pagesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .map(file -> folder.relativize(file).toString())
          .filter(name -> name.endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  /** A twin shows a diagnostic as its reader gets it, so of that only the code must agree. */
  private static List<String> examplesOf(List<String> page) {
    List<String> lines = new ArrayList<>();
    for (Block block : Block.allIn(page)) {
      lines.add(block.kind() + " " + block.file());
      if (block.commands().isEmpty()) {
        lines.addAll(block.lines());
      }
      for (Block.Command command : block.commands()) {
        List<String> codes = found(CODE_OF_A_DIAGNOSTIC, String.join("\n", command.output()));
        lines.add(command.text());
        lines.addAll(codes.isEmpty() ? command.output() : codes);
      }
    }
    return lines;
  }

  /** The signs that start headings, rows of tables and items of lists. */
  private static List<String> layoutOf(List<String> page) {
    return found("(?m)^(#+|\\||-|\\d\\.) ", String.join("\n", page));
  }

  private static List<String> anchorsOf(Path page) throws IOException {
    return found("(?m)^#+ (.*)", Files.readString(page)).stream()
        .map(heading -> heading.toLowerCase(Locale.ROOT).replace(' ', '-'))
        .toList();
  }

  /** The value {@code product} is an English noun, for which a twin has words of its own. */
  private static Set<String> tagsOf(Path template) throws IOException {
    Set<String> tags = new TreeSet<>(found("«([^»]*)»", Files.readString(template)));
    tags.remove("product");
    return tags;
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(each -> each.group(1)).toList();
  }
}
