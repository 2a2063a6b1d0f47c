package trinity.automata.document;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trinity.core.Wording;

/** Blocks as a document for pdfLaTeX, whose tables and drawings can be copied into an exam. */
final class LatexMarkup {
  private static final String PREAMBLE =
      """
      \\documentclass{article}
      \\usepackage[T1]{fontenc}
      \\usepackage{lmodern,adjustbox,forest}
      \\usepackage[margin=2cm]{geometry}
      \\usetikzlibrary{arrows.meta}
      \\setlength{\\parindent}{0pt}
      \\setlength{\\parskip}{1ex}
      \\begin{document}

      """;
  private static final String FIT =
      "\\begin{adjustbox}{max width=\\linewidth, max totalheight=0.9\\textheight}";
  private static final String END_FIT = "\\end{adjustbox}";

  private static final Map<Integer, String> MATHEMATICS =
      Map.ofEntries(
          entry((int) '→', "\\rightarrow"),
          entry((int) '⇒', "\\Rightarrow"),
          entry((int) '•', "\\bullet"),
          entry((int) 'ε', "\\varepsilon"),
          entry((int) 'λ', "\\lambda"),
          entry((int) '∅', "\\emptyset"),
          entry((int) '⟨', "\\langle"),
          entry((int) '⟩', "\\rangle"),
          entry((int) '′', "'"),
          entry((int) '∧', "\\wedge"),
          entry((int) '∨', "\\vee"),
          entry((int) '≤', "\\leq"),
          entry((int) '≥', "\\geq"),
          entry((int) '≠', "\\neq"),
          entry((int) '␣', "\\sqcup"));

  /** The size of a character of the layout, in centimetres. */
  private static final double CHARACTER = 0.2;

  private static final double LINE = 0.43;

  /** In centimetres. When TikZ bends a longer edge, TeX's numbers overflow. */
  private static final double LONGEST_BEND = 35.9;

  private LatexMarkup() {}

  static String document(String body) {
    return PREAMBLE + body + "\n\\end{document}\n";
  }

  static List<String> lines(Block block) {
    if (block instanceof Block.Heading heading) {
      return List.of("\\subsection*{" + escape(heading.heading()) + "}");
    } else if (block instanceof Block.Paragraph paragraph) {
      return List.of(prose(paragraph.prose()));
    } else if (block instanceof Block.Points points) {
      return between(
          "\\begin{itemize}",
          points.points().stream().map(point -> "\\item{} " + prose(point)),
          "\\end{itemize}");
    } else if (block instanceof Block.Verbatim verbatim) {
      return between(
          "\\begin{flushleft}",
          verbatim.lines().stream()
              .map(line -> "\\mbox{}" + code(line).replace("  ", "\\ \\ ") + "\\\\"),
          "\\end{flushleft}");
    } else if (block instanceof Block.Table table) {
      return between(
          FIT
              + "\n\\begin{tabular}{"
              + "|l".repeat(table.header().size())
              + "|}\n\\hline\n"
              + row(table.header())
              + " \\hline",
          table.rows().stream().map(LatexMarkup::row),
          "\\hline\n\\end{tabular}\n" + END_FIT);
    } else if (block instanceof Block.Tree tree) {
      return List.of(FIT, "\\begin{forest}", bracketed(tree), "\\end{forest}", END_FIT);
    }
    return between(
        FIT + "\n\\begin{tikzpicture}[>=Stealth, auto]",
        picture((Block.Graph) block).stream(),
        "\\end{tikzpicture}\n" + END_FIT);
  }

  private static List<String> between(String first, Stream<String> inside, String last) {
    return Stream.concat(Stream.concat(Stream.of(first), inside), Stream.of(last)).toList();
  }

  private static String prose(String prose) {
    return Markup.prose(prose, LatexMarkup::escape, LatexMarkup::code);
  }

  private static String code(String text) {
    return text.isEmpty() ? "" : "\\texttt{" + escape(text) + "}";
  }

  private static String row(List<String> cells) {
    return cells.stream().map(LatexMarkup::code).collect(Collectors.joining(" & ")) + " \\\\";
  }

  private static String bracketed(Block.Tree tree) {
    return "[{"
        + code(tree.label())
        + "}"
        + tree.children().stream()
            .map(child -> " " + bracketed(child))
            .collect(Collectors.joining())
        + "]";
  }

  private static List<String> picture(Block.Graph graph) {
    List<Layout.Place> places = Layout.of(graph);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      Block.Node node = graph.nodes().get(i);
      lines.add(
          String.format(
              Locale.ROOT,
              "\\node[draw, %s%s] (n%d) at (%.2f, %.2f) {%s};",
              node.details().isEmpty() ? "circle, minimum size=8mm" : "rounded corners, align=left",
              node.accepts() ? ", double" : "",
              i,
              places.get(i).x() * CHARACTER,
              0 - places.get(i).y() * LINE,
              escape(node.name())
                  + node.details().stream()
                      .map(line -> " \\\\ " + code(line))
                      .collect(Collectors.joining())));
    }
    lines.add("\\draw[<-] (n0.west) -- ++(-0.6, 0);");
    for (Block.Edge edge : graph.edges()) {
      lines.add(arrow(edge, places.get(edge.from()), places.get(edge.to())));
    }
    return lines;
  }

  private static String arrow(Block.Edge edge, Layout.Place from, Layout.Place to) {
    String start = "(n" + edge.from() + ")";
    String end = " node {" + code(edge.label()) + "} (n" + edge.to() + ");";
    double right = (to.x() - from.x()) * CHARACTER;
    double up = (from.y() - to.y()) * LINE;
    if (edge.from() == edge.to()) {
      return "\\path[->] " + start + " edge[loop above, looseness=4]" + end;
    } else if (to.column() == from.column() + 1) {
      return "\\path[->] " + start + " edge" + end;
    } else if (Math.max(Math.abs(right), Math.abs(up)) < LONGEST_BEND) {
      return "\\path[->] " + start + " edge[bend left=35]" + end;
    }
    // The same curve by its controls: a third of the way from each end, and a fifth to the left.
    String controls =
        String.format(
            Locale.ROOT,
            "+(%.2f, %.2f) and +(%.2f, %.2f)",
            right / 3 - up / 5,
            up / 3 + right / 5,
            -right / 3 - up / 5,
            -up / 3 + right / 5);
    return "\\draw[->] " + start + " .. controls " + controls + " .." + end;
  }

  /** A character that pdfLaTeX may have no font for goes by its number. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : Wording.visible(text).codePoints().toArray()) {
      if (MATHEMATICS.containsKey(c)) {
        escaped.append('$').append(MATHEMATICS.get(c)).append('$');
      } else if ("#$%&_{}".indexOf(c) >= 0) {
        escaped.append('\\').appendCodePoint(c);
      } else if ("\\^~\"`<>".indexOf(c) >= 0) {
        escaped.append("{\\char").append(c).append('}');
      } else {
        // Two hyphens or two commas would be joined into one sign.
        boolean isDoubled =
            "-,'".indexOf(c) >= 0 && escaped.toString().endsWith(Character.toString(c));
        escaped
            .append(isDoubled ? "{}" : "")
            .append(c <= 0xFF ? Character.toString(c) : Wording.codePoint(c));
      }
    }
    return escaped.toString();
  }
}
