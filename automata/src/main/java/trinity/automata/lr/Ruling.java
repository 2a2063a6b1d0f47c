package trinity.automata.lr;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.automata.grammar.Generator;
import trinity.automata.grammar.Rank;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Symbol;
import trinity.automata.lr.LrAutomaton.Move;
import trinity.automata.lr.Reason.Comparison;
import trinity.automata.lr.Reason.Ranking;

/** What precedence says of reducing by a rule against shifting a terminal. */
public record Ruling(Rule rule, Reason reason) {
  public static Ruling of(Rule rule, Symbol next, Generator generator) {
    Symbol lender = rule.rankedAs();
    return new Ruling(
        rule,
        new Reason(
            rankingOf(rule),
            lender == null ? "" : lender.name(),
            compare(rule, next, generator),
            next.name()));
  }

  /** Null if precedence does not settle them; {@code ERROR} if it allows neither. */
  public @Nullable Move winner() {
    return reason.comparison().winner;
  }

  /** The declarations that take part, by their levels. */
  public List<Integer> levelsWith(Symbol next) {
    return Stream.of(rule.rank(), next.rank())
        .filter(Objects::nonNull)
        .map(Rank::level)
        .distinct()
        .sorted()
        .toList();
  }

  private static Ranking rankingOf(Rule rule) {
    Symbol last = rule.body().stream().filter(Symbol::isTerminal).reduce((a, b) -> b).orElse(null);
    if (rule.rankedAs() == null) {
      return last == null ? Ranking.NO_TERMINAL : Ranking.NO_PREC;
    }
    return rule.rankedAs() == last ? Ranking.LAST_TERMINAL : Ranking.PREC;
  }

  /** Yacc needs a precedence on both sides. CUP makes do with either, and PLY with the rule's. */
  private static Comparison compare(Rule rule, Symbol next, Generator generator) {
    Symbol lender = rule.rankedAs();
    Rank ofRule = rule.rank();
    Rank ofNext = next.rank();
    if (lender != null && lender.name().equals("%shift")) {
      return Comparison.MARKED_SHIFT;
    } else if (ofRule == null && ofNext == null) {
      return next == lender ? Comparison.RULE_UNRANKED : Comparison.BOTH_UNRANKED;
    } else if (ofRule == null) {
      return generator == Generator.CUP ? Comparison.RULE_UNRANKED_LOSES : Comparison.RULE_UNRANKED;
    } else if (ofNext == null) {
      return generator == Generator.CUP || generator == Generator.PLY
          ? Comparison.NEXT_UNRANKED_LOSES
          : Comparison.NEXT_UNRANKED;
    }
    // Racc lists its levels in either order.
    boolean isLater = ofNext.declaration().start() > ofRule.declaration().start();
    if (ofNext.level() > ofRule.level()) {
      return isLater ? Comparison.LATER_AND_TIGHTER : Comparison.EARLIER_AND_TIGHTER;
    } else if (ofNext.level() < ofRule.level()) {
      return isLater ? Comparison.LATER_AND_LOOSER : Comparison.EARLIER_AND_LOOSER;
    }
    return switch (ofNext.grouping()) {
      case LEFT -> Comparison.TIED_LEFT;
      case RIGHT -> Comparison.TIED_RIGHT;
      case NONASSOC -> Comparison.TIED_NONASSOC;
      case UNSTATED -> Comparison.TIED_UNSTATED;
    };
  }
}
