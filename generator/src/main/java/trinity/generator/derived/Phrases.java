package trinity.generator.derived;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.automata.grammar.Derivation;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Shortest;
import trinity.automata.grammar.Symbol;
import trinity.generator.Seeds;
import trinity.lexer.TokenKind;
import trinity.toolkit.loaded.LoadedDefinition;

/** Builds small derivations of a loaded grammar, and whole programs around them. */
final class Phrases {
  /** A place that a team's tree may leave out shows nothing, so it counts as far longer. */
  private static final int UNLISTED = 1_000;

  private final LoadedDefinition definition;
  private final Grammar grammar;
  private final Shortest shortest;
  private final Words words;
  private final List<Place> places = new ArrayList<>();

  /** For each nonterminal, the fewest tokens that a program needs around it. */
  private final Map<Symbol, Integer> surroundings = new HashMap<>();

  /** The nonterminals of which operators and their operands are made; the outermost first. */
  private final List<Symbol> expressions;

  /** One symbol of a rule. */
  private record Place(Rule rule, int index) {
    Symbol symbol() {
      return rule.body().get(index);
    }
  }

  Phrases(LoadedDefinition definition, Words words) {
    this.definition = definition;
    this.grammar = definition.rules();
    this.shortest = new Shortest(grammar);
    this.words = words;
    for (Rule rule : rules()) {
      IntStream.range(0, rule.body().size()).forEach(index -> places.add(new Place(rule, index)));
    }
    surroundings.put(grammar.start(), 0);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Place place : places) {
        if (tokensAround(place) < tokensAround(place.symbol())) {
          surroundings.put(place.symbol(), tokensAround(place));
          changed = true;
        }
      }
    }
    expressions =
        rules().stream()
            .filter(this::isOperator)
            .map(rule -> operandsFrom(rule.head()))
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
  }

  /** Those of the file, without the added first one. */
  List<Rule> rules() {
    return grammar.rules().subList(1, grammar.rules().size());
  }

  Grammar grammar() {
    return grammar;
  }

  boolean isOperator(Rule rule) {
    return definition.operations().operatorOf(rule) >= 0;
  }

  /** The sign of each rule that puts one between two operands. */
  List<String> infixSigns() {
    return rules().stream()
        .filter(rule -> isOperator(rule) && rule.body().size() == 3)
        .map(rule -> textOf(shortest.tree(rule.body().get(1)), false))
        .toList();
  }

  boolean isExpression(Symbol symbol) {
    return expressions.contains(symbol);
  }

  /** The symbol that stands for any expression; null if the grammar has no operators. */
  @Nullable Symbol expression() {
    return expressions.isEmpty() ? null : expressions.get(0);
  }

  /** Whether the course's tree can show a rule's node. */
  boolean isListed(Rule rule) {
    return tokensAround(rule.head()) < UNLISTED && !definition.isFreelyWorded(rule.label());
  }

  private List<Symbol> operandsFrom(Symbol top) {
    List<Symbol> found = new ArrayList<>(List.of(top));
    for (int next = 0; next < found.size(); next++) {
      for (Rule rule : grammar.rulesOf(found.get(next))) {
        for (Symbol symbol :
            isOperator(rule) || rule.body().size() == 1 ? rule.body() : List.<Symbol>of()) {
          if (!symbol.isTerminal()
              && definition.operations().isOperand(symbol)
              && !found.contains(symbol)) {
            found.add(symbol);
          }
        }
      }
    }
    return found;
  }

  private int tokensAround(Symbol symbol) {
    return surroundings.getOrDefault(symbol, Integer.MAX_VALUE / 2);
  }

  private int tokensAround(Place place) {
    Rule rule = place.rule();
    int penalty = definition.isFreelyWorded(rule.label()) ? UNLISTED : 0;
    return tokensAround(rule.head())
        + shortest.length(rule.body(), 0)
        - shortest.length(place.symbol())
        + penalty;
  }

  /** Whether no rule of its head gives fewer tokens. Choosing only such rules always ends. */
  boolean isShortest(Rule rule) {
    return shortest.length(rule.body(), 0) == shortest.length(rule.head());
  }

  /** A short derivation of a symbol. An operand is a name if it can be, since that has any type. */
  Derivation any(Symbol symbol, Random random) {
    if (symbol.isTerminal()) {
      return Derivation.leaf(symbol);
    }
    List<Rule> rules = grammar.rulesOf(symbol).stream().filter(this::isShortest).toList();
    List<Rule> simple = grammar.rulesOf(symbol).stream().filter(this::isSimpleInstruction).toList();
    // Were the shortest instruction in every case, a team that lacks it would fail them all.
    if (simple.size() > 1 && !definition.operations().isOperand(symbol)) {
      return by(Seeds.pick(simple, random), random);
    }
    List<Rule> names = rules.stream().filter(this::canBeAName).toList();
    return by(Seeds.pick(names.isEmpty() ? rules : names, random), random);
  }

  /** It has only tokens and operands, and none that can be left out. */
  private boolean isSimpleInstruction(Rule rule) {
    return !rule.label().isEmpty()
        && rule.body().size() > 1
        && shortest.length(rule.body(), 0) <= shortest.length(rule.head()) + 3
        && rule.body().stream()
            .allMatch(
                symbol ->
                    symbol.isTerminal()
                        || (definition.operations().isOperand(symbol)
                            && shortest.length(symbol) > 0));
  }

  private boolean canBeAName(Rule rule) {
    if (rule.body().size() != 1) {
      return false;
    }
    Symbol only = rule.body().get(0);
    return only.isTerminal()
        ? words.kindOf(only).role() == TokenKind.Role.NAME
        : grammar.rulesOf(only).stream().anyMatch(this::canBeAName);
  }

  Derivation by(Rule rule, Random random) {
    return Derivation.of(rule, rule.body().stream().map(symbol -> any(symbol, random)).toList());
  }

  /** The same, with a given part in one place. */
  Derivation by(Rule rule, int index, Derivation part, Random random) {
    List<Derivation> children = new ArrayList<>(by(rule, random).children());
    children.set(index, part);
    return Derivation.of(rule, children);
  }

  /** A whole program around a part, with at most {@code spare} more tokens than it must have. */
  Derivation program(Derivation part, int spare, Random random) {
    Symbol symbol = part.symbol();
    List<Place> choices =
        places.stream()
            .filter(
                place ->
                    place.symbol() == symbol && tokensAround(place) - tokensAround(symbol) <= spare)
            .filter(
                place -> !isOperator(place.rule()) || tokensAround(place) == tokensAround(symbol))
            .toList();
    if (symbol == grammar.start() && (choices.isEmpty() || spare == 0)) {
      return part;
    }
    Place place = Seeds.pick(choices, random);
    Derivation around = by(place.rule(), place.index(), part, random);
    // A program within a program is a construct of its own, and no mere surrounding.
    return around.symbol() == grammar.start()
        ? around
        : program(around, spare - tokensAround(place) + tokensAround(symbol), random);
  }

  /**
   * The tokens of a derivation. No two leaves are alike, so that a wrong order shows.
   *
   * @param isProbe whether to use the names and numbers of an interview
   */
  List<String> tokensOf(Derivation tree, boolean isProbe) {
    List<String> tokens = new ArrayList<>();
    int names = 0;
    int numbers = 0;
    for (Symbol leaf : tree.sentence()) {
      // A nonterminal that is left open is a frame's hole.
      TokenKind kind = leaf.isTerminal() ? words.kindOf(leaf) : null;
      if (kind == null) {
        tokens.add("…");
      } else if (kind.role() == TokenKind.Role.NUMBER) {
        tokens.add(words.like(kind, (isProbe ? "700" : "") + (numbers++ % 9 + 1)));
      } else {
        // The first letters are left for what goes into the hole.
        char letter = (char) ('g' + (kind.role().variesInText() ? names++ : 0) % 20);
        tokens.add(words.like(kind, (isProbe ? "zq" : "") + letter));
      }
    }
    return tokens;
  }

  String textOf(Derivation tree, boolean isProbe) {
    return words
        .join(tokensOf(tree, isProbe))
        .replaceAll("… (?=[,;:)\\]])", "…")
        .replaceAll("(?<=[(\\[]) …", "…");
  }

  /**
   * Programs with {@code …} for an expression, the shortest first; none if there are no operators.
   */
  List<String> frames(boolean isProbe) {
    Symbol expression = expression();
    Random random = Seeds.random(0);
    return expression == null
        ? List.of()
        : IntStream.range(0, 24)
            .mapToObj(
                turn ->
                    textOf(
                        program(Derivation.leaf(expression), turn < 16 ? 0 : 3, random), isProbe))
            .distinct()
            .limit(6)
            .toList();
  }
}
