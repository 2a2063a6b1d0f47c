package trinity.grader.interview.trees;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.Outline;
import trinity.core.Span;
import trinity.grader.interview.trees.Leaves.Item;
import trinity.grader.reference.RightAnswer;

/**
 * Rebuilds an expression from a tree that has all its parts, grouped otherwise. From the labels and
 * leaves Minus, a, Minus, b, c it makes {@code a - (b - c)}. It needs each label before its
 * operands.
 */
final class Regrouping {
  private static final int MOST_PARTS = 200;

  private final RightAnswer right;
  private final TreeMatch match;
  private final PartOrder order;
  private final List<Outline> operations = new ArrayList<>();
  private final Deque<Outline> operands = new ArrayDeque<>();
  private final Deque<Item> items = new ArrayDeque<>();

  /** The operations and operands as the right tree has them, and as the answer does. */
  private final List<Span> rightOrder = new ArrayList<>();

  private final List<Span> givenOrder = new ArrayList<>();

  Regrouping(RightAnswer right, TreeMatch match, PartOrder order) {
    this.right = right;
    this.match = match;
    this.order = order;
  }

  /** The expression as the answer groups it; null if that is no other grouping of its parts. */
  @Nullable String of(Outline expression) {
    if (!collect(expression) || operations.size() < 2) {
      return null;
    }
    List<TreeEvent> events = match.events();
    int start = 0;
    for (int at = 0; at < events.size() && !isWithin(events.get(at), expression); at++) {
      start = Math.max(start, match.itemOf(at) + 1);
    }
    match.items().stream().skip(start).forEach(items::add);
    String regrouped = rebuild(true);
    return operations.isEmpty() && operands.isEmpty() && !givenOrder.equals(rightOrder)
        ? regrouped
        : null;
  }

  private static boolean isWithin(TreeEvent event, Outline node) {
    return node.span().start() <= event.node().span().start()
        && event.node().span().end() <= node.span().end();
  }

  private static String operatorOf(Outline node) {
    return TreeEvent.isChain(node) ? "" : node.attribute("operator") + node.attribute("operators");
  }

  /** Whether a node is like {@code f[i]}, which binds its first child as an operator does. */
  private boolean isSuffix(Outline node) {
    List<Outline> children = TreeEvent.childrenOf(node);
    return children.size() > 1
        && node.nodes("target").isEmpty()
        && right
            .source()
            .text()
            .substring(
                node.span().start(), Math.max(node.span().start(), children.get(0).span().start()))
            .matches("[(\\s]*")
        && match.events().stream().anyMatch(event -> opens(event, node));
  }

  /** False if the expression is too large, or its parts are printed in another order. */
  private boolean collect(Outline node) {
    rightOrder.add(node.span());
    if (operatorOf(node).isEmpty() && !isSuffix(node)) {
      return operands.add(node);
    }
    operations.add(node);
    List<String> roles = node.branches().stream().map(Outline.Branch::role).toList();
    return rightOrder.size() < MOST_PARTS
        && order.partsOf(node).stream().filter(roles::contains).toList().equals(roles)
        && TreeEvent.childrenOf(node).stream().allMatch(this::collect);
  }

  private static boolean opens(TreeEvent event, Outline node) {
    return event.sort() == TreeEvent.Sort.OPEN
        && event.node().span().equals(node.span())
        && event.construct().role().isEmpty()
        && event.isSymbol() != operatorOf(node).isEmpty();
  }

  private @Nullable String rebuild(boolean isOutermost) {
    for (Item item = items.peek(); item != null; item = items.peek()) {
      Outline node = operationOf(item);
      if (node != null) {
        items.remove();
        operations.remove(node);
        givenOrder.add(node.span());
        String text = operation(node);
        return text == null || isOutermost ? text : "(" + text + ")";
      } else if (item.sort().isLeaf() ? item.isSure() || showsOperand(item) : showsOperand(item)) {
        return operand();
      }
      items.remove();
    }
    return null;
  }

  private @Nullable Outline operationOf(Item item) {
    return operations.stream()
        .filter(
            node ->
                match.events().stream()
                    .anyMatch(event -> opens(event, node) && match.shows(item, event)))
        .findFirst()
        .orElse(null);
  }

  private boolean showsOperand(Item item) {
    return !operands.isEmpty()
        && contentOf(operands.element()).limit(1).anyMatch(event -> match.shows(item, event));
  }

  private Stream<TreeEvent> contentOf(Outline operand) {
    return match.events().stream()
        .filter(event -> isWithin(event, operand) && (event.sort().isLeaf() || event.isSymbol()));
  }

  private @Nullable String operation(Outline node) {
    List<Outline> children = TreeEvent.childrenOf(node);
    List<String> parts = new ArrayList<>();
    while (parts.size() < children.size()) {
      String part = rebuild(false);
      if (part == null) {
        return null;
      }
      parts.add(part);
    }
    String operator = operatorOf(node);
    if (operator.isEmpty()) {
      return withSuffix(node, children, parts);
    } else if (parts.size() > 1) {
      return String.join(" " + operator + " ", parts);
    }
    return right.source().text(node).startsWith(operator)
        ? operator + (operator.matches("\\p{L}+") ? " " : "") + parts.get(0)
        : parts.get(0) + operator;
  }

  /** The node's own brackets and commas, around other children. */
  private String withSuffix(Outline node, List<Outline> children, List<String> parts) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < children.size(); at++) {
      int next = at + 1 < children.size() ? children.get(at + 1).span().start() : node.span().end();
      String between = right.source().text().substring(children.get(at).span().end(), next);
      text.append(parts.get(at)).append(at == 0 ? between.replaceFirst("^[)\\s]+", "") : between);
    }
    return text.toString().replaceAll("\\s+", " ");
  }

  /** The next operand, if the answer has its leaves and operators just here. */
  private @Nullable String operand() {
    Outline operand = operands.poll();
    if (operand == null) {
      return null;
    }
    givenOrder.add(operand.span());
    for (TreeEvent event : contentOf(operand).toList()) {
      while (!items.isEmpty()
          && !items.element().isSure()
          && !match.shows(items.element(), event)) {
        items.remove();
      }
      if (items.isEmpty() || !match.shows(items.remove(), event)) {
        return null;
      }
    }
    return right.source().text(operand).replaceAll("\\s+", " ");
  }
}
