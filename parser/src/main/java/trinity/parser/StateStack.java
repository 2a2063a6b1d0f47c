package trinity.parser;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import trinity.lexer.TokenKind;

/** The parser's states without its trees: enough to ask what it would accept. */
final class StateStack {
  private final ParseTable table;
  private int[] states;
  private int top;

  StateStack(ParseTable table) {
    this(table, new int[] {table.startState()}, 0);
  }

  private StateStack(ParseTable table, int[] states, int top) {
    this.table = table;
    this.states = states;
    this.top = top;
  }

  StateStack copy() {
    return new StateStack(table, Arrays.copyOf(states, top + 8), top);
  }

  /** Reduces as needed and shifts a token, or the end of the file for null; false if it cannot. */
  boolean feed(@Nullable TokenKind kind) {
    int terminal = table.terminal(kind);
    int action = table.action(states[top], terminal);
    while (action < 0) {
      int rule = -action - 1;
      top -= table.length(rule);
      push(table.stateAfter(rule, states[top]));
      action = table.action(states[top], terminal);
    }
    if (action > 0) {
      push(action - 1);
    }
    return action > 0;
  }

  private void push(int state) {
    if (++top == states.length) {
      states = Arrays.copyOf(states, 2 * top);
    }
    states[top] = state;
  }
}
