package trinity.automata.grammar;

import org.jspecify.annotations.Nullable;
import trinity.core.Span;

/**
 * A terminal or a nonterminal. A grammar makes each of its symbols once, so they are compared by
 * identity.
 */
public final class Symbol {
  static final String ACTION_PREFIX = "$@";

  private final int number;
  private final String name;
  private final boolean isTerminal;
  private final Span span;
  private final @Nullable Rank rank;

  Symbol(int number, String name, boolean isTerminal, Span span, @Nullable Rank rank) {
    this.number = number;
    this.name = name;
    this.isTerminal = isTerminal;
    this.span = span;
    this.rank = rank;
  }

  /** Its index among the grammar's symbols, of which the terminals come first. */
  public int number() {
    return number;
  }

  /** As the file writes it, with any quotes. */
  public String name() {
    return name;
  }

  public boolean isTerminal() {
    return isTerminal;
  }

  /** Whether it stands for an action in the middle of a rule. */
  public boolean isAction() {
    return !isTerminal && name.startsWith(ACTION_PREFIX);
  }

  /** The head of a nonterminal's first rule, or a terminal's first mention. */
  public Span span() {
    return span;
  }

  public @Nullable Rank rank() {
    return rank;
  }

  @Override
  public String toString() {
    return name;
  }
}
