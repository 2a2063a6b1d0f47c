package trinity.automata.regex;

import java.util.ArrayList;
import java.util.List;
import trinity.core.Wording;

/** The way of a DFA through a text until it is stuck, and the longest match along that way. */
public final class Walk {
  private final Dfa dfa;
  private final String text;
  private final int start;
  private final List<Integer> path = new ArrayList<>();

  /** How many characters had been read at the last accepting state. */
  private int accepted;

  public Walk(Dfa dfa, String text, int start, int firstSubset) {
    this.dfa = dfa;
    this.text = text;
    this.start = start;
    int at = start;
    for (int subset = firstSubset; subset != Dfa.NONE; ) {
      path.add(subset);
      accepted = matched(subset).isEmpty() ? accepted : path.size() - 1;
      subset = at < text.length() ? dfa.next(subset, text.codePointAt(at)) : Dfa.NONE;
      at = subset == Dfa.NONE ? at : text.offsetByCodePoints(at, 1);
    }
  }

  /**
   * Cuts a text into its longest matches, as a lexer does. Where no rule matches, or one matches
   * only the empty string, the last match is an error.
   */
  public static List<LexMatch> scan(Dfa dfa, String text) {
    List<LexMatch> matches = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      Walk walk = new Walk(dfa, text, at, 0);
      if (walk.accepted == 0) {
        matches.add(
            new LexMatch(
                at, at, walk.path, 0, LexMatch.ERROR, "", "No rule matches any text here."));
        break;
      }
      at = text.offsetByCodePoints(at, walk.accepted);
      int rule = walk.matched(walk.path.get(walk.accepted)).get(0);
      matches.add(walk.keeping(at, "rule " + (rule + 1)));
    }
    return matches;
  }

  /** The subsets that it went through, from that of its start. */
  public List<Integer> path() {
    return path;
  }

  /** Whether it read all the text, and ended in an accepting state. */
  public boolean acceptsAll() {
    return !matched(path.get(accepted)).isEmpty()
        && accepted == text.codePointCount(start, text.length());
  }

  /** The match, given where the lexer's action left it, and what came of it. */
  public LexMatch keeping(int end, String outcome) {
    int kept = text.codePointCount(start, end);
    String backUp = kept == path.size() - 1 ? "" : backUp(kept);
    return new LexMatch(start, end, path, accepted, outcome, backUp, reason());
  }

  private String backUp(int kept) {
    int beyond = path.size() - 1 - accepted;
    String toAccepting =
        beyond == 0
            ? ""
            : "State "
                + state(path.get(path.size() - 1))
                + " is stuck, and does not accept. Go back "
                + Wording.count(beyond, "character")
                + ", to state "
                + state(path.get(accepted))
                + ", the last that did. ";
    String givenBack =
        kept == accepted
            ? ""
            : "The rule gives back "
                + Wording.count(accepted - kept, "character")
                + " that it only looked at.";
    return (toAccepting + givenBack).strip();
  }

  /** Names the best loser: a rule that is as long, or else the last to lead on the way. */
  private String reason() {
    List<Integer> best = matched(path.get(accepted));
    int winner = best.get(0);
    if (best.size() > 1) {
      return pattern(winner)
          + " and "
          + pattern(best.get(1))
          + " match equally far, and the earlier rule wins.";
    }
    for (int length = accepted - 1; length > 0; length--) {
      List<Integer> shorter = matched(path.get(length));
      if (!shorter.isEmpty() && shorter.get(0) != winner) {
        return pattern(winner)
            + " matches "
            + Wording.count(accepted, "character")
            + " and "
            + pattern(shorter.get(0))
            + " only "
            + Wording.grouped(length)
            + ", and the longest match wins.";
      }
    }
    return "Only " + pattern(winner) + " matches this far.";
  }

  private List<Integer> matched(int subset) {
    return dfa.subsets().get(subset).matched();
  }

  private int state(int subset) {
    return dfa.subsets().get(subset).state();
  }

  private String pattern(int rule) {
    return "`" + dfa.rules().get(rule).pattern() + "`";
  }
}
