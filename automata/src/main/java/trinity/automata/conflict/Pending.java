package trinity.automata.conflict;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trinity.automata.grammar.Sets;
import trinity.automata.grammar.Shortest;
import trinity.automata.grammar.Symbol;

/**
 * The symbols that a tree has yet to derive, as a linked list. Equal lists are one object, so a
 * search compares and hashes them at no cost.
 */
final class Pending {
  private final Sets sets;
  private final Shortest shortest;
  private final @Nullable Symbol head;
  private final @Nullable Pending tail;
  private final Map<Symbol, Pending> longer = new HashMap<>(2);

  final int size;

  /** That of the shortest sentence. */
  final int length;

  final boolean isNullable;
  final BitSet first;

  /** The empty list, from which all others are made. */
  Pending(Sets sets, Shortest shortest) {
    this.sets = sets;
    this.shortest = shortest;
    head = null;
    tail = null;
    size = 0;
    length = 0;
    isNullable = true;
    first = new BitSet();
  }

  private Pending(Symbol head, Pending tail) {
    sets = tail.sets;
    shortest = tail.shortest;
    this.head = head;
    this.tail = tail;
    size = tail.size + 1;
    length = tail.length + shortest.length(head);
    isNullable = tail.isNullable && sets.isNullable(head);
    if (sets.isNullable(head)) {
      first = (BitSet) tail.first.clone();
      first.or(sets.first(head));
    } else {
      first = sets.first(head);
    }
  }

  Symbol head() {
    return requireNonNull(head);
  }

  Pending tail() {
    return requireNonNull(tail);
  }

  /** This list, after the symbols from an index on. */
  Pending after(List<Symbol> symbols, int from) {
    Pending list = this;
    for (int i = symbols.size() - 1; i >= from; i--) {
      Pending rest = list;
      list = rest.longer.computeIfAbsent(symbols.get(i), symbol -> new Pending(symbol, rest));
    }
    return list;
  }

  /** This list, and then the symbols from an index on. */
  Pending before(List<Symbol> symbols, int from) {
    List<Symbol> own = new ArrayList<>();
    Pending rest = this;
    for (; rest.size > 0; rest = rest.tail()) {
      own.add(rest.head());
    }
    return rest.after(symbols, from).after(own, 0);
  }
}
