package trinity.interpreter.jvm;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import trinity.interpreter.form.Command;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.Routine;
import trinity.interpreter.form.Sort;
import trinity.interpreter.form.Variable;

/**
 * The variables that some commands use, and an upper bound on the size of their bytecode. It stops
 * looking once they are too large, so asking about a huge program is cheap.
 */
final class Footprint implements Command.Visitor, Formula.Visitor {
  /** HotSpot never compiles a method of more than 8,000 bytes. */
  static final int LARGEST_METHOD = 7_900;

  /** A JVM method takes at most 255 words of arguments, and a number is two. */
  private static final int MOST_PARAMETERS = 120;

  /** A class file cannot hold a name of any length. */
  private static final int LONGEST_NAME = 1_000;

  private final Map<Integer, Variable> used = new TreeMap<>();
  private final Set<Integer> assigned = new HashSet<>();
  private int bytes;
  private boolean hasLoop;

  static Footprint of(List<Command> commands) {
    Footprint footprint = new Footprint();
    footprint.commands(commands);
    return footprint;
  }

  /** Whether a function can be one static method. */
  static boolean fits(Routine function) {
    return function.parameters().size() <= MOST_PARAMETERS
        && function.name().length() <= LONGEST_NAME
        && of(function.body()).fits();
  }

  /** Counts one more command, and answers whether all still fit. */
  boolean add(Command command) {
    command.accept(this);
    return fits();
  }

  boolean fits() {
    return bytes <= LARGEST_METHOD;
  }

  int bytes() {
    return bytes;
  }

  /** In order of slot. */
  Collection<Variable> used() {
    return used.values();
  }

  boolean assigns(Variable variable) {
    return assigned.contains(variable.slot());
  }

  boolean hasLoop() {
    return hasLoop;
  }

  private void commands(List<Command> commands) {
    for (int i = 0; i < commands.size() && fits(); i++) {
      commands.get(i).accept(this);
    }
  }

  private void formulas(int own, List<Formula> formulas) {
    bytes += own;
    for (int i = 0; i < formulas.size() && fits(); i++) {
      formulas.get(i).accept(this);
    }
  }

  private void touch(Variable variable, boolean isAssigned) {
    int scale = variable.sort() == Sort.INTEGER ? 3 : 1;
    // A region fetches each variable from the frame at its start, and puts it back at its end.
    bytes += scale * (used.put(variable.slot(), variable) == null ? 6 + 17 : 6);
    if (isAssigned && assigned.add(variable.slot())) {
      bytes += 20;
    }
  }

  @Override
  public void mark(Command.Mark mark) {
    // It is no code, but a class file holds only so many line numbers.
    bytes++;
  }

  @Override
  public void assign(Command.Assign assign) {
    touch(assign.target(), true);
    formulas(0, List.of(assign.value()));
  }

  @Override
  public void evaluate(Command.Evaluate evaluate) {
    formulas(1, List.of(evaluate.formula()));
  }

  @Override
  public void ifElse(Command.If choice) {
    formulas(7, List.of(choice.condition()));
    commands(choice.then());
    commands(choice.otherwise());
  }

  @Override
  public void loop(Command.While loop) {
    hasLoop = false;
    formulas(16, List.of(loop.condition()));
    commands(loop.body());
    NarrowLoop narrow = hasLoop || !fits() ? null : NarrowLoop.of(loop);
    bytes += narrow == null ? 0 : narrow.extraBytes();
    hasLoop = true;
  }

  @Override
  public void returnValue(Command.Return command) {
    formulas(14, List.of(command.value()));
  }

  @Override
  public void constant(Formula.Constant constant) {
    bytes += constant.object() == null ? 3 : 6;
  }

  @Override
  public void load(Formula.Load load) {
    touch(load.variable(), false);
    bytes += load.use() == Formula.Use.READ ? 0 : 12;
  }

  @Override
  public void save(Formula.Save save) {
    touch(save.target(), true);
    formulas(16, List.of(save.value()));
  }

  @Override
  public void apply(Formula.Apply apply) {
    formulas(9, apply.operands());
  }

  @Override
  public void call(Formula.Call call) {
    formulas(56 + 12 * call.arguments().size(), call.arguments());
  }

  @Override
  public void choice(Formula.Choice choice) {
    formulas(16, List.of(choice.condition(), choice.then(), choice.otherwise()));
  }

  @Override
  public void pack(Formula.Pack pack) {
    formulas(6 + 5 * Math.min(pack.items().size(), LARGEST_METHOD), pack.items());
  }
}
