package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Starters on a machine that is not set up as Debian is. */
@Tag("slow")
class StartersElsewhereTest {
  private static final String TOKENS = "TkNum(1) 1 1\nTkPlus 1 3\nTkNum(23) 2 3\n";
  private static final String TREE = "Block\n-Print\n--String: \"Hello\"\n";

  /** What the PLY of its own repository takes: it saves no tables, and is not set to debug. */
  private static final String NEWER_YACC =
      """

      _released = yacc
      def yacc(*, debug=False, errorlog=None):
          caller = sys.modules[sys._getframe(1).f_globals["__name__"]]
          return _released(module=caller, debug=debug, errorlog=errorlog, write_tables=False)
      """;

  @TempDir Path folder;

  @BeforeAll
  static void findTools() throws Exception {
    Tools.require(Tools.JFLEX_AND_CUP);
    Tools.require(Tools.PLY);
  }

  /** The Spanish ones have accents in their sources too. */
  @ParameterizedTest
  @CsvSource({"lex, java, C", "parse, java, C", "parse, java, xx_XX.UTF-8", "parse, python, C"})
  void accentedFolderNeedsNoLocale(String stage, String host, String locale) throws Exception {
    Path project = StarterProjectsTest.write(folder.resolve("año"), "gcl", stage, host, "es");
    assertEquals(
        new Run(0, stage.equals("lex") ? TOKENS : TREE, ""),
        Run.shell(
            project,
            "export LC_ALL="
                + locale
                + "; make -s >log 2>&1 && \"$PWD/run\" \"$PWD/example.gcl\""));
  }

  @Test
  void jflexMayBeOnlyACommand() throws Exception {
    Path project = StarterProjectsTest.write(folder.resolve("mine"), "gcl", "lex", "java", "es");
    command("jflex", "touch asked; java -jar /usr/share/java/jflex.jar \"$@\"");
    assertEquals(
        new Run(0, TOKENS, ""),
        Run.shell(project, "PATH=$PWD/../bin:$PATH make -s JFLEX_JAR= && ./run example.gcl"));
    assertTrue(Files.exists(project.resolve("asked")));
  }

  @Test
  void missingJflexIsNamed() throws Exception {
    Path project = StarterProjectsTest.write(folder.resolve("mine"), "gcl", "lex", "java");
    Run made = Run.shell(project, "make=$(command -v make); PATH=/absent $make -s JFLEX_JAR=");
    assertTrue(made.err().contains("JFlex is not installed; see README.md"), made.err());
  }

  @Test
  void plyMayBeANewerCopyInTheProject() throws Exception {
    Path project = StarterProjectsTest.write(folder.resolve("mine"), "gcl", "parse", "python");
    String where = " -c 'import ply; print(*ply.__path__)'";
    Run.shell(project, "cp -RL \"$(python3" + where + " || /usr/bin/python3" + where + ")\" ply");
    Files.writeString(project.resolve("ply/yacc.py"), NEWER_YACC, StandardOpenOption.APPEND);
    // With -S, this Python has no packages of its own.
    String python = Run.shell(folder, "command -v python3").out().strip();
    command("python3", "echo \"$*\" >>asked; exec '" + python + "' -S \"$@\"");
    String path = "PATH='" + folder.resolve("bin") + "':$PATH; ";

    assertEquals(0, Run.shell(project, path + "make -s").exitCode());
    assertTrue(Files.exists(project.resolve("parser.out")));
    assertEquals(new Run(0, TREE, ""), Run.shell(folder, path + "mine/run mine/example.gcl"));
    assertTrue(Files.readString(folder.resolve("asked")).contains("main.py"));
  }

  @Test
  void releasedPlySavesNoTables() throws Exception {
    Path project = StarterProjectsTest.write(folder.resolve("mine"), "gcl", "parse", "python");
    assertEquals(TREE, Run.shell(project, "make -s && ./run example.gcl").out());
    assertFalse(Files.exists(project.resolve("parsetab.py")));
  }

  private void command(String name, String script) throws IOException {
    Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
    Files.writeString(file, "#!/bin/sh\n" + script + "\n");
    assertTrue(file.toFile().setExecutable(true));
  }
}
