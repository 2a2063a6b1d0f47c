package trinity.automata.grammar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trinity.automata.Refusal;
import trinity.core.text.Text;

/**
 * The shortest sentence of each symbol, and the shortest that starts with a given terminal. Lengths
 * are lowered rule by rule until none changes, as Bellman and Ford lower distances.
 */
public final class Shortest {
  /** Rules such as {@code A → B B} double a length at each level. */
  private static final int LONGEST = 10_000;

  /** Nobody types a generator's {@code error} token, so an example has it only if it must. */
  private static final int LENGTH_OF_ERROR = 20;

  private static final int UNKNOWN = Integer.MAX_VALUE;

  /** The rule to use, and the symbol of its body that gives the first terminal. */
  private record Opening(Rule rule, int index, int length) {}

  private final Grammar grammar;
  private final int[] lengths;
  private final Rule[] rules;
  private final Map<Symbol, Map<Symbol, Opening>> openings = new HashMap<>();

  public Shortest(Grammar grammar) {
    this.grammar = grammar;
    lengths = new int[grammar.symbols().size()];
    rules = new Rule[lengths.length];
    Arrays.fill(lengths, UNKNOWN);
    for (Symbol terminal : grammar.terminals()) {
      boolean isError = terminal.name().equals("error") && grammar.generator() != Generator.NONE;
      lengths[terminal.number()] = isError ? LENGTH_OF_ERROR : 1;
    }
    for (boolean fell = true; fell; ) {
      fell = false;
      for (Rule rule : grammar.rules()) {
        int length = length(rule.body(), 0);
        if (length < length(rule.head())) {
          lengths[rule.head().number()] = length;
          rules[rule.head().number()] = rule;
          fell = true;
        }
      }
    }
    if (Arrays.stream(lengths).anyMatch(length -> length > LONGEST)) {
      throw Refusal.tooLarge(
          Text.of("the shortest sentence of a symbol"),
          Text.count(LONGEST, "%s terminal", "%s terminals"));
    }
  }

  public int length(Symbol symbol) {
    return lengths[symbol.number()];
  }

  /** That of the symbols from an index on. */
  public int length(List<Symbol> symbols, int from) {
    long sum = 0;
    for (int i = from; i < symbols.size(); i++) {
      sum += length(symbols.get(i));
    }
    return (int) Math.min(sum, UNKNOWN);
  }

  public Derivation tree(Symbol symbol) {
    if (symbol.isTerminal()) {
      return Derivation.leaf(symbol);
    }
    Rule rule = rules[symbol.number()];
    return Derivation.of(rule, rule.body().stream().map(this::tree).toList());
  }

  /** The terminal must be in FIRST of the symbol. */
  public Derivation treeStartingWith(Symbol symbol, Symbol terminal) {
    if (symbol.isTerminal()) {
      return Derivation.leaf(symbol);
    }
    Opening opening =
        requireNonNull(openings.computeIfAbsent(terminal, this::openingsFor).get(symbol));
    List<Derivation> children = new ArrayList<>();
    for (Symbol child : opening.rule().body()) {
      children.add(
          children.size() == opening.index() ? treeStartingWith(child, terminal) : tree(child));
    }
    return Derivation.of(opening.rule(), children);
  }

  private Map<Symbol, Opening> openingsFor(Symbol terminal) {
    Map<Symbol, Opening> best = new HashMap<>();
    for (boolean fell = true; fell; ) {
      fell = false;
      for (Rule rule : grammar.rules()) {
        for (int i = 0; i < rule.body().size(); i++) {
          Symbol symbol = rule.body().get(i);
          Opening inner = best.get(symbol);
          if (symbol == terminal || inner != null) {
            int length = (inner == null ? 1 : inner.length()) + length(rule.body(), i + 1);
            Opening known = best.get(rule.head());
            if (known == null || length < known.length()) {
              best.put(rule.head(), new Opening(rule, i, length));
              fell = true;
            }
          }
          if (length(symbol) > 0) {
            break;
          }
        }
      }
    }
    return best;
  }
}
