package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static trinity.testsuite.LoadedLanguageCommandsTest.AWKWARD;
import static trinity.testsuite.LoadedLanguageCommandsTest.BOT;
import static trinity.testsuite.LoadedLanguageCommandsTest.TALLY;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import trinity.core.text.MessageLocale;
import trinity.generator.starter.Host;

/** The starters of languages from files, built and run with the real tools. */
@Tag("slow")
class LoadedStartersTest {
  private static final List<String> STAGES = List.of("lex", "parse");

  @TempDir Path folder;

  @BeforeAll
  static void findTools() throws Exception {
    Tools.require(Tools.JFLEX_AND_CUP);
    Tools.require(Tools.PLY);
  }

  static Stream<Arguments> starters() {
    return Stream.of(BOT, AWKWARD)
        .flatMap(
            file ->
                STAGES.stream()
                    .flatMap(
                        stage ->
                            Stream.of(Host.values())
                                .flatMap(
                                    host ->
                                        localesFor(file).stream()
                                            .map(
                                                locale ->
                                                    Arguments.of(file, stage, host, locale)))));
  }

  /** One language is enough to show that translated comments break no code. */
  private static List<String> localesFor(Path language) {
    return language.equals(AWKWARD) ? MessageLocale.tags() : List.of("en");
  }

  @ParameterizedTest
  @MethodSource("starters")
  void listsItsExampleAndWordsErrorsAsTheReferenceDoes(
      Path language, String stage, Host host, String locale) throws Exception {
    Path project =
        StarterProjectsTest.write(
            folder.resolve("año 1"), language.toString(), stage, host.toString(), locale);
    Run made = Run.shell(project, "make -s");
    assertEquals(0, made.exitCode(), made.err());
    String example = Run.shell(project, "cat example.*").out();
    String cut = example.substring(0, example.indexOf(' '));
    for (String program : List.of(example, example + "?\u0007", cut)) {
      Path file = Files.writeString(folder.resolve("program"), program);
      Run right =
          Run.trinity("--lang=" + language, "--stage=" + stage, "--format=course", file.toString());
      assertEquals(
          new Run(Math.min(right.exitCode(), 1), right.out(), ""),
          Run.shell(folder, "año*/run program"));
    }
  }

  @ParameterizedTest
  @EnumSource
  void checkMakesTheTestsAndShowsAFault(Host host) throws Exception {
    Path project =
        StarterProjectsTest.write(folder.resolve("mine"), TALLY.toString(), "lex", host.toString());
    Run checked = Run.shell(project, "make -s check");
    assertTrue(
        checked.out().matches("(?s)Wrote \\d+ cases to public-tests.*mine .*wrong.*"),
        checked.out() + checked.err());
  }

  @Test
  void pythonIsTypedAndClean() throws Exception {
    Tools.require(Tools.PYTHON_LINTERS);
    for (String stage : STAGES) {
      Path project =
          StarterProjectsTest.write(folder.resolve(stage), AWKWARD.toString(), stage, "python");
      assertEquals(
          new Run(0, "", ""), StarterProjectsTest.lintPython(project, folder.resolve("cache")));
    }
  }
}
