package trinity.generator.derived;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import trinity.automata.grammar.Derivation;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Symbol;

/**
 * The ways to write one construct: with each optional part, each choice, lists of two and three,
 * and each sort of node directly inside it.
 */
final class Variants {
  private final Phrases phrases;
  private final Random random;
  private final Map<Rule, Integer> visits = new HashMap<>();

  private Variants(Phrases phrases, Random random) {
    this.phrases = phrases;
    this.random = random;
  }

  /** The first is the shortest. */
  static List<Derivation> of(Rule rule, Phrases phrases, Random random) {
    List<Derivation> all = new Variants(phrases, random).of(rule, true);
    Symbol start = phrases.grammar().start();
    // A program within a program is tested with the programs, so that it costs one topic alone.
    return rule.head() == start || holds(all.get(0), start)
        ? all
        : all.stream().filter(variant -> !holds(variant, start)).toList();
  }

  private static boolean holds(Derivation tree, Symbol symbol) {
    return tree.symbol() == symbol
        || tree.children().stream().anyMatch(child -> holds(child, symbol));
  }

  private List<Derivation> of(Rule rule, boolean isOutermost) {
    List<Derivation> variants = new ArrayList<>(List.of(phrases.by(rule, random)));
    for (int index = 0; index < rule.body().size(); index++) {
      if (isOutermost) {
        // Each of the construct's lists is tried in full, as both branches of an `if` are.
        visits.keySet().removeIf(other -> other.label().isEmpty());
      }
      for (Derivation part : partsFor(rule.body().get(index))) {
        variants.add(phrases.by(rule, index, part, random));
      }
    }
    return variants;
  }

  private List<Derivation> partsFor(Symbol symbol) {
    List<Derivation> parts = new ArrayList<>();
    // Expressions have topics of their own.
    if (symbol.isTerminal() || phrases.isExpression(symbol)) {
      return parts;
    }
    List<Rule> rules = phrases.grammar().rulesOf(symbol);
    for (Rule rule : rules) {
      // A list's rule is taken twice, for three items.
      int most = rule.body().contains(symbol) ? 2 : 1;
      int visit = visits.merge(rule, 1, Integer::sum);
      if (visit <= most && rule.label().isEmpty()) {
        parts.addAll(of(rule, false));
      } else if (visit == 1) {
        parts.add(phrases.by(rule, random));
      }
    }
    return parts;
  }
}
