package trinity.automata.lr;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.automata.grammar.Production;

/**
 * A grammar and its LR automaton, as listings and pages show them. That of a built-in language is
 * numbered as in the tables that run.
 *
 * @param precedences loosest first
 * @param lookaheads the sets of terminals that items refer to, since most are alike
 * @param end the terminal that stands for the end of the input
 */
public record LrAutomaton(
    List<Production> rules,
    List<Nonterminal> nonterminals,
    List<Precedence> precedences,
    List<State> states,
    List<List<String>> lookaheads,
    String end)
    implements Serializable {
  /** The end of the input in the built-in languages. */
  public static final String END_OF_FILE = "EOF";

  /** A nonterminal; {@code first} holds {@code ε} if it can derive nothing. */
  public record Nonterminal(String name, List<String> first, List<String> follow)
      implements Serializable {}

  /** A declaration as the grammar's file writes it. */
  public record Precedence(int line, String text) implements Serializable {}

  /**
   * A state, with its kernel items first.
   *
   * @param row its row of the action and goto tables; a terminal that it lacks is an error. In a
   *     conflict that is left a terminal has several entries, of which the first is taken.
   */
  public record State(List<Item> items, List<Entry> row, List<Conflict> conflicts)
      implements Serializable {
    /** What the table says on a symbol; null for an error. */
    public @Nullable Entry on(String symbol) {
      return row.stream().filter(entry -> entry.on().contains(symbol)).findFirst().orElse(null);
    }

    public @Nullable Conflict conflictOn(String terminal) {
      return conflicts.stream().filter(one -> one.on().contains(terminal)).findFirst().orElse(null);
    }
  }

  /** A rule with a dot, and the index of its lookaheads. */
  public record Item(int rule, int dot, int lookahead) implements Serializable {}

  /** What a table can say. */
  public enum Move {
    SHIFT,
    REDUCE,
    ACCEPT,
    GOTO,
    ERROR
  }

  /** The cells of a row that are alike; {@code target} is a rule to reduce by, or else a state. */
  public record Entry(List<String> on, Move move, int target) implements Serializable {}

  /**
   * Terminals that could be shifted, or be the lookahead of a reduction.
   *
   * @param shift for each of the terminals, the state that shifting it would lead to
   * @param precedences the declarations that settled it
   */
  public record Conflict(
      List<String> on,
      List<Integer> shift,
      int rule,
      Move winner,
      Reason reason,
      List<Integer> precedences)
      implements Serializable {}

  /** Whether an item is a reason for what its state does on a terminal. */
  public boolean acts(State state, Item item, String terminal) {
    Entry entry = state.on(terminal);
    List<String> body = rules.get(item.rule()).body();
    if (entry == null) {
      return false;
    } else if (entry.move() == Move.REDUCE) {
      return item.rule() == entry.target() && item.dot() == body.size();
    }
    return item.dot() < body.size() && body.get(item.dot()).equals(terminal);
  }
}
