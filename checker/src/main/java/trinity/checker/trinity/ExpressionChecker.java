package trinity.checker.trinity;

import static trinity.checker.trinity.Type.Basic.BOOLEAN;
import static trinity.checker.trinity.Type.Basic.NUMBER;
import static trinity.checker.trinity.Type.Basic.STRING;
import static trinity.checker.trinity.Type.Basic.UNKNOWN;

import java.util.List;
import trinity.checker.Context;
import trinity.checker.Role;
import trinity.checker.Signature;
import trinity.checker.StaticErrors;
import trinity.checker.Symbol;
import trinity.core.ChainedPass;
import trinity.core.Diagnostic;
import trinity.core.text.Text;
import trinity.parser.Lists;
import trinity.parser.trinity.Expression;

/** Works out the type of each Trinity expression from those of its parts. */
final class ExpressionChecker extends ChainedPass<Expression, Type>
    implements Expression.Visitor<Type> {
  private final Context<Type> context;

  ExpressionChecker(Context<Type> context) {
    this.context = context;
  }

  Type typeOf(Expression expression) {
    return visit(expression);
  }

  @Override
  protected Type resultOf(Expression expression) {
    return context.typed(expression, expression.accept(this));
  }

  void expect(Role role, Expression expression, Type wanted) {
    context.expect(role, expression, typeOf(expression), wanted);
  }

  @Override
  public Type numeral(Expression.Numeral numeral) {
    return NUMBER;
  }

  @Override
  public Type truth(Expression.Truth truth) {
    return BOOLEAN;
  }

  @Override
  public Type text(Expression.Text text) {
    return STRING;
  }

  @Override
  public Type variable(Expression.Variable variable) {
    return context.useVariable(variable, variable.name());
  }

  @Override
  public Type call(Expression.Call call) {
    Symbol<Type> function = context.useFunction(call, call.name(), List.of());
    List<Type> arguments = Lists.map(call.arguments(), this::typeOf);
    if (function == null) {
      return UNKNOWN;
    }
    Signature<Type> signature = ((Type.Function) function.type()).signature();
    signature.check(context, function, call, call.arguments(), arguments, context::fits);
    return signature.result();
  }

  @Override
  public Type group(Expression.Group group) {
    return typeOf(group.inner());
  }

  @Override
  public Type grid(Expression.Grid grid) {
    for (List<Expression> row : grid.rows()) {
      for (Expression cell : row) {
        expect(Role.CELL, cell, NUMBER);
      }
    }
    Diagnostic ragged = StaticErrors.raggedLiteral(grid.rows());
    if (ragged != null) {
      context.report(ragged);
      return UNKNOWN;
    }
    return new Type.Matrix(grid.rows().size(), grid.rows().get(0).size());
  }

  @Override
  public Type index(Expression.Index index) {
    Type indexed = typeOf(index.matrix());
    for (Expression position : index.indices()) {
      expect(Role.INDEX, position, NUMBER);
    }
    if (indexed instanceof Type.Matrix matrix) {
      if (index.indices().size() == 1 && matrix.rows() > 1 && matrix.columns() > 1) {
        context.report(
            StaticErrors.needsTwoIndices(index.matrix(), matrix)
                .help(
                    Text.of(
                        "give a row and a column, as in `m[i, j]`; one index is for a `row` or a `col`")));
        return UNKNOWN;
      }
    } else if (indexed != UNKNOWN) {
      context.report(StaticErrors.hasNoCells(index.matrix(), indexed));
      return UNKNOWN;
    }
    return NUMBER;
  }

  @Override
  public Type unary(Expression.Unary unary) {
    Type operand = typeOf(unary.operand());
    return switch (unary.operator()) {
      case NOT ->
          context.fits(operand, BOOLEAN) ? BOOLEAN : reject(unary, operand, Text.of("a boolean"));
      case NEGATE ->
          operand != BOOLEAN ? operand : reject(unary, operand, Text.of("a number or a matrix"));
      case TRANSPOSE ->
          operand instanceof Type.Matrix matrix
              ? matrix.transposed()
              : reject(unary, operand, Text.of("a matrix"));
    };
  }

  private Type reject(Expression.Unary unary, Type operand, Text rule) {
    if (operand != UNKNOWN) {
      context.report(StaticErrors.wrongOperand(unary.symbol(), unary.operand(), operand, rule));
    }
    return UNKNOWN;
  }

  @Override
  public Type binary(Expression.Binary binary) {
    return new BinaryRules(context, binary, typeOf(binary.left()), typeOf(binary.right())).result();
  }
}
