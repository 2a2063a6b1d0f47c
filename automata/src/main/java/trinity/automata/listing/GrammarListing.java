package trinity.automata.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import trinity.automata.lr.LrAutomaton;
import trinity.automata.lr.LrAutomaton.Conflict;
import trinity.automata.lr.LrAutomaton.Entry;
import trinity.automata.lr.LrAutomaton.Item;
import trinity.automata.lr.LrAutomaton.Nonterminal;
import trinity.automata.lr.LrAutomaton.Precedence;
import trinity.automata.lr.LrAutomaton.State;

/** A grammar and the states of its parser, as lines of text. */
public record GrammarListing(LrAutomaton automaton) {
  /** The rules, the precedences, FIRST and FOLLOW. */
  public List<String> grammar() {
    List<String> lines = new ArrayList<>(List.of("Rules"));
    rules().forEach(line -> lines.add("  " + line));
    lines.addAll(List.of("", "Precedence, loosest first"));
    automaton.precedences().forEach(precedence -> lines.add("  " + precedence.text()));
    lines.addAll(List.of("", "FIRST and FOLLOW"));
    for (Nonterminal symbol : automaton.nonterminals()) {
      lines.add("  FIRST(" + symbol.name() + ") = " + set(symbol.first()));
      lines.add("  FOLLOW(" + symbol.name() + ") = " + set(symbol.follow()));
    }
    return lines;
  }

  List<String> rules() {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < automaton.rules().size(); i++) {
      lines.add(String.format(Locale.ROOT, "%3d  %s", i, automaton.rules().get(i)));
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
      List<String> lookaheads = automaton.lookaheads().get(item.lookahead());
      // The items of LR(0) and SLR have none.
      lines.add(
          (automaton.acts(state, item, terminal) ? "▶ " : "  ")
              + automaton.rules().get(item.rule()).withDot(item.dot())
              + (lookaheads.isEmpty() ? "" : "   " + set(lookaheads)));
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
