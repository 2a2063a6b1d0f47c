package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trinity.toolkit.Language;

/** The jar's entry points, called without the launcher. */
class JarTest {
  @TempDir Path folder;

  @Test
  void redirectedStreamsGetNoColourAndNoExtraLine() throws Exception {
    String program = "program print 1; 1 / 0; end;";
    assertEquals(Run.trinity("-e", program), java("trinity.cli.Main -e '" + program + "'"));
  }

  @Test
  void manualPageHasEveryCommandWithItsFlags() throws Exception {
    Run run = java("trinity.cli.ManPage");
    assertEquals(0, run.exitCode(), run.err());
    assertTrue(run.out().startsWith(".TH TRINITY 1 "), run.out());
    for (String part :
        List.of(
            ".B \\&\\-\\-stage STAGE\n",
            ".B \\&\\-\\-trace\n",
            ".SS trinity grade\n",
            ".B \\&SUBMISSION\n",
            ".SS trinity completion\n")) {
      assertTrue(run.out().contains(part), part);
    }
    assertFalse(run.out().contains("${"), "a description was not filled in");
  }

  /** The script that makes the class-data archive hides every failure. */
  @Test
  @Tag("slow")
  void rehearsalReachesEveryLanguageWithoutCrashing() throws Exception {
    Run run = java("-Xlog:class+load:file=loaded trinity.cli.Rehearsal");
    assertFalse(run.err().contains("\tat "), run.err());
    String loaded = Files.readString(folder.resolve("loaded"));
    for (Language language : Language.values()) {
      assertTrue(loaded.contains("trinity.interpreter." + language + "."), language.toString());
    }
  }

  private Run java(String arguments) throws Exception {
    Files.createSymbolicLink(folder.resolve("trinity.jar"), Jar.built());
    return Run.shell(
        folder,
        "\"${JAVA_HOME:+$JAVA_HOME/bin/}java\" $TRINITY_JAVA_OPTS -cp trinity.jar " + arguments);
  }
}
