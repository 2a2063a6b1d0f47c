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
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;

/** A grammar and the states of its parser, as lines of text. */
public record GrammarListing(LrAutomaton automaton, MessageLocale locale) {
  /** The rules, the precedences, FIRST and FOLLOW. */
  public List<String> grammar() {
    List<String> lines = new ArrayList<>(List.of(Text.of("Rules").in(locale)));
    rules().forEach(line -> lines.add("  " + line));
    lines.addAll(List.of("", Text.of("Precedence, loosest first").in(locale)));
    automaton.precedences().forEach(precedence -> lines.add("  " + precedence.text()));
    lines.addAll(List.of("", Text.of("FIRST and FOLLOW").in(locale)));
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
    List<String> lines = new ArrayList<>(List.of(Text.of("State %s", number).in(locale)));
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
      Text cell = Text.of("on %s: %s", String.join(" ", entry.on()), describe(entry));
      lines.add((entry.on().contains(terminal) ? "▶ " : "  ") + cell.in(locale));
    }
    return lines;
  }

  /** How a conflict on some of its terminals was settled, and by which declarations. */
  public List<String> explain(Conflict conflict, String terminals) {
    Text verdict =
        switch (conflict.winner()) {
          case SHIFT -> Text.of("Shift wins.");
          case REDUCE -> Text.of("Reduce wins.");
          default -> Text.of("Neither wins.");
        };
    List<String> lines = new ArrayList<>();
    lines.add(
        Text.of(
                "conflict on %s: shift, or reduce %s",
                terminals, automaton.rules().get(conflict.rule()))
            .in(locale));
    lines.add("  " + verdict.in(locale) + " " + conflict.reason().afterVerdict().in(locale));
    for (int index : conflict.precedences()) {
      Precedence precedence = automaton.precedences().get(index);
      lines.add("  " + Text.of("line %s: %s", precedence.line(), precedence.text()).in(locale));
    }
    return lines;
  }

  private Text describe(Entry entry) {
    return switch (entry.move()) {
      case SHIFT -> Text.of("shift to %s", entry.target());
      case REDUCE -> Text.of("reduce %s", automaton.rules().get(entry.target()));
      case GOTO -> Text.of("go to %s", entry.target());
      case ACCEPT -> Text.of("accept");
      case ERROR -> Text.of("error");
    };
  }

  private static String set(List<String> terminals) {
    return "{" + String.join(", ", terminals) + "}";
  }
}
