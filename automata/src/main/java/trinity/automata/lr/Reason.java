package trinity.automata.lr;

import static trinity.core.Wording.quote;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.automata.lr.LrAutomaton.Move;
import trinity.core.text.Text;

/**
 * Why precedence settles a rule against a terminal as it does. It holds the facts and not their
 * words, since the jar stores the conflicts of the built-in languages.
 *
 * @param lender the terminal that the rule ranks as; empty if there is none
 */
public record Reason(Ranking ranking, String lender, Comparison comparison, String next)
    implements Serializable {
  /** What the rule takes its precedence from. */
  public enum Ranking {
    LAST_TERMINAL,
    PREC,
    /** Nothing, as it has no terminal. */
    NO_TERMINAL,
    /** Nothing, as the file lets only {@code %prec} rank a rule. */
    NO_PREC
  }

  /** How the next terminal stands to the rule. */
  public enum Comparison {
    MARKED_SHIFT(Move.SHIFT),
    RULE_UNRANKED(null),
    RULE_UNRANKED_LOSES(Move.SHIFT),
    BOTH_UNRANKED(null),
    NEXT_UNRANKED(null),
    NEXT_UNRANKED_LOSES(Move.REDUCE),
    LATER_AND_TIGHTER(Move.SHIFT),
    EARLIER_AND_TIGHTER(Move.SHIFT),
    LATER_AND_LOOSER(Move.REDUCE),
    EARLIER_AND_LOOSER(Move.REDUCE),
    TIED_LEFT(Move.REDUCE),
    TIED_RIGHT(Move.SHIFT),
    TIED_NONASSOC(Move.ERROR),
    TIED_UNSTATED(null);

    final @Nullable Move winner;

    Comparison(@Nullable Move winner) {
      this.winner = winner;
    }
  }

  public Text words() {
    return switch (comparison) {
      case MARKED_SHIFT -> Text.of("The rule is marked `%%shift`.");
      case RULE_UNRANKED -> Text.concat(whyUnranked(), ".");
      case RULE_UNRANKED_LOSES ->
          Text.of("The rule has no precedence, and the next token has one.");
      case BOTH_UNRANKED -> Text.of("%s, and nor has %s.", whyUnranked(), quote(next));
      case NEXT_UNRANKED -> afterRank(Text.of("But %s has no precedence.", quote(next)));
      case NEXT_UNRANKED_LOSES ->
          afterRank(Text.of("The next token has no precedence, so it loses."));
      case LATER_AND_TIGHTER ->
          afterRank(Text.of("The next token is declared later, so it binds tighter."));
      case EARLIER_AND_TIGHTER ->
          afterRank(Text.of("The next token is declared earlier, so it binds tighter."));
      case LATER_AND_LOOSER ->
          afterRank(Text.of("The next token is declared later, so the rule binds tighter."));
      case EARLIER_AND_LOOSER ->
          afterRank(Text.of("The next token is declared earlier, so the rule binds tighter."));
      case TIED_LEFT -> tied(Text.of("`left` groups from the left"));
      case TIED_RIGHT -> tied(Text.of("`right` groups from the right"));
      case TIED_NONASSOC -> tied(Text.of("`nonassoc` forbids a chain"));
      case TIED_UNSTATED -> tied(Text.of("`%%precedence` gives no way to group"));
    };
  }

  /** The words that follow "Shift wins.", which it also does where nothing settles the conflict. */
  public Text afterVerdict() {
    return comparison.winner == null ? Text.of("That is only the default. %s", words()) : words();
  }

  private Text tied(Text grouping) {
    return afterRank(Text.of("The next token is declared with it, and %s.", grouping));
  }

  private Text afterRank(Text ofNext) {
    Text ofRule =
        ranking == Ranking.PREC
            ? Text.of("The rule ranks as %s, by `%%prec`.", quote(lender))
            : Text.of("The rule ranks as %s.", quote(lender));
    return Text.join(" ", List.of(ofRule, ofNext));
  }

  private Text whyUnranked() {
    return switch (ranking) {
      case LAST_TERMINAL ->
          Text.of(
              "The rule ranks as its last terminal, %s, which has no precedence", quote(lender));
      case PREC -> Text.of("The rule ranks as %s, which has no precedence", quote(lender));
      case NO_TERMINAL -> Text.of("The rule has no terminal, so it has no precedence");
      case NO_PREC -> Text.of("The rule has no `%%prec`, so it has no precedence");
    };
  }
}
