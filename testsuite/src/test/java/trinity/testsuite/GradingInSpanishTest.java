package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the grading commands choose a locale. */
@Tag("slow")
class GradingInSpanishTest {
  @TempDir Path folder;

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  @Test
  void generateWritesTheLocaleAndNothingElseChanges() throws IOException {
    Run.trinity("generate", path("en"), "--lang=gcl", "--stage=lex", "--cases=12");
    Run.trinity("generate", path("es"), "--lang=gcl", "--stage=lex", "--cases=12", "--locale=es");
    assertTrue(read("es/suite.toml").contains("\nlocale = \"es\"\n"));
    try (Stream<Path> files = Files.walk(folder.resolve("en"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertEquals(
            Files.readString(file),
            read("es/" + folder.resolve("en").relativize(file)).replace("locale = \"es\"\n", ""));
      }
    }
  }

  @Test
  void aRunOfTheFailedCasesKeepsTheLocaleOfTheFeedback() throws IOException {
    write("s/suite.toml", "stage = 'run'\nformat = 'text'\ncommand = 'grep -o 1 {}; true'");
    write("s/one.ty", "program print 1; end;");
    write("s/two.ty", "program print 2; end;");
    write("team/notes.txt", "");
    Run whole =
        Run.trinity("grade", "--suite", path("s"), "--out", path("g"), "--locale=es", path("team"));
    assertTrue(
        whole.out().startsWith("team  1/2  1 correcto, 1 incorrecto, 1 falla\n"), whole.out());
    Run part =
        Run.trinity("grade", "--suite", path("s"), "--out", path("g"), "--failed", path("team"));
    assertTrue(part.out().contains("the output differs"), part.out());
    assertTrue(read("g/partial/feedback/team.html").contains("La salida es distinta"));
  }

  @Test
  void aSuitesOwnReferenceDoesNotSeeTheLocale() throws Exception {
    write(
        "s/suite.toml",
        "stage = 'run'\nextensions = ['q']\nreference = 'cat {}; echo \"[$TRINITY_LOCALE]\"'");
    write("s/a.q", "a");
    Run.shell(folder, "TRINITY_LOCALE=es '" + Run.ROOT.resolve("trinity") + "' golden s");
    assertEquals("a[]\n", read("s/a.run.out"));
  }

  @Test
  void counterexamplesAreToldInTheTerminalsLocale() throws IOException {
    write("team/notes.txt", "");
    Run run =
        Run.trinity(
            "counterexample",
            "--locale=es",
            "--lang=lanscii",
            "--stage=lex",
            "--compare=verdict",
            "--command",
            "! grep -q '[`\"]' {}",
            "--seconds=20",
            "--out",
            path("found"),
            path("team"));
    assertTrue(run.out().contains(": incorrecto: el programa debe rechazarse"), run.out());
    assertTrue(run.out().contains("  El proyecto, con código de salida 0: nada\n"), run.out());
  }
}
