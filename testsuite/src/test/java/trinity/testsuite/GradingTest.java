package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.cli.Commands;
import trinity.cli.Terminal;
import trinity.toolkit.Language;

/** The commands {@code golden}, {@code grade} and {@code merge}, as a user calls them. */
class GradingTest {
  /** A whole compiler, for programs of the form {@code program print 42; end;}. */
  static final String HONEST = "read -r _ _ value _ <\"$1\"; echo \"${value%;}\"\n";

  @TempDir private Path folder;

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private JsonNode results(String out) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(out).resolve("results.json").toFile());
  }

  /** Two cases, and teams of which the last is wrong. */
  private List<String> smallClass(int teams) throws IOException {
    write("suite/one.ty", "program print 1; end;");
    write("suite/two.ty", "program print 2; end;");
    write("suite/suite.toml", "stage = 'run'\nformat = 'text'\ncommand = 'sh run.sh {}'");
    List<String> arguments = new ArrayList<>(List.of("grade", "--suite", path("suite")));
    for (int i = 1; i <= teams; i++) {
      write("class/team-" + i + "/run.sh", i == teams ? "grep -o 1 \"$1\"" : HONEST);
      arguments.add(path("class/team-" + i));
    }
    return arguments;
  }

  private Run grade(List<String> arguments, String... more) {
    return Run.of(new byte[0], Stream.concat(arguments.stream(), Stream.of(more)).toList());
  }

  @Test
  void goldenWritesAndThenChecks() throws IOException {
    smallClass(0);
    assertEquals(1, Run.trinity("golden", path("suite"), "--check").exitCode());
    assertFalse(Files.exists(folder.resolve("suite/one.run.out")));
    assertEquals(0, Run.trinity("golden", path("suite")).exitCode());
    assertEquals(0, Run.trinity("golden", path("suite"), "--check").exitCode());
    write("suite/two.run.out", "3\r\n");
    assertEquals(
        new Run(
            1,
            """
            differs: two.run.out, line 1
              reference: 2
                   file: 3
            2 golden files in the format text: 1 up to date, 1 missing or different
            """,
            ""),
        Run.trinity("golden", path("suite"), "--check"));
  }

  /** The toolkit's own answers must pass every comparison, on the project's own programs. */
  @ParameterizedTest
  @EnumSource(Language.class)
  @Tag("slow")
  void theReferencesOwnAnswersGetFullMarks(Language language) throws IOException {
    for (String stage : List.of("lex", "parse", "check", "run")) {
      Path suite = Path.of("programs", language.toString(), stage);
      for (String format : List.of("text", "course")) {
        String team = stage + "-" + format;
        record(suite, stage, format, team);
        // The other two read nothing that depends on the format.
        List<String> comparisons =
            format.equals("text")
                ? List.of("exact", "positions")
                : List.of("exact", "positions", "values", "verdict");
        for (String comparison : comparisons) {
          Run run =
              Run.trinity(
                  "grade",
                  "--suite=" + suite,
                  "--stage=" + stage,
                  "--format=" + format,
                  "--compare=" + comparison,
                  "--max-steps=100000",
                  "--sandbox=off",
                  "--out=" + path("out"),
                  "--command=p={}; p=${p##*/}; cat $p.1; cat $p.2 >&2; read -r s <$p.exit; exit $s",
                  path(team));
          assertEquals(0, run.exitCode(), team + " " + comparison + "\n" + run.out() + run.err());
        }
      }
    }
  }

  /**
   * Saves what the command prints for each program, since starting a JVM for each would be slow.
   */
  private void record(Path suite, String stage, String format, String team) throws IOException {
    for (TestProgram program : TestProgram.under(suite, file -> stage)) {
      Path input = program.file().resolveSibling(program.name() + ".in");
      Run run =
          Run.of(
              Files.exists(input) ? Files.readAllBytes(input) : new byte[0],
              List.of(
                  "--stage=" + stage,
                  "--format=" + format,
                  "--max-steps=100000",
                  program.file().toString()));
      String stem = team + "/" + program.file().getFileName();
      write(stem + ".1", run.out());
      write(stem + ".2", run.err().replace(suite + "/", ""));
      write(stem + ".exit", run.exitCode() + "\n");
    }
  }

  @Test
  void theToolkitItselfPassesAsASubmission() throws Exception {
    write("suite/good.gcl", "{ int a; a := 1 }");
    write("suite/bad.gcl", "{ int a; a := true }");
    write("toolkit/README", "");
    Run run =
        Run.shell(
            folder,
            """
            set -e
            trinity golden suite --stage=check >/dev/null
            trinity grade --suite suite --stage=check --command 'trinity --stage=check {}' --timeout 120 toolkit
            """);
    assertEquals("toolkit  2/2  2 pass\n\nReports: grades/index.html\n", run.out(), run.err());
  }

  @Test
  void shardsSplitTheClassAndMergeIntoTheWhole() throws IOException {
    List<String> arguments = smallClass(3);
    assertEquals(1, grade(arguments, "--out", path("whole")).exitCode());
    List<String> merge = new ArrayList<>(List.of("merge", "--out", path("merged")));
    for (int i = 1; i <= 4; i++) {
      if (i > 1) {
        assertEquals(
            new Run(2, "", "error: the results of shard " + i + "/4 are missing\n"), grade(merge));
      }
      grade(arguments, "--shard", i + "/4", "--out", path("shard" + i));
      assertEquals(i == 4 ? 0 : 1, results("shard" + i).path("submissions").size());
      merge.add(path("shard" + i));
    }
    assertEquals(0, grade(merge).exitCode());
    assertEquals(
        Files.readString(folder.resolve("whole/gradebook.csv")),
        Files.readString(folder.resolve("merged/gradebook.csv")));
    assertTrue(Files.exists(folder.resolve("merged/feedback/team-3.html")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "KILL"})
  @Tag("slow")
  void anInterruptedRunResumes(String signal) throws Exception {
    smallClass(3);
    String log = "printf %s >>'" + path("runs") + "'\n";
    write("class/team-1/run.sh", log.formatted(1) + HONEST);
    // It waits for as long as the gate is shut, and by then the first team has been saved.
    write(
        "class/team-2/run.sh",
        "touch '%1$s/waiting'; while [ -e '%1$s/gate' ]; do sleep 0.1; done\n".formatted(folder)
            + HONEST);
    Run run =
        Run.shell(
            folder,
            """
            mkdir tmp; touch gate; export TMPDIR=$PWD/tmp
            set -- grade --suite suite --sandbox=off --jobs=1 --timeout=200 class/*
            trinity "$@" &
            until [ -e waiting ]; do sleep 0.1; done
            kill -s %s $!; wait; rm gate; ls grades/saved
            trinity "$@"
            """
                .formatted(signal));
    assertEquals(
        """
        team-1.json
        team-1  2/2  2 pass
        team-2  2/2  2 pass
        team-3  1/2  1 pass, 1 wrong, 1 fault

        Kept the results of 1 unchanged submission; --fresh grades again.
        Reports: grades/index.html
        """,
        run.out(),
        run.err());
    assertFalse(run.err().contains("Exception"), run.err());
    assertEquals("11", Files.readString(folder.resolve("runs")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"LC_ALL=C", "TRINITY_JAVA_OPTS='-Duser.language=tr -Duser.country=TR'"})
  void accentsAndSpacesWorkInAnyLocale(String setting) throws Exception {
    write("run.sh", HONEST);
    write(
        "script",
        """
        mkdir -p 'mis pruebas' 'equipo ñandú/código'; mv run.sh 'equipo ñandú/código'
        echo 'program print 1.5; end;' >'mis pruebas/AÑO I.TY'; echo 1.50 >'mis pruebas/AÑO I.OUT'
        printf '[weights]\\n"AÑO*" = 2.5\\n' >'mis pruebas/suite.toml'
        tar -czf 'İkinci ekip.TAR.GZ' 'equipo ñandú'
        trinity grade --suite 'mis pruebas' --stage=RUN --compare=VALUES --command 'sh run.sh {}' e* İ* >/dev/null
        cat grades/gradebook.csv 'grades/feedback/equipo ñandú.html' | head -n 3
        """);
    assertEquals(
        "name,score,max_score,percent,case: AÑO I\r\nequipo ñandú,2.5,2.5,100,2.5\r\nİkinci ekip,2.5,2.5,100,2.5\r\n",
        Run.shell(folder, setting + " sh script").out());
  }

  @Test
  void progressShowsOnATerminalOnly() throws IOException {
    List<String> arguments = smallClass(2);
    arguments.addAll(List.of("--sandbox=off", "--fresh", "--out", path("out")));
    assertEquals("", grade(arguments).err());
    StringWriter screen = new StringWriter();
    Commands.execute(
        new Terminal(InputStream.nullInputStream(), new StringWriter(), screen, false, true),
        arguments.toArray(new String[0]));
    assertTrue(screen.toString().contains("] 3/4 cases, "), screen.toString());
    assertTrue(screen.toString().endsWith("\r\u001B[K"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--jobs=0",
        "--timeout=soon",
        "--compare=fuzzy",
        "--shard=3/2",
        "--stage=translate",
        "--format=dot",
        "--suite=nowhere",
        "--memory=-1",
        "--out=pom.xml",
        "no-such-team",
        "--run-as=no-such-user"
      })
  void aMistakeGetsAMessageAndGradesNothing(String mistake) throws IOException {
    Run run = grade(smallClass(1), "--out", path("out"), mistake);
    assertEquals(2, run.exitCode());
    assertTrue(run.err().startsWith("error: "), run.err());
    assertFalse(Files.exists(folder.resolve("out/results.json")));
  }

  @Test
  void theSampleClassHasCurrentGoldenFiles() {
    assertEquals(
        0, Run.trinity("golden", Run.ROOT + "/examples/class/suite", "--check").exitCode());
  }
}
