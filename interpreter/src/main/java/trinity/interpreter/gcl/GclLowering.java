package trinity.interpreter.gcl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.checker.Analysis;
import trinity.checker.gcl.Type;
import trinity.interpreter.form.CoreProgram;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.LoweringListener;
import trinity.interpreter.form.RoutineBuilder;
import trinity.interpreter.form.Variable;
import trinity.interpreter.operation.TextOperation;
import trinity.interpreter.runtime.Site;
import trinity.lexer.Token;
import trinity.parser.gcl.Declaration;
import trinity.parser.gcl.Expression;
import trinity.parser.gcl.Guard;
import trinity.parser.gcl.Statement;
import trinity.parser.gcl.TypeName;

/** Lowers the instructions of a checked GCL program. */
public final class GclLowering implements Statement.Visitor {
  private final Analysis<Type> analysis;
  private final RoutineBuilder out;
  private final ExpressionLowering expressions;

  private GclLowering(Analysis<Type> analysis, RoutineBuilder out) {
    this.analysis = analysis;
    this.out = out;
    this.expressions = new ExpressionLowering(analysis, out);
  }

  public static CoreProgram lower(
      Statement.Block program, Analysis<Type> analysis, @Nullable LoweringListener listener) {
    GclLowering lowering = new GclLowering(analysis, new RoutineBuilder(listener));
    lowering.block(program);
    return new CoreProgram(List.of(), lowering.out.finish());
  }

  private void statements(List<Statement> statements) {
    for (Statement statement : statements) {
      statement.accept(this);
    }
  }

  @Override
  public void block(Statement.Block block) {
    for (Declaration declaration : block.declarations()) {
      out.mark(declaration);
      for (Token name : declaration.names()) {
        Formula initial = defaultValue(analysis.typeOf(name), declaration.type());
        out.assign(out.declare(analysis.symbolOf(name), initial.sort()), initial);
      }
    }
    statements(block.body());
  }

  private static Formula defaultValue(Type type, TypeName written) {
    if (type instanceof Type.Function function) {
      return TableOperation.ZEROS.at(Site.of(written), Formula.number((double) function.length()));
    }
    return type == Type.Basic.BOOL ? Formula.truth(false) : IntegerOperation.constant(0);
  }

  @Override
  public void skip(Statement.Skip skip) {
    out.mark(skip);
  }

  @Override
  public void print(Statement.Print print) {
    out.mark(print);
    out.evaluate(TextOperation.printAll(expressions.lowerToTexts(print.value())));
  }

  @Override
  public void assign(Statement.Assign assign) {
    Variable target = out.variable(analysis.symbolOf(assign.target()));
    Deque<Expression.Update> updates = new ArrayDeque<>();
    Expression base = assign.value().bare();
    while (base instanceof Expression.Update update) {
      updates.push(update);
      base = update.function().bare();
    }
    out.mark(assign);
    if (!updates.isEmpty()
        && base instanceof Expression.Variable
        && analysis.symbolOf(base) == target.symbol()) {
      updateInPlace(target, updates);
      return;
    }
    Formula value = expressions.lower(assign.value());
    out.assign(
        target,
        value.sort() == target.sort()
            ? value
            : ExpressionLowering.table(List.of(value), assign.value()));
  }

  /**
   * {@code f := f(i:v)} sets one cell and copies nothing. In {@code f := f(i:f.j)(j:f.i)} every
   * operand must see the old {@code f}, so all are computed before the first cell is set.
   */
  private void updateInPlace(Variable function, Collection<Expression.Update> updates) {
    List<Formula> changes = new ArrayList<>();
    for (Expression.Update update : updates) {
      Formula index = expressions.index(update.function(), update.index());
      Formula value = expressions.lower(update.value());
      if (updates.size() > 1) {
        index = out.keep("index", index);
        value = out.keep("value", value);
      }
      changes.add(TableOperation.SET.of(Formula.load(function), index, value));
    }
    for (Formula change : changes) {
      out.assign(function, change);
    }
  }

  @Override
  public void whileLoop(Statement.While loop) {
    Expression condition = loop.guard().condition();
    out.loop(condition, expressions.lower(condition), () -> statements(loop.guard().body()));
  }

  @Override
  public void ifGuards(Statement.If choice) {
    guardsFrom(0, choice.guards());
  }

  private void guardsFrom(int first, List<Guard> guards) {
    if (first < guards.size()) {
      Guard guard = guards.get(first);
      out.mark(guard.condition());
      out.ifElse(
          expressions.lower(guard.condition()),
          () -> statements(guard.body()),
          () -> guardsFrom(first + 1, guards));
    }
  }
}
