package trinity.grader.interview.trees;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trinity.core.Outline;
import trinity.grader.interview.Literals;
import trinity.grader.reference.RightAnswer;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;

/**
 * One thing that any listing of a tree may show, in the order of a walk: a leaf's text, or a point
 * at which a label may stand.
 *
 * @param key the text of a leaf, or the name of a point, such as {@code Binary +} or {@code
 *     If.else}
 */
record TreeEvent(Sort sort, String key, Outline node) {
  /** What happens at an event. */
  enum Sort {
    NAME,
    NUMBER,
    STRING,
    /** Before a node's parts, or before the first child in a role. */
    OPEN,
    /** Between the operands of an operator. */
    BETWEEN,
    CLOSE,
    /** Before each child in a role. */
    EACH,
    /** Teams word declarations and chains of comparisons too freely to be read in order. */
    FREE;

    boolean isLeaf() {
      return compareTo(STRING) <= 0;
    }
  }

  static final String DECLARATION = "Declaration";

  /** The end of the key of a node that is the target of an assignment. */
  static final String ASSIGNED = "-target";

  /** The events of a tree. A declaration may be left out with its initial value. */
  static List<TreeEvent> of(RightAnswer right, boolean withInitialValues) {
    Map<String, TokenKind.Role> roles = new HashMap<>();
    for (Token token : right.tokens()) {
      roles.put(token.text(), token.kind().role());
    }
    Walk walk = new Walk(roles, withInitialValues);
    walk.node(requireNonNull(right.tree()), "");
    return walk.events;
  }

  /** The operator, keyword or fixed literal that a node is about; empty if it has none. */
  static String symbolOf(String key) {
    return key.contains(" ") ? key.substring(key.indexOf(' ') + 1) : "";
  }

  /** Whether the key tells a node from others of its kind, so that a tree must show it. */
  boolean isSymbol() {
    return !sort.isLeaf() && sort != Sort.FREE && key.contains(" ");
  }

  static List<Outline> childrenOf(Outline node) {
    return node.branches().stream().flatMap(branch -> branch.nodes().stream()).toList();
  }

  /** The names that a declaration introduces. */
  static List<String> declaredBy(Outline declaration) {
    return List.of((declaration.attribute("name") + declaration.attribute("names")).split(", "));
  }

  private static final class Walk {
    private final List<TreeEvent> events = new ArrayList<>();
    private final Map<String, TokenKind.Role> roles;
    private final boolean withInitialValues;

    Walk(Map<String, TokenKind.Role> roles, boolean withInitialValues) {
      this.roles = roles;
      this.withInitialValues = withInitialValues;
    }

    void node(Outline node, String role) {
      if (node.kind().equals(DECLARATION) || node.kind().equals("Type")) {
        events.add(new TreeEvent(Sort.FREE, role, node));
        for (Outline value : withInitialValues ? childrenOf(node) : List.<Outline>of()) {
          node(value, "value");
          events.add(new TreeEvent(Sort.FREE, role, value));
        }
        return;
      }
      String text = String.join(" ", node.attributes().values());
      Sort leaf = leafSort(text);
      boolean isChain = !node.attribute("operators").isEmpty() && text.contains(" ");
      String symbol = leaf != null || isChain || text.isEmpty() ? "" : node.kind() + " " + text;
      if (!isChain && (leaf == null || !node.branches().isEmpty())) {
        // A team may well name an element that is assigned otherwise than one that is read.
        add(Sort.OPEN, node.kind() + (role.equals("target") ? ASSIGNED : ""), node);
      }
      add(Sort.OPEN, symbol, node);
      if (leaf != null) {
        events.add(new TreeEvent(leaf, text, node));
      }
      children(node, symbol, isChain);
      add(isChain ? Sort.FREE : Sort.CLOSE, isChain ? node.kind() : symbol, node);
    }

    private void children(Outline node, String symbol, boolean isChain) {
      int count = node.branches().stream().mapToInt(branch -> branch.nodes().size()).sum();
      int index = 0;
      for (Outline.Branch branch : node.branches()) {
        String key = node.kind() + "." + branch.role();
        add(Sort.OPEN, branch.nodes().isEmpty() || isChain ? "" : key, node);
        for (Outline child : branch.nodes()) {
          add(Sort.BETWEEN, index++ == Math.min(1, count - 1) ? symbol : "", node);
          add(isChain ? Sort.FREE : Sort.EACH, key, node);
          node(child, branch.role());
        }
      }
    }

    private void add(Sort sort, String key, Outline node) {
      if (!key.isEmpty()) {
        events.add(new TreeEvent(sort, key, node));
      }
    }

    private @Nullable Sort leafSort(String text) {
      if (text.matches("[0-9.]*[0-9][0-9.]*")) {
        return Sort.NUMBER;
      } else if (roles.get(text) == TokenKind.Role.NAME) {
        return Sort.NAME;
      }
      boolean isQuoted = text.length() > 1 && Literals.isQuoting(text.charAt(0));
      return isQuoted && roles.get(text) == TokenKind.Role.STRING ? Sort.STRING : null;
    }
  }
}
