package trinity.automata.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import trinity.core.Wording;

/** Graphs and trees for Graphviz, each as a graph of its own. Other blocks are left out. */
final class DotMarkup {
  private DotMarkup() {}

  static List<String> lines(Block block) {
    List<String> lines = new ArrayList<>();
    if (block instanceof Block.Graph graph) {
      lines.addAll(
          List.of(
              "digraph \"" + escape(graph.title()) + "\" {",
              "  rankdir=LR;",
              "  start [shape=point, style=invis];",
              "  start -> n0;"));
      for (int i = 0; i < graph.nodes().size(); i++) {
        lines.add("  n" + i + " [" + attributes(graph.nodes().get(i)) + "];");
      }
      for (Block.Edge edge : graph.edges()) {
        lines.add(
            "  n"
                + edge.from()
                + " -> n"
                + edge.to()
                + " [label=\""
                + escape(edge.label())
                + "\"];");
      }
      lines.add("}");
    } else if (block instanceof Block.Tree tree) {
      lines.addAll(
          List.of(
              "digraph tree {",
              "  ordering=out;",
              "  node [shape=plaintext];",
              "  edge [arrowhead=none];"));
      add(tree, lines);
      lines.add("}");
    }
    return lines;
  }

  private static String attributes(Block.Node node) {
    if (node.details().isEmpty()) {
      return "shape="
          + (node.accepts() ? "doublecircle" : "circle")
          + ", label=\""
          + escape(node.name())
          + "\"";
    }
    return ("shape=box, "
            + (node.accepts() ? "peripheries=2, " : "")
            + "label=\""
            + escape(node.name())
            + "\\n")
        + node.details().stream().map(line -> escape(line) + "\\l").collect(Collectors.joining())
        + "\"";
  }

  /** Gives the name of the node, which is made from the line that declares it. */
  private static String add(Block.Tree tree, List<String> lines) {
    String name = "n" + lines.size();
    lines.add("  " + name + " [label=\"" + escape(tree.label()) + "\"];");
    for (Block.Tree child : tree.children()) {
      String below = add(child, lines);
      lines.add("  " + name + " -> " + below + ";");
    }
    return name;
  }

  private static String escape(String text) {
    return Wording.visible(text).replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
  }
}
