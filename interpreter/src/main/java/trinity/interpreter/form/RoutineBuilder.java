package trinity.interpreter.form;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import trinity.checker.Symbol;
import trinity.core.Diagnostic;
import trinity.core.Spanned;
import trinity.interpreter.operation.ControlOperation;
import trinity.interpreter.operation.IntOperation;
import trinity.interpreter.runtime.Site;

/**
 * Collects the slots and commands of one routine as a language lowers it. It also decides how each
 * {@link Aggregate} is handed on, so that languages get value semantics without thinking about it.
 */
public final class RoutineBuilder {
  private final Routine routine;
  private final List<Variable> slots = new ArrayList<>();
  private final IdentityHashMap<Symbol<?>, Variable> variables = new IdentityHashMap<>();
  private final @Nullable LoweringListener listener;
  private int parameterCount;
  private List<Command> commands = new ArrayList<>();

  public RoutineBuilder(Routine routine, @Nullable LoweringListener listener) {
    this.routine = routine;
    this.listener = listener;
  }

  /** A builder for a main program. */
  public RoutineBuilder(@Nullable LoweringListener listener) {
    this(new Routine("program", Sort.VOID), listener);
  }

  /** Parameters must be declared before any other variable. */
  public Variable declare(Symbol<?> symbol, Sort sort) {
    if (symbol.kind() == Symbol.Kind.PARAMETER) {
      parameterCount++;
    }
    return add(symbol.name(), sort, symbol, null);
  }

  /** Declares a variable along with the boolean that says whether it has been set. */
  public Variable declareUnset(Symbol<?> symbol, Sort sort) {
    return add(symbol.name(), sort, symbol, temporary(symbol.name() + "_set", Sort.BOOLEAN));
  }

  public Variable temporary(String purpose, Sort sort) {
    return add(purpose, sort, null, null);
  }

  /** Computes a value now, into a temporary, and gives the formula that reads it. */
  public Formula keep(String purpose, Formula value) {
    Variable kept = temporary(purpose, value.sort());
    assign(kept, value);
    return Formula.load(kept);
  }

  private Variable add(
      String name, Sort sort, @Nullable Symbol<?> symbol, @Nullable Variable isSet) {
    Variable variable = new Variable(name, sort, slots.size(), symbol, isSet);
    slots.add(variable);
    if (symbol != null) {
      variables.put(symbol, variable);
    }
    return variable;
  }

  public Variable variable(Symbol<?> symbol) {
    return requireNonNull(variables.get(symbol), "a variable is declared before it is used");
  }

  /** Says that the commands which follow come from this statement. */
  public void mark(Spanned statement) {
    commands.add(new Command.Mark(statement.span()));
  }

  /** Says that a formula computes an expression of the source, and gives an equal one to use. */
  public Formula mark(Spanned expression, Formula formula) {
    if (listener == null) {
      return formula;
    }
    Formula marked =
        formula instanceof Formula.Load load
            ? new Formula.Load(load.variable().copy(), load.use())
            : formula;
    listener.lowered(expression, marked);
    return marked;
  }

  public void assign(Variable target, Formula value) {
    commands.add(new Command.Assign(target, handOn(value, Formula.Use.SHARE, target)));
  }

  public void evaluate(Formula formula) {
    commands.add(new Command.Evaluate(formula));
  }

  public void returnValue(Formula value) {
    commands.add(new Command.Return(handOn(value, Formula.Use.RETURN, null)));
  }

  public void ifElse(Formula condition, Runnable then, Runnable otherwise) {
    List<Command> thenCommands = collect(then);
    List<Command> otherwiseCommands = collect(otherwise);
    commands.add(new Command.If(condition, thenCommands, otherwiseCommands));
  }

  /** A loop; {@code header} is shown each time its condition is tested. */
  public void loop(Spanned header, Formula condition, Runnable body) {
    List<Command> repeated = collect(body);
    commands.add(new Command.While(condition, repeated, Site.of(header)));
  }

  /**
   * A loop that runs {@code count} times.
   *
   * @param bind sets the loop's variable, given the number of iterations so far as an {@code INT}
   */
  public void repeat(Spanned header, Formula count, Consumer<Formula> bind, Runnable body) {
    Variable done = temporary("done", Sort.INT);
    assign(done, Formula.int32(0));
    loop(
        header,
        IntOperation.LESS.of(Formula.load(done), count),
        () -> {
          bind.accept(Formula.load(done));
          assign(done, IntOperation.NEXT.of(Formula.load(done)));
          body.run();
        });
  }

  /** A call that lends its callee each aggregate variable among the arguments. */
  public static Formula call(Routine callee, List<Formula> arguments, Spanned site) {
    List<Formula> passed = new ArrayList<>();
    for (Formula argument : arguments) {
      passed.add(using(argument, Formula.Use.LEND));
    }
    return Formula.Call.of(callee, passed, new Diagnostic.Call(callee.name(), site.span()));
  }

  /** Finishes a function. One that reaches {@code end} without returning aborts there. */
  public Routine finishFunction(Spanned end) {
    if (commands.isEmpty() || !(commands.get(commands.size() - 1) instanceof Command.Return)) {
      evaluate(ControlOperation.MISSING_RETURN.at(Site.of(end), Formula.text(routine.name())));
    }
    return finish();
  }

  public Routine finish() {
    routine.define(slots, parameterCount, List.copyOf(commands));
    return routine;
  }

  private List<Command> collect(Runnable lowering) {
    List<Command> outer = commands;
    commands = new ArrayList<>();
    lowering.run();
    List<Command> inner = List.copyOf(commands);
    commands = outer;
    return inner;
  }

  /** Prepares a value to be kept by {@code target}, or returned if that is null. */
  private static Formula handOn(Formula value, Formula.Use use, @Nullable Variable target) {
    return value instanceof Formula.Call call ? Handover.in(call, target) : using(value, use);
  }

  private static Formula using(Formula value, Formula.Use use) {
    return value instanceof Formula.Load load && load.sort().isAggregate()
        ? new Formula.Load(load.variable(), use)
        : value;
  }
}
