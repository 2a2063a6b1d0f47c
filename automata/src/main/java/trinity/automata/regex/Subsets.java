package trinity.automata.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import trinity.automata.Refusal;
import trinity.core.text.Text;

/**
 * The subset construction (Aho, Lam, Sethi and Ullman, algorithm 3.20). Subsets are numbered
 * breadth first, and the empty one is {@link Dfa#NONE}.
 */
public final class Subsets {
  private static final int MOST_STATES = 10_000;
  private static final int MOST_CELLS = 1_000_000;

  private final Nfa nfa;
  private final Alphabet alphabet;
  private final List<BitSet> subsets = new ArrayList<>();
  private final Map<BitSet, Integer> numbers = new HashMap<>();
  private final List<List<Integer>> rows = new ArrayList<>();

  Subsets(Nfa nfa) {
    this.nfa = nfa;
    alphabet = new Alphabet(nfa);
    int[] members = IntStream.range(0, alphabet.size()).map(alphabet::memberOf).toArray();
    numberOf(BitSet.valueOf(new long[] {1}));
    while (rows.size() < subsets.size()) {
      BitSet unmarked = subsets.get(rows.size());
      rows.add(IntStream.of(members).mapToObj(c -> numberOf(nfa.move(unmarked, c))).toList());
    }
  }

  /** The number of the ε-closure of some states, which is added if it is new. */
  private int numberOf(BitSet states) {
    if (states.isEmpty()) {
      return Dfa.NONE;
    }
    BitSet closure = nfa.closure(states);
    int number = numbers.computeIfAbsent(closure, any -> size());
    if (number == size()) {
      subsets.add(closure);
    }
    if (size() > MOST_STATES) {
      throw Refusal.tooLarge(Text.of("the DFA"), Text.count(MOST_STATES, "%s state", "%s states"));
    } else if (size() * alphabet.size() > MOST_CELLS) {
      throw Refusal.tooLarge(
          Text.of("the DFA's table"), Text.count(MOST_CELLS, "%s cell", "%s cells"));
    }
    return number;
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  public int size() {
    return subsets.size();
  }

  /** Its states of the NFA. */
  public BitSet members(int subset) {
    return subsets.get(subset);
  }

  /** Where each class of characters leads. */
  public List<Integer> row(int subset) {
    return rows.get(subset);
  }

  /** The expressions that accept in a subset. The first of them wins. */
  public List<Integer> matched(int subset) {
    return IntStream.range(0, nfa.finals().size())
        .filter(rule -> subsets.get(subset).get(nfa.finals().get(rule)))
        .boxed()
        .toList();
  }

  /** The expressions that have any state in a subset. */
  List<Integer> alive(int subset) {
    List<Integer> finals = nfa.finals();
    return IntStream.range(0, finals.size())
        .filter(
            rule ->
                members(subset).previousSetBit(finals.get(rule))
                    > (rule == 0 ? -1 : finals.get(rule - 1)))
        .boxed()
        .toList();
  }

  /** A shortest text that leads to a subset: the way by which it was found. */
  String wordFor(int subset) {
    StringBuilder reversed = new StringBuilder();
    for (int target = subset; target > 0; ) {
      int source = 0;
      while (!row(source).contains(target)) {
        source++;
      }
      reversed.appendCodePoint(alphabet.memberOf(row(source).indexOf(target)));
      target = source;
    }
    return reversed.reverse().toString();
  }

  /** A, B, … Z, AA, AB, as in a spreadsheet. */
  public static String nameOf(int subset) {
    return (subset < 26 ? "" : nameOf(subset / 26 - 1)) + (char) ('A' + subset % 26);
  }
}
