package trinity.generator;

import java.util.ArrayList;
import java.util.List;
import trinity.core.Outline;
import trinity.core.Span;
import trinity.core.Spanned;

/**
 * A node of an outline, with its children at hand in source order.
 *
 * @param role what the node is to its parent
 */
public record Node(Outline outline, String role, List<Node> children) implements Spanned {
  static Node of(Outline outline, String role) {
    List<Node> children = new ArrayList<>();
    for (Outline.Branch branch : outline.branches()) {
      branch.nodes().forEach(child -> children.add(of(child, branch.role())));
    }
    return new Node(outline, role, children);
  }

  public String kind() {
    return outline.kind();
  }

  @Override
  public Span span() {
    return outline.span();
  }

  /** Whether it is an operator with its operands, and so subject to precedence. */
  public boolean isOperation() {
    return outline.category().isOperation();
  }

  public boolean is(Outline.Category category) {
    return outline.category() == category;
  }

  /** This node and all below it, each before its children. */
  public List<Node> all() {
    List<Node> nodes = new ArrayList<>();
    addTo(nodes);
    return nodes;
  }

  private void addTo(List<Node> nodes) {
    nodes.add(this);
    children.forEach(child -> child.addTo(nodes));
  }
}
