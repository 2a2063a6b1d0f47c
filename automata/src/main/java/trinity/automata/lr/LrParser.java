package trinity.automata.lr;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import trinity.automata.grammar.Derivation;
import trinity.automata.grammar.Parse;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Sentence;
import trinity.automata.grammar.Symbol;
import trinity.automata.lr.ParseStep.Action;

/** The LR parsing program (Aho, Lam, Sethi and Ullman, algorithm 4.44). */
public final class LrParser {
  private final LrTable table;
  private final List<ItemSet> states = new ArrayList<>();
  private final List<Derivation> trees = new ArrayList<>();
  private final List<ParseStep> steps = new ArrayList<>();

  private LrParser(LrTable table) {
    this.table = table;
    states.add(table.machine().states().get(0));
  }

  public static Parse<ParseStep> parse(LrTable table, Sentence sentence) {
    return new LrParser(table).run(sentence);
  }

  private Parse<ParseStep> run(Sentence sentence) {
    int next = 0;
    while (steps.size() < Parse.MOST_STEPS) {
      Symbol terminal = sentence.terminals().get(next);
      Settlement settlement = table.settle(top(), terminal);
      switch (settlement.move()) {
        case SHIFT -> {
          if (terminal == table.grammar().end()) {
            steps.add(new ParseStep(Action.ACCEPT, terminal.name(), List.of(), -1, next));
            return new Parse<>(steps, trees.get(0), null);
          }
          push(Derivation.leaf(terminal));
          steps.add(
              new ParseStep(Action.SHIFT, terminal.name(), List.of(), top().number(), next++));
        }
        case REDUCE -> {
          Rule rule = settlement.reduction();
          reduce(rule);
          steps.add(
              new ParseStep(
                  Action.REDUCE, rule.head().name(), rule.named().body(), top().number(), next));
        }
        default -> {
          BitSet expected = expected();
          steps.add(
              new ParseStep(
                  Action.ERROR, terminal.name(), table.grammar().namesOf(expected), -1, next));
          return Parse.stuck(steps, table.grammar(), sentence, next, expected);
        }
      }
    }
    return Parse.endless(steps, sentence, next);
  }

  private ItemSet top() {
    return states.get(states.size() - 1);
  }

  private void push(Derivation tree) {
    states.add(requireNonNull(top().transitions().get(tree.symbol())));
    trees.add(tree);
  }

  private void reduce(Rule rule) {
    List<Derivation> handle = trees.subList(trees.size() - rule.body().size(), trees.size());
    Derivation tree = Derivation.of(rule, handle);
    handle.clear();
    states.subList(trees.size() + 1, states.size()).clear();
    push(tree);
  }

  private BitSet expected() {
    BitSet expected = new BitSet();
    for (Symbol terminal : table.grammar().terminals()) {
      expected.set(
          terminal.number(), table.settle(top(), terminal).move() != LrAutomaton.Move.ERROR);
    }
    return expected;
  }
}
