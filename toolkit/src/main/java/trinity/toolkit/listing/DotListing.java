package trinity.toolkit.listing;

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
    node(tree);
    if (scopes != null) {
      out.line("  subgraph cluster_scopes {");
      out.line("    label=Scopes; fontname=Helvetica;");
      out.line("    node [style=solid];");
      scope(scopes);
      out.line("  }");
    }
    out.line("}");
  }

  private String node(Outline node) {
    String id = "n" + nodes++;
    String title = (node.kind() + " " + String.join(" ", node.attributes().values())).strip();
    out.line(
        "  "
            + id
            + " [label=\""
            + escape(title)
            + (node.type() == null ? "" : "\\n" + escape(node.type()))
            + "\"];");
    for (Outline.Branch branch : node.branches()) {
      String label = node.branches().size() == 1 ? "" : " [label=\"" + branch.role() + "\"]";
      for (Outline child : branch.nodes()) {
        out.line("  " + id + " -> " + node(child) + label + ";");
      }
    }
    return id;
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
