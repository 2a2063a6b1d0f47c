package trinity.explorer.exercise;

import java.util.List;
import trinity.automata.document.Block;
import trinity.automata.document.Layout;
import trinity.core.text.Text;

/** Blocks as the page takes them: a graph is laid out, and what would swamp it is left out. */
final class Figures {
  static final int MOST_DRAWN = 60;
  static final Remark TABLE_TOO_LARGE =
      new Remark(
          Text.of(
              "This table is too large for the page. The command line has it, with `--format=text`."));
  static final Remark AUTOMATON_TOO_LARGE =
      new Remark(
          Text.of(
              "This automaton is too large for the page. The command line has it, with `--format=dot`."));

  private static final int MOST_CELLS = 20_000;
  private static final int DEEPEST_TREE = 100;

  /** A graph and the places of its nodes. */
  record Drawing(Block.Graph graph, List<Layout.Place> places) {}

  /** Stands for a {@link Block.Paragraph} of the explorer's own. */
  record Remark(Text prose) {}

  private Figures() {}

  static List<Object> of(List<Block> blocks) {
    return blocks.stream().map(Figures::of).toList();
  }

  static Object of(Block block) {
    if (block instanceof Block.Graph graph) {
      return graph.nodes().size() > MOST_DRAWN
          ? new Remark(
              Text.count(
                  graph.nodes().size(),
                  "A drawing of %s state is too large for the page. The command line has it, with `--format=dot`.",
                  "A drawing of %s states is too large for the page. The command line has it, with `--format=dot`."))
          : new Drawing(graph, Layout.of(graph));
    } else if (block instanceof Block.Table table
        && (long) table.rows().size() * table.header().size() > MOST_CELLS) {
      return TABLE_TOO_LARGE;
    } else if (block instanceof Block.Tree tree && depthOf(tree) > DEEPEST_TREE) {
      return new Remark(
          Text.of(
              "This tree is too large for the page. The command line has it, with `--format=dot`."));
    }
    return block;
  }

  private static int depthOf(Block.Tree tree) {
    return 1 + tree.children().stream().mapToInt(Figures::depthOf).max().orElse(0);
  }
}
