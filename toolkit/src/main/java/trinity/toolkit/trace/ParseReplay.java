package trinity.toolkit.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.automata.grammar.Production;
import trinity.automata.lr.LrAutomaton;
import trinity.automata.lr.LrAutomaton.Conflict;
import trinity.automata.lr.LrAutomaton.Entry;
import trinity.automata.lr.LrAutomaton.Move;
import trinity.automata.lr.ParseStep;
import trinity.core.Span;
import trinity.lexer.Token;
import trinity.toolkit.trace.Fork.Tree;

/** Keeps pace with the parser's steps, and at a conflict runs the table both ways. */
public final class ParseReplay {
  /** The most tokens that the two ways are followed for, until they meet again. */
  private static final int FURTHEST = 200;

  /** The most reductions for one conflict. One token may end any number of rules. */
  private static final int MOST_REDUCTIONS = 1000;

  private final LrAutomaton automaton;
  private final List<Token> tokens;
  private Cell top = new Cell(0, new Tree("", Span.at(0), 0, List.of()), null);
  private long reductionsTried;
  private int reductionsLeft;

  /** A place on a stack. Both ways share what lies below the conflict. */
  private record Cell(int state, Tree tree, @Nullable Cell below) {}

  public ParseReplay(LrAutomaton automaton, List<Token> tokens) {
    this.automaton = automaton;
    this.tokens = tokens;
  }

  /** The state that the next step starts in. */
  public int state() {
    return top.state();
  }

  /** The terminal at an index of the input. */
  public String terminal(int next) {
    return next < tokens.size() ? tokens.get(next).kind().name() : LrAutomaton.END_OF_FILE;
  }

  public void take(ParseStep step) {
    if (step.action() == ParseStep.Action.SHIFT) {
      top = shift(top, step.next(), step.state());
    } else if (step.action() == ParseStep.Action.REDUCE) {
      // What was built before a conflict is the same both ways, so its parts are of no use.
      Cell built = reduce(top, new Production(step.symbol(), step.symbols()));
      top = new Cell(step.state(), leaf(built.tree()), built.below());
    }
  }

  /** The work that {@link #fork} has done so far. */
  public long reductionsTried() {
    return reductionsTried;
  }

  /** What each side would build before token {@code next}; null without a conflict, or a tree. */
  public @Nullable Fork fork(int next) {
    Conflict conflict = automaton.states().get(state()).conflictOn(terminal(next));
    if (conflict == null) {
      return null;
    }
    reductionsLeft = MOST_REDUCTIONS;
    Fork fork = followBothWays(conflict, next);
    reductionsTried += MOST_REDUCTIONS - reductionsLeft;
    return reductionsLeft > 0 ? fork : null;
  }

  private @Nullable Fork followBothWays(Conflict conflict, int next) {
    Cell shifted = shift(top, next, conflict.shift().get(conflict.on().indexOf(terminal(next))));
    Cell reduced = reduce(top, automaton.rules().get(conflict.rule()));
    reduced = shiftNext(reduceAll(reduced, next), next);
    for (int at = next + 1; at <= next + FURTHEST && at <= tokens.size(); at++) {
      shifted = reduceAll(shifted, at);
      reduced = reduceAll(reduced, at);
      if (shifted != null && reduced != null && isAlike(shifted, reduced)) {
        return difference(shifted, reduced);
      } else if (shifted == null || reduced == null) {
        return alone(shifted, reduced, next, at);
      }
      shifted = shiftNext(shifted, at);
      reduced = shiftNext(reduced, at);
    }
    return null;
  }

  /** One side has failed; the other goes on until one tree lies across the conflict. */
  private @Nullable Fork alone(@Nullable Cell shifted, @Nullable Cell reduced, int next, int from) {
    Cell stack = shifted != null ? shifted : reduced;
    for (int at = from; stack != null && at <= next + FURTHEST && at <= tokens.size(); at++) {
      stack = reduceAll(stack, at);
      Tree tree = stack == null ? null : across(stack.tree(), tokens.get(next).start());
      if (tree != null) {
        Tree cut = prune(tree, Set.of());
        return shifted != null ? new Fork(cut, null) : new Fork(null, cut);
      }
      stack = shiftNext(stack, at);
    }
    return null;
  }

