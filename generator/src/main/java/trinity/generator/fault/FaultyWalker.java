package trinity.generator.fault;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trinity.checker.Symbol;
import trinity.interpreter.form.Command;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.Routine;
import trinity.interpreter.form.Variable;
import trinity.interpreter.operation.BooleanOperation;
import trinity.interpreter.operation.ControlOperation;
import trinity.interpreter.operation.TextOperation;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.walk.Walker;

/** The walker, with each node of the core form changed by a defect on its way in. */
final class FaultyWalker extends Walker {
  /** Python's limit on calls in progress. */
  private static final int RECURSION_LIMIT = 1000;

  private final Defect defect;
  private final Map<String, Variable> firstOfName = new HashMap<>();
  private final Map<Variable, Command.Assign> starts = new HashMap<>();
  private @Nullable Routine running;
  private List<Formula.Constant> lastFrame = List.of();
  private int loops;

  FaultyWalker(Machine machine, Defect defect) {
    super(machine);
    this.defect = defect;
  }

  private boolean has(EngineSlip slip) {
    return defect.slips.contains(slip);
  }

  /** By recursion at any depth, since a defect may not want the first operand first. */
  @Override
  protected void compute(Formula formula) {
    formula.accept(this);
  }

  @Override
  public void apply(Formula.Apply node) {
    List<Formula> operands = node.operands();
    if (has(EngineSlip.SHORT_CIRCUIT) && node.operation() == BooleanOperation.AND) {
      Formula.and(operands.get(0), operands.get(1)).accept(this);
    } else if (has(EngineSlip.SHORT_CIRCUIT) && node.operation() == BooleanOperation.OR) {
      Formula.or(operands.get(0), operands.get(1)).accept(this);
    } else if (has(EngineSlip.PRINTS_ITEM_BY_ITEM)
        && node.operation() == TextOperation.PRINT
        && operands.get(0) instanceof Formula.Apply joined
        && joined.operation() == TextOperation.JOIN
        && joined.operands().get(0) instanceof Formula.Pack items) {
      items.items().forEach(item -> TextOperation.PRINT.of(item).accept(this));
    } else if (has(EngineSlip.OPERANDS_FROM_THE_RIGHT)
        && operands.stream().noneMatch(Formula.Save.class::isInstance)) {
      super.apply(new Formula.Apply(node.operation(), fromTheRight(operands), node.site()));
    } else {
      super.apply(Defect.applyAll(defect.operations, node));
      if (node.operation() == ControlOperation.MISSING_RETURN) {
        // Its abort was missed, so the call needs some result.
        returnValue(new Command.Return(Formula.number(0)));
      }
    }
  }

  @Override
  public void choice(Formula.Choice node) {
    super.choice(
        has(EngineSlip.NO_SHORT_CIRCUIT)
            ? new Formula.Choice(
                valueOf(node.condition()), valueOf(node.then()), valueOf(node.otherwise()))
            : node);
  }

  @Override
  public void call(Formula.Call node) {
    List<Formula> arguments = node.arguments();
    super.call(
        new Formula.Call(
            node.callee(),
            has(EngineSlip.ARGUMENTS_FROM_THE_RIGHT) ? fromTheRight(arguments) : arguments,
            node.frame(),
            has(EngineSlip.CALL_SHARES) ? List.of() : node.lent()));
    if (has(EngineSlip.ONE_FRAME_FOR_A_FUNCTION) && node.callee() == running) {
      for (int slot = 0; slot < lastFrame.size(); slot++) {
        stack().set(slot, lastFrame.get(slot).bits(), lastFrame.get(slot).object());
      }
    }
  }

  @Override
  public void invoke(Routine function, int callDepth) {
    Routine caller = running;
    int callersLoops = loops;
    running = function;
    loops = 0;
    super.invoke(function, callDepth);
    running = caller;
    loops = callersLoops;
  }

  @Override
  public void returnValue(Command.Return node) {
    if (has(EngineSlip.RETURN_STAYS_IN_ITS_LOOP) && loops > 0) {
      return;
    }
    super.returnValue(node);
    if (has(EngineSlip.ONE_FRAME_FOR_A_FUNCTION) && running != null) {
      lastFrame =
          running.variables().stream()
              .map(
                  each ->
                      new Formula.Constant(
                          each.sort(), stack().bitsAt(each.slot()), stack().objectAt(each.slot())))
              .toList();
    }
  }

  @Override
  public void load(Formula.Load node) {
    boolean shares = has(EngineSlip.CALL_SHARES) && node.use() == Formula.Use.LEND;
    super.load(new Formula.Load(found(node.variable()), shares ? Formula.Use.READ : node.use()));
  }

  @Override
  public void assign(Command.Assign node) {
    Variable target = node.target();
    if (has(EngineSlip.STARTS_VARIABLES_ONCE) && startsAgain(node)) {
      return;
    }
    // What a loop walks is kept in a variable that the program did not declare.
    boolean shares =
        has(target.symbol() == null ? EngineSlip.LOOP_SHARES : EngineSlip.ASSIGNMENT_SHARES);
    Formula value =
        shares && node.value() instanceof Formula.Load load
            ? Formula.load(load.variable())
            : node.value();
    super.assign(new Command.Assign(found(target), value));
  }

  @Override
  public void ifElse(Command.If node) {
    boolean elseIsApart = has(EngineSlip.NO_ELSE) || has(EngineSlip.ELSE_TOO);
    super.ifElse(elseIsApart ? new Command.If(node.condition(), node.then(), List.of()) : node);
    if (has(EngineSlip.ELSE_TOO)) {
      execute(node.otherwise());
    }
  }

  @Override
  public void loop(Command.While node) {
    loops++;
    int rounds = 0;
    while (continues(node) || (rounds == 0 && has(EngineSlip.TESTS_AFTER_THE_BODY))) {
      execute(node.body());
      if (++rounds == RECURSION_LIMIT && has(EngineSlip.RECURSES_FOR_EACH_ROUND)) {
        throw new IllegalStateException("too many calls in progress");
      } else if (has(EngineSlip.ONE_ROUND)) {
        break;
      }
    }
    loops--;
  }

  /** Whether this is the first assignment to a variable of the main program, and has run before. */
  @SuppressWarnings("ReferenceEquality") // A later `x := 0` equals the first, but is not it.
  private boolean startsAgain(Command.Assign node) {
    Symbol<?> symbol = node.target().symbol();
    boolean isDeclared = symbol != null && symbol.kind() == Symbol.Kind.VARIABLE;
    boolean marksOneAsSet =
        starts.keySet().stream().anyMatch(each -> node.target().equals(each.isSet()));
    return running == null
        && (isDeclared || marksOneAsSet)
        && starts.putIfAbsent(node.target(), node) == node;
  }

  private Variable found(Variable variable) {
    return has(EngineSlip.ONE_VARIABLE_FOR_A_NAME) && running == null && variable.symbol() != null
        ? firstOfName.computeIfAbsent(variable.name() + " " + variable.sort(), name -> variable)
        : variable;
  }

  private List<Formula> fromTheRight(List<Formula> formulas) {
    List<Formula> values = new ArrayList<>(formulas);
    Collections.reverse(values);
    values.replaceAll(this::valueOf);
    Collections.reverse(values);
    return values;
  }

  private Formula valueOf(Formula formula) {
    formula.accept(this);
    return formula.sort().javaType().isPrimitive()
        ? new Formula.Constant(formula.sort(), stack().popBits(), null)
        : new Formula.Constant(formula.sort(), 0, stack().popObject());
  }
}
