package trinity.toolkit.listing;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import trinity.checker.Scope;
import trinity.checker.Symbol;
import trinity.core.Outline;
import trinity.core.Source;
import trinity.core.Wording;

/** Draws a tree, and its scopes if it has been checked, for Graphviz. */
final class DotListing {
  private final Source source;
  private final Printer out;

  /** The names of the nodes from the current one up to the root. */
  private final Deque<String> path = new ArrayDeque<>();

  private int nodes;

  DotListing(Source source, Printer out) {
    this.source = source;
    this.out = out;
  }

  void graph(Outline tree, @Nullable Scope<?> scopes) {
    out.line("digraph program {");
    out.line("  ordering=out;");
    out.line("  node [shape=box, style=rounded, fontname=Helvetica];");
    out.line("  edge [arrowhead=none, fontname=Helvetica, fontsize=10];");
    OutlineWalk.walk(tree, place -> node(place.node), this::edge);
    if (scopes != null) {
      out.line("  subgraph cluster_scopes {");
      out.line("    label=Scopes; fontname=Helvetica;");
      out.line("    node [style=solid];");
      scope(scopes);
      out.line("  }");
    }
    out.line("}");
  }

  private void node(Outline node) {
    String id = "n" + nodes++;
    path.push(id);
    String title = (node.kind() + " " + String.join(" ", node.attributes().values())).strip();
    out.line(
        "  "
            + id
            + " [label=\""
            + escape(title)
            + (node.type() == null ? "" : "\\n" + escape(node.type()))
            + "\"];");
  }

  private void edge(OutlineWalk.Place place) {
    String id = path.pop();
    if (place.parent != null) {
      String label =
          place.parent.node.branches().size() == 1 ? "" : " [label=\"" + place.role + "\"]";
      out.line("  " + path.peek() + " -> " + id + label + ";");
    }
  }

  private String scope(Scope<?> scope) {
    String id = "n" + nodes++;
    StringBuilder label =
        new StringBuilder(escape((scope.kind() + " " + scope.name()).strip())).append("\\n");
    for (Symbol<?> symbol : scope.symbols()) {
      label
          .append(
              escape(
                  symbol.name()
                      + ": "
                      + symbol.type()
                      + " ("
                      + symbol.kind()
                      + ", "
                      + source.position(symbol.declaration())
                      + ")"))
          .append("\\l");
    }
    out.line("    " + id + " [label=\"" + label + "\"];");
    for (Scope<?> child : scope.children()) {
      out.line("    " + id + " -> " + scope(child) + ";");
    }
    return id;
  }

  /**
   * Graphviz reads backslash escapes and HTML entities in a label, and a program's text must stay
   * text.
   */
  private static String escape(String text) {
    return Wording.visible(Wording.shorten(text))
        .replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("&", "&amp;");
  }
}
