package trinity.automata.listing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trinity.automata.Method;
import trinity.automata.document.Block;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Production;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Symbol;
import trinity.automata.ll.LlTable;
import trinity.automata.lr.LrAutomaton;
import trinity.automata.lr.LrAutomaton.Entry;
import trinity.automata.lr.LrAutomaton.Move;
import trinity.automata.lr.LrAutomaton.Nonterminal;

/**
 * A grammar's sets, states and tables as a textbook prints them, for a file or a built-in language.
 */
public final class Tables {
  private Tables() {}

  public static List<Block> rules(LrAutomaton automaton) {
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Block.Heading("Rules"),
                new Block.Verbatim(new GrammarListing(automaton).rules())));
    if (!automaton.precedences().isEmpty()) {
      blocks.add(new Block.Heading("Precedence, loosest first"));
      blocks.add(
          new Block.Verbatim(
              automaton.precedences().stream().map(LrAutomaton.Precedence::text).toList()));
    }
    return blocks;
  }

  public static List<Block> sets(LrAutomaton automaton) {
    List<List<String>> rows = new ArrayList<>();
    for (Nonterminal symbol : automaton.nonterminals()) {
      rows.add(
          List.of(
              symbol.name(),
              symbol.first().contains("ε") ? "yes" : "no",
              String.join(" ", symbol.first()),
              String.join(" ", symbol.follow())));
    }
    return List.of(
        new Block.Heading("FIRST and FOLLOW"),
        new Block.Table(List.of("Nonterminal", "Nullable", "FIRST", "FOLLOW"), rows));
  }

  public static List<Block> state(LrAutomaton automaton, int number) {
    List<String> lines = new GrammarListing(automaton).state(number);
    return List.of(
        new Block.Heading(lines.get(0)),
        new Block.Verbatim(
            lines.stream().skip(1).map(line -> line.replaceFirst("^  ", "")).toList()));
  }

  /** ACTION and GOTO. A cell in conflict has the action that is taken first. */
  public static List<Block> actions(LrAutomaton automaton, Method method) {
    List<String> nonterminals = automaton.nonterminals().stream().map(Nonterminal::name).toList();
    Set<String> columns = new LinkedHashSet<>();
    automaton.rules().forEach(rule -> columns.addAll(rule.body()));
    List<String> last = Stream.concat(Stream.of(automaton.end()), nonterminals.stream()).toList();
    last.forEach(columns::remove);
    columns.addAll(last);
    List<List<String>> rows = new ArrayList<>();
    for (LrAutomaton.State state : automaton.states()) {
      Map<String, String> cells = new HashMap<>();
      for (Entry entry : state.row()) {
        entry.on().forEach(symbol -> cells.merge(symbol, abbreviate(entry), (a, b) -> a + "/" + b));
      }
      rows.add(
          row(
              Integer.toString(rows.size()),
              columns.stream().map(symbol -> cells.getOrDefault(symbol, ""))));
    }
    return List.of(
        new Block.Heading("The " + method.title() + " table"),
        new Block.Table(row("State", columns.stream()), rows));
  }

  private static String abbreviate(Entry entry) {
    return switch (entry.move()) {
      case SHIFT -> "s" + entry.target();
      case REDUCE -> "r" + entry.target();
      case GOTO -> Integer.toString(entry.target());
      case ACCEPT -> "acc";
      case ERROR -> "";
    };
  }

  static List<Block> predictions(LlTable table) {
    Grammar grammar = table.grammar();
    List<List<String>> rows = new ArrayList<>();
    for (Symbol head : grammar.nonterminals()) {
      rows.add(
          row(
              head.name(),
              grammar.terminals().stream()
                  .map(
                      next ->
                          table.rules(head, next).stream()
                              .map(Rule::toString)
                              .collect(Collectors.joining(" / ")))));
    }
    return List.of(
        new Block.Heading("The LL(1) table"),
        new Block.Table(row("Nonterminal", grammar.terminals().stream().map(Symbol::name)), rows));
  }

  private static List<String> row(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }

  /** Every transition is drawn, also a shift that precedence took out of the table. */
  public static List<Block> drawing(LrAutomaton automaton, Method method) {
    List<Block.Node> nodes = new ArrayList<>();
    Set<Block.Edge> edges = new LinkedHashSet<>();
    for (LrAutomaton.State state : automaton.states()) {
      List<String> items = new ArrayList<>();
      for (LrAutomaton.Item item : state.items()) {
        Production rule = automaton.rules().get(item.rule());
        List<String> lookaheads = automaton.lookaheads().get(item.lookahead());
        items.add(
            rule.withDot(item.dot())
                + (lookaheads.isEmpty() ? "" : ",  " + String.join(" ", lookaheads)));
      }
      for (Entry entry : state.row()) {
        if (entry.move() == Move.SHIFT || entry.move() == Move.GOTO) {
          edges.add(new Block.Edge(nodes.size(), entry.target(), entry.on().get(0)));
        }
      }
      for (LrAutomaton.Conflict conflict : state.conflicts()) {
        for (int i = 0; i < conflict.on().size(); i++) {
          edges.add(new Block.Edge(nodes.size(), conflict.shift().get(i), conflict.on().get(i)));
        }
      }
      boolean accepts = state.row().stream().anyMatch(entry -> entry.move() == Move.ACCEPT);
      nodes.add(new Block.Node(Integer.toString(nodes.size()), accepts, items));
    }
    edges.removeIf(edge -> edge.to() < 0);
    String title = "The " + (method == Method.SLR ? Method.LR0 : method).title() + " automaton";
    return List.of(new Block.Heading(title), new Block.Graph(title, nodes, List.copyOf(edges)));
  }
}
