package trinity.generator.shrink;

/**
 * One thing about a program that could be why an implementation fails on it.
 *
 * @param text such as {@code while}, {@code * in +} or {@code missing ;}
 */
public record Trait(Sort sort, String text) implements Comparable<Trait> {
  /** What a trait is about. */
  public enum Sort {
    /** What is wrong with the program. */
    MISTAKE,
    /** The node that a mistake is in. */
    MISTAKEN_CONSTRUCT,
    /** A token, a node or an operator. */
    CONSTRUCT,
    /** What a literal or a name is like, or the types of some operands. */
    DETAIL,
    /** A node within another, or a token that touches another. */
    PAIR,
    /** A list with no items. */
    ABSENCE,
    /** Blanks, lines and comments. */
    LAYOUT
  }

  @Override
  public int compareTo(Trait other) {
    return sort != other.sort ? sort.compareTo(other.sort) : text.compareTo(other.text);
  }

  @Override
  public String toString() {
    return text;
  }
}
