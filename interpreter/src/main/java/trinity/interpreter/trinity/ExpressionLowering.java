package trinity.interpreter.trinity;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import trinity.checker.Analysis;
import trinity.checker.trinity.Type;
import trinity.core.ChainedPass;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.Routine;
import trinity.interpreter.form.RoutineBuilder;
import trinity.interpreter.form.Sort;
import trinity.interpreter.form.Variable;
import trinity.interpreter.matrix.Matrix;
import trinity.interpreter.matrix.MatrixOperation;
import trinity.interpreter.operation.BooleanOperation;
import trinity.interpreter.operation.NumberOperation;
import trinity.interpreter.operation.TextOperation;
import trinity.interpreter.runtime.Site;
import trinity.lexer.StringRules;
import trinity.parser.Lists;
import trinity.parser.trinity.Expression;

/**
 * Lowers Trinity's expressions: each operator becomes the operation that its operands' types
 * select.
 */
final class ExpressionLowering extends ChainedPass<Expression, Formula>
    implements Expression.Visitor<Formula> {
  private final Analysis<Type> analysis;
  private final Map<String, Routine> functions;
  private final RoutineBuilder out;

  ExpressionLowering(Analysis<Type> analysis, Map<String, Routine> functions, RoutineBuilder out) {
    this.analysis = analysis;
    this.functions = functions;
    this.out = out;
  }

  Formula lower(Expression expression) {
    return visit(expression);
  }

  @Override
  protected Formula resultOf(Expression expression) {
    return out.mark(expression, expression.accept(this));
  }

  Formula lowerToText(Expression item) {
    Formula value = lower(item);
    return value.sort() == Matrix.SORT
        ? TrinityOperation.SHOW_MATRIX.of(value)
        : TextOperation.show(value);
  }

  Variable variableOf(Expression variable) {
    return out.variable(analysis.symbolOf(variable));
  }

  /** The matrix of a cell, and then its indices, each checked as soon as it is computed. */
  List<Formula> locate(Expression.Index cell) {
    Type.Matrix type = (Type.Matrix) analysis.typeOf(cell.matrix());
    List<Expression> indices = cell.indices();
    List<Formula> operands = new ArrayList<>();
    operands.add(lower(cell.matrix()));
    if (indices.size() == 1) {
      operands.add(
          checked(MatrixOperation.ELEMENT_INDEX, cell, 0, Math.max(type.rows(), type.columns())));
    } else {
      operands.add(checked(MatrixOperation.ROW_INDEX, cell, 0, type.rows()));
      operands.add(checked(MatrixOperation.COLUMN_INDEX, cell, 1, type.columns()));
    }
    return operands;
  }

  private Formula checked(Operation check, Expression.Index cell, int which, long count) {
    Expression index = cell.indices().get(which);
    // A matrix too large for an int is refused when it is made, before anything can index it.
    return check.at(
        Site.of(cell, cell.matrix(), index),
        lower(index),
        Formula.int32((int) Math.min(count, Integer.MAX_VALUE)));
  }

  @Override
  public Formula numeral(Expression.Numeral numeral) {
    return Formula.number(Double.parseDouble(numeral.token().text()));
  }

  @Override
  public Formula truth(Expression.Truth truth) {
    return Formula.truth(truth.value());
  }

  @Override
  public Formula text(Expression.Text text) {
    return Formula.text(StringRules.decode(text.token().text()));
  }

  @Override
  public Formula variable(Expression.Variable variable) {
    return Formula.load(variableOf(variable));
  }

  @Override
  public Formula call(Expression.Call call) {
    return RoutineBuilder.call(
        requireNonNull(functions.get(call.name().text())),
        Lists.map(call.arguments(), this::lower),
        call);
  }

  @Override
  public Formula group(Expression.Group group) {
    return lower(group.inner());
  }

  @Override
  public Formula grid(Expression.Grid grid) {
    List<Formula> cells = new ArrayList<>();
    for (List<Expression> row : grid.rows()) {
      cells.addAll(Lists.map(row, this::lower));
    }
    return MatrixOperation.written(grid.rows().size(), cells, Site.of(grid));
  }

  @Override
  public Formula index(Expression.Index index) {
    Operation getter = index.indices().size() == 1 ? MatrixOperation.ELEMENT : MatrixOperation.CELL;
    return new Formula.Apply(getter, locate(index), Site.NOWHERE);
  }

  @Override
  public Formula unary(Expression.Unary unary) {
    Formula operand = lower(unary.operand());
    Operation operation =
        switch (unary.operator()) {
          case NOT -> BooleanOperation.NOT;
          case NEGATE ->
              operand.sort() == Matrix.SORT ? MatrixOperation.NEGATE : NumberOperation.NEGATE;
          case TRANSPOSE -> MatrixOperation.TRANSPOSE;
        };
    return operation.of(operand);
  }

  @Override
  public Formula binary(Expression.Binary binary) {
    Formula left = lower(binary.left());
    Formula right = lower(binary.right());
    boolean matrices = left.sort() == Matrix.SORT;
    Site site = Site.of(binary);
    return switch (binary.operator()) {
      case AND -> Formula.and(left, right);
      case OR -> Formula.or(left, right);
      case EQUAL -> equality(left, right);
      case NOT_EQUAL -> BooleanOperation.NOT.of(equality(left, right));
      case LESS -> NumberOperation.LESS.of(left, right);
      case LESS_EQUAL -> NumberOperation.LESS_EQUAL.of(left, right);
      case GREATER -> NumberOperation.GREATER.of(left, right);
      case GREATER_EQUAL -> NumberOperation.GREATER_EQUAL.of(left, right);
      case ADD ->
          matrices ? MatrixOperation.ADD.of(left, right) : NumberOperation.ADD.of(left, right);
      case SUBTRACT ->
          matrices
              ? MatrixOperation.SUBTRACT.of(left, right)
              : NumberOperation.SUBTRACT.of(left, right);
      case MULTIPLY ->
          matrices
              ? MatrixOperation.MULTIPLY.at(site, left, right)
              : NumberOperation.MULTIPLY.of(left, right);
      case DIVIDE -> NumberOperation.DIVIDE.at(site, left, right);
      case REMAINDER -> NumberOperation.REMAINDER.at(site, left, right);
      case DIV -> NumberOperation.DIV.at(site, left, right);
      case MOD -> NumberOperation.MOD.at(site, left, right);
      case CROSS_ADD -> MatrixOperation.crossed(NumberOperation.ADD, site, left, right);
      case CROSS_SUBTRACT -> MatrixOperation.crossed(NumberOperation.SUBTRACT, site, left, right);
      case CROSS_MULTIPLY -> MatrixOperation.crossed(NumberOperation.MULTIPLY, site, left, right);
      case CROSS_DIVIDE -> MatrixOperation.crossed(NumberOperation.DIVIDE, site, left, right);
      case CROSS_REMAINDER -> MatrixOperation.crossed(NumberOperation.REMAINDER, site, left, right);
      case CROSS_DIV -> MatrixOperation.crossed(NumberOperation.DIV, site, left, right);
      case CROSS_MOD -> MatrixOperation.crossed(NumberOperation.MOD, site, left, right);
    };
  }

  private static Formula equality(Formula left, Formula right) {
    if (left.sort() == Matrix.SORT) {
      return MatrixOperation.EQUAL.of(left, right);
    }
    return left.sort() == Sort.BOOLEAN
        ? BooleanOperation.EQUAL.of(left, right)
        : NumberOperation.EQUAL.of(left, right);
  }
}
