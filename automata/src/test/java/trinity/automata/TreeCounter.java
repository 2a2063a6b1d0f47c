package trinity.automata;

import java.util.ArrayList;
import java.util.List;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Symbol;

/** Counts the trees of a sentence by brute force, with no automaton. Two stands for any more. */
public final class TreeCounter {
  private final int[][][] trees;

  private TreeCounter(Grammar grammar, List<String> sentence) {
    int length = sentence.size();
    trees = new int[grammar.symbols().size()][length + 1][length + 1];
    for (Symbol terminal : grammar.terminals()) {
      for (int at = 0; at < length; at++) {
        trees[terminal.number()][at][at + 1] = terminal.name().equals(sentence.get(at)) ? 1 : 0;
      }
    }
    for (int width = 0; width <= length; width++) {
      for (int from = 0; from + width <= length; from++) {
        countAll(grammar, from, from + width);
      }
    }
  }

  private void countAll(Grammar grammar, int from, int to) {
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Symbol head : grammar.nonterminals()) {
        int count = 0;
        for (Rule rule : grammar.rulesOf(head)) {
          count = Math.min(2, count + ways(rule.body(), from, to));
        }
        grew |= count > trees[head.number()][from][to];
        trees[head.number()][from][to] = count;
      }
    }
  }

  private int ways(List<Symbol> body, int from, int to) {
    int count = body.isEmpty() && from == to ? 1 : 0;
    for (int cut = from; cut <= to && !body.isEmpty(); cut++) {
      int first = trees[body.get(0).number()][from][cut];
      count += first == 0 ? 0 : first * ways(body.subList(1, body.size()), cut, to);
    }
    return Math.min(2, count);
  }

  public static int count(Grammar grammar, List<?> sentence) {
    List<String> names = sentence.stream().map(Object::toString).toList();
    return new TreeCounter(grammar, names).trees[grammar.start().number()][0][names.size()];
  }

  /** Every string of a, b and c up to a length, shortest first. */
  public static List<List<String>> strings(int longest) {
    List<List<String>> all = new ArrayList<>(List.of(List.of()));
    for (int i = 0; all.get(i).size() < longest; i++) {
      for (String letter : List.of("a", "b", "c")) {
        List<String> longer = new ArrayList<>(all.get(i));
        longer.add(letter);
        all.add(longer);
      }
    }
    return all;
  }
}
