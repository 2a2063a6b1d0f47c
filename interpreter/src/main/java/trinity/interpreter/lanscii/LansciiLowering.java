package trinity.interpreter.lanscii;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.checker.Analysis;
import trinity.checker.lanscii.Type;
import trinity.core.ChainedPass;
import trinity.core.Span;
import trinity.interpreter.form.CoreProgram;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.LoweringListener;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.RoutineBuilder;
import trinity.interpreter.form.Sort;
import trinity.interpreter.form.Variable;
import trinity.interpreter.operation.BooleanOperation;
import trinity.interpreter.operation.IntOperation;
import trinity.interpreter.operation.TextOperation;
import trinity.interpreter.runtime.Site;
import trinity.lexer.Token;
import trinity.parser.lanscii.Declaration;
import trinity.parser.lanscii.Expression;
import trinity.parser.lanscii.Operator;
import trinity.parser.lanscii.Statement;

/** Lowers a checked Lanscii program. */
public final class LansciiLowering extends ChainedPass<Expression, Formula>
    implements Statement.Visitor, Expression.Visitor<Formula> {
  private final Analysis<Type> analysis;
  private final RoutineBuilder out;

  private LansciiLowering(Analysis<Type> analysis, RoutineBuilder out) {
    this.analysis = analysis;
    this.out = out;
  }

  public static CoreProgram lower(
      Statement.Block program, Analysis<Type> analysis, @Nullable LoweringListener listener) {
    LansciiLowering lowering = new LansciiLowering(analysis, new RoutineBuilder(listener));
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
        Formula placeholder =
            switch (analysis.typeOf(name)) {
              case INTEGER -> Formula.int32(0);
              case BOOLEAN -> Formula.truth(false);
              default -> canvas(Canvas.EMPTY);
            };
        assign(out.declareUnset(analysis.symbolOf(name), placeholder.sort()), placeholder, false);
      }
    }
    statements(block.body());
  }

  @Override
  public void assign(Statement.Assign assign) {
    out.mark(assign);
    assign(variableOf(assign.target()), lower(assign.value()), true);
  }

  private void assign(Variable target, Formula value, boolean isSet) {
    out.assign(target, value);
    out.assign(requireNonNull(target.isSet()), Formula.truth(isSet));
  }

  @Override
  public void read(Statement.Read read) {
    Variable target = variableOf(read.target());
    Operation reader =
        target.sort() == Sort.INT ? LansciiOperation.READ_INT : LansciiOperation.READ_BOOLEAN;
    out.mark(read);
    assign(target, reader.at(Site.of(read)), true);
  }

  @Override
  public void write(Statement.Write write) {
    out.mark(write);
    out.evaluate(TextOperation.PRINT.of(CanvasOperation.SHOW.of(lower(write.canvas()))));
  }

  @Override
  public void ifElse(Statement.If choice) {
    out.mark(choice.condition());
    out.ifElse(
        lower(choice.condition()),
        () -> statements(choice.then()),
        () -> statements(choice.otherwise()));
  }

  @Override
  public void whileLoop(Statement.While loop) {
    out.loop(loop.condition(), lower(loop.condition()), () -> statements(loop.body()));
  }

  /** Whether to go on is decided before counting up, so the largest integer is a safe bound. */
  @Override
  public void forLoop(Statement.For loop) {
    Span bounds = Span.of(loop.first(), loop.last());
    Variable next = out.temporary("next", Sort.INT);
    Variable more = out.temporary("more", Sort.BOOLEAN);
    out.mark(bounds);
    out.assign(next, lower(loop.first()));
    Formula last = out.keep("last", lower(loop.last()));
    out.assign(more, IntOperation.LESS_EQUAL.of(Formula.load(next), last));
    out.loop(
        bounds,
        Formula.load(more),
        () -> {
          if (loop.counter() != null) {
            out.assign(
                out.declare(analysis.symbolOf(loop.counter()), Sort.INT), Formula.load(next));
          }
          out.assign(more, IntOperation.LESS.of(Formula.load(next), last));
          out.assign(next, IntOperation.NEXT.of(Formula.load(next)));
          statements(loop.body());
        });
  }

  private Formula lower(Expression expression) {
    return visit(expression);
  }

  @Override
  protected Formula resultOf(Expression expression) {
    return out.mark(expression, expression.accept(this));
  }

  private Variable variableOf(Expression.Variable variable) {
    return out.variable(analysis.symbolOf(variable));
  }

  private static Formula canvas(Canvas value) {
    return new Formula.Constant(Canvas.SORT, 0, value);
  }

  @Override
  public Formula numeral(Expression.Numeral numeral) {
    return Formula.int32(Integer.parseInt(numeral.token().digits()));
  }

  @Override
  public Formula truth(Expression.Truth truth) {
    return Formula.truth(truth.value());
  }

  @Override
  public Formula stroke(Expression.Stroke stroke) {
    String text = stroke.token().text();
    return canvas(
        text.equals("#") ? Canvas.EMPTY : new Canvas(1, 1, new byte[] {(byte) text.charAt(1)}));
  }

  @Override
  public Formula variable(Expression.Variable use) {
    Variable variable = variableOf(use);
    if (variable.isSet() == null) {
      return Formula.load(variable);
    }
    Operation check =
        switch (analysis.typeOf(use)) {
          case INTEGER -> LansciiOperation.DEFINED_INT;
          case BOOLEAN -> LansciiOperation.DEFINED_BOOLEAN;
          default -> LansciiOperation.DEFINED_CANVAS;
        };
    return check.at(
        Site.of(use, analysis.symbolOf(use).declaration()),
        Formula.load(variable),
        Formula.load(variable.isSet()),
        Formula.text(variable.name()));
  }

  @Override
  public Formula group(Expression.Group group) {
    return lower(group.inner());
  }

  @Override
  public Formula unary(Expression.Unary unary) {
    Operation operation =
        switch (unary.operator()) {
          case NEGATE -> CheckedOperation.NEGATE;
          case NOT -> BooleanOperation.NOT;
          case ROTATE -> CanvasOperation.ROTATE;
          case TRANSPOSE -> CanvasOperation.TRANSPOSE;
        };
    return operation.at(Site.of(unary), lower(unary.operand()));
  }

  @Override
  public Formula binary(Expression.Binary binary) {
    Operation operation =
        switch (binary.operator()) {
          case ADD -> CheckedOperation.ADD;
          case SUBTRACT -> CheckedOperation.SUBTRACT;
          case MULTIPLY -> CheckedOperation.MULTIPLY;
          case DIVIDE -> CheckedOperation.DIVIDE;
          case REMAINDER -> CheckedOperation.REMAINDER;
          case BESIDE -> CanvasOperation.BESIDE;
          case ABOVE -> CanvasOperation.ABOVE;
          case AND -> BooleanOperation.AND;
          case OR -> BooleanOperation.OR;
          case LESS -> IntOperation.LESS;
          case LESS_EQUAL -> IntOperation.LESS_EQUAL;
          case GREATER -> IntOperation.GREATER;
          case GREATER_EQUAL -> IntOperation.GREATER_EQUAL;
          case EQUAL, NOT_EQUAL -> equality(analysis.typeOf(binary.left()));
        };
    Formula result =
        operation.at(
            Site.of(binary, binary.left(), binary.symbol(), binary.right()),
            lower(binary.left()),
            lower(binary.right()));
    return binary.operator() == Operator.NOT_EQUAL ? BooleanOperation.NOT.of(result) : result;
  }

  private static Operation equality(Type operands) {
    return switch (operands) {
      case INTEGER -> IntOperation.EQUAL;
      case BOOLEAN -> BooleanOperation.EQUAL;
      default -> CanvasOperation.EQUAL;
    };
  }
}
