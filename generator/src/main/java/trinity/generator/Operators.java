package trinity.generator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trinity.core.Outline.Category;
import trinity.toolkit.Stage;

/** A language's operators and their precedence, found out by asking its parser. */
public final class Operators {
  /** How {@code a X b Y c} is read. */
  public enum Grouping {
    LEFT,
    RIGHT,
    /** As one node with three operands. */
    FLAT,
    /** As a syntax error. */
    NONE
  }

  private final Profile profile;
  private final List<String> prefix = new ArrayList<>();
  private final List<String> infix = new ArrayList<>();
  private final List<String> postfix = new ArrayList<>();
  private final List<List<String>> levels;

  public Operators(Profile profile) {
    this.profile = profile;
    for (String spelling : profile.spellings()) {
      addIf(prefix, spelling, applied(spelling, "a"), Category.UNARY);
      addIf(postfix, spelling, followed("a", spelling), Category.UNARY);
      addIf(infix, spelling, "a " + spelling + " b", Category.INFIX);
    }
    postfix.addAll(profile.words("selections"));
    levels = findLevels();
  }

  /** A prefix operator before its operand. */
  public static String applied(String prefix, String operand) {
    return prefix + (Profile.isWord(prefix) ? " " : "") + operand;
  }

  /** An operand before a postfix operator. */
  public static String followed(String operand, String postfix) {
    return operand + (Profile.isWord(postfix) ? " " : "") + postfix;
  }

  /** Whether a text of the operands {@code a}, {@code b} and {@code c} is one operation. */
  public boolean isOperation(String expression) {
    return parse(expression) != null;
  }

  public List<String> prefix() {
    return prefix;
  }

  public List<String> infix() {
    return infix;
  }

  /** With selections such as {@code [i]}, which bind like postfix operators. */
  public List<String> postfix() {
    return postfix;
  }

  /** The infix operators that rank alike, loosest first. */
  public List<List<String>> levels() {
    return levels;
  }

  public Grouping grouping(String first, String second) {
    Node root = parse("a " + first + " b " + second + " c");
    if (root == null) {
      return Grouping.NONE;
    } else if (root.children().size() == 3) {
      return Grouping.FLAT;
    }
    return root.children().get(0).isOperation() ? Grouping.LEFT : Grouping.RIGHT;
  }

  private void addIf(
      List<String> operators, String spelling, String expression, Category category) {
    Node root = parse(expression);
    if (root != null && root.is(category)) {
      operators.add(spelling);
    }
  }

  /** An operator ranks as high as the number of those that it binds tighter than. */
  private List<List<String>> findLevels() {
    Map<Long, List<String>> byRank = new LinkedHashMap<>();
    for (String operator : infix) {
      long rank =
          infix.stream()
              .filter(other -> grouping(other, operator) == Grouping.RIGHT)
              .filter(other -> grouping(operator, other) == Grouping.LEFT)
              .count();
      byRank.computeIfAbsent(rank, key -> new ArrayList<>()).add(operator);
    }
    return byRank.keySet().stream().sorted().map(byRank::get).toList();
  }

  /** The operation that the whole text is, if it is one. */
  private @Nullable Node parse(String draft) {
    String expression = profile.withLeaves(draft);
    Reading reading =
        profile.read(profile.fill("program", profile.fill("use", expression)), Stage.PARSE);
    return reading.nodes().stream()
        .filter(Node::isOperation)
        .filter(node -> node.span().end() - node.span().start() == expression.length())
        .findFirst()
        .orElse(null);
  }
}
