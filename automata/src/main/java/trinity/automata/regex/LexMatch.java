package trinity.automata.regex;

import java.util.List;

/**
 * One match of the lexer. Its steps are one for each character read, one for backing up if it read
 * past what it keeps, and one for accepting.
 *
 * @param path the subsets of the {@link Dfa} that it went through, from that of its start
 * @param accepted how many characters had been read at the last accepting state
 * @param end where the next match starts
 * @param outcome the kind of token made; or else {@code nothing} or {@code an error}
 * @param backUp why it goes back to {@code end}; empty if it is there already
 * @param reason why the winning rule wins
 */
public record LexMatch(
    int start,
    int end,
    List<Integer> path,
    int accepted,
    String outcome,
    String backUp,
    String reason) {
  public static final String ERROR = "an error";

  public int steps() {
    return path.size() + (backUp.isEmpty() ? 0 : 1);
  }
}
