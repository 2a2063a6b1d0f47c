package trinity.automata.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import trinity.core.Wording;

/** Blocks as GitHub's Markdown. A graph is a diagram of Mermaid. */
final class MarkdownMarkup {
  private MarkdownMarkup() {}

  static List<String> lines(Block block) {
    if (block instanceof Block.Heading heading) {
      return List.of("## " + escape(heading.heading()));
    } else if (block instanceof Block.Paragraph paragraph) {
      return List.of(prose(paragraph.prose()));
    } else if (block instanceof Block.Points points) {
      return points.points().stream().map(point -> "- " + prose(point)).toList();
    } else if (block instanceof Block.Table table) {
      List<String> lines =
          new ArrayList<>(List.of(row(table.header()), "|---".repeat(table.header().size()) + "|"));
      table.rows().forEach(cells -> lines.add(row(cells)));
      return lines;
    } else if (block instanceof Block.Graph graph) {
      return fenced("mermaid", diagram(graph));
    }
    return fenced("text", TextMarkup.bare(block));
  }

  private static String prose(String prose) {
    return Markup.prose(
        prose,
        MarkdownMarkup::escape,
        code -> code.equals("`") ? "`` ` ``" : "`" + Wording.visible(code) + "`");
  }

  private static String row(List<String> cells) {
    return cells.stream()
        .map(MarkdownMarkup::escape)
        .collect(Collectors.joining(" | ", "| ", " |"));
  }

  private static String escape(String text) {
    return Wording.visible(text).replaceAll("[\\\\`*_\\[\\]<>|$&~#]", "\\\\$0");
  }

  /** The fence is longer than any run of backquotes inside it. */
  private static List<String> fenced(String language, List<String> inside) {
    String text = String.join("\n", inside);
    int length = 3;
    while (text.contains("`".repeat(length))) {
      length++;
    }
    return List.of("`".repeat(length) + language, text, "`".repeat(length));
  }

  private static List<String> diagram(Block.Graph graph) {
    List<String> lines =
        new ArrayList<>(List.of("flowchart LR", "  start[ ] --> n0", "  style start opacity:0"));
    for (int i = 0; i < graph.nodes().size(); i++) {
      Block.Node node = graph.nodes().get(i);
      String label =
          "\""
              + entities(node.name())
              + node.details().stream()
                  .map(line -> "<br>" + entities(line))
                  .collect(Collectors.joining())
              + "\"";
      String round = node.accepts() ? "(((" + label + ")))" : "((" + label + "))";
      lines.add("  n" + i + (node.details().isEmpty() ? round : "[" + label + "]"));
    }
    for (Block.Edge edge : graph.edges()) {
      lines.add("  n" + edge.from() + " -->|\"" + entities(edge.label()) + "\"| n" + edge.to());
    }
    return lines;
  }

  /** Mermaid reads Markdown and HTML in a label, so each sign goes by its number. */
  private static String entities(String text) {
    return Wording.visible(text)
        .codePoints()
        .mapToObj(
            c ->
                c > '~' || c == ' ' || Character.isLetterOrDigit(c)
                    ? Character.toString(c)
                    : "#" + c + ";")
        .collect(Collectors.joining());
  }
}
