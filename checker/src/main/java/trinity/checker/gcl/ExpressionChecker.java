package trinity.checker.gcl;

import static trinity.checker.gcl.Type.Basic.BOOL;
import static trinity.checker.gcl.Type.Basic.INT;
import static trinity.checker.gcl.Type.Basic.STRING;
import static trinity.checker.gcl.Type.Basic.UNKNOWN;

import trinity.checker.Context;
import trinity.checker.Role;
import trinity.checker.StaticErrors;
import trinity.checker.Symbol;
import trinity.checker.TypeInWords;
import trinity.core.ChainedPass;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.text.Text;
import trinity.lexer.Token;
import trinity.parser.gcl.Expression;
import trinity.parser.gcl.Operator;

/** Works out the type of each GCL expression from those of its parts. */
final class ExpressionChecker extends ChainedPass<Expression, Type>
    implements Expression.Visitor<Type> {
  /** A numeral with more digits has too many bits, and would be slow even to convert. */
  private static final int LONGEST_NUMERAL = (int) (Type.MOST_BITS * Math.log10(2)) + 1;

  private final Context<Type> context;
  private final Assignments assignments;

  ExpressionChecker(Context<Type> context, Assignments assignments) {
    this.context = context;
    this.assignments = assignments;
  }

  Type typeOf(Expression expression) {
    return visit(expression);
  }

  @Override
  protected Type resultOf(Expression expression) {
    return context.typed(expression, expression.accept(this));
  }

  @Override
  public Type numeral(Expression.Numeral numeral) {
    if (numeral.token().digits().length() > LONGEST_NUMERAL) {
      context.report(
          Diagnostic.of(
              CommonCode.INTEGER_TOO_LARGE,
              numeral,
              Text.of("this integer is over the limit of %s bits", Text.number(Type.MOST_BITS))));
    }
    return INT;
  }

  @Override
  public Type truth(Expression.Truth truth) {
    return BOOL;
  }

  @Override
  public Type text(Expression.Text text) {
    return STRING;
  }

  @Override
  public Type variable(Expression.Variable variable) {
    Symbol<Type> symbol = context.lookUp(variable.name());
    if (symbol != null) {
      assignments.read(symbol, variable);
    }
    return context.useVariable(variable, variable.name());
  }

  @Override
  public Type group(Expression.Group group) {
    return typeOf(group.inner());
  }

  /**
   * Each comma is an operator, so the first element is judged only once the second has its type.
   */
  @Override
  public Type items(Expression.Items list) {
    Type first = typeOf(list.items().get(0));
    boolean hasLength = !(first instanceof Type.Function) && first != STRING;
    for (int i = 1; i < list.items().size(); i++) {
      Type next = typeOf(list.items().get(i));
      hasLength &= !(next instanceof Type.Function) && next != STRING;
      if (i == 1) {
        element(list.items().get(0), first, list.commas().get(0));
      }
      element(list.items().get(i), next, list.commas().get(i - 1));
    }
    // Who puts a function or a string in a list means to join, so its length is no second mistake.
    return hasLength ? new Type.Function(list.items().size()) : UNKNOWN;
  }

  private void element(Expression element, Type type, Token comma) {
    if (!context.fits(type, INT)) {
      Diagnostic error =
          Diagnostic.of(
                  GclError.LIST_ELEMENT,
                  element,
                  Text.of("a list holds only `int`, not %s", TypeInWords.quoted(type)))
              .label(Text.of("this is %s", TypeInWords.quoted(type)))
              .withFact("comma", comma, ",");
      context.report(
          type == STRING ? error.help(Text.of("join the parts of a `print` with `+`")) : error);
    }
  }

  @Override
  public Type apply(Expression.Apply apply) {
    Type function = typeOf(apply.function());
    Type index = typeOf(apply.index());
    boolean applicable = isFunction(apply.function(), function, "applied");
    integer(Role.INDEX, apply.index(), index, "index");
    return applicable ? INT : UNKNOWN;
  }

  @Override
  public Type update(Expression.Update update) {
    Type function = typeOf(update.function());
    Type index = typeOf(update.index());
    Type value = typeOf(update.value());
    boolean modifiable = isFunction(update.function(), function, "modified");
    integer(Role.INDEX, update.index(), index, "operand");
    integer(Role.FUNCTION_VALUE, update.value(), value, "operand");
    return modifiable ? function : UNKNOWN;
  }

  private boolean isFunction(Expression expression, Type type, String use) {
    if (!(type instanceof Type.Function) && type != UNKNOWN) {
      Diagnostic error =
          Diagnostic.of(
                  GclError.NOT_A_FUNCTION,
                  expression,
                  use.equals("applied")
                      ? Text.of("only a function can be applied, not %s", TypeInWords.quoted(type))
                      : Text.of(
                          "only a function can be modified, not %s", TypeInWords.quoted(type)))
              .label(Text.of("this is %s", TypeInWords.quoted(type)))
              .withFact("use", expression.bare(), use);
      boolean looksDecimal = expression instanceof Expression.Numeral && use.equals("applied");
      context.report(
          looksDecimal
              ? error.note(Text.of("GCL has only integers; `.` applies a function"))
              : error);
    }
    return type instanceof Type.Function;
  }

  private void integer(Role role, Expression expression, Type type, String use) {
    if (!context.fits(type, INT)) {
      context.report(
          StaticErrors.wrongType(role, expression, type, INT)
              .withFact("use", expression.bare(), use));
    }
  }

  @Override
  public Type unary(Expression.Unary unary) {
    Type wanted = unary.operator() == Operator.Unary.NOT ? BOOL : INT;
    Type operand = typeOf(unary.operand());
    if (context.fits(operand, wanted)) {
      return wanted;
    }
    context.report(
        StaticErrors.wrongOperand(
            unary.symbol(),
            unary.operand(),
            operand,
            wanted == BOOL ? Text.of("a `bool`") : Text.of("an `int`")));
    return UNKNOWN;
  }

  @Override
  public Type binary(Expression.Binary binary) {
    Type left = typeOf(binary.left());
    Type right = typeOf(binary.right());
    boolean integers = context.fits(left, INT) && context.fits(right, INT);
    boolean booleans = context.fits(left, BOOL) && context.fits(right, BOOL);
    Rule rule =
        switch (binary.operator()) {
          case ADD -> sum(left, right, integers);
          case SUBTRACT, MULTIPLY -> new Rule(integers, INT, Text.of("two `int`"));
          case AND, OR -> new Rule(booleans, BOOL, Text.of("two `bool`"));
          case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL ->
              new Rule(integers || booleans, BOOL, Text.of("two `int` or two `bool`"));
          case EQUAL, NOT_EQUAL ->
              new Rule(
                  context.fits(left, right) && left != STRING && right != STRING,
                  BOOL,
                  Text.of("two `int`, two `bool`, or two functions of one length"));
        };
    if (rule.holds()) {
      return rule.result();
    }
    context.report(
        context.wrongOperands(
            binary.symbol(), binary.left(), left, binary.right(), right, rule.takes()));
    return UNKNOWN;
  }

  private static Rule sum(Type left, Type right, boolean integers) {
    Text takes = Text.of("two `int`, or a string and any value");
    if (left == STRING || right == STRING) {
      return new Rule(true, STRING, takes);
    }
    // An unknown operand might have been a string.
    return left == UNKNOWN || right == UNKNOWN
        ? new Rule(true, UNKNOWN, takes)
        : new Rule(integers, INT, takes);
  }

  private record Rule(boolean holds, Type result, Text takes) {}
}
