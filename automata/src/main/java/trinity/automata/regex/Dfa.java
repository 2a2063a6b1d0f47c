package trinity.automata.regex;

import java.io.Serializable;
import java.util.List;

/**
 * A lexer's automaton.
 *
 * <p>{@code states} is the minimal one that runs, numbered as in the generated scanner. It cannot
 * say which rules are alive, as it merges the states of rules whose actions are alike. So {@code
 * subsets} keeps the automaton from before it was minimised, and each subset names its state.
 *
 * @param starts by JFlex's number of a lexical state, halved
 * @param ranges the classes of characters that no rule tells apart, in order of code point
 */
public record Dfa(
    List<Rule> rules,
    List<Macro> macros,
    List<State> states,
    List<Subset> subsets,
    List<Start> starts,
    List<Range> ranges)
    implements Serializable {
  public static final int NONE = -1;

  /** A rule as the specification writes it. Earlier rules come first. */
  public record Rule(int line, String pattern, String action) implements Serializable {}

  /** A name that patterns use between braces. */
  public record Macro(String name, String pattern) implements Serializable {}

  /** A state of the minimal automaton. */
  public record State(boolean accepts, List<Edge> edges) implements Serializable {}

  /** All the characters that lead to one state, written as in a pattern. */
  public record Edge(String label, int target) implements Serializable {}

  /**
   * A set of states of the rules' NFA.
   *
   * @param alive the rules that match what has been read, or could match more of it
   * @param matched those that match it now; the first wins
   * @param next by class of characters, a subset or {@link #NONE}
   */
  public record Subset(int state, List<Integer> alive, List<Integer> matched, List<Integer> next)
      implements Serializable {}

  /** Where the matches of a lexical state begin. */
  public record Start(String name, int subset) implements Serializable {}

  /**
   * The code points after the range before, up to {@code last}. Their class may be {@link #NONE}.
   */
  public record Range(int last, int characterClass) implements Serializable {}

  /** The subset that a character leads to, or {@link #NONE}. */
  public int next(int subset, int codePoint) {
    int characterClass = classOf(codePoint);
    return characterClass == NONE ? NONE : subsets.get(subset).next().get(characterClass);
  }

  /** The number of a character's class; {@link #NONE} if no rule takes it. */
  public int classOf(int codePoint) {
    int i = 0;
    while (ranges.get(i).last() < codePoint) {
      i++;
    }
    return ranges.get(i).characterClass();
  }
}
