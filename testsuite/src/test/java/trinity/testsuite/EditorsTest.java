package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Real editors, set up with the very lines of the manual, against the real command. */
@Tag("slow")
class EditorsTest {
  private static final Path SCRIPTS = Run.ROOT.resolve("editor/src/test");

  @TempDir Path folder;

  /** Each declares {@code total} in line 2, and misspells it in line 3. */
  static Stream<Arguments> programs() {
    return Stream.of(
        arguments(
            "año 1.ty",
            "\uFEFFprogram\r\nuse number total; in\r\nset totl = 1;\r\nprint \"😀\", total;\r\nend; end;\r\n"),
        arguments("a.gcl", "{\nint total;\ntotl := 1;\nprint \"ñ😀\" + total\n}\n"),
        arguments("a.lc", "{\n@total |\ntotl = </>;\n{- 😀 -} write total\n}\n"),
        arguments("a.vec", "begin\nvars total: num\ntotl := 1;\nwrite total\nend\n"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("programs")
  void neovimFixesJumpsAndRenames(String file, String text) throws Exception {
    Run.requireTool("nvim", "nvim --version");
    edit(file, text, "lua", "nvim --headless -n -i NONE -u init.lua '%s' -S '%s/lua/edit.lua'");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("programs")
  void emacsFixesJumpsAndRenames(String file, String text) throws Exception {
    String emacs = "emacs --batch -f package-initialize";
    Run.requireTool("Emacs with Eglot", "HOME='" + folder + "' " + emacs + " -l eglot");
    edit(file, text, "elisp", emacs + " -l init.elisp '%s' -l '%s/elisp/edit.el'");
  }

  @Test
  void plainRunLoadsNothingOfTheServer() throws Exception {
    Jar.built();
    String logging = "TRINITY_JAVA_OPTS=-Xlog:class+load trinity ";
    for (String flags : new String[] {"", "--stage=check --format=json --max-steps=9 "}) {
      String loaded = Run.shell(folder, logging + flags + "-e 'program end;'").out();
      assertTrue(loaded.contains("trinity.checker."));
      assertFalse(loaded.matches("(?s).*(trinity\\.editor|lsp4j|gson).*"));
    }
  }

  private void edit(String file, String text, String setUp, String command) throws Exception {
    Jar.built();
    for (Block block : Block.allIn(Files.readAllLines(Run.ROOT.resolve("docs/editors.md")))) {
      if (block.kind().equals(setUp)) {
        Files.writeString(folder.resolve("init." + setUp), block.text());
      }
    }
    Files.writeString(folder.resolve(file), text);
    String atHome =
        "unset XDG_CACHE_HOME XDG_CONFIG_HOME XDG_DATA_HOME XDG_STATE_HOME; HOME=$PWD LC_ALL=C.UTF-8 ";
    Run run = Run.shell(folder, atHome + command.formatted(file, SCRIPTS));
    assertEquals("E0301 at line 3\ntotal declared at line 2\n", run.out(), run.err());
    assertEquals(0, run.exitCode(), run.err());
    assertEquals(text.replaceAll("tota?l", "sum"), Files.readString(folder.resolve(file)));
  }
}
