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
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;

/**
 * A grammar's sets, states and tables as a textbook prints them, for a file or a built-in language.
 */
public record Tables(MessageLocale locale) {

  public List<Block> rules(LrAutomaton automaton) {
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Block.Heading(Text.of("Rules"), locale),
                new Block.Verbatim(new GrammarListing(automaton, locale).rules())));
    if (!automaton.precedences().isEmpty()) {
      blocks.add(new Block.Heading(Text.of("Precedence, loosest first"), locale));
      blocks.add(
          new Block.Verbatim(
              automaton.precedences().stream().map(LrAutomaton.Precedence::text).toList()));
    }
    return blocks;
  }

  public List<Block> sets(LrAutomaton automaton) {
    List<List<String>> rows = new ArrayList<>();
    for (Nonterminal symbol : automaton.nonterminals()) {
      rows.add(
          List.of(
              symbol.name(),
              (symbol.first().contains("ε") ? Text.of("yes") : Text.of("no")).in(locale),
              String.join(" ", symbol.first()),
              String.join(" ", symbol.follow())));
    }
    return List.of(
        new Block.Heading(Text.of("FIRST and FOLLOW"), locale),
        new Block.Table(
            List.of(
                Text.of("Nonterminal"),
                Text.of("Nullable"),
                Text.verbatim("FIRST"),
                Text.verbatim("FOLLOW")),
            rows,
            locale));
  }

  public List<Block> state(LrAutomaton automaton, int number) {
    List<String> lines = new GrammarListing(automaton, locale).state(number);
    return List.of(
        new Block.Heading(lines.get(0)),
        new Block.Verbatim(
            lines.stream().skip(1).map(line -> line.replaceFirst("^  ", "")).toList()));
  }

  /** ACTION and GOTO. A cell in conflict has the action that is taken first. */
  public List<Block> actions(LrAutomaton automaton, Method method) {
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
        new Block.Heading(Text.of("The %s table", method.title()), locale),
        new Block.Table(row(Text.of("State").in(locale), columns.stream()), rows));
  }

  private String abbreviate(Entry entry) {
    return switch (entry.move()) {
      case SHIFT -> Text.inContext("shift, in an LR table", "s%s", entry.target()).in(locale);
      case REDUCE -> Text.inContext("reduce, in an LR table", "r%s", entry.target()).in(locale);
      case GOTO -> Integer.toString(entry.target());
      case ACCEPT -> Text.inContext("accept, in an LR table", "acc").in(locale);
      case ERROR -> "";
    };
  }

  List<Block> predictions(LlTable table) {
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
        new Block.Heading(Text.of("The %s table", Method.LL1.title()), locale),
        new Block.Table(
            row(Text.of("Nonterminal").in(locale), grammar.terminals().stream().map(Symbol::name)),
            rows));
  }

  private static List<String> row(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }

  /** Every transition is drawn, also a shift that precedence took out of the table. */
  public List<Block> drawing(LrAutomaton automaton, Method method) {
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
    String title =
        Text.of("The %s automaton", (method == Method.SLR ? Method.LR0 : method).title())
            .in(locale);
    return List.of(new Block.Heading(title), new Block.Graph(title, nodes, List.copyOf(edges)));
  }
}
