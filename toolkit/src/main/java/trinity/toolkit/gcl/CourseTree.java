package trinity.toolkit.gcl;

import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import trinity.checker.Scope;
import trinity.core.Outline;
import trinity.toolkit.listing.Glossary;
import trinity.toolkit.listing.Printer;

/** The course's tree: preorder, one node a line, after a dash for each level of depth. */
final class CourseTree {
  private final Glossary words;
  private final Printer out;

  /**
   * The scopes of the blocks that are still to come inside the current one; null before checking.
   */
  private @Nullable Iterator<? extends Scope<?>> innerScopes;

  CourseTree(Glossary words, Printer out) {
    this.words = words;
    this.out = out;
  }

  void block(Outline block, @Nullable Scope<?> scope, int depth) {
    line(depth, "Block");
    if (scope != null) {
      line(depth + 1, "Symbols Table");
      scope
          .symbols()
          .forEach(
              symbol ->
                  line(depth + 2, "variable: " + symbol.name() + " | type: " + symbol.type()));
    } else if (!block.nodes("declare").isEmpty()) {
      line(depth + 1, "Declare");
      sequence(block.nodes("declare"), depth + 2);
    }
    Iterator<? extends Scope<?>> siblings = innerScopes;
    innerScopes = scope == null ? null : scope.children().iterator();
    sequence(block.nodes("body"), depth + 1);
    innerScopes = siblings;
  }

  private void node(Outline node, int depth) {
    switch (node.kind()) {
      case "Block" -> block(node, innerScopes == null ? null : innerScopes.next(), depth);
      case "Declaration" ->
          line(
              depth,
              node.attribute("names")
                  + " : "
                  + node.attribute("type").replace("..", "..Literal: "));
      case "While" -> {
        line(depth, "While");
        guard(node, depth + 1);
      }
      case "If" -> {
        line(depth, "If");
        pairs(node.nodes("guard"), depth + 1, count -> "Guard");
      }
      case "Guard" -> guard(node, depth);
      case "List" ->
          pairs(
              node.nodes("item"),
              depth,
              count ->
                  node.type() == null ? "Comma" : "Comma | type: function with length=" + count);
      case "Update" -> {
        line(depth, label(node));
        node(node.node("function"), depth + 1);
        line(depth + 1, "TwoPoints");
        node(node.node("index"), depth + 2);
        node(node.node("value"), depth + 2);
      }
      default -> {
        line(depth, label(node));
        for (Outline.Branch branch : node.branches()) {
          node(branch.nodes().get(0), depth + 1);
        }
      }
    }
  }

  /** The word that starts the line of a node, or that of the pairs that it is printed as. */
  static String nameOf(Outline node, Glossary words) {
    return switch (node.kind()) {
      case "Block", "While", "If", "String" -> node.kind();
      case "Declaration" -> "Declare";
      case "Guard" -> "Then";
      case "List" -> "Comma";
      case "Update" -> "WriteFunction";
      case "Number", "Boolean" -> "Literal";
      case "Variable" -> "Ident";
      case "Apply" -> node.type() == null ? "App" : "ReadFunction";
      case "Unary", "Binary" ->
          "string".equals(node.type()) ? "Concat" : words.get(node.attribute("operator"));
      default -> words.get(node.kind());
    };
  }

  private String label(Outline node) {
    return nameOf(node, words)
        + switch (node.kind()) {
          case "String" -> ": " + node.attribute("value");
          case "Number", "Boolean" -> ": " + node.attribute("value") + type(node);
          case "Variable" -> ": " + node.attribute("name") + type(node);
          default -> "string".equals(node.type()) ? " | type: String" : type(node);
        };
  }

  private static String type(Outline node) {
    return node.type() == null ? "" : " | type: " + node.type();
  }

  private void guard(Outline guard, int depth) {
    line(depth, "Then");
    node(guard.node("condition"), depth + 1);
    sequence(guard.nodes("body"), depth + 1);
  }

  private void sequence(List<Outline> nodes, int depth) {
    pairs(nodes, depth, count -> "Sequencing");
  }

  /** A list as pairs nested to the left. A pair's label may depend on how many items it holds. */
  private void pairs(List<Outline> items, int depth, IntFunction<String> label) {
    int size = items.size();
    for (int held = size; held > 1; held--) {
      line(depth + size - held, label.apply(held));
    }
    for (int i = 0; i < size; i++) {
      node(items.get(i), depth + size - Math.max(i, 1));
    }
  }

  private void line(int depth, String text) {
    out.line("-".repeat(depth) + text);
  }
}
