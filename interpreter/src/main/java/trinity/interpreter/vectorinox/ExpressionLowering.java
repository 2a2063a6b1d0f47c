package trinity.interpreter.vectorinox;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import trinity.checker.Analysis;
import trinity.checker.Symbol;
import trinity.checker.vectorinox.Type;
import trinity.core.ChainedPass;
import trinity.core.Span;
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
import trinity.interpreter.runtime.Site;
import trinity.lexer.StringRules;
import trinity.lexer.Token;
import trinity.lexer.vectorinox.VectorinoxToken;
import trinity.parser.Lists;
import trinity.parser.vectorinox.Expression;
import trinity.parser.vectorinox.Selector;

/**
 * Lowers Vectorinox's expressions. A {@code vec} is a matrix of one row or column, so its coercion
 * costs nothing.
 */
final class ExpressionLowering extends ChainedPass<Expression, Formula>
    implements Expression.Visitor<Formula> {
  private final Analysis<Type> analysis;
  private final Map<Symbol<Type>, Routine> functions;
  private final RoutineBuilder out;

  ExpressionLowering(
      Analysis<Type> analysis, Map<Symbol<Type>, Routine> functions, RoutineBuilder out) {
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

  Variable variableOf(Expression variable) {
    return out.variable(analysis.symbolOf(variable));
  }

  /** The rectangle that a selection with a range names. */
  Formula slice(Expression.Select select) {
    List<Selector> selectors = select.selectors();
    if (selectors.size() == 1) {
      return selecting(SliceOperation.SEGMENT, select);
    } else if (selectors.get(0) instanceof Selector.Index) {
      return selecting(SliceOperation.IN_ROW, select);
    }
    return selecting(
        selectors.get(1) instanceof Selector.Index
            ? SliceOperation.IN_COLUMN
            : SliceOperation.RECTANGLE,
        select);
  }

  /** Applies an operation to the whole, then each index or pair of bounds, then {@code rest}. */
  Formula selecting(Operation operation, Expression.Select select, Formula... rest) {
    List<Formula> operands = new ArrayList<>(List.of(lower(select.whole())));
    List<Span> parts = new ArrayList<>(List.of(select.whole().span()));
    for (Selector selector : select.selectors()) {
      parts.add(selector.span());
      if (selector instanceof Selector.Range range) {
        operands.add(range.start() == null ? Formula.number(1) : lower(range.start()));
        operands.add(range.stop() == null ? Formula.number(-1) : lower(range.stop()));
      } else {
        operands.add(lower(((Selector.Index) selector).position()));
      }
    }
    operands.addAll(List.of(rest));
    return new Formula.Apply(operation, operands, new Site(select.span(), parts));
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
        requireNonNull(functions.get(analysis.symbolOf(call))),
        Lists.map(call.arguments(), this::lower),
        call);
  }

  @Override
  public Formula builtin(Expression.Builtin call) {
    Operation operation =
        switch ((VectorinoxToken) call.name().kind()) {
          case RANGE -> VectorOperation.RANGE;
          case EYE -> VectorOperation.EYE;
          default ->
              call.arguments().size() == 1 ? VectorOperation.ZERO_ROW : VectorOperation.ZERO_MATRIX;
        };
    return new Formula.Apply(
        operation,
        Lists.map(call.arguments(), this::lower),
        new Site(call.span(), Lists.map(call.arguments(), Expression::span)));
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
    if (cells.isEmpty()) {
      return VectorOperation.EMPTY.of();
    } else if (cells.get(0).sort() == Matrix.SORT) {
      return VectorOperation.STACK.at(
          new Site(grid.span(), Lists.map(grid.rows(), Span::of)),
          new Formula.Pack(Matrix.SORT, cells));
    }
    return MatrixOperation.written(grid.rows().size(), cells, Site.of(grid));
  }

  @Override
  public Formula select(Expression.Select select) {
    if (select.isSlice()) {
      return SliceOperation.COPY.of(slice(select));
    }
    return selecting(
        select.selectors().size() == 1 ? SliceOperation.ELEMENT : SliceOperation.CELL, select);
  }

  @Override
  public Formula unary(Expression.Unary unary) {
    Operation operation =
        switch (unary.operator()) {
          case NEGATE -> NumberOperation.NEGATE;
          case NOT -> BooleanOperation.NOT;
          case ROWS -> VectorOperation.ROWS;
          case COLUMNS -> VectorOperation.COLUMNS;
          case TRANSPOSE -> VectorOperation.TRANSPOSE;
        };
    return operation.at(Site.of(unary.operand()), lower(unary.operand()));
  }

  @Override
  public Formula binary(Expression.Binary binary) {
    Formula left = lower(binary.left());
    Formula right = lower(binary.right());
    boolean cells = left.sort() == Matrix.SORT;
    Site site = Site.of(binary, binary.left(), binary.symbol(), binary.right());
    return switch (binary.operator()) {
      case AND -> Formula.and(left, right);
      case OR -> Formula.or(left, right);
      case ADD ->
          cells ? VectorOperation.ADD.at(site, left, right) : NumberOperation.ADD.of(left, right);
      case SUBTRACT ->
          cells
              ? VectorOperation.SUBTRACT.at(site, left, right)
              : NumberOperation.SUBTRACT.of(left, right);
      case MULTIPLY ->
          product(analysis.typeOf(binary.left()), analysis.typeOf(binary.right()))
              .at(site, left, right);
      case DIVIDE ->
          cells
              ? VectorOperation.DIVIDE.at(site, left, right)
              : NumberOperation.DIVIDE.at(site, left, right);
      case REMAINDER -> VectorinoxOperation.REMAINDER.at(site, left, right);
      case POWER -> VectorinoxOperation.POWER.of(left, right);
      case DOT -> VectorOperation.DOT.at(site, left, right);
    };
  }

  private static Operation product(Type left, Type right) {
    if (!left.hasCells()) {
      return right.hasCells() ? VectorOperation.SCALE_RIGHT : NumberOperation.MULTIPLY;
    } else if (!right.hasCells()) {
      return VectorOperation.SCALE_LEFT;
    }
    return left == Type.Basic.VEC && right == Type.Basic.VEC
        ? VectorOperation.CROSS
        : VectorOperation.MULTIPLY;
  }

  /** {@code a < b < c} is {@code a < b && b < c}, with {@code b} evaluated once. */
  @Override
  public Formula comparison(Expression.Comparison chain) {
    Formula left = lower(chain.operands().get(0));
    Formula all = null;
    Variable middle = chain.symbols().size() > 1 ? out.temporary("middle", left.sort()) : null;
    for (int i = 0; i < chain.symbols().size(); i++) {
      Formula right = lower(chain.operands().get(i + 1));
      Formula link =
          compare(
              chain.symbols().get(i),
              left,
              middle == null ? right : new Formula.Save(middle, right));
      out.mark(Span.of(chain.operands().subList(i, i + 2)), link);
      all = all == null ? link : Formula.and(all, link);
      left = middle == null ? right : Formula.load(middle);
    }
    return requireNonNull(all);
  }

  private static Formula compare(Token symbol, Formula left, Formula right) {
    return switch ((VectorinoxToken) symbol.kind()) {
      case LESS -> NumberOperation.LESS.of(left, right);
      case LESS_EQUAL -> NumberOperation.LESS_EQUAL.of(left, right);
      case GREATER -> NumberOperation.GREATER.of(left, right);
      case GREATER_EQUAL -> NumberOperation.GREATER_EQUAL.of(left, right);
      case NOT_EQUAL -> BooleanOperation.NOT.of(NumberOperation.EQUAL.of(left, right));
      default ->
          left.sort() == Sort.BOOLEAN
              ? BooleanOperation.EQUAL.of(left, right)
              : NumberOperation.EQUAL.of(left, right);
    };
  }
}
