package trinity.grader.interview.trees;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trinity.core.Outline;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Literals;
import trinity.grader.reference.RightAnswer;
import trinity.lexer.TokenKind;

/**
 * One thing that any listing of a tree may show, in the order of a walk: a leaf's text, or a point
 * at which a label may stand.
 *
 * @param text that of a leaf; otherwise empty
 */
record TreeEvent(Sort sort, Construct construct, String text, Outline node) {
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
      return this == NAME || this == NUMBER || this == STRING;
    }
  }

  /** The events of a tree. A declaration may be left out with its initial value. */
  static List<TreeEvent> of(RightAnswer right, PartOrder order, boolean withInitialValues) {
    Walk walk = new Walk(right, order, withInitialValues);
    walk.node(requireNonNull(right.tree()), "");
    return walk.events;
  }

  boolean isSymbol() {
    return construct.isSymbol();
  }

  /**
   * Whether it opens a declaration, whose construct's role says of what, as in {@code parameter}.
   */
  boolean isDeclaration() {
    return sort == Sort.FREE && node.category() == Outline.Category.DECLARATION;
  }

  /** A string with no letter or digit cannot be told from the team's own punctuation. */
  boolean isPunctuation() {
    return sort == Sort.STRING
        && text.replaceAll("\\\\.", "").codePoints().noneMatch(Character::isLetterOrDigit);
  }

  List<String> declaredNames() {
    return List.of((node.attribute("name") + node.attribute("names")).split(", "));
  }

  static List<Outline> childrenOf(Outline node) {
    return node.branches().stream().flatMap(branch -> branch.nodes().stream()).toList();
  }

  /** Whether a node is one of several comparisons in a row, such as {@code a < b <= c}. */
  static boolean isChain(Outline node) {
    return node.attribute("operators").contains(" ");
  }

  private static final class Walk {
    private final List<TreeEvent> events = new ArrayList<>();
    private final Map<String, TokenKind.Role> roles = new HashMap<>();
    private final PartOrder order;
    private final boolean withInitialValues;

    Walk(RightAnswer right, PartOrder order, boolean withInitialValues) {
      right.tokens().forEach(token -> roles.put(token.text(), token.kind().role()));
      this.order = order;
      this.withInitialValues = withInitialValues;
    }

    void node(Outline node, String role) {
      if (node.category() == Outline.Category.DECLARATION
          || node.category() == Outline.Category.FREELY_WORDED) {
        declaration(node, new Construct(Construct.kindOf(node), "", role, false));
        return;
      }
      String text = String.join(" ", node.attributes().values());
      Sort leaf = leafSort(text);
      Construct whole = new Construct(Construct.kindOf(node), "", "", role.equals("target"));
      Construct symbol =
          leaf != null || isChain(node) || text.isEmpty()
              ? null
              : new Construct(Construct.kindOf(node), text, "", false);
      if (!isChain(node) && (leaf == null || !node.branches().isEmpty())) {
        add(Sort.OPEN, whole, node);
      }
      add(Sort.OPEN, symbol, node);
      int lastButOne = Math.min(1, childrenOf(node).size() - 1);
      int children = 0;
      for (String part : order.partsOf(node)) {
        if (part.equals(PartOrder.OWN_TEXT) && leaf != null) {
          events.add(
              new TreeEvent(leaf, whole, leaf == Sort.NAME ? Atoms.bareName(text) : text, node));
        }
        Construct branch = new Construct(Construct.kindOf(node), "", part, false);
        add(Sort.OPEN, node.nodes(part).isEmpty() || isChain(node) ? null : branch, node);
        for (Outline child : order.itemsOf(node, part)) {
          add(Sort.BETWEEN, children++ == lastButOne ? symbol : null, node);
          add(isChain(node) ? Sort.FREE : Sort.EACH, branch, node);
          node(child, part);
        }
      }
      add(isChain(node) ? Sort.FREE : Sort.CLOSE, isChain(node) ? whole : symbol, node);
    }

    private void declaration(Outline node, Construct construct) {
      add(Sort.FREE, construct, node);
      boolean hasValues = withInitialValues && node.category() == Outline.Category.DECLARATION;
      for (Outline value : hasValues ? childrenOf(node) : List.<Outline>of()) {
        node(value, "value");
        add(Sort.FREE, construct, value);
      }
    }

    private void add(Sort sort, @Nullable Construct construct, Outline node) {
      if (construct != null) {
        events.add(new TreeEvent(sort, construct, "", node));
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
