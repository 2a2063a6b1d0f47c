package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import trinity.generator.starter.Host;
import trinity.generator.suite.SuiteMaker;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/** Every starter, built and run with the real tools. */
@Tag("slow")
@Execution(ExecutionMode.CONCURRENT)
class StarterProjectsTest {
  @TempDir Path folder;

  @BeforeAll
  static void findTools() throws Exception {
    Tools.require(Tools.JFLEX_AND_CUP);
    Tools.require(Tools.PLY);
  }

  static Stream<Arguments> starters() {
    return Stream.of(Language.values())
        .flatMap(
            language ->
                SuiteMaker.stages(language).stream()
                    .flatMap(
                        stage ->
                            Stream.of(Host.values())
                                .map(host -> Arguments.of(language, stage, host))));
  }

  @ParameterizedTest
  @MethodSource("starters")
  void runsItsExampleAndPassesCasesInTheGrader(Language language, Stage stage, Host host)
      throws Exception {
    assertRunsAndPasses(write("año 1", language, stage, host), language, stage, "en");
  }

  /** GCL has every stage. The others' starters differ from its own only in a few comments. */
  static Stream<Arguments> translatedStarters() {
    return SuiteMaker.stages(Language.GCL).stream()
        .flatMap(
            stage ->
                Stream.of(Host.values())
                    .flatMap(
                        host ->
                            Twins.LOCALES.stream()
                                .map(locale -> Arguments.of(stage, host, locale))));
  }

  @ParameterizedTest
  @MethodSource("translatedStarters")
  void translatedOneDoesTheSame(Stage stage, Host host, String locale) throws Exception {
    Path project = write(folder.resolve("año 1"), "gcl", stage.toString(), host.toString(), locale);
    assertRunsAndPasses(project, Language.GCL, stage, locale);
  }

  private void assertRunsAndPasses(Path project, Language language, Stage stage, String locale)
      throws Exception {
    String setting = "export TRINITY_LOCALE=" + locale + "; ";
    Path example = project.resolve("example" + language.extensions().get(0));
    Path suite = suiteAround(example, language, stage);

    Run graded = Run.shell(project, setting + "make -s check FLAGS='--suite " + suite + "'");
    assertEquals(0, graded.exitCode(), graded.out() + graded.err());

    // The reference's earlier stages now come from the command, and not from files.
    String python = stage == Stage.TRANSLATE ? " | python3" : "";
    String right =
        stage == Stage.TRANSLATE
            ? "{'a': 7}\n"
            : Run.trinity("--stage=" + stage, "--format=course", example.toString()).out();
    assertEquals(
        new Run(0, right, ""), Run.shell(folder, setting + "año*/run año*/example.*" + python));
  }

  @ParameterizedTest
  @EnumSource
  void spanishOneSpeaksSpanishButWordsErrorsAsTheHandoutDoes(Host host) throws Exception {
    Path project = write(folder.resolve("mine"), "gcl", "check", host.toString(), "es");
    Files.writeString(project.resolve("wrong.gcl"), "{ skip; }");
    Files.writeString(project.resolve("more.gcl"), "{ skip }");
    assertEquals(new Run(2, "", "uso: ./run ARCHIVO\n"), Run.shell(project, "make -s && ./run"));
    assertEquals(
        new Run(1, "Sintax error in row 1, column 9: unexpected token '}'.\n", ""),
        Run.shell(project, "TRINITY_LOCALE=es ./run wrong.gcl"));
    String unfinished = Run.shell(project, "./run more.gcl").err();
    assertTrue(unfinished.contains("TODO: el nodo Skip de la línea 1"), unfinished);
  }

