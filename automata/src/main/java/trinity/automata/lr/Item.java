package trinity.automata.lr;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Sets;
import trinity.automata.grammar.Symbol;

/** A rule with a dot. Each is made once for its grammar, so they are compared by identity. */
public final class Item {
  private final int number;
  private final Rule rule;
  private final int dot;
  private final BitSet firstOfRest;
  private final boolean isRestNullable;
  private final @Nullable Symbol next;

  Item(int number, Rule rule, int dot, Sets sets) {
    this.number = number;
    this.rule = rule;
    this.dot = dot;
    firstOfRest = sets.first(rule.body(), dot);
    isRestNullable = sets.isNullable(rule.body(), dot);
    next = dot < rule.body().size() ? rule.body().get(dot) : null;
  }

  /** The items of one rule have numbers in a row. */
  public int number() {
    return number;
  }

  public Rule rule() {
    return rule;
  }

  public int dot() {
    return dot;
  }

  /** The symbol after the dot; null if the rule can be reduced. */
  public @Nullable Symbol next() {
    return next;
  }

  /** FIRST of all that is after the dot. */
  public BitSet firstOfRest() {
    return firstOfRest;
  }

  public boolean isRestNullable() {
    return isRestNullable;
  }

  @Override
  public String toString() {
    return rule.withDot(dot);
  }
}
