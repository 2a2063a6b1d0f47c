package trinity.toolkit.automata.extract;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java_cup.internal_error;
import java_cup.lalr_item;
import java_cup.lalr_state;
import java_cup.non_terminal;
import java_cup.parse_action;
import java_cup.parse_action_table;
import java_cup.parse_reduce_table;
import java_cup.production;
import java_cup.reduce_action;
import java_cup.shift_action;
import java_cup.symbol_part;
import java_cup.terminal;
import java_cup.terminal_set;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Production;
import trinity.automata.grammar.Sets;
import trinity.automata.lr.Describer;
import trinity.automata.lr.LrAutomaton;
import trinity.automata.lr.LrAutomaton.Entry;
import trinity.automata.lr.LrAutomaton.Item;
import trinity.automata.lr.LrAutomaton.Move;
import trinity.automata.lr.LrAutomaton.Nonterminal;
import trinity.automata.read.GrammarFiles;
import trinity.core.Source;

/** Runs CUP on a grammar, and reads the automaton out of the static fields that it leaves. */
final class LrExtractor {
  private final parse_action_table actions = new parse_action_table();
  private final parse_reduce_table gotos = new parse_reduce_table();
  private final List<List<String>> lookaheads = new ArrayList<>();
  private final Grammar grammar;

  private LrExtractor(Grammar grammar) {
    this.grammar = grammar;
  }

  /** CUP cannot be kept from writing a parser, which goes to {@code scratch}. */
  static LrAutomaton extract(Path file, Path scratch) throws Exception {
    InputStream standardInput = System.in;
    java_cup.Main.main(
        new String[] {"-nosummary", "-nowarn", "-destdir", scratch.toString(), file.toString()});
    System.setIn(standardInput);
    Source source = new Source(file.toString(), Files.readString(file));
    return new LrExtractor(requireNonNull(GrammarFiles.read(source).value())).describe();
  }

  private LrAutomaton describe() throws internal_error {
    List<Production> rules = new ArrayList<>();
    for (int i = 0; i < production.number(); i++) {
      rules.add(rule(production.find(i)));
    }
    List<lalr_state> machine = listOf(lalr_state.all(), lalr_state.class);
    machine.sort(Comparator.comparingInt(lalr_state::index));
    List<LrAutomaton.State> states = new ArrayList<>();
    for (lalr_state state : machine) {
      state.build_table_entries(actions, gotos);
      states.add(
          new LrAutomaton.State(
              items(state, rules),
              row(state.index()),
              new SettledConflicts(grammar, rules).in(state)));
    }
    LrAutomaton written = Describer.describe(grammar, new Sets(grammar));
    return new LrAutomaton(
        rules,
        written.nonterminals().stream().map(LrExtractor::inCupsOrder).toList(),
        written.precedences(),
        states,
        lookaheads,
        LrAutomaton.END_OF_FILE);
  }

  private static Production rule(production rule) throws internal_error {
    List<String> body = new ArrayList<>();
    for (int i = 0; i < rule.rhs_length(); i++) {
      body.add(((symbol_part) rule.rhs(i)).the_symbol().name());
    }
    return new Production(rule.lhs().the_symbol().name(), body);
  }

  private List<Item> items(lalr_state state, List<Production> rules) {
    List<Item> items = new ArrayList<>();
    for (lalr_item item : listOf(state.items().all(), lalr_item.class)) {
      List<String> lookahead = names(item.lookahead());
      if (!lookaheads.contains(lookahead)) {
        lookaheads.add(lookahead);
      }
      items.add(
          new Item(item.the_production().index(), item.dot_pos(), lookaheads.indexOf(lookahead)));
    }
    items.sort(
        Comparator.comparing((Item item) -> item.dot() == 0 && !isStart(rules.get(item.rule())))
            .thenComparing(item -> -item.dot())
            .thenComparing(Item::rule));
    return items;
  }

  private List<Entry> row(int state) {
    List<Entry> row = new ArrayList<>();
    Map<Integer, List<String>> reductions = new LinkedHashMap<>();
    for (int i = 0; i < terminal.number(); i++) {
      parse_action action = actions.under_state[state].under_term[i];
      String name = terminal.find(i).name();
      if (action instanceof shift_action shift) {
        // The driver stops where CUP's own loop would shift the end of the file.
        Move move = name.equals(LrAutomaton.END_OF_FILE) ? Move.ACCEPT : Move.SHIFT;
        row.add(new Entry(List.of(name), move, shift.shift_to().index()));
      } else if (action instanceof reduce_action reduce) {
        reductions
            .computeIfAbsent(reduce.reduce_with().index(), key -> new ArrayList<>())
            .add(name);
      }
    }
    reductions.forEach((rule, names) -> row.add(new Entry(names, Move.REDUCE, rule)));
    lalr_state[] targets = gotos.under_state[state].under_non_term;
    for (int i = 0; i < targets.length; i++) {
      if (targets[i] != null) {
        row.add(new Entry(List.of(non_terminal.find(i).name()), Move.GOTO, targets[i].index()));
      }
    }
    return row;
  }

  /** Whether this is the rule that CUP adds, whose body is the start symbol and the end. */
  private static boolean isStart(Production rule) {
    return rule.head().equals(non_terminal.START_nt.name());
  }

  /** CUP keeps terminals in the order of their declarations. */
  private static Nonterminal inCupsOrder(Nonterminal symbol) {
    Comparator<String> declared =
        Comparator.comparingInt(
            name -> name.equals("ε") ? terminal.number() : terminal.find(name).index());
    return new Nonterminal(
        symbol.name(),
        symbol.first().stream().sorted(declared).toList(),
        symbol.follow().stream().sorted(declared).toList());
  }

  private static List<String> names(terminal_set set) {
    return IntStream.range(0, terminal.number())
        .filter(set::contains)
        .mapToObj(i -> terminal.find(i).name())
        .toList();
  }

  static <T> List<T> listOf(Enumeration<?> untyped, Class<T> type) {
    List<T> list = new ArrayList<>();
    untyped.asIterator().forEachRemaining(element -> list.add(type.cast(element)));
    return list;
  }
}
