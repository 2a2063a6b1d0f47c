package trinity.automata.lr;

import java.util.List;
import trinity.automata.grammar.Production;
import trinity.core.Wording;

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

  public String describe() {
    return switch (action) {
      case SHIFT -> "shift " + symbol + " to " + state;
      case REDUCE -> "reduce " + new Production(symbol, symbols) + ", go to " + state;
      case ACCEPT -> "accept";
      case ERROR -> symbols.isEmpty() ? "error" : "error: expected " + Wording.either(symbols);
    };
  }
}
