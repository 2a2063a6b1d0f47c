package trinity.automata.lr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import trinity.automata.Method;
import trinity.automata.grammar.Generator;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Symbol;
import trinity.automata.lr.LrAutomaton.Move;

/**
 * The table of one LR method (Aho, Lam, Sethi and Ullman, algorithms 4.46 and 4.56). The methods
 * differ only in the terminals on which an item reduces. Cells are worked out when they are asked.
 */
public final class LrTable {
  private final Machine machine;
  private final Method method;
  private final Grammar grammar;
  private final BitSet anyTerminal = new BitSet();

  /** Takes the canonical machine for LR(1), and the other one for the rest. */
  public LrTable(Machine machine, Method method) {
    this.machine = machine;
    this.method = method;
    grammar = machine.items().grammar();
    anyTerminal.set(0, grammar.terminals().size());
  }

  public Machine machine() {
    return machine;
  }

  public Method method() {
    return method;
  }

  public Grammar grammar() {
    return grammar;
  }

  /** The terminals on which an item reduces, once its dot is at the end. */
  private BitSet lookaheads(ItemSet state, Item item) {
    return switch (method) {
      case LR0 -> anyTerminal;
      case SLR -> machine.items().sets().follow(item.rule().head());
      default -> state.lookaheads(item);
    };
  }

  public Cell cell(ItemSet state, Symbol terminal) {
    boolean shifts = false;
    List<Rule> reductions = new ArrayList<>();
    for (Item item : state.items()) {
      shifts |= item.next() == terminal;
      if (item.next() == null && lookaheads(state, item).get(terminal.number())) {
        reductions.add(item.rule());
      }
    }
    reductions.sort(Comparator.comparingInt(Rule::number));
    return new Cell(state, terminal, shifts, reductions);
  }

  public Settlement settle(ItemSet state, Symbol terminal) {
    return Settlement.of(cell(state, terminal), grammar.generator());
  }

  /** The terminals on which a state has at least one action, or at least two. */
  BitSet terminalsOf(ItemSet state, boolean onlyContested) {
    BitSet used = new BitSet();
    BitSet contested = new BitSet();
    for (Item item : state.items()) {
      Symbol next = item.next();
      if (next != null && next.isTerminal()) {
        used.set(next.number());
      }
    }
    for (Item item : state.items()) {
      if (item.next() == null) {
        BitSet again = (BitSet) lookaheads(state, item).clone();
        again.and(used);
        contested.or(again);
        used.or(lookaheads(state, item));
      }
    }
    return onlyContested ? contested : used;
  }

  /** The cells with more than one action, before any precedence. */
  public Stream<Cell> contested() {
    return machine.states().stream().flatMap(state -> contestedIn(state).stream());
  }

  public List<Cell> contestedIn(ItemSet state) {
    return terminalsOf(state, true).stream()
        .mapToObj(terminal -> cell(state, grammar.symbols().get(terminal)))
        .toList();
  }

  /** The conflicts that precedence leaves. */
  public List<Settlement> conflicts() {
    List<Settlement> conflicts =
        contested()
            .map(cell -> Settlement.of(cell, grammar.generator()))
            .filter(settlement -> settlement.left().isConflict())
            .toList();
    if (conflicts.isEmpty()
        || !List.of(Generator.NONE, Generator.BISON).contains(grammar.generator())) {
      return conflicts;
    }
    BitSet reached = reachedAfterPrecedence();
    return conflicts.stream().filter(each -> reached.get(each.left().state().number())).toList();
  }

  /** Bison does not report a state to which precedence has cut every shift. */
  private BitSet reachedAfterPrecedence() {
    BitSet reached = new BitSet();
    reached.set(0);
    Deque<ItemSet> pending = new ArrayDeque<>(List.of(machine.states().get(0)));
    while (!pending.isEmpty()) {
      ItemSet state = pending.remove();
      BitSet contested = terminalsOf(state, true);
      state
          .transitions()
          .forEach(
              (symbol, target) -> {
                if (!reached.get(target.number())
                    && (!contested.get(symbol.number())
                        || settle(state, symbol).move() == Move.SHIFT)) {
                  reached.set(target.number());
                  pending.add(target);
                }
              });
    }
    return reached;
  }
}
