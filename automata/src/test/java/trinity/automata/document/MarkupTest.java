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
  void latexGivesTheControlsOfAnEdgeTooLongForTikzToBend() {
    Block.Node wide = new Block.Node("0", false, List.of("x".repeat(198)));
    List<Block.Edge> edges = List.of(new Block.Edge(0, 1, "a"), new Block.Edge(1, 0, "b"));

    String written = Markup.LATEX.write(List.of(new Block.Graph("", List.of(wide, wide), edges)));

    assertTrue(
        written.contains("(n1) .. controls +(-14.20, -8.52) and +(14.20, -8.52) .. node"), written);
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