  /** The example, as editors save it, and with each error that a starter already words. */
  private Path suiteAround(Path example, Language language, Stage stage) throws IOException {
    Path suite = Files.createDirectory(folder.resolve("suite"));
    String text = Files.readString(example).strip();
    List<String> programs =
        List.of(
            text,
            text + " `\u0007\n\uD83D\uDE00 \u200B",
            stage == Stage.LEX ? "" : text + " )",
            stage == Stage.LEX ? "\t7" : text.substring(0, text.lastIndexOf(' ')));
    for (int i = 0; i < programs.size(); i++) {
      Files.writeString(suite.resolve(i + language.extensions().get(0)), programs.get(i));
    }
    Stage given = SuiteMaker.stageBefore(stage);
    Files.writeString(
        suite.resolve("suite.toml"),
        "stage = '%s'\nformat = 'course'\ngiven = '%s'\ncompare = '%s'\n"
            .formatted(
                stage,
                given == null ? "none" : given,
                stage == Stage.TRANSLATE ? "meaning" : "exact"));
    return suite;
  }

  @ParameterizedTest
  @EnumSource
  void lexerReadsAFileSavedOnWindows(Host host) throws Exception {
    Path project = write("mine", Language.GCL, Stage.LEX, host);
    Files.writeString(project.resolve("a.gcl"), "\uFEFF1\r\n +\r2");
    assertEquals(
        new Run(0, "TkNum(1) 1 1\nTkPlus 2 2\nTkNum(2) 3 1\n", ""),
        Run.shell(project, "make -s && ./run a.gcl"));
  }

  @ParameterizedTest
  @EnumSource
  void withheldStageIsNamedAndWinsNothing(Host host) throws Exception {
    Path project = write("mine", Language.GCL, Stage.CHECK, host);
    Path suite = suiteAround(project.resolve("example.gcl"), Language.GCL, Stage.CHECK);
    Run graded =
        Run.shell(
            project, "make -s grade FLAGS='--given=none --compare=verdict --suite " + suite + "'");
    assertTrue(graded.out().startsWith("mine  0/4"), graded.out());
    assertTrue(graded.out().contains("does not give the stage `parse`"), graded.out());
  }

  @ParameterizedTest
  @EnumSource
  void makeExplainsAConflictAtItsLine(Host host) throws Exception {
    Path project = write("mine", Language.GCL, Stage.PARSE, host);
    assertFalse(Run.shell(project, "make -s").err().contains("E0383"));
    String ambiguous =
        host == Host.JAVA
            ? "echo 'expression ::= expression expression;' >> src/Parser.cup"
            : "sed -i 's/^def p_error/def p_pair(p):\\n    \"expression : expression expression\"\\n&/' grammar.py";
    Run made = Run.shell(project, ambiguous + " && make -s");
    assertTrue(made.err().matches("(?s).*error\\[E0383].*two trees.*"), made.err());
    // As its generator has it: only CUP refuses to go on.
    assertEquals(host == Host.JAVA, made.exitCode() != 0);
  }

  @Test
  void pythonIsTypedAndClean() throws Exception {
    Tools.require(Tools.PYTHON_LINTERS);
    for (Language language : Language.values()) {
      for (Stage stage : SuiteMaker.stages(language)) {
        Path project = write(language + "-" + stage, language, stage, Host.PYTHON);
        assertEquals(new Run(0, "", ""), lintPython(project, folder.resolve("cache")));
      }
    }
  }

  /** PLY has no types of its own. */
  static Run lintPython(Path project, Path cache) throws IOException, InterruptedException {
    return Run.shell(
        project,
        "shellcheck run && pyflakes3 . && mypy --strict --ignore-missing-imports"
            + (" --allow-subclassing-any --no-error-summary --cache-dir '" + cache + "' ."));
  }

  private Path write(String name, Language language, Stage stage, Host host) {
    return write(folder.resolve(name), language.toString(), stage.toString(), host.toString());
  }

  static Path write(Path project, String language, String stage, String host) {
    return write(project, language, stage, host, "en");
  }

  static Path write(Path project, String language, String stage, String host, String locale) {
    Run run =
        Run.trinity(
            "starter",
            project.toString(),
            "--lang=" + language,
            "--stage=" + stage,
            "--with=" + host,
            "--locale=" + locale);
    assertEquals(0, run.exitCode(), run.err());
    return project;
  }
}
