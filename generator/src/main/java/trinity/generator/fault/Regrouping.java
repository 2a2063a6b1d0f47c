package trinity.generator.fault;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import trinity.core.Outline;
import trinity.core.Span;
import trinity.generator.Node;
import trinity.generator.Profile;
import trinity.generator.Reading;
import trinity.lexer.Token;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.Stage;

/**
 * A wrong precedence, made by adding the parentheses that it implies. Wherever two operators
 * compete for the operand between them, it may give that operand to the one that should lose.
 */
final class Regrouping {
  /**
   * An operator's first token, and its place.
   *
   * @param hasLeft whether an operand stands before it
   */
  record Operator(String text, boolean hasLeft, boolean hasRight) {
    boolean isIn(List<String> infix) {
      return hasLeft && hasRight && infix.contains(text);
    }

    boolean isPrefix(String prefix) {
      return !hasLeft && text.equals(prefix);
    }
  }

  /** Says whether a contest is decided wrongly. */
  interface Rule {
    boolean flips(Operator first, Operator second, boolean firstShouldWin);
  }

  /** Enough for any test case, and a bound on the work for a long program. */
  private static final int MOST_CHANGES = 8;

  private Regrouping() {}

  static String apply(Profile profile, Reading reading, Rule rule) {
    Reading current = reading;
    for (int i = 0; i < MOST_CHANGES; i++) {
      Span group = findGroup(current, rule);
      if (group == null) {
        break;
      }
      StringBuilder text = new StringBuilder(current.text());
      text.insert(group.end(), ")").insert(group.start(), "(");
      current = profile.read(text.toString(), Stage.PARSE);
      if (profile.language() instanceof LanguageFile && !current.isValid()) {
        // Its grammar has no parentheses, or takes none here.
        return reading.text();
      }
    }
    return current.text();
  }

  private static @Nullable Span findGroup(Reading reading, Rule rule) {
    NavigableMap<Integer, Token> tokens = new TreeMap<>();
    reading.tokens().forEach(token -> tokens.put(token.start(), token));
    for (Node node : reading.nodes()) {
      if (!node.isOperation()) {
        continue;
      }
      Node left = node.children().get(0);
      Node right = last(node);
      Operator own = operatorOf(node, tokens);
      if (node.children().size() > 2 && own.hasRight() && rule.flips(own, own, true)) {
        // A chain or a list, which is one node.
        return new Span(startOf(node.children().get(1), tokens), node.span().end());
      }
      if (left.isOperation() && left.span().start() == node.span().start()) {
        Operator first = operatorOf(left, tokens);
        if (first.hasRight() && rule.flips(first, own, true)) {
          return new Span(startOf(last(left), tokens), node.span().end());
        }
      }
      if (right.isOperation() && right.span().end() == node.span().end()) {
        Operator second = operatorOf(right, tokens);
        if (second.hasLeft() && rule.flips(own, second, false)) {
          return new Span(node.span().start(), endOf(right.children().get(0), tokens));
        }
      }
    }
    return null;
  }

  private static Operator operatorOf(Node node, NavigableMap<Integer, Token> tokens) {
    Node first = node.children().get(0);
    boolean hasLeft = startOf(first, tokens) == node.span().start();
    int start = hasLeft ? endOf(first, tokens) : node.span().start();
    String text = requireNonNull(tokens.ceilingEntry(start)).getValue().text();
    boolean isInfix = node.is(Outline.Category.INFIX);
    return new Operator(text, hasLeft, isInfix || !hasLeft);
  }

  private static Node last(Node node) {
    return node.children().get(node.children().size() - 1);
  }

  private static int startOf(Node operand, NavigableMap<Integer, Token> tokens) {
    return withParentheses(operand, tokens).start();
  }

  private static int endOf(Node operand, NavigableMap<Integer, Token> tokens) {
    return withParentheses(operand, tokens).end();
  }

  /** An outline leaves parentheses out of a node's span. */
  private static Span withParentheses(Node operand, NavigableMap<Integer, Token> tokens) {
    Span span = operand.span();
    while (true) {
      Map.Entry<Integer, Token> before = tokens.lowerEntry(span.start());
      Map.Entry<Integer, Token> after = tokens.ceilingEntry(span.end());
      if (before == null
          || after == null
          || !(before.getValue().text() + after.getValue().text()).equals("()")) {
        return span;
      }
      span = Span.of(before.getValue(), after.getValue());
    }
  }
}
