package trinity.automata.lr;

import static trinity.core.Wording.quote;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.automata.grammar.Generator;
import trinity.automata.grammar.Rank;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Symbol;
import trinity.automata.lr.LrAutomaton.Move;

/**
 * What precedence says of reducing by a rule against shifting a terminal.
 *
 * @param winner null if it does not settle them; {@code ERROR} if it allows neither
 */
public record Ruling(Rule rule, @Nullable Move winner, String reason) {
  /** Yacc needs a precedence on both sides. CUP makes do with either, and PLY with the rule's. */
  public static Ruling of(Rule rule, Symbol next, Generator generator) {
    Symbol lender = rule.rankedAs();
    Rank ofRule = rule.rank();
    Rank ofNext = next.rank();
    if (lender != null && lender.name().equals("%shift")) {
      return new Ruling(rule, Move.SHIFT, "The rule is marked `%shift`.");
    } else if (lender == null || ofRule == null) {
      return ofNext != null && generator == Generator.CUP
          ? new Ruling(rule, Move.SHIFT, "The rule has no precedence, and the next token has one.")
          : new Ruling(rule, null, whyUnranked(rule, next));
    }
    String ranks =
        "The rule ranks as "
            + quote(lender)
            + (lender == lastTerminalOf(rule) ? ". " : ", by `%prec`. ");
    if (ofNext == null) {
      return generator == Generator.CUP || generator == Generator.PLY
          ? new Ruling(rule, Move.REDUCE, ranks + "The next token has no precedence, so it loses.")
          : new Ruling(rule, null, ranks + "But " + quote(next) + " has no precedence.");
    }
    // Racc lists its levels in either order.
    boolean isLater = ofNext.declaration().start() > ofRule.declaration().start();
    String declared = ranks + "The next token is declared ";
    if (ofNext.level() != ofRule.level()) {
      String where = declared + (isLater ? "later" : "earlier");
      return ofNext.level() > ofRule.level()
          ? new Ruling(rule, Move.SHIFT, where + ", so it binds tighter.")
          : new Ruling(rule, Move.REDUCE, where + ", so the rule binds tighter.");
    }
    String tied = declared + "with it, and ";
    return switch (ofNext.grouping()) {
      case LEFT -> new Ruling(rule, Move.REDUCE, tied + "`left` groups from the left.");
      case RIGHT -> new Ruling(rule, Move.SHIFT, tied + "`right` groups from the right.");
      case NONASSOC -> new Ruling(rule, Move.ERROR, tied + "`nonassoc` forbids a chain.");
      case UNSTATED -> new Ruling(rule, null, tied + "`%precedence` gives no way to group.");
    };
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

  private static @Nullable Symbol lastTerminalOf(Rule rule) {
    return rule.body().stream().filter(Symbol::isTerminal).reduce((a, b) -> b).orElse(null);
  }

  private static String whyUnranked(Rule rule, Symbol next) {
    Symbol lender = rule.rankedAs();
    String andNext = next.rank() == null && next != lender ? ", and nor has " + quote(next) : "";
    if (lender == null) {
      return lastTerminalOf(rule) == null
          ? "The rule has no terminal, so it has no precedence" + andNext + "."
          : "The rule has no `%prec`, so it has no precedence" + andNext + ".";
    }
    return "The rule ranks as "
        + (lender == lastTerminalOf(rule) ? "its last terminal, " : "")
        + (quote(lender) + ", which has no precedence" + andNext + ".");
  }
}
