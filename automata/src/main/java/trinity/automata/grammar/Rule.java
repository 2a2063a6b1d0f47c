package trinity.automata.grammar;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.Span;

/**
 * A production.
 *
 * @param rankedAs the terminal that gives it a precedence, if that has one: its last, or the one
 *     that {@code %prec} names
 * @param span its alternative in the file
 * @param label the kind of node that {@code => Label} has it build; otherwise empty
 */
public record Rule(
    int number,
    Symbol head,
    List<Symbol> body,
    @Nullable Symbol rankedAs,
    Span span,
    String label) {
  public @Nullable Rank rank() {
    return rankedAs == null ? null : rankedAs.rank();
  }

  /** The item whose dot stands after so many symbols. */
  public String withDot(int dot) {
    return named().withDot(dot);
  }

  public Production named() {
    return new Production(head.name(), body.stream().map(Symbol::name).toList());
  }

  @Override
  public String toString() {
    return named().toString();
  }
}
