package trinity.automata.ll;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.automata.AutomataCode;
import trinity.automata.grammar.Derivation;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Parse;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Sentence;
import trinity.automata.grammar.Symbol;
import trinity.core.Diagnostic;
import trinity.core.Wording;
import trinity.core.text.Text;

/**
 * Table-driven predictive parsing (Aho, Lam, Sethi and Ullman, algorithm 4.34). Where a cell has
 * several rules it takes the first that can start with the terminal, which gives an {@code else} to
 * the nearest {@code if}.
 */
public final class LlParser {
  /** What a predictive parser can do. */
  public enum Action {
    PREDICT,
    MATCH,
    ACCEPT,
    ERROR
  }

  /**
   * One move.
   *
   * @param stack before the move, with its top first
   * @param next the index of the first unread terminal
   * @param rule the one that is predicted, if the top is a nonterminal and the table has any
   */
  public record Step(Action action, List<Symbol> stack, int next, @Nullable Rule rule) {}

  private LlParser() {}

  public static Parse<Step> parse(LlTable table, Sentence sentence) {
    Grammar grammar = table.grammar();
    List<Symbol> stack = new ArrayList<>(grammar.rules().get(0).body());
    List<Step> steps = new ArrayList<>();
    int next = 0;
    while (!stack.isEmpty()) {
      Symbol terminal = sentence.terminals().get(next);
      List<Rule> rules = table.rules(stack.get(0), terminal);
      Rule rule =
          rules.stream()
              .filter(each -> table.startsWith(each, terminal))
              .findFirst()
              .orElse(rules.isEmpty() ? null : rules.get(0));
      Action onTerminal = stack.size() == 1 ? Action.ACCEPT : Action.MATCH;
      Action onOther = rule == null ? Action.ERROR : Action.PREDICT;
      steps.add(
          new Step(
              stack.get(0) == terminal ? onTerminal : onOther, List.copyOf(stack), next, rule));
      Symbol top = stack.remove(0);
      if (top == terminal) {
        next++;
      } else if (rule == null) {
        return Parse.stuck(steps, grammar, sentence, next, table.expectedFor(top));
      } else if (table.isLeftRecursive(rule)) {
        return new Parse<>(
            steps,
            null,
            Diagnostic.of(
                AutomataCode.LL_CONFLICT,
                sentence.spans().get(next),
                Text.of(
                    "the parser can loop here, since %s is left-recursive", Wording.quote(rule))));
      } else if (steps.size() == Parse.MOST_STEPS) {
        return Parse.endless(steps, sentence, next);
      } else {
        stack.addAll(0, rule.body());
      }
    }
    return new Parse<>(steps, treeOf(steps.iterator()), null);
  }

  /** The moves are the nodes of the tree, in preorder. Symbols that no move reached stay leaves. */
  public static Derivation treeOf(Iterator<Step> steps) {
    Step step = steps.next();
    Rule rule = step.rule();
    if (rule == null) {
      return Derivation.leaf(step.stack().get(0));
    }
    List<Derivation> children = new ArrayList<>();
    for (Symbol symbol : rule.body()) {
      children.add(steps.hasNext() ? treeOf(steps) : Derivation.leaf(symbol));
    }
    return Derivation.of(rule, children);
  }
}
