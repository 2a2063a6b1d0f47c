package trinity.generator.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.generator.Node;
import trinity.generator.Reading;

/** Nodes and errors as the patterns of faults see them: with no layout, and no English. */
final class Descriptions {
  /** This fact is a phrase of the message, such as "a condition". */
  private static final String PHRASE = "role";

  private Descriptions() {}

  /** As in {@code Binary{operator=+} left:Number:int right:Variable:int}, with some children. */
  static String of(Node node, int children) {
    return node.kind()
        + node.outline().attributes()
        + node.children().stream()
            .limit(children)
            .map(child -> " " + child.role() + ":" + child.kind() + typeOf(child))
            .collect(Collectors.joining());
  }

  /** An abort, as in {@code E0402 matrix.rowIndex index=3}. */
  static String of(Diagnostic abort, String operation) {
    return abort.code().id() + " " + operation + factsOf(abort);
  }

  /**
   * An error, as in {@code E0303 at=If.condition found=number wanted=boolean}. It is {@code at} a
   * child of a node, or else {@code in} a node. Another place that it {@code cites} is in a node
   * too. A call has {@code fewer} or {@code more} arguments than the function that it cites.
   */
  static String of(Diagnostic error, Reading parsed) {
    List<String> parts = new ArrayList<>(List.of(error.code().id()));
    List<Node> nodes = parsed.nodes();
    if (!nodes.isEmpty()) {
      parts.add(placeOf(error.span(), nodes));
      for (Diagnostic.Label label : error.related()) {
        Node cited = around(label.span(), nodes);
        parts.add("cites=" + cited.kind());
        if (!error.fact("given").isEmpty()) {
          long wanted =
              cited.children().stream().filter(child -> child.role().equals("parameter")).count();
          parts.add(Integer.parseInt(error.fact("given")) < wanted ? "fewer" : "more");
        }
      }
    }
    return String.join(" ", parts) + factsOf(error);
  }

  private static String placeOf(Span span, List<Node> nodes) {
    for (Node node : nodes) {
      for (Node child : node.children()) {
        // The error may take in parentheses, which a node's span leaves out.
        if (holds(span, child.span()) && holds(node.span(), span)) {
          return "at=" + node.kind() + "." + child.role();
        }
      }
    }
    return "in=" + around(span, nodes).kind();
  }

  private static Node around(Span span, List<Node> nodes) {
    return nodes.stream()
        .filter(node -> holds(node.span(), span))
        .reduce(nodes.get(0), (outer, inner) -> inner);
  }

  private static boolean holds(Span outer, Span inner) {
    return outer.start() <= inner.start() && inner.end() <= outer.end();
  }

  private static String factsOf(Diagnostic error) {
    return new TreeSet<>(error.facts().keySet())
        .stream()
            .filter(fact -> !fact.equals(PHRASE))
            .map(fact -> " " + fact + "=" + error.fact(fact))
            .collect(Collectors.joining());
  }

  private static String typeOf(Node node) {
    String type = node.outline().type();
    return type == null ? "" : ":" + type.replace(" ", "");
  }
}
