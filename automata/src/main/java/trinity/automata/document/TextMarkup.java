package trinity.automata.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import trinity.core.Wording;

/** Blocks for a terminal. A graph is a list of its edges. */
final class TextMarkup {
  /** A longer cell does not widen its column, so that one long set does not spoil a table. */
  private static final int WIDEST_COLUMN = 60;

  private TextMarkup() {}

  static List<String> lines(Block block) {
    if (block instanceof Block.Heading heading) {
      return List.of(Wording.visible(heading.heading()));
    } else if (block instanceof Block.Paragraph paragraph) {
      return List.of(Wording.visible(paragraph.prose()));
    }
    return bare(block).stream().map(line -> "  " + line).toList();
  }

  /** The lines of a block that has a layout, without a margin. */
  static List<String> bare(Block block) {
    List<String> lines = new ArrayList<>();
    if (block instanceof Block.Points points) {
      lines.addAll(points.points());
    } else if (block instanceof Block.Verbatim verbatim) {
      lines.addAll(verbatim.lines());
    } else if (block instanceof Block.Table table) {
      lines.addAll(
          aligned(Stream.concat(Stream.of(table.header()), table.rows().stream()).toList()));
    } else if (block instanceof Block.Tree tree) {
      outline(tree, "", "", lines);
    } else if (block instanceof Block.Graph graph) {
      for (Block.Edge edge : graph.edges()) {
        lines.add(
            graph.nodes().get(edge.from()).name()
                + " --"
                + edge.label()
                + "--> "
                + graph.nodes().get(edge.to()).name());
      }
    }
    return lines.stream().map(Wording::visible).toList();
  }

  private static List<String> aligned(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], Math.min(WIDEST_COLUMN, widthOf(row.get(i))));
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(row.get(i))
            .append(" ".repeat(2 + Math.max(0, widths[i] - widthOf(row.get(i)))));
      }
      lines.add(line.toString());
    }
    return lines;
  }

  static int widthOf(String text) {
    return text.codePointCount(0, text.length());
  }

  private static void outline(Block.Tree tree, String branch, String margin, List<String> lines) {
    lines.add(branch + tree.label());
    for (int i = 0; i < tree.children().size(); i++) {
      boolean isLast = i == tree.children().size() - 1;
      outline(
          tree.children().get(i),
          margin + (isLast ? "└─ " : "├─ "),
          margin + (isLast ? "   " : "│  "),
          lines);
    }
  }
}
