package trinity.automata.conflict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Shortest;
import trinity.automata.grammar.Symbol;
import trinity.automata.ll.LlTable;
import trinity.automata.lr.Cell;
import trinity.automata.lr.Item;
import trinity.automata.lr.ItemSet;
import trinity.automata.lr.Items;
import trinity.automata.lr.Machine;

/**
 * Finds examples for the conflicts of one machine. Ambiguity is undecidable, so that search has a
 * budget. It counts steps and not time, so every computer gives the same answer.
 */
public final class Examples {
  private static final int STEPS_FOR_A_CONFLICT = 100_000;

  /** Once a grammar has used these up, each further conflict gets only a glance. */
  private static final int STEPS_FOR_A_GRAMMAR = 1_000_000;

  private static final int STEPS_OF_A_GLANCE = 2_000;

  private final Machine machine;
  private final Items items;
  private final Shortest shortest;
  private final Contexts contexts;
  private final Map<Cell, Example> known = new HashMap<>();
  private int stepsTaken;

  public Examples(Machine machine, Shortest shortest) {
    this.machine = machine;
    this.items = machine.items();
    this.shortest = shortest;
    contexts = new Contexts(machine, shortest);
  }

  public Example of(Cell conflict) {
    return known.computeIfAbsent(conflict, this::search);
  }

  private Example search(Cell conflict) {
    List<List<Item>> pairs = pairsIn(conflict);
    Example sharing = sharing(conflict.state(), conflict.terminal(), pairs);
    if (sharing.kind() == Example.Kind.APART) {
      return sharing;
    }
    AmbiguitySearch search = new AmbiguitySearch(items, shortest, contexts, conflict.terminal());
    pairs.forEach(pair -> search.start(conflict.state(), pair.get(0), pair.get(1)));
    Example ambiguous =
        search.find(stepsTaken < STEPS_FOR_A_GRAMMAR ? STEPS_FOR_A_CONFLICT : STEPS_OF_A_GLANCE);
    stepsTaken += search.steps();
    return ambiguous != null ? ambiguous : sharing;
  }

  /** Whether canonical LR(1) has the conflict too, which is known without building its states. */
  public boolean needsMoreThanOneToken(Cell conflict) {
    PrefixSearch search = new PrefixSearch(items, shortest, contexts, conflict.terminal());
    return pairsIn(conflict).stream()
        .anyMatch(pair -> !search.find(conflict.state(), pair).isEmpty());
  }

  /** Two sentences that need two rules of a cell, in a machine of the same grammar. */
  public Example of(LlTable.Choice conflict) {
    List<Item> pair = conflict.rules().stream().limit(2).map(rule -> items.of(rule, 0)).toList();
    PrefixSearch search = new PrefixSearch(items, shortest, contexts, conflict.terminal());
    List<ItemSet> states =
        machine.states().stream()
            .filter(state -> state.transitions().containsKey(conflict.head()))
            .sorted(Comparator.comparingInt(state -> contexts.length(state, pair.get(0))))
            .toList();
    // A terminal of FOLLOW follows in some state, and there it serves both rules.
    List<Example.Reading> readings =
        states.stream()
            .map(state -> search.find(state, pair))
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElseThrow();
    return new Example(Example.Kind.SHARED_PREFIX, readings);
  }

  /** A shift comes first in its pair. */
  private List<List<Item>> pairsIn(Cell conflict) {
    List<Item> actions = new ArrayList<>();
    if (conflict.shifts()) {
      actions.addAll(conflict.state().itemsBefore(conflict.terminal()));
    }
    List<List<Item>> pairs = new ArrayList<>();
    for (Rule rule : conflict.reductions()) {
      Item reduction = items.of(rule, rule.body().size());
      actions.forEach(earlier -> pairs.add(List.of(earlier, reduction)));
      actions.add(reduction);
    }
    return pairs;
  }

  private Example sharing(ItemSet state, Symbol terminal, List<List<Item>> pairs) {
    PrefixSearch search = new PrefixSearch(items, shortest, contexts, terminal);
    for (List<Item> pair : pairs) {
      List<Example.Reading> readings = search.find(state, pair);
      if (!readings.isEmpty()) {
        return new Example(Example.Kind.SHARED_PREFIX, readings);
      }
    }
    List<Example.Reading> apart = new ArrayList<>();
    pairs.get(0).forEach(action -> apart.addAll(search.find(state, List.of(action))));
    if (apart.isEmpty()) {
      // LR(0) reduces even on a terminal that can follow neither rule.
      Item action = pairs.get(0).get(0);
      Growth tree = new Growth(action, shortest);
      tree.climbAll(action, contexts.outwardsFrom(state, action));
      apart.add(tree.finish());
    }
    return new Example(Example.Kind.APART, apart);
  }
}
