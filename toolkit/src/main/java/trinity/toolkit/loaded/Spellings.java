package trinity.toolkit.loaded;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.automata.regex.Dfa;

/** Finds texts that a lexer takes whole by one of its rules, by searching its automaton. */
public final class Spellings {
  /** The characters to build with, the plainest first. A quote and a backslash often mean more. */
  private static final String CHARACTERS =
      "abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ _.,;:+-*/=<>!?#$%&@^|~()[]{}`'\"\\\n\t";

  private final Dfa dfa;

  /** One character of each class that the automaton tells apart. */
  private final List<String> letters;

  Spellings(Dfa dfa) {
    this.dfa = dfa;
    Map<Integer, String> byClass = new LinkedHashMap<>();
    IntStream.concat(CHARACTERS.codePoints(), dfa.ranges().stream().mapToInt(Dfa.Range::last))
        .forEach(letter -> byClass.putIfAbsent(dfa.classOf(letter), Character.toString(letter)));
    letters = List.copyOf(byClass.values());
  }

  /** The rule that takes the whole of a text; {@link Dfa#NONE} if none does. */
  public int ruleOf(String text) {
    return winnerIn(after(0, text));
  }

  /** Whether a character is an error whatever follows it. The last rule is that of such errors. */
  public boolean startsNothing(String character) {
    return dfa.subsets().get(after(0, character)).alive().equals(List.of(dfa.rules().size() - 1));
  }

  /** Whether a rule takes texts without end, as that of names does. */
  boolean isEndless(int rule) {
    return reachedFrom(0).keySet().stream()
        .filter(subset -> dfa.subsets().get(subset).alive().contains(rule))
        .anyMatch(
            subset ->
                letters.stream()
                    .map(letter -> after(subset, letter))
                    .anyMatch(
                        next ->
                            next != Dfa.NONE
                                && reachedFrom(next).containsKey(subset)
                                && ending(subset, rule) != null));
  }

  /** The shortest text of a rule; null if the rule never wins. */
  public @Nullable String shortest(int rule) {
    return ending(0, rule);
  }

  /**
   * The shortest text of a rule that holds a given one, with {@code …} in its place: {@code "…"}
   * for a string. Null if there is none.
   */
  public @Nullable String around(String inside, int rule) {
    String best = null;
    for (Map.Entry<Integer, String> opening : reachedFrom(0).entrySet()) {
      String closing = ending(after(opening.getKey(), inside), rule);
      if (closing != null
          && (best == null || opening.getValue().length() + 1 + closing.length() < best.length())) {
        best = opening.getValue() + "…" + closing;
      }
    }
    return best;
  }

  /** Texts of a rule that between them take every edge of the minimal automaton on its way. */
  public List<String> alongEachEdge(int rule) {
    Map<List<Integer>, String> texts = new LinkedHashMap<>();
    Map<Integer, Optional<String>> endings = new HashMap<>();
    reachedFrom(0)
        .forEach(
            (subset, opening) -> {
              for (String letter : letters) {
                int next = after(subset, letter);
                endings
                    .computeIfAbsent(next, any -> Optional.ofNullable(ending(next, rule)))
                    .ifPresent(
                        closing ->
                            texts.putIfAbsent(
                                List.of(stateOf(subset), stateOf(next)),
                                opening + letter + closing));
              }
            });
    return texts.values().stream().distinct().toList();
  }

  private @Nullable String ending(int from, int rule) {
    return from == Dfa.NONE
        ? null
        : reachedFrom(from).entrySet().stream()
            .filter(end -> winnerIn(end.getKey()) == rule)
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(null);
  }

  /** Each subset that can be reached, with the shortest way there; the nearest first. */
  private Map<Integer, String> reachedFrom(int start) {
    Map<Integer, String> ways = new LinkedHashMap<>(Map.of(start, ""));
    for (Deque<Integer> pending = new ArrayDeque<>(List.of(start)); !pending.isEmpty(); ) {
      int subset = pending.remove();
      for (String letter : letters) {
        int next = after(subset, letter);
        if (next != Dfa.NONE && !ways.containsKey(next)) {
          ways.put(next, ways.get(subset) + letter);
          pending.add(next);
        }
      }
    }
    return ways;
  }

  private int after(int subset, String text) {
    return text.codePoints()
        .reduce(subset, (from, letter) -> from == Dfa.NONE ? from : dfa.next(from, letter));
  }

  private int stateOf(int subset) {
    return dfa.subsets().get(subset).state();
  }

  private int winnerIn(int subset) {
    return subset == Dfa.NONE || dfa.subsets().get(subset).matched().isEmpty()
        ? Dfa.NONE
        : dfa.subsets().get(subset).matched().get(0);
  }
}