  /** The smallest part of a tree that has text on both sides of an offset. */
  private static @Nullable Tree across(Tree tree, int offset) {
    if (tree.span().start() >= offset || tree.span().end() <= offset) {
      return null;
    }
    for (Tree child : tree.children()) {
      Tree inner = across(child, offset);
      if (inner != null) {
        return inner;
      }
    }
    return tree;
  }

  /** Reduces until the table would shift or accept; null at an error, or with no reduction left. */
  private @Nullable Cell reduceAll(@Nullable Cell from, int next) {
    for (Cell stack = from; stack != null && reductionsLeft > 0; reductionsLeft--) {
      Entry entry = automaton.states().get(stack.state()).on(terminal(next));
      if (entry == null || entry.move() != Move.REDUCE) {
        return entry == null ? null : stack;
      }
      stack = reduce(stack, automaton.rules().get(entry.target()));
    }
    return null;
  }

  private @Nullable Cell shiftNext(@Nullable Cell stack, int next) {
    return stack == null || next == tokens.size()
        ? null
        : shift(stack, next, targetOf(stack, terminal(next)));
  }

  private Cell shift(Cell stack, int next, int state) {
    return new Cell(state, new Tree(terminal(next), tokens.get(next).span(), 1, List.of()), stack);
  }

  private Cell reduce(Cell stack, Production rule) {
    List<Tree> children = new ArrayList<>();
    Cell below = stack;
    for (int i = 0; i < rule.body().size(); i++) {
      if (below.tree().tokens() > 0) {
        children.add(0, below.tree());
      }
      below = requireNonNull(below.below());
    }
    Span span =
        children.isEmpty()
            ? Span.at(0)
            : Span.of(children.get(0).span(), children.get(children.size() - 1).span());
    // A rule of one symbol groups nothing.
    List<Tree> parts = children.size() == 1 ? children.get(0).children() : children;
    int count = children.stream().mapToInt(Tree::tokens).sum();
    return new Cell(targetOf(below, rule.head()), new Tree(rule.head(), span, count, parts), below);
  }

  private int targetOf(Cell stack, String symbol) {
    return requireNonNull(automaton.states().get(stack.state()).on(symbol)).target();
  }

  /** Whether two stacks differ only in how their trees are built. */
  @SuppressWarnings("ReferenceEquality") // Shared cells are the same object.
  private static boolean isAlike(Cell one, Cell other) {
    Cell a = one;
    Cell b = other;
    while (a != b && a != null && b != null) {
      if (a.state() != b.state() || !a.tree().span().equals(b.tree().span())) {
        return false;
      }
      a = a.below();
      b = b.below();
    }
    return a == b;
  }

  private static Fork difference(Cell shifted, Cell reduced) {
    return shifted.tree().equals(reduced.tree())
        ? difference(requireNonNull(shifted.below()), requireNonNull(reduced.below()))
        : difference(shifted.tree(), reduced.tree());
  }

  private static Fork difference(Tree shifted, Tree reduced) {
    if (spansOf(shifted.children()).equals(spansOf(reduced.children()))) {
      int first =
          IntStream.range(0, shifted.children().size())
              .filter(i -> !shifted.children().get(i).equals(reduced.children().get(i)))
              .findFirst()
              .orElse(-1);
      if (first >= 0) {
        return difference(shifted.children().get(first), reduced.children().get(first));
      }
    }
    return new Fork(prune(shifted, spansIn(reduced)), prune(reduced, spansIn(shifted)));
  }

  private static List<Span> spansOf(List<Tree> trees) {
    return trees.stream().map(Tree::span).toList();
  }

  private static Set<Span> spansIn(Tree tree) {
    Set<Span> spans = new HashSet<>();
    Deque<Tree> rest = new ArrayDeque<>(tree.children());
    while (!rest.isEmpty()) {
      Tree part = rest.pop();
      spans.add(part.span());
      rest.addAll(part.children());
    }
    return spans;
  }

  private static Tree prune(Tree tree, Set<Span> shared) {
    return new Tree(
        tree.symbol(),
        tree.span(),
        tree.tokens(),
        tree.children().stream()
            .map(child -> shared.contains(child.span()) ? leaf(child) : prune(child, shared))
            .toList());
  }

  private static Tree leaf(Tree tree) {
    return new Tree(tree.symbol(), tree.span(), tree.tokens(), List.of());
  }
}
