package trinity.toolkit.trace;

import java.util.List;

/**
 * One move of the LR parser.
 *
 * @param symbol the head of the rule in a reduction; otherwise the next terminal
 * @param symbols the body of the rule in a reduction; at an error, the terminals that would fit
 * @param state the state that a shift or a reduction leads to
 * @param next the index of the first token that is still unread before the move
 */
public record ParseStep(Action action, String symbol, List<String> symbols, int state, int next) {
  /** What an LR table can say. */
  public enum Action {
    SHIFT,
    REDUCE,
    ACCEPT,
    ERROR
  }
}
