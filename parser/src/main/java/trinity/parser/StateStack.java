package trinity.parser;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import trinity.lexer.TokenKind;

/**
 * The parser's states without its trees: enough to ask what it would accept. Immutable, so trying a
 * token copies nothing.
 */
public final class StateStack {
  private final ParseTable table;
  private final int state;
  private final @Nullable StateStack below;
  private final int depth;

  StateStack(ParseTable table) {
    this(table, table.startState(), null);
  }

  private StateStack(ParseTable table, int state, @Nullable StateStack below) {
    this.table = table;
    this.state = state;
    this.below = below;
    this.depth = below == null ? 0 : below.depth + 1;
  }

  /** Reduces as needed and shifts a token, or the end of the file for null; null if it cannot. */
  public @Nullable StateStack after(@Nullable TokenKind kind) {
    int terminal = table.terminal(kind);
    StateStack stack = this;
    int action = table.action(state, terminal);
    while (action < 0) {
      int rule = -action - 1;
      for (int i = table.length(rule); i > 0; i--) {
        stack = requireNonNull(stack.below);
      }
      stack = new StateStack(table, table.stateAfter(rule, stack.state), stack);
      action = table.action(stack.state, terminal);
    }
    return action == 0 ? null : new StateStack(table, action - 1, stack);
  }

  public int depth() {
    return depth;
  }

  /** A number for the automaton's edge that led here: the top two states together. */
  public int lastEdge() {
    return below == null ? -1 : (below.state << Short.SIZE) | state;
  }
}
