package trinity.automata.regex;

import java.util.List;
import trinity.core.text.Text;

/**
 * One match of the lexer. Its steps are one for each character read, one for backing up if it read
 * past what it keeps, and one for accepting.
 *
 * @param path the subsets of the {@link Dfa} that it went through, from that of its start
 * @param accepted how many characters had been read at the last accepting state
 * @param end where the next match starts
 * @param outcome the kind of token made; or else {@link #NOTHING} or {@link #ERROR}. Programs read
 *     it, so no locale changes it.
 * @param takenAs the outcome, for a person to read
 * @param backUp why it goes back to {@code end}; empty if it is there already
 * @param reason why the winning rule wins
 */
public record LexMatch(
    int start,
    int end,
    List<Integer> path,
    int accepted,
    String outcome,
    Text takenAs,
    Text backUp,
    Text reason) {
  public static final String NOTHING = "nothing";
  public static final String ERROR = "an error";

  /** Takes a token's kind, or one of the two other outcomes. */
  static Text inWords(String outcome) {
    return switch (outcome) {
      case NOTHING -> Text.inContext("what a lexer takes a text as", "nothing");
      case ERROR -> Text.inContext("what a lexer takes a text as", "an error");
      default -> Text.verbatim(outcome);
    };
  }

  public int steps() {
    return path.size() + (backUp.isEmpty() ? 0 : 1);
  }
}
