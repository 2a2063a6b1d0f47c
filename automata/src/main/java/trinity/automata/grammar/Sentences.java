package trinity.automata.grammar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/** A grammar's shortest sentences: leftmost derivations, taken in order of their least length. */
public final class Sentences {
  private static final int MOST_FORMS = 20_000;
  private static final int LONGEST_FORM = 200;

  /** Among forms of one length, the earlier goes first, so that empty rules cannot loop. */
  private record Form(List<Symbol> symbols, int leastLength, int order) {}

  private Sentences() {}

  /** Up to so many; fewer if the language has no more, or they take too long to find. */
  public static List<List<Symbol>> of(Grammar grammar, Shortest shortest, int wanted) {
    List<List<Symbol>> sentences = new ArrayList<>();
    Set<List<Symbol>> seen = new HashSet<>();
    PriorityQueue<Form> forms =
        new PriorityQueue<>(
            Comparator.comparingInt(Form::leastLength).thenComparingInt(Form::order));
    forms.add(new Form(List.of(grammar.start()), 0, 0));
    while (!forms.isEmpty() && sentences.size() < wanted && seen.size() < MOST_FORMS) {
      List<Symbol> form = forms.remove().symbols();
      int leftmost = (int) form.stream().takeWhile(Symbol::isTerminal).count();
      if (leftmost == form.size()) {
        sentences.add(form);
        continue;
      }
      for (Rule rule : grammar.rulesOf(form.get(leftmost))) {
        List<Symbol> next = new ArrayList<>(form);
        next.remove(leftmost);
        next.addAll(leftmost, rule.body());
        if (next.size() <= LONGEST_FORM && seen.add(next)) {
          forms.add(new Form(next, shortest.length(next, 0), seen.size()));
        }
      }
    }
    return sentences.isEmpty() ? List.of(shortest.tree(grammar.start()).sentence()) : sentences;
  }
}
