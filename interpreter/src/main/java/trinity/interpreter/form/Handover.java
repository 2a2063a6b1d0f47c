package trinity.interpreter.form;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns a loan into a gift, where the lender never looks at its value again. In {@code m = f(m)},
 * {@code m = g(f(m))} and {@code return f(m)}, {@code f} may have the value outright, and change it
 * in place. In {@code m = g(f(m), m[1])} it may not.
 */
final class Handover {
  private final @Nullable Variable target;

  // By slot, how often a variable is loaded: in the whole formula, and in what has been passed.
  private final Map<Integer, Integer> inAll = new HashMap<>();
  private final Map<Integer, Integer> soFar = new HashMap<>();

  private Handover(@Nullable Variable target) {
    this.target = target;
  }

  /**
   * The same call, for a result that is assigned to {@code target}, or returned if that is null.
   */
  static Formula in(Formula.Call call, @Nullable Variable target) {
    Handover handover = new Handover(target);
    countLoads(call, handover.inAll);
    return handover.give(call);
  }

  private Formula give(Formula.Call call) {
    // A variable may be given if this call is lent it once, and all its loads are inside this call.
    Map<Integer, Boolean> mayGive = new HashMap<>();
    for (Variable lent : call.lent()) {
      int slot = lent.slot();
      boolean ends = target == null || target.slot() == slot;
      mayGive.put(slot, ends && !mayGive.containsKey(slot) && !soFar.containsKey(slot));
    }
    List<Formula> arguments = new ArrayList<>();
    for (Formula argument : call.arguments()) {
      if (argument instanceof Formula.Call inner) {
        arguments.add(give(inner));
      } else {
        arguments.add(argument);
        countLoads(argument, soFar);
      }
    }
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i) instanceof Formula.Load load
          && mayGive.getOrDefault(load.variable().slot(), false)
          && isLoadedNoMore(load.variable().slot())) {
        arguments.set(i, Formula.load(load.variable()));
      }
    }
    return Formula.Call.of(call.callee(), arguments, call.frame());
  }

  private boolean isLoadedNoMore(int slot) {
    return soFar.getOrDefault(slot, 0).equals(inAll.get(slot));
  }

  private static void countLoads(Formula whole, Map<Integer, Integer> counts) {
    Deque<Formula> rest = new ArrayDeque<>(List.of(whole));
    while (!rest.isEmpty()) {
      Formula formula = rest.pop();
      if (formula instanceof Formula.Load load) {
        counts.put(load.variable().slot(), counts.getOrDefault(load.variable().slot(), 0) + 1);
      } else if (formula instanceof Formula.Save save) {
        rest.add(save.value());
      } else if (formula instanceof Formula.Apply apply) {
        rest.addAll(apply.operands());
      } else if (formula instanceof Formula.Call call) {
        rest.addAll(call.arguments());
      } else if (formula instanceof Formula.Choice choice) {
        rest.addAll(List.of(choice.condition(), choice.then(), choice.otherwise()));
      } else if (formula instanceof Formula.Pack pack) {
        rest.addAll(pack.items());
      }
    }
  }
}
