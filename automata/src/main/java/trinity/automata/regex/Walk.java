package trinity.automata.regex;

import java.util.ArrayList;
import java.util.List;
import trinity.core.Wording;
import trinity.core.text.Text;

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
        matches.add(walk.rejecting(at, 0, Text.of("No rule matches any text here.")));
        break;
      }
      at = text.offsetByCodePoints(at, walk.accepted);
      int rule = walk.matched(walk.path.get(walk.accepted)).get(0);
      Text winner = Text.inContext("of a lexer", "rule %s", rule + 1);
      matches.add(walk.keeping(at, winner.toString(), winner));
    }
    return matches;
  }

  /** The one match of an expression that must take all of a text, and so never backs up. */
  public static LexMatch whole(Dfa dfa, String text) {
    Walk walk = new Walk(dfa, text, 0, 0);
    int read = walk.path.size() - 1;
    int end = text.offsetByCodePoints(0, read);
    int last = walk.path.get(read);
    if (end < text.length()) {
      String next = Wording.literal(Character.toString(text.codePointAt(end)));
      return walk.rejecting(
          end, read, Text.of("State %s has no edge on %s.", walk.state(last), next));
    } else if (walk.matched(last).isEmpty()) {
      return walk.rejecting(
          end, read, Text.of("The text ends. State %s does not accept.", walk.state(last)));
    }
    Text match = Text.of("a match");
    Text reason = Text.of("The text ends. State %s accepts.", walk.state(last));
    return new LexMatch(0, end, walk.path, read, match.toString(), match, Text.EMPTY, reason);
  }

  private LexMatch rejecting(int end, int read, Text reason) {
    return new LexMatch(
        start,
        end,
        path,
        read,
        LexMatch.ERROR,
        LexMatch.inWords(LexMatch.ERROR),
        Text.EMPTY,
        reason);
  }

  /** The match, given where the lexer's action left it, and what came of it. */
  public LexMatch keeping(int end, String outcome) {
    return keeping(end, outcome, LexMatch.inWords(outcome));
  }

  private LexMatch keeping(int end, String outcome, Text takenAs) {
    int kept = text.codePointCount(start, end);
    Text backUp = kept == path.size() - 1 ? Text.EMPTY : backUp(kept);
    return new LexMatch(start, end, path, accepted, outcome, takenAs, backUp, reason());
  }

  private Text backUp(int kept) {
    List<Text> sentences = new ArrayList<>();
    int beyond = path.size() - 1 - accepted;
    if (beyond != 0) {
      sentences.add(
          Text.of("State %s is stuck, and does not accept.", state(path.get(path.size() - 1))));
      sentences.add(
          Text.count(
              beyond,
              "Go back %s character, to state %s, the last that did.",
              "Go back %s characters, to state %s, the last that did.",
              state(path.get(accepted))));
    }
    if (kept != accepted) {
      sentences.add(
          Text.count(
              accepted - kept,
              "The rule gives back %s character that it only looked at.",
              "The rule gives back %s characters that it only looked at."));
    }
    return Text.join(" ", sentences);
  }

  /** Names the best loser: a rule that is as long, or else the last to lead on the way. */
  private Text reason() {
    List<Integer> best = matched(path.get(accepted));
    int winner = best.get(0);
    if (best.size() > 1) {
      return Text.of(
          "%s and %s match equally far, and the earlier rule wins.",
          pattern(winner), pattern(best.get(1)));
    }
    for (int length = accepted - 1; length > 0; length--) {
      List<Integer> shorter = matched(path.get(length));
      if (!shorter.isEmpty() && shorter.get(0) != winner) {
        return Text.of(
            "%s matches %s and %s only %s, and the longest match wins.",
            pattern(winner),
            Text.count(accepted, "%s character", "%s characters"),
            pattern(shorter.get(0)),
            Text.number(length));
      }
    }
    return Text.of("Only %s matches this far.", pattern(winner));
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
