package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import trinity.generator.starter.Host;

/** What starters say in other locales. {@link StarterProjectsTest} builds and grades them. */
class TranslatedStartersTest {
  /** Comments and docstrings, but for one after code, which is the spelling of a token. */
  private static final Pattern COMMENT =
      Pattern.compile(
          "(?m)(?:^ *(?://|#) .*\n)+|(?<=^|\\s)/\\*\\*?\\s(?s:.*?)\\*/|^ *\"\"\"\\S(?s:.*?)\"\"\"");

  private static final Pattern ENGLISH_WORD =
      Pattern.compile("(?i)(?<![\\p{L}./_-])(?:the|of|and|is|its|with|that|for)(?![\\p{L}=_])");

  @TempDir Path folder;

  static Stream<Arguments> all() {
    Stream<List<String>> builtIn =
        StarterProjectsTest.starters()
            .map(each -> Stream.of(each.get()).map(Object::toString).toList());
    Stream<List<String>> loaded =
        Stream.of("lex", "parse")
            .flatMap(
                stage ->
                    Stream.of(Host.values())
                        .map(
                            host ->
                                List.of(
                                    LoadedLanguageCommandsTest.TALLY.toString(),
                                    stage,
                                    host.toString())));
    return Stream.concat(builtIn, loaded)
        .flatMap(flags -> Twins.LOCALES.stream().map(locale -> Arguments.of(flags, locale)));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("all")
  void everyCommentIsTranslated(List<String> flags, String locale) throws IOException {
    Path english = write(flags, "en");
    Path translated = write(flags, locale);
    for (Path file : filesOfCode(english)) {
      String name = english.relativize(file).toString();
      String original = Files.readString(file);
      String twin = Files.readString(translated.resolve(name));
      List<String> comments = commentsOf(twin);
      assertFalse(comments.isEmpty(), name);
      assertEquals(commentsOf(original).size(), comments.size(), name);
      for (String comment : comments) {
        assertFalse(original.contains(comment), name + ": " + comment);
        assertFalse(ENGLISH_WORD.matcher(comment).find(), name + ": " + comment);
      }
      assertFalse((original + twin).matches("(?s).*[⟦⟧⟨⟩].*"), name);
    }
  }

  @Test
  void spanishProjectLeadsToSpanishPagesAndMessages() throws IOException {
    Path project = write(List.of("gcl", "check", "java"), "es");
    String readme = Files.readString(project.resolve("README.md"));
    assertTrue(readme.startsWith("# Un verificador de GCL en Java\n"), readme);
    assertTrue(readme.contains("`es/gcl/3-checker.md`"), readme);
    List<String> calls =
        Files.readAllLines(project.resolve("Makefile")).stream()
            .filter(line -> line.matches(".*trinity (grade|grammar).*"))
            .toList();
    assertEquals(3, calls.size());
    calls.forEach(call -> assertTrue(call.contains(" --locale=es "), call));
    for (Path file : filesOfCode(project)) {
      for (String comment : commentsOf(Files.readString(file))) {
        assertFalse(ENGLISH_WORD.matcher(comment).find(), comment);
        comment.lines().forEach(line -> assertTrue(line.length() <= 100, line));
      }
    }
  }

  private Path write(List<String> flags, String locale) {
    return StarterProjectsTest.write(
        folder.resolve(locale), flags.get(0), flags.get(1), flags.get(2), locale);
  }

  private static List<Path> filesOfCode(Path project) throws IOException {
    try (Stream<Path> files = Files.walk(project)) {
      return files
          .filter(file -> file.toString().matches(".*(\\.(java|flex|cup|py)|/Makefile|/run)"))
          .toList();
    }
  }

  private static List<String> commentsOf(String code) {
    return COMMENT.matcher(code).results().map(MatchResult::group).toList();
  }
}
