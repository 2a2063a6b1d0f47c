package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Makes sure that a wrong example would fail {@link DocumentationTest}. */
class PageTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "```console\n$ printf 'a\\nb\\na\\nc'\n...\na\nc\n...\n```",
        "```console\n$ cd examples; echo é >&2; false\né\n$ echo $? \\\n  gcd.g*\n1 gcd.gcl\n```",
        "- In a list:\n  ```gcl file=a/b.gcl\n  {\n  ```\n```console\n$ cat a/b.gcl\n{\n```",
        "```sh\nexit 1\n```\n```gcl\n{ skip }\n```"
      })
  void rightPagePasses(String markdown) {
    assertDoesNotThrow(() -> check(markdown));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "```console\n$ echo a\nb\n```",
        "```console\n$ echo a\n```",
        "```console\n$ echo a; echo b\n...\na\n```",
        "```console\n$ echo 'a\n```",
        "```console\necho a\n```",
        "```gcl\n{ x := 1 }\n```",
        "```gcl file=unused.gcl\n{ skip }\n```",
        "```\n{ skip }\n```",
        "```text\nnever closed"
      })
  void wrongPageFails(String markdown) {
    assertThrows(AssertionError.class, () -> check(markdown));
  }

  @ParameterizedTest
  @CsvSource({
    "trinity --format=dot a.ty > a.dot, ''",
    "trinity --format=dot a.ty | dot -Tsvg, dot",
    "trinity grade --command \"python3 a.py {}\", python3",
    "trinity grade examples/class/submissions/*, python3"
  })
  void findsTheToolsThatABlockNeeds(String command, String tools) {
    Block block = new Block(1, "console", "", List.of("$ " + command));
    assertEquals(tools, String.join(" ", Page.toolsFor(block)));
  }

  private void check(String markdown) throws Exception {
    Page page = new Page("page", markdown, scratch);
    page.run(Set.of());
    for (Block block : page.checkedBlocks()) {
      page.verify(block);
    }
  }
}
