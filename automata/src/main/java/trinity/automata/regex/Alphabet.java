package trinity.automata.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;

/**
 * The classes of characters that no edge of an NFA tells apart. They are the columns of a DFA's
 * table, in place of a million code points.
 */
public final class Alphabet {
  private static final int ALL = Character.MAX_CODE_POINT + 1;

  private final List<BitSet> classes = new ArrayList<>();
  private final List<Dfa.Range> ranges = new ArrayList<>();

  Alphabet(Nfa nfa) {
    List<BitSet> sets =
        nfa.edges().stream().map(Nfa.Edge::characters).filter(Objects::nonNull).distinct().toList();
    TreeSet<Integer> ends = new TreeSet<>(List.of(ALL));
    for (BitSet set : sets) {
      for (int start = set.nextSetBit(0);
          start >= 0;
          start = set.nextSetBit(set.nextClearBit(start))) {
        ends.add(start);
        ends.add(set.nextClearBit(start));
      }
    }
    Map<BitSet, Integer> byMembership = new HashMap<>();
    int start = 0;
    for (int end : ends.tailSet(1)) {
      BitSet membership = new BitSet();
      for (int i = 0; i < sets.size(); i++) {
        membership.set(i, sets.get(i).get(start));
      }
      int number =
          membership.isEmpty()
              ? Dfa.NONE
              : byMembership.computeIfAbsent(membership, any -> classes.size());
      if (number == classes.size()) {
        classes.add(new BitSet());
      }
      if (number != Dfa.NONE) {
        classes.get(number).set(start, end);
      }
      ranges.add(new Dfa.Range(end - 1, number));
      start = end;
    }
  }

  /** Characters that no edge takes have no class. */
  public int size() {
    return classes.size();
  }

  List<Dfa.Range> ranges() {
    return ranges;
  }

  /** One character of a class, and one that is easy to read if it has any. */
  public int memberOf(int number) {
    for (char first : "aA0! ".toCharArray()) {
      int member = classes.get(number).nextSetBit(first);
      if (member >= 0 && member <= '~') {
        return member;
      }
    }
    return classes.get(number).nextSetBit(0);
  }

  /** The characters of some classes, as a pattern would write them. */
  public String label(List<Integer> numbers) {
    BitSet all = new BitSet();
    numbers.forEach(number -> all.or(classes.get(number)));
    return CharacterSets.write(all);
  }
}
