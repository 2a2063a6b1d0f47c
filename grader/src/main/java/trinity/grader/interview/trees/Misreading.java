package trinity.grader.interview.trees;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.Outline;
import trinity.core.Span;
import trinity.core.Wording;
import trinity.grader.interview.errors.ErrorPlaces;
import trinity.grader.interview.trees.Leaves.Item;
import trinity.grader.reference.RightAnswer;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;

/** Says in the program's own terms how a tree departs from the right one. */
final class Misreading {
  private static final int DEEPEST = 200;

  private final RightAnswer right;
  private final TreeMatch match;
  private final List<TreeEvent> events;

  /** The operators and the operands of the expression at fault, that the answer is rebuilt from. */
  private final List<Outline> operators = new ArrayList<>();

  private final Deque<Outline> operands = new ArrayDeque<>();
  private final Deque<Item> items = new ArrayDeque<>();

  Misreading(RightAnswer right, TreeMatch match) {
    this.right = right;
    this.match = match;
    this.events = match.events();
  }

  Judgement describe(Verdict verdict) {
    Item found =
        match.failedItem() < match.items().size() ? match.items().get(match.failedItem()) : null;
    if (match.failedEvent() == events.size()) {
      return Judgement.of(
          verdict, "the tree goes on past the program's end, with " + show(requireNonNull(found)));
    }
    TreeEvent due = events.get(match.failedEvent());
    Outline expression = outermostOperatorAround(due.node());
    String regrouped = expression == null ? null : regroup(expression);
    if (expression != null && regrouped != null) {
      return right.wrongAt(
          expression, right.quote(expression) + " is read as " + Wording.quote(regrouped));
    }
    String part =
        due.key().contains(".") && !due.sort().isLeaf() && !due.isSymbol()
            ? "the part `" + due.key().substring(due.key().indexOf('.') + 1) + "` of "
            : "";
    return right.at(
        verdict,
        due.node(),
        ("the tree lacks " + part + right.quote(due.node()))
            + (found == null ? "" : ", and has " + show(found) + " in its place"));
  }

  private static String show(Item item) {
    return Wording.quote(
        item.label() == null
            ? item.text()
            : TreeEvent.symbolOf(item.label().keys().iterator().next()));
  }

  private static String operatorOf(Outline node) {
    String operator = node.attribute("operator") + node.attribute("operators");
    return operator.contains(" ") ? "" : operator;
  }

  /** The largest expression of operators alone that has a node as an operator or an operand. */
  private @Nullable Outline outermostOperatorAround(Outline target) {
    Outline outermost = null;
    Span span = target.span();
    for (Outline node = right.tree(); node != null; ) {
      boolean isTarget = node.span().equals(span) && node.kind().equals(target.kind());
      if (!operatorOf(node).isEmpty()) {
        outermost = outermost == null ? node : outermost;
      } else if (!isTarget) {
        outermost = null;
      }
      node = isTarget ? null : ErrorPlaces.childAround(node, span);
    }
    return outermost;
  }

  /** The expression as the answer groups it; null if the answer is no grouping of its parts. */
  private @Nullable String regroup(Outline expression) {
    collect(expression);
    int first = 0;
    while (!isWithin(events.get(first), expression)) {
      first++;
    }
    int start = 0;
    for (int event = 0; event < first; event++) {
      start = Math.max(start, match.itemOf(event) + 1);
    }
    match.items().stream().skip(start).filter(Item::isSure).forEach(items::add);
    String regrouped = rebuild(0);
    return operators.isEmpty() && operands.isEmpty() ? regrouped : null;
  }

  private static boolean isWithin(TreeEvent event, Outline node) {
    return node.span().start() <= event.node().span().start()
        && event.node().span().end() <= node.span().end();
  }

  private void collect(Outline node) {
    if (operatorOf(node).isEmpty()) {
      operands.add(node);
    } else {
      operators.add(node);
      TreeEvent.childrenOf(node).forEach(this::collect);
    }
  }

  private @Nullable String rebuild(int depth) {
    Item item = items.peek();
    if (item == null || depth > DEEPEST) {
      return null;
    }
    Outline node =
        operators.stream().filter(each -> isLabelOf(item, each)).findFirst().orElse(null);
    if (node == null) {
      return operand();
    }
    items.remove();
    operators.remove(node);
    List<Outline> children = TreeEvent.childrenOf(node);
    String left = rebuild(depth + 1);
    String other = children.size() > 1 && left != null ? rebuild(depth + 1) : "";
    if (left == null || other == null) {
      return null;
    }
    String operator = operatorOf(node);
    String text = left + " " + operator + " " + other;
    if (children.size() == 1) {
      boolean isPrefix = right.source().text(node).startsWith(operator);
      text =
          isPrefix ? operator + (operator.matches("\\p{L}+") ? " " : "") + left : left + operator;
    }
    return depth == 0 ? text : "(" + text + ")";
  }

  private static boolean isLabelOf(Item item, Outline node) {
    return item.label() != null
        && item.label().sort() == TreeEvent.Sort.OPEN
        && item.label().keys().contains(node.kind() + " " + operatorOf(node));
  }

  /** The next operand, if the answer has its leaves and operators just here. */
  private @Nullable String operand() {
    Outline operand = operands.poll();
    if (operand == null || events.size() * (long) operands.size() > 10_000_000) {
      return null;
    }
    for (TreeEvent event : events) {
      if (isWithin(event, operand) && (event.sort().isLeaf() || event.isSymbol())) {
        Item item = items.poll();
        if (item == null || !match.shows(item, event)) {
          return null;
        }
      }
    }
    return right.source().text(operand).replaceAll("\\s+", " ");
  }
}
