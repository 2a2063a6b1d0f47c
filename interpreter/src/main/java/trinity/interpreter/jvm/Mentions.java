package trinity.interpreter.jvm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.interpreter.form.Command;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.Variable;

/** What a loop without inner loops does with its variables, in the order that it does so. */
final class Mentions implements Command.Visitor, Formula.Visitor {
  // Variables are known by their slots.
  private final Set<Integer> seen = new HashSet<>();

  private final Set<Integer> unsteady = new HashSet<>();
  private final Map<Integer, List<Formula>> values = new HashMap<>();

  /** For each command whose own formula is pure, the operations in that formula. */
  private final IdentityHashMap<Command, List<Formula.Apply>> pure = new IdentityHashMap<>();

  private final List<Formula.Apply> operations = new ArrayList<>();
  private boolean isPure;

  Mentions(Command.While loop) {
    loop.accept(this);
  }

  /** Every operation of the loop. */
  List<Formula.Apply> operations() {
    return operations;
  }

  Set<Command> pureCommands() {
    return pure.keySet();
  }

  /** The operations in a command's own formula; null if evaluating that twice might be noticed. */
  @Nullable List<Formula.Apply> pureOperations(Command command) {
    return pure.get(command);
  }

  /** The slots that have a value before the loop, and that it assigns only pure formulas. */
  Set<Integer> steadySlots() {
    Set<Integer> steady = new HashSet<>(seen);
    steady.removeAll(unsteady);
    return steady;
  }

  /** What the loop assigns to a variable. */
  List<Formula> valuesOf(Variable variable) {
    return values.getOrDefault(variable.slot(), List.of());
  }

  private void own(Command command, Formula formula) {
    int first = operations.size();
    isPure = true;
    formula.accept(this);
    if (isPure) {
      pure.put(command, List.copyOf(operations.subList(first, operations.size())));
    }
  }

  private void commands(List<Command> commands) {
    for (Command command : commands) {
      command.accept(this);
    }
  }

  private void formulas(List<Formula> formulas) {
    for (Formula formula : formulas) {
      formula.accept(this);
    }
  }

  @Override
  public void mark(Command.Mark mark) {
    // It mentions nothing.
  }

  @Override
  public void assign(Command.Assign assign) {
    own(assign, assign.value());
    Variable target = assign.target();
    if (seen.add(target.slot()) || !isPure) {
      unsteady.add(target.slot());
    }
    values.computeIfAbsent(target.slot(), slot -> new ArrayList<>()).add(assign.value());
  }

  @Override
  public void evaluate(Command.Evaluate evaluate) {
    own(evaluate, evaluate.formula());
  }

  @Override
  public void ifElse(Command.If choice) {
    own(choice, choice.condition());
    commands(choice.then());
    commands(choice.otherwise());
  }

  @Override
  public void loop(Command.While loop) {
    own(loop, loop.condition());
    commands(loop.body());
  }

  @Override
  public void returnValue(Command.Return command) {
    own(command, command.value());
  }

  @Override
  public void constant(Formula.Constant constant) {
    // It mentions nothing.
  }

  @Override
  public void load(Formula.Load load) {
    seen.add(load.variable().slot());
  }

  @Override
  public void save(Formula.Save save) {
    save.value().accept(this);
    unsteady.add(save.target().slot());
  }

  @Override
  public void apply(Formula.Apply apply) {
    formulas(apply.operands());
    operations.add(apply);
    isPure &= apply.operation().isPure();
  }

  @Override
  public void call(Formula.Call call) {
    formulas(call.arguments());
    isPure = false;
  }

  @Override
  public void choice(Formula.Choice choice) {
    formulas(List.of(choice.condition(), choice.then(), choice.otherwise()));
  }

  @Override
  public void pack(Formula.Pack pack) {
    formulas(pack.items());
  }
}
