package trinity.automata.conflict;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.automata.grammar.Derivation;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Sets;
import trinity.automata.grammar.Shortest;
import trinity.automata.grammar.Symbol;
import trinity.automata.lr.Item;

/**
 * A tree that is grown outwards from an item of a conflict. Any symbol that is not expanded by the
 * end gets its shortest sentence.
 */
final class Growth {
  /** The marker for the place of the conflict in {@link #sketch}. */
  private static final String DOT = "•";

  private static final class Node {
    private final Symbol symbol;
    private final List<Node> children = new ArrayList<>();
    private @Nullable Rule rule;
    private @Nullable Derivation chosen;

    Node(Symbol symbol) {
      this.symbol = symbol;
    }

    Node expand(Rule by) {
      rule = by;
      by.body().forEach(child -> children.add(new Node(child)));
      return this;
    }
  }

  private final Shortest shortest;
  private final Node origin;
  private final int dot;
  private Node root;

  /** The symbols after the conflict that nothing has been chosen for, from left to right. */
  private final Deque<Node> open = new ArrayDeque<>();

  /** The root as it was when both trees of an ambiguity met. */
  private @Nullable Node focus;

  Growth(Item item, Shortest shortest) {
    this.shortest = shortest;
    origin = new Node(item.rule().head()).expand(item.rule());
    root = origin;
    dot = item.dot();
    open.addAll(origin.children.subList(dot, origin.children.size()));
  }

  /** Makes the tree the symbol after the dot of another item. */
  void climb(Item parent) {
    Node above = new Node(parent.rule().head()).expand(parent.rule());
    above.children.set(parent.dot(), root);
    open.addAll(above.children.subList(parent.dot() + 1, above.children.size()));
    root = above;
  }

  /** Climbs wherever the steps outwards from an item change from one rule to another. */
  void climbAll(Item from, List<Spot> outwards) {
    Item item = from;
    for (Spot spot : outwards) {
      if (item.dot() == 0) {
        climb(spot.item());
      }
      item = spot.item();
    }
  }

  void expandNext(Rule rule) {
    List<Node> children = open.remove().expand(rule).children;
    for (int i = children.size() - 1; i >= 0; i--) {
      open.push(children.get(i));
    }
  }

  void passNext() {
    open.remove();
  }

  /** Has the first open symbol that can do so give a terminal. Those before it derive nothing. */
  void continueWith(Symbol terminal, Sets sets) {
    Node next = open.remove();
    while (!sets.first(next.symbol).get(terminal.number())) {
      next = open.remove();
    }
    next.chosen = shortest.treeStartingWith(next.symbol, terminal);
  }

  void focusHere() {
    focus = root;
  }

  /** The tree must have reached the added start rule. */
  Example.Reading finish() {
    Derivation whole = derive(root);
    List<Symbol> sentence = whole.sentence();
    Node shown = focus == null || focus == root ? root.children.get(0) : focus;
    return new Example.Reading(
        requireNonNull(origin.rule),
        dot,
        whole.children().get(0),
        sentence.subList(0, sentence.size() - 1),
        lengthBeforeDot(root),
        sketch(shown) + (origin == root ? " " + DOT : ""));
  }

  private Derivation derive(Node node) {
    if (node.rule != null) {
      return Derivation.of(node.rule, node.children.stream().map(this::derive).toList());
    }
    return node.chosen != null ? node.chosen : shortest.tree(node.symbol);
  }

  /** Negative if the conflict is not in this node. */
  private int lengthBeforeDot(Node node) {
    int length = 0;
    for (int i = 0; i <= node.children.size(); i++) {
      if (node == origin && i == dot) {
        return length;
      } else if (i < node.children.size()) {
        int inner = lengthBeforeDot(node.children.get(i));
        if (inner >= 0) {
          return length + inner;
        }
        length += derive(node.children.get(i)).sentence().size();
      }
    }
    return -1;
  }

  /** For instance {@code E⟨E + E⟨E • * E⟩⟩}. A chain of rules of one symbol shows only its ends. */
  private String sketch(Node node) {
    if (node.rule == null) {
      return node.symbol.name();
    }
    List<String> parts = new ArrayList<>();
    for (Node child : node.children) {
      Node shown = child;
      while (shown != origin && shown.children.size() == 1 && shown.children.get(0).rule != null) {
        shown = shown.children.get(0);
      }
      parts.add(sketch(shown));
    }
    if (node == origin) {
      parts.add(dot, DOT);
    }
    return node.symbol + "⟨" + String.join(" ", parts) + "⟩";
  }
}
