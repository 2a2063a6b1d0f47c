package trinity.interpreter.gcl;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import trinity.checker.Analysis;
import trinity.checker.gcl.Type;
import trinity.core.ChainedPass;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.RoutineBuilder;
import trinity.interpreter.form.Sort;
import trinity.interpreter.operation.BooleanOperation;
import trinity.interpreter.operation.TextOperation;
import trinity.interpreter.runtime.Site;
import trinity.lexer.StringRules;
import trinity.parser.Lists;
import trinity.parser.gcl.Expression;
import trinity.parser.gcl.Operator;

/** Lowers GCL's expressions. */
final class ExpressionLowering extends ChainedPass<Expression, Formula>
    implements Expression.Visitor<Formula> {
  private static final int DIGITS_THAT_ALWAYS_FIT = 18;

  private final Analysis<Type> analysis;
  private final RoutineBuilder out;

  ExpressionLowering(Analysis<Type> analysis, RoutineBuilder out) {
    this.analysis = analysis;
    this.out = out;
  }

  Formula lower(Expression expression) {
    return visit(expression);
  }

  @Override
  protected Formula resultOf(Expression expression) {
    return out.mark(expression, expression.accept(this));
  }

  /**
   * The pieces that a {@code print} joins. Strings occur nowhere else, so no other join is needed.
   */
  List<Formula> lowerToTexts(Expression expression) {
    List<Formula> texts = new ArrayList<>();
    Deque<Expression> rest = new ArrayDeque<>(List.of(expression));
    while (!rest.isEmpty()) {
      Expression next = rest.pop();
      if (next.bare() instanceof Expression.Binary join
          && analysis.typeOf(join) == Type.Basic.STRING) {
        rest.push(join.right());
        rest.push(join.left());
      } else {
        texts.add(show(lower(next)));
      }
    }
    return texts;
  }

  private static Formula show(Formula value) {
    if (value.sort() == Sort.INTEGER) {
      return IntegerOperation.SHOW.of(value);
    }
    return value.sort() == Table.SORT ? TableOperation.SHOW.of(value) : TextOperation.show(value);
  }

  /** An index, checked against the domain of {@code function}. */
  Formula index(Expression function, Expression index) {
    long length = ((Type.Function) analysis.typeOf(function)).length();
    // A function too long for an int is refused when it is made, before anything can index it.
    return TableOperation.INDEX.at(
        Site.of(index, function),
        lower(index),
        Formula.int32((int) Math.min(length, Integer.MAX_VALUE)));
  }

  static Formula table(List<Formula> values, Expression written) {
    return TableOperation.LITERAL.at(Site.of(written), new Formula.Pack(Sort.INTEGER, values));
  }

  @Override
  public Formula numeral(Expression.Numeral numeral) {
    String digits = numeral.token().digits();
    if (digits.length() <= DIGITS_THAT_ALWAYS_FIT) {
      return IntegerOperation.constant(Long.parseLong(digits));
    }
    // BigInteger's own conversion takes quadratic time.
    BigInteger value = NumberInput.parseBigInteger(digits, true);
    return IntegerOperation.LITERAL.at(
        Site.of(numeral), new Formula.Constant(new Sort("digits", BigInteger.class), 0, value));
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
    return Formula.load(out.variable(analysis.symbolOf(variable)));
  }

  @Override
  public Formula group(Expression.Group group) {
    return lower(group.inner());
  }

  @Override
  public Formula items(Expression.Items list) {
    return table(Lists.map(list.items(), this::lower), list);
  }

  @Override
  public Formula apply(Expression.Apply apply) {
    return TableOperation.GET.of(lower(apply.function()), index(apply.function(), apply.index()));
  }

  @Override
  public Formula update(Expression.Update update) {
    Formula function = lower(update.function());
    // Any table but a variable's is new, and may be changed as it is.
    Formula fresh = function instanceof Formula.Load ? TableOperation.COPY.of(function) : function;
    return TableOperation.SET.of(
        fresh, index(update.function(), update.index()), lower(update.value()));
  }

  @Override
  public Formula unary(Expression.Unary unary) {
    Operation operation =
        unary.operator() == Operator.Unary.NOT ? BooleanOperation.NOT : IntegerOperation.NEGATE;
    return operation.of(lower(unary.operand()));
  }

  @Override
  public Formula binary(Expression.Binary binary) {
    Formula left = lower(binary.left());
    Formula right = lower(binary.right());
    return switch (binary.operator()) {
      case ADD -> IntegerOperation.ADD.at(Site.of(binary), left, right);
      case SUBTRACT -> IntegerOperation.SUBTRACT.at(Site.of(binary), left, right);
      case MULTIPLY -> IntegerOperation.MULTIPLY.at(Site.of(binary), left, right);
      case AND -> Formula.and(left, right);
      case OR -> Formula.or(left, right);
      case EQUAL -> equality(left, right);
      case NOT_EQUAL -> BooleanOperation.NOT.of(equality(left, right));
      case LESS -> IntegerOperation.LESS.of(ordered(left), ordered(right));
      case GREATER -> IntegerOperation.GREATER.of(ordered(left), ordered(right));
      case LESS_EQUAL ->
          BooleanOperation.NOT.of(IntegerOperation.GREATER.of(ordered(left), ordered(right)));
      case GREATER_EQUAL ->
          BooleanOperation.NOT.of(IntegerOperation.LESS.of(ordered(left), ordered(right)));
    };
  }

  private static Formula equality(Formula left, Formula right) {
    if (left.sort() == Table.SORT) {
      return TableOperation.EQUAL.of(left, right);
    }
    return left.sort() == Sort.BOOLEAN
        ? BooleanOperation.EQUAL.of(left, right)
        : IntegerOperation.EQUAL.of(left, right);
  }

  /** Booleans are ordered as 0 and 1. */
  private static Formula ordered(Formula value) {
    return value.sort() == Sort.BOOLEAN ? IntegerOperation.OF_BOOLEAN.of(value) : value;
  }
}
