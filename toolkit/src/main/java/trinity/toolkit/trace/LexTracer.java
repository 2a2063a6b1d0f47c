package trinity.toolkit.trace;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trinity.core.Wording;
import trinity.lexer.Lexer;
import trinity.toolkit.automata.Dfa;
import trinity.toolkit.pipeline.Compilation;

/**
 * Follows each match of the real lexer through its automaton. The lexer says where matches start,
 * as an action may give characters back or change the lexical state; the automaton says why.
 */
public final class LexTracer {
  private final Dfa dfa;
  private final String text;
  private final List<Beginning> beginnings = new ArrayList<>();
  private final BitSet errors = new BitSet();
  private final Map<Integer, String> tokens = new HashMap<>();

  private record Beginning(int offset, int lexicalState) {}

  public LexTracer(Compilation<?, ?> compilation, Dfa dfa) {
    this.dfa = dfa;
    this.text = compilation.source().text();
    Lexer lexer = compilation.language().newLexer();
    lexer.watch(this::begin);
    Lexer.Scan scan = lexer.scan(compilation.source());
    scan.tokens().forEach(token -> tokens.put(token.start(), token.kind().name()));
    scan.errors().forEach(error -> errors.set(error.span().start()));
  }

  private void begin(int offset, int lexicalState) {
    Beginning next = new Beginning(offset, lexicalState);
    if (beginnings.isEmpty() || !next.equals(beginnings.get(beginnings.size() - 1))) {
      beginnings.add(next);
    }
  }

  /** The matches in order, each followed only when it is asked for. */
  public Stream<LexMatch> matches() {
    return IntStream.range(0, beginnings.size())
        .mapToObj(
            i ->
                follow(
                    beginnings.get(i),
                    i + 1 < beginnings.size() ? beginnings.get(i + 1).offset() : text.length()));
  }

  private LexMatch follow(Beginning beginning, int end) {
    int subset = dfa.starts().get(beginning.lexicalState() / 2).subset();
    List<Integer> path = new ArrayList<>(List.of(subset));
    int accepted = 0;
    int start = beginning.offset();
    int at = start;
    while (at < text.length() && (subset = dfa.next(subset, text.codePointAt(at))) != Dfa.NONE) {
      path.add(subset);
      at = text.offsetByCodePoints(at, 1);
      accepted = matched(subset).isEmpty() ? accepted : path.size() - 1;
    }
    String backUp = at == end ? "" : backUp(path, accepted, text.codePointCount(start, end));
    return new LexMatch(
        start, end, path, accepted, outcome(start, end), backUp, reason(path, accepted));
  }

  private String outcome(int start, int end) {
    String otherwise = errors.get(start, end).isEmpty() ? "nothing" : "an error";
    return start < end ? tokens.getOrDefault(start, otherwise) : otherwise;
  }

  private String backUp(List<Integer> path, int accepted, int kept) {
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
  private String reason(List<Integer> path, int accepted) {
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
