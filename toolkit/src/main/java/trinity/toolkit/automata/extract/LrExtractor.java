package trinity.toolkit.automata.extract;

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
import trinity.toolkit.automata.LrAutomaton;
import trinity.toolkit.automata.LrAutomaton.Entry;
import trinity.toolkit.automata.LrAutomaton.Item;
import trinity.toolkit.automata.LrAutomaton.Move;
import trinity.toolkit.automata.LrAutomaton.Nonterminal;
import trinity.toolkit.automata.LrAutomaton.Rule;

/** Runs CUP on a grammar, and reads the automaton out of the static fields that it leaves. */
final class LrExtractor {
  private final parse_action_table actions = new parse_action_table();
  private final parse_reduce_table gotos = new parse_reduce_table();
  private final List<List<String>> lookaheads = new ArrayList<>();
  private final Precedences precedences;

  private LrExtractor(Precedences precedences) {
    this.precedences = precedences;
  }

  /** CUP cannot be kept from writing a parser, which goes to {@code scratch}. */
  static LrAutomaton extract(Path grammar, Path scratch) throws Exception {
    InputStream standardInput = System.in;
    java_cup.Main.main(
        new String[] {"-nosummary", "-nowarn", "-destdir", scratch.toString(), grammar.toString()});
    System.setIn(standardInput);
    return new LrExtractor(new Precedences(Files.readAllLines(grammar))).describe();
  }

  private LrAutomaton describe() throws internal_error {
    List<Rule> rules = new ArrayList<>();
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
              precedences.conflicts(state, actions.under_state[state.index()], rules)));
    }
    return new LrAutomaton(
        rules, nonterminals(rules), precedences.declarations(), states, lookaheads);
  }

  private static Rule rule(production rule) throws internal_error {
    List<String> body = new ArrayList<>();
    for (int i = 0; i < rule.rhs_length(); i++) {
      body.add(((symbol_part) rule.rhs(i)).the_symbol().name());
    }
    return new Rule(rule.lhs().the_symbol().name(), body);
  }

  private List<Item> items(lalr_state state, List<Rule> rules) {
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
        Comparator.comparing(
                (Item item) -> item.dot() == 0 && !FollowSets.isStart(rules.get(item.rule())))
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

  private static List<Nonterminal> nonterminals(List<Rule> rules) throws internal_error {
    Map<String, terminal_set> follow = FollowSets.of(rules);
    List<Nonterminal> described = new ArrayList<>();
    follow.forEach(
        (name, terminals) -> {
          non_terminal symbol = non_terminal.find(name);
          List<String> first = new ArrayList<>(names(symbol.first_set()));
          if (symbol.nullable()) {
            first.add("ε");
          }
          described.add(new Nonterminal(name, first, names(terminals)));
        });
    return described;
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
