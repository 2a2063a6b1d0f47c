package trinity.explorer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import trinity.explorer.page.Contents;
import trinity.explorer.recording.Program;
import trinity.toolkit.Language;

/** What a served page offers, and in what order. */
class MenuTest {
  @Test
  void namedFilesComeFirstAndThenTheExamplesOfTheChosenLanguage() {
    Program mine = new Program("mine.gcl", Language.GCL, "{ skip }", "");
    List<Contents.Entry> entries = Menu.of(List.of(mine), List.of(), Language.VECTORINOX).entries();
    assertEquals(new Contents.Entry(mine, false, null, null), entries.get(0));
    assertEquals(Language.VECTORINOX, entries.get(1).program().language());
  }

  @Test
  void aCopyOfAnExampleGetsItsInputUnlessItHasItsOwn() throws IOException {
    String age = Files.readString(Path.of("../examples/age.ty"));
    Program copy = new Program("copy.ty", Language.TRINITY, age, "");
    List<Contents.Entry> entries =
        Menu.of(List.of(copy, copy.withInput("99\n")), List.of(), Language.TRINITY).entries();
    assertEquals(Files.readString(Path.of("../examples/age.in")), entries.get(0).program().input());
    assertEquals("99\n", entries.get(1).program().input());
  }
}
