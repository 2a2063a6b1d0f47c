package trinity.automata.grammar;

import trinity.core.Span;

/**
 * What one declaration of precedence gives its terminals.
 *
 * @param level from 0, the loosest
 */
public record Rank(int level, Grouping grouping, Span declaration) {
  /** How a chain of operators of one level is read. */
  public enum Grouping {
    LEFT,
    RIGHT,
    NONASSOC,
    /** Bison's {@code %precedence}, which leaves a chain in conflict. */
    UNSTATED;

    /** By the word that declares it, with or without a {@code %}. */
    public static Grouping named(String word) {
      return switch (word.replace("%", "")) {
        case "left" -> LEFT;
        case "right" -> RIGHT;
        case "precedence" -> UNSTATED;
        default -> NONASSOC;
      };
    }
  }
}
