package trinity.automata.conflict;

import java.util.ArrayList;
import java.util.List;
import trinity.automata.grammar.Derivation;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Symbol;

/**
 * Sentences that bring a parser to a conflict.
 *
 * @param readings one for each of two actions; just one if no sentence needs the other
 */
public record Example(Kind kind, List<Reading> readings) {
  /** How much the sentences have in common. */
  public enum Kind {
    /** All: one sentence has two trees. */
    AMBIGUOUS,
    /** What the parser has read, and the next terminal. */
    SHARED_PREFIX,
    /** Only the state. The grammar is not at fault, but a method that loses too much context. */
    APART
  }

  /**
   * A sentence, and the tree in which one action of the conflict is right.
   *
   * @param dot the place of the conflict in the rule; at its end for a reduction
   * @param read how many terminals come before the conflict
   * @param sketch the part of the tree that matters, on one line
   */
  public record Reading(
      Rule rule, int dot, Derivation tree, List<Symbol> sentence, int read, String sketch) {
    public boolean reduces() {
      return dot == rule.body().size();
    }

    /** The sentence, with a dot at the conflict. */
    public String marked() {
      List<String> words = new ArrayList<>(sentence.stream().map(Symbol::name).toList());
      words.add(read, "•");
      return String.join(" ", words);
    }
  }

  public boolean isAmbiguous() {
    return kind == Kind.AMBIGUOUS;
  }
}
