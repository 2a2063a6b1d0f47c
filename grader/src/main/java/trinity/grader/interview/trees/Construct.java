package trinity.grader.interview.trees;

import trinity.core.Outline;

/**
 * Something that a team may have a label for.
 *
 * @param kind that of the node, such as {@code Binary}
 * @param symbol its operator or fixed literal, such as {@code +}; empty for any node of the kind
 * @param role one of its parts, such as {@code else}; empty for the whole node
 * @param isAssigned whether it is the target of an assignment, which a team may name otherwise
 */
record Construct(String kind, String symbol, String role, boolean isAssigned)
    implements Comparable<Construct> {
  static final Construct BINARY = of("Binary");

  static Construct of(String kind) {
    return new Construct(kind, "", "", false);
  }

  /** A language may give each operator a kind of its own, but teams word them all alike. */
  static String kindOf(Outline node) {
    if (node.attribute("operator").isEmpty()) {
      return node.kind();
    }
    return node.category() == Outline.Category.UNARY ? "Unary" : BINARY.kind;
  }

  /** Whether a tree must show it, since nothing else tells the node from others of its kind. */
  boolean isSymbol() {
    return !symbol.isEmpty();
  }

  boolean isBinary() {
    return kind.equals(BINARY.kind);
  }

  Construct assigned() {
    return new Construct(kind, symbol, role, true);
  }

  @Override
  public int compareTo(Construct other) {
    return toString().compareTo(other.toString());
  }

  @Override
  public String toString() {
    return kind
        + (isSymbol() ? " " + symbol : "")
        + (role.isEmpty() ? "" : "." + role)
        + (isAssigned ? " (assigned)" : "");
  }
}
