package trinity.automata.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A user's symbols stay text in every format. */
class MarkupTest {
  private static final String SIGNS = "\\a|\"<b>_%&$\u001b";

  @Test
  void markdownEscapesCellsAndOutgrowsFences() {
    assertEquals(
        "| \\\\a\\|\"\\<b\\>\\_%\\&\\$\\<U+001B\\> |\n|---|\n",
        Markup.MARKDOWN.write(List.of(new Block.Table(List.of(SIGNS), List.of()))));
    assertEquals(
        "````text\n```\n````\n",
        Markup.MARKDOWN.write(List.of(new Block.Verbatim(List.of("```")))));
  }

  @Test
  void latexEscapesItsOwnSigns() {
    String written = Markup.LATEX.write(List.of(new Block.Paragraph("`" + SIGNS + "` → x--y")));
    String expected =
        "\\texttt{{\\char92}a|{\\char34}{\\char60}b{\\char62}\\_\\%\\&\\${\\char60}U+001B{\\char62}} $\\rightarrow$ x-{}-y";
    assertTrue(written.contains(expected), written);
  }

  @Test
  void dotEscapesLabels() {
    String written =
        Markup.DOT.write(
            List.of(new Block.Paragraph("left out"), new Block.Tree(SIGNS, List.of())));
    assertTrue(written.startsWith("digraph"), written);
    assertTrue(written.contains("[label=\"\\\\a|\\\"<b>_%&amp;$<U+001B>\"]"), written);
  }
}
