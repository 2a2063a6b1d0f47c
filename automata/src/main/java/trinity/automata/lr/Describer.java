package trinity.automata.lr;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import trinity.automata.Method;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Rank;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Sets;
import trinity.automata.grammar.Symbol;
import trinity.automata.lr.LrAutomaton.Conflict;
import trinity.automata.lr.LrAutomaton.Entry;
import trinity.automata.lr.LrAutomaton.Move;
import trinity.automata.lr.LrAutomaton.Nonterminal;
import trinity.automata.lr.LrAutomaton.Precedence;

/** Writes a table out as an {@link LrAutomaton}, which is what listings and pages show. */
public final class Describer {
  private final LrTable table;
  private final Grammar grammar;
  private final Map<BitSet, Integer> lookaheads = new LinkedHashMap<>();

  private Describer(LrTable table) {
    this.table = table;
    grammar = table.grammar();
  }

  public static LrAutomaton describe(LrTable table) {
    Describer describer = new Describer(table);
    List<LrAutomaton.State> states =
        table.machine().states().stream().map(describer::state).toList();
    return describe(
        table.grammar(),
        table.machine().items().sets(),
        states,
        describer.lookaheads.keySet().stream().map(table.grammar()::namesOf).toList());
  }

  /** The rules, sets and precedences, with no states. */
  public static LrAutomaton describe(Grammar grammar, Sets sets) {
    return describe(grammar, sets, List.of(), List.of());
  }

  private static LrAutomaton describe(
      Grammar grammar, Sets sets, List<LrAutomaton.State> states, List<List<String>> lookaheads) {
    List<Nonterminal> nonterminals = new ArrayList<>();
    for (Symbol symbol : grammar.nonterminals()) {
      List<String> first = new ArrayList<>(grammar.namesOf(sets.first(symbol)));
      first.addAll(sets.isNullable(symbol) ? List.of("ε") : List.of());
      nonterminals.add(new Nonterminal(symbol.name(), first, grammar.namesOf(sets.follow(symbol))));
    }
    List<Precedence> precedences =
        grammar.ranks().stream()
            .map(Rank::declaration)
            .map(
                span ->
                    new Precedence(
                        grammar.source().line(span),
                        grammar.source().text(span).replaceAll("\\s+", " ")))
            .toList();
    return new LrAutomaton(
        grammar.rules().stream().map(Rule::named).toList(),
        nonterminals,
        precedences,
        states,
        lookaheads,
        grammar.end().name());
  }

  private LrAutomaton.State state(ItemSet state) {
    boolean hasLookaheads = table.method().compareTo(Method.LALR) >= 0;
    List<LrAutomaton.Item> items = new ArrayList<>();
    for (Item item : state.items()) {
      BitSet set = hasLookaheads ? state.lookaheads(item) : new BitSet();
      int index = lookaheads.computeIfAbsent(set, any -> lookaheads.size());
      items.add(new LrAutomaton.Item(item.rule().number(), item.dot(), index));
    }
    List<Entry> row = new ArrayList<>();
    Map<Integer, List<String>> reductions = new LinkedHashMap<>();
    List<Conflict> conflicts = new ArrayList<>();
    List<Entry> overruled = new ArrayList<>();
    for (int number : table.terminalsOf(state, false).stream().toArray()) {
      Symbol terminal = grammar.symbols().get(number);
      Settlement settlement = table.settle(state, terminal);
      if (settlement.move() == Move.SHIFT) {
        row.add(shift(state, terminal));
      } else if (settlement.move() == Move.REDUCE) {
        reductions
            .computeIfAbsent(settlement.reduction().number(), any -> new ArrayList<>())
            .add(terminal.name());
      }
      settlement.rulings().forEach(ruling -> conflicts.add(conflict(state, terminal, ruling)));
      if (settlement.left().isConflict()) {
        settlement.left().reductions().stream()
            .skip(settlement.move() == Move.REDUCE ? 1 : 0)
            .forEach(
                rule ->
                    overruled.add(new Entry(List.of(terminal.name()), Move.REDUCE, rule.number())));
      }
    }
    reductions.forEach((rule, names) -> row.add(new Entry(names, Move.REDUCE, rule)));
    state
        .transitions()
        .forEach(
            (symbol, target) -> {
              if (!symbol.isTerminal()) {
                row.add(new Entry(List.of(symbol.name()), Move.GOTO, target.number()));
              }
            });
    row.addAll(overruled);
    return new LrAutomaton.State(items, row, conflicts);
  }

  private Entry shift(ItemSet state, Symbol terminal) {
    return terminal == grammar.end()
        ? new Entry(List.of(terminal.name()), Move.ACCEPT, -1)
        : new Entry(
            List.of(terminal.name()),
            Move.SHIFT,
            requireNonNull(state.transitions().get(terminal)).number());
  }

  private Conflict conflict(ItemSet state, Symbol terminal, Ruling ruling) {
    return new Conflict(
        List.of(terminal.name()),
        List.of(shift(state, terminal).target()),
        ruling.rule().number(),
        Objects.requireNonNullElse(ruling.winner(), Move.SHIFT),
        ruling.reason(),
        ruling.levelsWith(terminal));
  }
}
