package trinity.checker.vectorinox;

import static java.util.Objects.requireNonNull;
import static trinity.checker.vectorinox.Type.Basic.BOOLEAN;
import static trinity.checker.vectorinox.Type.Basic.MAT;
import static trinity.checker.vectorinox.Type.Basic.NUM;
import static trinity.checker.vectorinox.Type.Basic.UNKNOWN;
import static trinity.checker.vectorinox.Type.Basic.VEC;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.checker.Analysis;
import trinity.checker.CheckListener;
import trinity.checker.Context;
import trinity.checker.Role;
import trinity.checker.Signature;
import trinity.checker.StaticErrors;
import trinity.checker.Symbol;
import trinity.core.Diagnostic;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.lexer.Token;
import trinity.lexer.vectorinox.VectorinoxToken;
import trinity.parser.Lists;
import trinity.parser.vectorinox.Declaration;
import trinity.parser.vectorinox.Expression;
import trinity.parser.vectorinox.Program;
import trinity.parser.vectorinox.Statement;

/** Checks the declarations and instructions of a Vectorinox program. */
public final class VectorinoxChecker implements Statement.Visitor {
  private final Context<Type> context;
  private final ExpressionChecker expressions;
  private Program.@Nullable Function function;

  private VectorinoxChecker(Program program) {
    context = new Context<>("global", program, UNKNOWN, Context.Names.IGNORE_CASE);
    expressions = new ExpressionChecker(context);
  }

  /** Checks a program, and keeps its scopes and types whatever the errors. */
  public static Analysis<Type> analyse(Program program, @Nullable CheckListener listener) {
    VectorinoxChecker checker = new VectorinoxChecker(program);
    checker.context.watch(listener);
    return checker.program(program);
  }

  private Analysis<Type> program(Program program) {
    // All signatures come first, so that a function may be called above its definition.
    for (Program.Function definition : program.functions()) {
      List<Type> parameters =
          Lists.map(definition.parameters(), parameter -> resolve(parameter.type()));
      context.declare(
          definition.name(),
          Symbol.Kind.FUNCTION,
          new Type.Function(new Signature<>(parameters, resolve(definition.result()))));
    }
    for (Program.Function definition : program.functions()) {
      function = definition;
      context.openFunctionScope(definition.name(), definition);
      declare(definition.parameters(), Symbol.Kind.PARAMETER);
      definition.body().accept(this);
      context.closeScope();
    }
    function = null;
    program.main().accept(this);
    return context.sortedAnalysis();
  }

  private void declare(List<Declaration> declarations, Symbol.Kind kind) {
    for (Declaration declaration : declarations) {
      for (Token name : declaration.names()) {
        context.declare(name, kind, resolve(declaration.type()));
      }
    }
  }

  private static Type resolve(Token type) {
    return switch ((VectorinoxToken) type.kind()) {
      case NUM -> NUM;
      case VEC -> VEC;
      default -> MAT;
    };
  }

  @Override
  public void block(Statement.Block block) {
    context.openScope("block", block);
    declare(block.declarations(), Symbol.Kind.VARIABLE);
    for (Statement statement : block.body()) {
      statement.accept(this);
    }
    context.closeScope();
  }

  @Override
  public void assign(Statement.Assign assign) {
    Type wanted = target(assign.target());
    Type found = expressions.typeOf(assign.value());
    if (found.fits(wanted)) {
      return;
    }
    if (assign.target() instanceof Expression.Variable variable) {
      context.report(
          StaticErrors.wrongValue(
              requireNonNull(context.lookUp(variable.name())), assign.value(), found));
    } else {
      context.report(
          StaticErrors.wrongType(
              wanted == NUM ? Role.CELL_VALUE : Role.SLICE_VALUE, assign.value(), found, wanted));
    }
  }

  @Override
  public void read(Statement.Read read) {
    target(read.target());
  }

  private Type target(Expression target) {
    Expression variable = target instanceof Expression.Select part ? part.whole() : target;
    context.forbidLoopVariable(((Expression.Variable) variable).name());
    return expressions.typeOf(target);
  }

  @Override
  public void write(Statement.Write write) {
    for (Expression item : write.items()) {
      expressions.typeOf(item);
    }
  }

  @Override
  public void ifElse(Statement.If choice) {
    expressions.expect(Role.CONDITION, choice.condition(), BOOLEAN);
    choice.then().accept(this);
    if (choice.otherwise() != null) {
      choice.otherwise().accept(this);
    }
  }

  @Override
  public void whileLoop(Statement.While loop) {
    expressions.expect(Role.CONDITION, loop.condition(), BOOLEAN);
    loop.body().accept(this);
  }

  @Override
  public void foreach(Statement.Foreach loop) {
    Type walked = expressions.typeOf(loop.walked());
    if (!walked.fits(MAT)) {
      context.report(
          StaticErrors.wrongKind(
              Role.WALKED_BY_FOREACH, loop.walked(), walked, Text.of("`vec` or `mat`")));
    }
    Symbol<Type> taken = context.lookUp(loop.variable());
    if (taken != null) {
      context.report(
          Diagnostic.of(
                  VectorinoxError.LOOP_VARIABLE_NOT_NEW,
                  loop.variable(),
                  Text.of("the variable of a `foreach` must be new"))
              .label(
                  taken.declaration(), Text.of("%s is declared here", Wording.quote(taken.name())))
              .help(Text.of("`foreach` declares its own variable; give it another name")));
    }
    context.openScope("foreach", loop);
    context.declare(
        loop.variable(),
        Symbol.Kind.LOOP_VARIABLE,
        walked == VEC ? NUM : walked == MAT ? VEC : UNKNOWN);
    loop.body().accept(this);
    context.closeScope();
  }

  @Override
  public void returnValue(Statement.Return statement) {
    Type found = expressions.typeOf(statement.value());
    if (function == null) {
      context.report(StaticErrors.returnOutsideFunction(statement));
    } else if (!found.fits(resolve(function.result()))) {
      context.report(
          StaticErrors.wrongResult(
              function.name(),
              function.result(),
              statement.value(),
              found,
              resolve(function.result())));
    }
  }
}
