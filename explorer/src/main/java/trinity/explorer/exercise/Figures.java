package trinity.explorer.exercise;

import java.util.List;
import trinity.automata.document.Block;
import trinity.automata.document.Layout;
import trinity.core.Wording;

/** Blocks as the page takes them: a graph is laid out, and what would swamp it is left out. */
final class Figures {
  static final int MOST_DRAWN = 60;
  private static final int MOST_CELLS = 20_000;
  private static final int DEEPEST_TREE = 100;

  /** A graph and the places of its nodes. */
  record Drawing(Block.Graph graph, List<Layout.Place> places) {}

  private Figures() {}

  static List<Object> of(List<Block> blocks) {
    return blocks.stream().map(Figures::of).toList();
  }

  static Object of(Block block) {
    if (block instanceof Block.Graph graph) {
      return graph.nodes().size() > MOST_DRAWN
          ? tooLarge("A drawing of " + Wording.count(graph.nodes().size(), "state"), "dot")
          : new Drawing(graph, Layout.of(graph));
    } else if (block instanceof Block.Table table
        && (long) table.rows().size() * table.header().size() > MOST_CELLS) {
      return tooLarge("This table", "text");
    } else if (block instanceof Block.Tree tree && depthOf(tree) > DEEPEST_TREE) {
      return tooLarge("This tree", "dot");
    }
    return block;
  }

  static Block tooLarge(String what, String format) {
    return new Block.Paragraph(
        what
            + " is too large for the page. The command line has it, with `--format="
            + format
            + "`.");
  }

  private static int depthOf(Block.Tree tree) {
    return 1 + tree.children().stream().mapToInt(Figures::depthOf).max().orElse(0);
  }
}
