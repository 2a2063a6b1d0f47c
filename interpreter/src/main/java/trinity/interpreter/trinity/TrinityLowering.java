package trinity.interpreter.trinity;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trinity.checker.Analysis;
import trinity.checker.Symbol;
import trinity.checker.trinity.Type;
import trinity.core.Span;
import trinity.interpreter.form.CoreProgram;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.LoweringListener;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.Routine;
import trinity.interpreter.form.RoutineBuilder;
import trinity.interpreter.form.Sort;
import trinity.interpreter.form.Variable;
import trinity.interpreter.matrix.Matrix;
import trinity.interpreter.matrix.MatrixOperation;
import trinity.interpreter.operation.TextOperation;
import trinity.interpreter.runtime.Site;
import trinity.lexer.Token;
import trinity.parser.trinity.Declaration;
import trinity.parser.trinity.Expression;
import trinity.parser.trinity.Program;
import trinity.parser.trinity.Statement;

/** Lowers the instructions of one checked Trinity routine. */
public final class TrinityLowering implements Statement.Visitor {
  private final Analysis<Type> analysis;
  private final RoutineBuilder out;
  private final ExpressionLowering expressions;

  private TrinityLowering(
      Analysis<Type> analysis, Map<String, Routine> functions, RoutineBuilder out) {
    this.analysis = analysis;
    this.out = out;
    this.expressions = new ExpressionLowering(analysis, functions, out);
  }

  public static CoreProgram lower(
      Program program, Analysis<Type> analysis, @Nullable LoweringListener listener) {
    Map<String, Routine> functions = new LinkedHashMap<>();
    for (Program.Function function : program.functions()) {
      Type.Function type = (Type.Function) analysis.typeOf(function.name());
      functions.put(
          function.name().text(),
          new Routine(function.name().text(), sortOf(type.signature().result())));
    }
    for (Program.Function function : program.functions()) {
      RoutineBuilder builder =
          new RoutineBuilder(requireNonNull(functions.get(function.name().text())), listener);
      new TrinityLowering(analysis, functions, builder).function(function);
    }
    RoutineBuilder main = new RoutineBuilder(listener);
    new TrinityLowering(analysis, functions, main).statements(program.body());
    return new CoreProgram(List.copyOf(functions.values()), main.finish());
  }

  private static Sort sortOf(Type type) {
    if (type instanceof Type.Matrix) {
      return Matrix.SORT;
    }
    return type == Type.Basic.BOOLEAN ? Sort.BOOLEAN : Sort.NUMBER;
  }

  private void function(Program.Function function) {
    for (Declaration parameter : function.parameters()) {
      declare(parameter.name());
    }
    statements(function.body());
    out.finishFunction(function.end());
  }

  private Variable declare(Token name) {
    Symbol<Type> symbol = analysis.symbolOf(name);
    return out.declare(symbol, sortOf(symbol.type()));
  }

  private void statements(List<Statement> statements) {
    for (Statement statement : statements) {
      statement.accept(this);
    }
  }

  @Override
  public void discard(Statement.Discard discard) {
    out.mark(discard);
    out.evaluate(expressions.lower(discard.value()));
  }

  @Override
  public void print(Statement.Print print) {
    List<Formula> items = new ArrayList<>();
    for (Expression item : print.items()) {
      items.add(expressions.lowerToText(item));
    }
    out.mark(print);
    out.evaluate(TextOperation.printAll(items));
  }

  @Override
  public void read(Statement.Read read) {
    Variable target = expressions.variableOf(read.target());
    Operation reader =
        target.sort() == Sort.BOOLEAN
            ? TrinityOperation.READ_BOOLEAN
            : TrinityOperation.READ_NUMBER;
    out.mark(read);
    out.assign(target, reader.at(Site.of(read)));
  }

  @Override
  public void assign(Statement.Assign assign) {
    out.mark(assign);
    if (assign.target() instanceof Expression.Index cell) {
      List<Formula> operands = expressions.locate(cell);
      operands.add(expressions.lower(assign.value()));
      Operation setter =
          cell.indices().size() == 1 ? MatrixOperation.SET_ELEMENT : MatrixOperation.SET_CELL;
      out.assign(
          expressions.variableOf(cell.matrix()), new Formula.Apply(setter, operands, Site.NOWHERE));
    } else {
      out.assign(expressions.variableOf(assign.target()), expressions.lower(assign.value()));
    }
  }

  @Override
  public void returnValue(Statement.Return statement) {
    out.mark(statement);
    out.returnValue(expressions.lower(statement.value()));
  }

  @Override
  public void ifElse(Statement.If choice) {
    out.mark(choice.condition());
    out.ifElse(
        expressions.lower(choice.condition()),
        () -> statements(choice.then()),
        () -> statements(choice.otherwise()));
  }

  /** The loop walks a value of its own, so the body may change the matrix that it came from. */
  @Override
  public void forLoop(Statement.For loop) {
    out.mark(loop.matrix());
    Formula walked = out.keep("walked", expressions.lower(loop.matrix()));
    out.repeat(
        Span.of(loop.variable(), loop.matrix()),
        MatrixOperation.SIZE.of(walked),
        index -> out.assign(declare(loop.variable()), MatrixOperation.NTH.of(walked, index)),
        () -> statements(loop.body()));
  }

  @Override
  public void whileLoop(Statement.While loop) {
    out.loop(loop.condition(), expressions.lower(loop.condition()), () -> statements(loop.body()));
  }

  @Override
  public void block(Statement.Block block) {
    for (Declaration declaration : block.declarations()) {
      Expression value = declaration.initialValue();
      out.mark(declaration);
      out.assign(
          declare(declaration.name()),
          value == null ? defaultValue(declaration) : expressions.lower(value));
    }
    statements(block.body());
  }

  private Formula defaultValue(Declaration declaration) {
    Type type = analysis.typeOf(declaration.name());
    if (type instanceof Type.Matrix matrix) {
      return MatrixOperation.ZEROS.at(
          Site.of(declaration.type()),
          Formula.number((double) matrix.rows()),
          Formula.number((double) matrix.columns()));
    }
    return type == Type.Basic.BOOLEAN ? Formula.truth(false) : Formula.number(0);
  }
}
