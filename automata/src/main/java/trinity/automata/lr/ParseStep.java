package trinity.automata.lr;

import java.util.List;
import trinity.automata.grammar.Production;
import trinity.core.text.Text;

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

  public Text describe() {
    return switch (action) {
      case SHIFT -> Text.of("shift %s to %s", symbol, state);
      case REDUCE -> Text.of("reduce %s, go to %s", new Production(symbol, symbols), state);
      case ACCEPT -> Text.of("accept");
      case ERROR ->
          symbols.isEmpty()
              ? Text.of("error")
              : Text.of("error: expected %s", Text.either(symbols));
    };
  }
}
