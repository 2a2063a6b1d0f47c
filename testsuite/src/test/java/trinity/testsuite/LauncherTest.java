package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher, and what only a real process shows: pipes, devices and locales. */
class LauncherTest {
  private static final String ENDLESS_PRINTING =
      "-e 'program while true do print \"y\\n\"; end; end;'";

  @TempDir Path folder;

  /** A build's progress would otherwise be among the first test's errors. */
  @BeforeAll
  static void buildFirst() throws Exception {
    Jar.built();
  }

  @Test
  void worksThroughRelativeLinksFromAnyFolder() throws Exception {
    Run run =
        Run.shell(
            folder,
            "mkdir 'a b' && ln -s \"$(command -v trinity)\" one && ln -s ../one 'a b/two' && './a b/two' -e 'program print 1; end;'");
    assertEquals(new Run(0, "1", ""), run);
  }

  /** A stand-in for Java notes its calls, and whether one comes while the program runs. */
  @Test
  void classDataArchiveIsMadeOnceAndOnlyAfterTheRun() throws Exception {
    Files.writeString(
        Files.createDirectories(folder.resolve("jdk/bin")).resolve("java"),
        """
        #!/bin/sh
        case $* in
          *Rehearsal) echo list >>calls ;;
          *-Xshare:dump*) echo dump >>calls; : >"${3#*=}" ;;
          *trinity.jsa*) echo run with archive >>calls ;;
          *) sleep 1; echo run >>calls ;;
        esac
        """);
    Run run =
        Run.shell(
            folder,
            """
            root=$(dirname "$(command -v trinity)")
            mkdir -p bin lib/trinity && chmod +x jdk/bin/java && export JAVA_HOME=$PWD/jdk
            cp "$root/trinity" bin && cp "$root/scripts/archive.sh" lib/trinity
            : >lib/trinity/trinity.jar
            # What a process left that was killed long ago.
            mkdir lib/trinity/cds.new && touch -t 200001010000 lib/trinity/cds.new
            bin/trinity
            for try in $(seq 300); do [ -d lib/trinity/cds ] || sleep 0.1; done
            bin/trinity
            cat calls
            """);
    assertEquals(new Run(0, "run\nlist\ndump\nrun with archive\n", ""), run);
  }

  @Test
  void nameOfTheCommandOutranksTheExtensionButNotTheFlag() throws Exception {
    Files.writeString(folder.resolve("sum.ty"), "{ print 1 + 2 }");
    assertEquals(new Run(0, "3", ""), Run.shell(folder, "gcl sum.ty"));
    assertEquals(4, Run.shell(folder, "gcl --lang=trinity sum.ty").exitCode());
  }

  @Test
  void fileMayBeNamedLikeAStage() throws Exception {
    Files.writeString(folder.resolve("lex"), "program print 1; end;");
    assertEquals(new Run(0, "1", ""), Run.shell(folder, "trinity lex"));
  }

  @Test
  void noArgumentsIsBadUsage() throws Exception {
    Run run = Run.shell(folder, "trinity");
    assertEquals(2, run.exitCode());
    assertTrue(run.err().startsWith("error: no program given"), run.err());
  }

  @ParameterizedTest
  @CsvSource({
    "TERM=xterm, true",
    "TERM=xterm NO_COLOR=, true",
    "TERM=xterm NO_COLOR=1, false",
    "TERM=dumb, false"
  })
  void screenGetsColourUnlessTheEnvironmentSaysNo(String environment, boolean isColoured)
      throws Exception {
    String onAScreen = " TRINITY_JAVA_OPTS=\"$TRINITY_JAVA_OPTS -Dtrinity.screens=err\"";
    Run run = Run.shell(folder, "unset NO_COLOR; " + environment + onAScreen + " trinity -e @");
    assertEquals(3, run.exitCode());
    assertEquals(isColoured, run.err().contains("\033["), run.err());
  }

  @Test
  void closedPipeEndsAnEndlessLoopQuietly() throws Exception {
    assertEquals(
        new Run(0, "y\n", "0\n"),
        Run.shell(folder, "{ trinity " + ENDLESS_PRINTING + "; echo $? >&2; } | head -n 1"));
  }

  @Test
  void fullDiskIsReportedOnce() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/full")), "this system has no /dev/full");
    Run run = Run.shell(folder, "trinity " + ENDLESS_PRINTING + " >/dev/full");
    assertEquals(2, run.exitCode());
    assertTrue(run.err().matches("error: cannot write the output: .*\n"), run.err());
  }

  @Test
  void programTooLargeForTheHeapIsALimit() throws Exception {
    Files.writeString(folder.resolve("long.ty"), "program " + "1 + 1; ".repeat(600_000) + "end;");
    Run run = Run.shell(folder, "TRINITY_JAVA_OPTS=-Xmx64m trinity --format=json long.ty");
    assertEquals(7, run.exitCode(), run.err());
    assertEquals("E0506", run.json().at("/diagnostics/0/code").asText());
  }

  @Test
  void largestMatrixFitsAHeapOfOneGibibyte() throws Exception {
    assertEquals(
        new Run(0, "0", ""),
        Run.shell(
            folder,
            "TRINITY_JAVA_OPTS=-Xmx1g trinity -e 'program use matrix(10000, 10000) m; in print m[9, 9]; end; end;'"));
  }

  @Test
  void programMayComeThroughAPipe() throws Exception {
    assertEquals(
        new Run(0, "1", ""),
        Run.shell(folder, "echo 'program print 1; end;' | trinity /dev/stdin"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LC_ALL=C",
        "LC_ALL=tr_TR.UTF-8 TRINITY_JAVA_OPTS=-Duser.language=tr",
        "LC_ALL=es_VE.ISO-8859-1 TRINITY_JAVA_OPTS=-Duser.language=es"
      })
  void localeChangesNothing(String environment) throws Exception {
    String script =
        "name=$(printf 'a\\303\\261o 1.TY'); printf 'program print \"\\303\\261\", 0.5; {1}[2]; end;' >\"$name\"; "
            + environment
            + " trinity --stage=RUN --lang=TRINITY \"$name\"";
    Run run = Run.shell(folder, script);
    assertEquals("ñ0.5", run.out());
    assertTrue(run.err().contains("--> año 1.TY:1:29"), run.err());
  }
}
