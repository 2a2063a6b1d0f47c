package trinity.checker.lanscii;

import static trinity.checker.lanscii.Type.BOOLEAN;
import static trinity.checker.lanscii.Type.CANVAS;
import static trinity.checker.lanscii.Type.INTEGER;
import static trinity.checker.lanscii.Type.UNKNOWN;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.checker.Analysis;
import trinity.checker.CheckListener;
import trinity.checker.Context;
import trinity.checker.Role;
import trinity.checker.StaticErrors;
import trinity.checker.Symbol;
import trinity.core.ChainedPass;
import trinity.core.Diagnostic;
import trinity.core.text.Text;
import trinity.lexer.Token;
import trinity.lexer.lanscii.LansciiToken;
import trinity.parser.lanscii.Declaration;
import trinity.parser.lanscii.Expression;
import trinity.parser.lanscii.Operator;
import trinity.parser.lanscii.Statement;

/** Checks a Lanscii program. */
public final class LansciiChecker extends ChainedPass<Expression, Type>
    implements Statement.Visitor, Expression.Visitor<Type> {
  private final Context<Type> context;

  private LansciiChecker(Statement.Block program) {
    context = new Context<>("block", program, UNKNOWN, Context.Names.CASE_SENSITIVE);
  }

  /** Checks a program, and keeps its scopes and types whatever the errors. */
  public static Analysis<Type> analyse(Statement.Block program, @Nullable CheckListener listener) {
    LansciiChecker checker = new LansciiChecker(program);
    checker.context.watch(listener);
    checker.contents(program);
    return checker.context.sortedAnalysis();
  }

  private void contents(Statement.Block block) {
    for (Declaration declaration : block.declarations()) {
      Type type =
          switch ((LansciiToken) declaration.type().kind()) {
            case PERCENT -> INTEGER;
            case BANG -> BOOLEAN;
            default -> CANVAS;
          };
      for (Token name : declaration.names()) {
        context.declare(name, Symbol.Kind.VARIABLE, type);
      }
    }
    statements(block.body());
  }

  private void statements(List<Statement> statements) {
    for (Statement statement : statements) {
      statement.accept(this);
    }
  }

  @Override
  public void block(Statement.Block block) {
    context.openScope("block", block);
    contents(block);
    context.closeScope();
  }

  @Override
  public void assign(Statement.Assign assign) {
    Type wanted = target(assign.target());
    Type found = typeOf(assign.value());
    Symbol<Type> variable = context.lookUp(assign.target().name());
    if (variable != null && !context.fits(found, wanted)) {
      context.report(
          StaticErrors.wrongValue(variable, assign.value(), found)
              .withFact("instruction", "assignment"));
    }
  }

  @Override
  public void read(Statement.Read read) {
    if (target(read.target()) == CANVAS) {
      context.report(
          StaticErrors.wrongKind(
                  Role.READ_TARGET, read.target(), CANVAS, Text.of("`integer` or `boolean`"))
              .withFact("instruction", "read"));
    }
  }

  private Type target(Expression.Variable target) {
    context.forbidLoopVariable(target.name());
    return context.useTarget(target, target.name());
  }

  @Override
  public void write(Statement.Write write) {
    expect("write", Role.DRAWN, write.canvas(), CANVAS);
  }

  @Override
  public void ifElse(Statement.If choice) {
    expect("if", Role.CONDITION, choice.condition(), BOOLEAN);
    statements(choice.then());
    statements(choice.otherwise());
  }

  @Override
  public void whileLoop(Statement.While loop) {
    expect("while", Role.CONDITION, loop.condition(), BOOLEAN);
    statements(loop.body());
  }

  /** The bounds are outside the counter's scope. */
  @Override
  public void forLoop(Statement.For loop) {
    expect("for", Role.BOUND, loop.first(), INTEGER);
    expect("for", Role.BOUND, loop.last(), INTEGER);
    if (loop.counter() == null) {
      statements(loop.body());
      return;
    }
    context.openScope("for", loop);
    context.declare(loop.counter(), Symbol.Kind.LOOP_VARIABLE, INTEGER);
    statements(loop.body());
    context.closeScope();
  }

  private void expect(String instruction, Role role, Expression expression, Type wanted) {
    Type found = typeOf(expression);
    if (!context.fits(found, wanted)) {
      Diagnostic error =
          StaticErrors.wrongType(role, expression, found, wanted)
              .withFact("instruction", instruction);
      context.report(instruction.equals("write") ? error.help(howToShow(found)) : error);
    }
  }

  private static Text howToShow(Type found) {
    return found == BOOLEAN
        ? Text.of("Lanscii only draws; show a truth value as in `(done ? write </> : write <\\>)`")
        : Text.of(
            "Lanscii only draws, and has no digits; show a number as strokes, as in `[1 .. n | write <|>]`");
  }

  private Type typeOf(Expression expression) {
    return visit(expression);
  }

  @Override
  protected Type resultOf(Expression expression) {
    return context.typed(expression, expression.accept(this));
  }

  @Override
  public Type numeral(Expression.Numeral numeral) {
    return INTEGER;
  }

  @Override
  public Type truth(Expression.Truth truth) {
    return BOOLEAN;
  }

  @Override
  public Type stroke(Expression.Stroke stroke) {
    return CANVAS;
  }

  @Override
  public Type variable(Expression.Variable variable) {
    return context.useVariable(variable, variable.name());
  }

  @Override
  public Type group(Expression.Group group) {
    return typeOf(group.inner());
  }

  @Override
  public Type unary(Expression.Unary unary) {
    Type wanted =
        switch (unary.operator()) {
          case NEGATE -> INTEGER;
          case NOT -> BOOLEAN;
          case ROTATE, TRANSPOSE -> CANVAS;
        };
    Type operand = typeOf(unary.operand());
    if (context.fits(operand, wanted)) {
      return wanted;
    }
    context.report(
        StaticErrors.wrongOperand(unary.symbol(), unary.operand(), operand, one(wanted)));
    return UNKNOWN;
  }

  private static Text one(Type type) {
    return switch (type) {
      case INTEGER -> Text.of("one integer");
      case BOOLEAN -> Text.of("one boolean");
      default -> Text.of("one canvas");
    };
  }

  @Override
  public Type binary(Expression.Binary binary) {
    Type left = typeOf(binary.left());
    Type right = typeOf(binary.right());
    Rule rule =
        switch (binary.operator()) {
          case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER ->
              new Rule(INTEGER, INTEGER, Text.of("two integers"));
          case BESIDE, ABOVE -> new Rule(CANVAS, CANVAS, Text.of("two canvases"));
          case AND, OR -> new Rule(BOOLEAN, BOOLEAN, Text.of("two booleans"));
          case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL ->
              new Rule(INTEGER, BOOLEAN, Text.of("two integers"));
          case EQUAL, NOT_EQUAL -> new Rule(left, BOOLEAN, Text.of("two values of one type"));
        };
    if (context.fits(left, rule.operands()) && context.fits(right, rule.operands())) {
      return rule.result();
    }
    Diagnostic error =
        context.wrongOperands(
            binary.symbol(), binary.left(), left, binary.right(), right, rule.takes());
    if (left == CANVAS && right == CANVAS && binary.operator() == Operator.ADD) {
      error = error.help(Text.of("`~` sets canvases side by side, and `&` one above the other"));
    } else if (left == BOOLEAN && right == BOOLEAN && binary.operator() == Operator.ABOVE) {
      error = error.help(Text.of("conjunction is written `/\\`"));
    }
    context.report(error);
    return UNKNOWN;
  }

  private record Rule(Type operands, Type result, Text takes) {}
}
