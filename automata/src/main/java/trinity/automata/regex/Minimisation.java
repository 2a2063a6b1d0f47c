package trinity.automata.regex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Splits the subsets into groups, round by round, until none can be split (Aho, Lam, Sethi and
 * Ullman, algorithm 3.39, after Moore). A subset from which nothing is accepted is in no group.
 */
public final class Minimisation {
  /** A chain of states takes a round for each, and nobody reads that many. */
  private static final int MOST_KEPT = 30;

  /** The group of each subset, or {@link Dfa#NONE}. Groups are numbered by their first members. */
  public record Round(int number, List<Integer> groupOf, int size) {
    public List<List<Integer>> groups() {
      List<List<Integer>> groups = Minimisation.emptyLists(size);
      for (int subset = 0; subset < groupOf.size(); subset++) {
        if (groupOf.get(subset) != Dfa.NONE) {
          groups.get(groupOf.get(subset)).add(subset);
        }
      }
      return groups;
    }

    /** The groups that a row of the table leads to. */
    public List<Integer> targets(List<Integer> row) {
      List<Integer> targets = new ArrayList<>(row.size() + 1);
      for (int target : row) {
        targets.add(target == Dfa.NONE ? Dfa.NONE : groupOf.get(target));
      }
      return targets;
    }
  }

  private final Subsets subsets;
  private final boolean[] isLive;
  private final List<Round> rounds = new ArrayList<>();

  Minimisation(Subsets subsets) {
    this.subsets = subsets;
    isLive = new boolean[subsets.size()];
    findLive();
    // A lexer must still know which expression matched, so each starts with a group of its own.
    Round round = split(0, subset -> subsets.matched(subset).stream().limit(1).toList());
    while (true) {
      if (rounds.size() == MOST_KEPT) {
        rounds.remove(MOST_KEPT - 1);
      }
      rounds.add(round);
      Round before = round;
      round =
          split(
              before.number() + 1,
              subset -> {
                List<Integer> signature = before.targets(subsets.row(subset));
                signature.add(before.groupOf().get(subset));
                return signature;
              });
      if (round.size() == before.size()) {
        return;
      }
    }
  }

  private void findLive() {
    List<List<Integer>> sources = emptyLists(subsets.size());
    List<Integer> pending = new ArrayList<>();
    for (int subset = 0; subset < subsets.size(); subset++) {
      for (int target : subsets.row(subset)) {
        if (target != Dfa.NONE) {
          sources.get(target).add(subset);
        }
      }
      pending.addAll(subsets.matched(subset).isEmpty() ? List.of() : List.of(subset));
    }
    while (!pending.isEmpty()) {
      int subset = pending.remove(pending.size() - 1);
      pending.addAll(isLive[subset] ? List.of() : sources.get(subset));
      isLive[subset] = true;
    }
  }

  private static List<List<Integer>> emptyLists(int count) {
    return IntStream.range(0, count).<List<Integer>>mapToObj(any -> new ArrayList<>()).toList();
  }

  /** An automaton that accepts nothing still keeps its start. */
  private Round split(int number, IntFunction<List<Integer>> signature) {
    Map<List<Integer>, Integer> groups = new HashMap<>();
    List<Integer> groupOf = new ArrayList<>();
    for (int subset = 0; subset < subsets.size(); subset++) {
      boolean isKept = isLive[subset] || subset == 0;
      groupOf.add(
          isKept
              ? groups.computeIfAbsent(signature.apply(subset), any -> groups.size())
              : Dfa.NONE);
    }
    return new Round(number, groupOf, groups.size());
  }

  /** The first ones, and the last. */
  public List<Round> rounds() {
    return rounds;
  }

  /** Its groups are the states of the minimal DFA. */
  public Round last() {
    return rounds.get(rounds.size() - 1);
  }
}
