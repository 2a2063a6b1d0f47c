package trinity.translator.reduction;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.translator.Term;

/**
 * The names of the prelude. They are reduced by their equations, which follow from their
 * definitions: unfolding {@code Z} at each use would bury the program.
 */
public enum Combinator {
  NIL(Integer.MAX_VALUE, "λx,y,z. y", Text.of("the empty state")),
  CONS(
      Integer.MAX_VALUE,
      "λh,t,f. f h t",
      Text.of("the state whose last variable is h, and the others t")),
  HEAD(Integer.MAX_VALUE, "λp. p (λh,t. h)", Text.verbatim("head (cons h t) = h")),
  TAIL(1, "λp. p (λh,t. t)", Text.verbatim("tail (cons h t) = t")),
  Z(
      Integer.MAX_VALUE,
      "λg. (λx. g (λv. x x v)) (λx. g (λv. x x v))",
      Text.verbatim("Z g v = g (Z g) v")),
  APPLY(
      2,
      "Z (λg,f,x. f if x is nil else g (f (head x)) (tail x))",
      Text.of("apply f (cons h t) = apply (f h) t, and apply f nil = f")),
  DO(
      3,
      "λc. Z (λg,s,σ. (g s (s σ)) if (c σ) else σ)",
      Text.verbatim("do c s σ = (do c s (s σ)) if (c σ) else σ")),
  WITHIN(2, "", Text.of("within n i = i, if i is in 0..n; otherwise the program aborts")),
  UPDATE(3, "", Text.of("update f i v = the list f, with v at index i")),
  TEXT(1, "", Text.of("text v = the string that prints v")),
  WRITE(2, "", Text.of("write s σ = σ, and prints s"));

  /** How many arguments make a redex. */
  final int arity;

  private final String word = name().length() == 1 ? name() : name().toLowerCase(Locale.ROOT);
  private final String definition;
  private final Text equation;

  Combinator(int arity, String definition, Text equation) {
    this.arity = arity;
    this.definition = definition;
    this.equation = equation;
  }

  static @Nullable Combinator of(Term term) {
    if (term instanceof Term.Constant constant) {
      for (Combinator combinator : values()) {
        if (combinator.word.equals(constant.text())) {
          return combinator;
        }
      }
    }
    return null;
  }

  /** Its term; empty for a primitive. */
  public String definition() {
    return definition;
  }

  public Text equation() {
    return equation;
  }

  @Override
  public String toString() {
    return word;
  }
}
