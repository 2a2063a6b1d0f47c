import java.util.List;
import java.util.Map;

/** Prints the listing of the parser. */
final class TreeListing {
  /** The heading over an instruction's children of each role, in the order of the listing. */
  private static final List<Map.Entry<String, String>> HEADINGS =
      List.of(
          Map.entry("target", "VARIABLE:"),
          Map.entry("value", "EXPRESSION:"),
          Map.entry("condition", "CONDITION:"),
          Map.entry("then", "THEN:"),
          Map.entry("else", "ELSE:"),
          Map.entry("from", "FROM:"),
          Map.entry("to", "TO:"),
          Map.entry("body", "DO:"));

  private TreeListing() {}

  static void print(Node tree) {
    each(tree.children("body"), 0);
  }

  private static void show(Node node, int depth) {
    line(depth, title(node));
    switch (node.kind) {
      case "Block" -> each(node.children("body"), depth + 1);
      case "Unary", "Binary" -> each(node.children(), depth + 1);
      default -> parts(node, depth + 1);
    }
  }

  private static String title(Node node) {
    return switch (node.kind) {
      case "Block" -> "SCOPE:";
      case "Assign" -> "ASSIGN:";
      case "Read" -> "READ:";
      case "Write" -> "WRITE:";
      case "If" -> "CONDITIONAL STATEMENT:";
      case "While" -> "INDETERMINATE ITERATION:";
      case "For" -> "DETERMINATE ITERATION:";
      case "Unary", "Binary" -> "OPERATION: " + node.attribute("operator");
      case "Variable" -> "IDENTIFIER: " + node.attribute("name");
      case "Number" -> "NUMBER: " + node.attribute("value");
      case "Boolean" -> "BOOLEAN: " + node.attribute("value");
      case "Canvas" -> "CANVAS: " + node.attribute("value").replaceAll("[<>]", "");
      default -> throw new IllegalArgumentException(node.kind);
    };
  }

  private static void parts(Node node, int depth) {
    // A loop's counter is listed like a child, but is none.
    if (!node.marks("name").isEmpty()) {
      line(depth, "VARIABLE:");
      line(depth + 1, "IDENTIFIER: " + node.attribute("name"));
    }
    for (Map.Entry<String, String> heading : HEADINGS) {
      List<Node> part = node.children(heading.getKey());
      if (!part.isEmpty()) {
        line(depth, heading.getValue());
        each(part, depth + 1);
      }
    }
  }

  private static void each(List<Node> nodes, int depth) {
    nodes.forEach(node -> show(node, depth));
  }

  private static void line(int depth, String text) {
    System.out.println((depth == 0 ? "" : " | " + "  | ".repeat(depth - 1)) + text);
  }
}
