package trinity.toolkit.loaded;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Symbol;

/**
 * Reads from a grammar which rules are operators. An <em>operand</em> is a symbol that can be a
 * name or a number alone, and an operator's rule makes an operand of one or two others and one
 * sign.
 */
public final class Operations {
  private final Grammar grammar;
  private final Lexicon lexicon;
  private final Set<Symbol> operands = new HashSet<>();

  Operations(Grammar grammar, Lexicon lexicon) {
    this.grammar = grammar;
    this.lexicon = lexicon;
    grammar.terminals().stream()
        .filter(terminal -> !isFixed(terminal) && terminal != grammar.end())
        .forEach(operands::add);
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Rule rule : grammar.rules()) {
        grew |=
            rule.body().size() == 1 && isOperand(rule.body().get(0)) && operands.add(rule.head());
      }
    }
  }

  public boolean isOperand(Symbol symbol) {
    return operands.contains(symbol);
  }

  /** The index of a rule's operator; -1 if it is no operator's, or builds no node. */
  public int operatorOf(Rule rule) {
    List<Symbol> body = rule.body();
    int sign = body.size() == 2 && isSign(body.get(0)) ? 0 : 1;
    boolean fits =
        !rule.label().isEmpty()
            && isOperand(rule.head())
            && (body.size() == 2 || body.size() == 3)
            && isSign(body.get(sign))
            && IntStream.range(0, body.size())
                .allMatch(at -> at == sign || isOperand(body.get(at)));
    // With no precedence, the comma of `names : names "," name` only separates.
    return fits && !(body.get(sign) == symbolOf(",") && rule.rank() == null) ? sign : -1;
  }

  private @Nullable Symbol symbolOf(String spelling) {
    LoadedToken token = lexicon.spelt(spelling);
    return token == null ? null : grammar.spellings().get(token.name());
  }

  /** A keyword or a symbol, or a choice of them such as {@code ("+" | "-")}. */
  private boolean isSign(Symbol symbol) {
    return symbol.isTerminal()
        ? isFixed(symbol)
        : grammar.rulesOf(symbol).stream()
            .allMatch(
                rule ->
                    rule.label().isEmpty()
                        && rule.body().size() == 1
                        && isFixed(rule.body().get(0)));
  }

  private boolean isFixed(Symbol symbol) {
    LoadedToken token = symbol.isTerminal() ? lexicon.named(symbol.name()) : null;
    return token != null && !token.role().variesInText();
  }
}
