package trinity.toolkit.automata;

import java.util.ArrayList;
import java.util.List;
import trinity.toolkit.automata.LrAutomaton.Conflict;
import trinity.toolkit.automata.LrAutomaton.Entry;
import trinity.toolkit.automata.LrAutomaton.Item;
import trinity.toolkit.automata.LrAutomaton.Nonterminal;
import trinity.toolkit.automata.LrAutomaton.Precedence;
import trinity.toolkit.automata.LrAutomaton.State;

/** A grammar and the states of its parser, as lines of text. */
public record GrammarListing(LrAutomaton automaton) {
  /** The rules, the precedences, FIRST and FOLLOW. */
  public List<String> grammar() {
    List<String> lines = new ArrayList<>(List.of("Rules"));
    for (int i = 0; i < automaton.rules().size(); i++) {
      lines.add(" ".repeat(5 - Integer.toString(i).length()) + i + "  " + automaton.rules().get(i));
    }
    lines.addAll(List.of("", "Precedence, loosest first"));
    automaton.precedences().forEach(precedence -> lines.add("  " + precedence.text()));
    lines.addAll(List.of("", "FIRST and FOLLOW"));
    for (Nonterminal symbol : automaton.nonterminals()) {
      lines.add("  FIRST(" + symbol.name() + ") = " + set(symbol.first()));
      lines.add("  FOLLOW(" + symbol.name() + ") = " + set(symbol.follow()));
    }
    return lines;
  }

  /** A state's items with their lookaheads, its row of the table, and its settled conflicts. */
  public List<String> state(int number) {
    State state = automaton.states().get(number);
    List<String> lines = new ArrayList<>(List.of("State " + number));
    lines.addAll(itemsAndRow(state, ""));
    for (Conflict conflict : state.conflicts()) {
      lines.add("");
      explain(conflict, String.join(" ", conflict.on())).forEach(line -> lines.add("  " + line));
    }
    return lines;
  }

  /** The items that act on {@code terminal}, and its cell of the row, are marked. */
  public List<String> itemsAndRow(State state, String terminal) {
    List<String> lines = new ArrayList<>();
    for (Item item : state.items()) {
      lines.add(
          (automaton.acts(state, item, terminal) ? "▶ " : "  ")
              + automaton.rules().get(item.rule()).withDot(item.dot())
              + "   "
              + set(automaton.lookaheads().get(item.lookahead())));
    }
    for (Entry entry : state.row()) {
      lines.add(
          (entry.on().contains(terminal) ? "▶ on " : "  on ")
              + String.join(" ", entry.on())
              + ": "
              + describe(entry));
    }
    return lines;
  }

  /** How a conflict on some of its terminals was settled, and by which declarations. */
  public List<String> explain(Conflict conflict, String terminals) {
    String verdict =
        switch (conflict.winner()) {
          case SHIFT -> "Shift wins.";
          case REDUCE -> "Reduce wins.";
          default -> "Neither wins.";
        };
    List<String> lines = new ArrayList<>();
    lines.add(
        "conflict on "
            + terminals
            + ": shift, or reduce "
            + automaton.rules().get(conflict.rule()));
    lines.add("  " + verdict + " " + conflict.reason());
    for (int index : conflict.precedences()) {
      Precedence precedence = automaton.precedences().get(index);
      lines.add("  line " + precedence.line() + ": " + precedence.text());
    }
    return lines;
  }

  private String describe(Entry entry) {
    return switch (entry.move()) {
      case SHIFT -> "shift to " + entry.target();
      case REDUCE -> "reduce " + automaton.rules().get(entry.target());
      case GOTO -> "go to " + entry.target();
      case ACCEPT -> "accept";
      case ERROR -> "error";
    };
  }

  private static String set(List<String> terminals) {
    return "{" + String.join(", ", terminals) + "}";
  }
}
