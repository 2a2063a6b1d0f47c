package trinity.checker.trinity;

import static trinity.checker.trinity.Type.Basic.BOOLEAN;
import static trinity.checker.trinity.Type.Basic.NUMBER;
import static trinity.checker.trinity.Type.Basic.UNKNOWN;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.checker.Analysis;
import trinity.checker.CheckListener;
import trinity.checker.Context;
import trinity.checker.Role;
import trinity.checker.Signature;
import trinity.checker.StaticErrors;
import trinity.checker.Symbol;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.lexer.Token;
import trinity.lexer.trinity.TrinityToken;
import trinity.parser.trinity.Declaration;
import trinity.parser.trinity.Expression;
import trinity.parser.trinity.Program;
import trinity.parser.trinity.Statement;
import trinity.parser.trinity.TypeName;

/** Checks the declarations and instructions of a Trinity program. */
public final class TrinityChecker implements Statement.Visitor {
  private final Context<Type> context;
  private final ExpressionChecker expressions;
  private @Nullable Enclosing function;

  /** The function whose body is being checked. */
  private record Enclosing(Program.Function definition, Type result) {}

  private TrinityChecker(Program program) {
    context = new Context<>("global", program, UNKNOWN, Context.Names.CASE_SENSITIVE);
    expressions = new ExpressionChecker(context);
  }

  /** Checks a program, and keeps its scopes and types whatever the errors. */
  public static Analysis<Type> analyse(Program program, @Nullable CheckListener listener) {
    TrinityChecker checker = new TrinityChecker(program);
    checker.context.watch(listener);
    return checker.program(program);
  }

  private Analysis<Type> program(Program program) {
    // All signatures come first, so that a function may be called above its definition.
    List<Signature<Type>> signatures = new ArrayList<>();
    for (Program.Function definition : program.functions()) {
      signatures.add(declare(definition));
    }
    for (int i = 0; i < signatures.size(); i++) {
      body(program.functions().get(i), signatures.get(i));
    }
    context.openScope("program", program.main());
    statements(program.body());
    context.closeScope();
    return context.sortedAnalysis();
  }

  private Signature<Type> declare(Program.Function definition) {
    List<Type> parameters = new ArrayList<>();
    for (Declaration parameter : definition.parameters()) {
      parameters.add(resolve(parameter.type()));
    }
    Signature<Type> signature = new Signature<>(parameters, resolve(definition.result()));
    context.declare(definition.name(), Symbol.Kind.FUNCTION, new Type.Function(signature));
    return signature;
  }

  private void body(Program.Function definition, Signature<Type> signature) {
    function = new Enclosing(definition, signature.result());
    context.openFunctionScope(definition.name(), definition);
    for (int i = 0; i < definition.parameters().size(); i++) {
      context.declare(
          definition.parameters().get(i).name(),
          Symbol.Kind.PARAMETER,
          signature.parameters().get(i));
    }
    statements(definition.body());
    context.closeScope();
    function = null;
  }

  private Type resolve(TypeName name) {
    List<Long> sizes = new ArrayList<>();
    for (Token dimension : name.dimensions()) {
      sizes.add(dimension(dimension));
    }
    if (sizes.contains(0L)) {
      return UNKNOWN;
    }
    return switch ((TrinityToken) name.keyword().kind()) {
      case MATRIX -> new Type.Matrix(sizes.get(0), sizes.get(1));
      case ROW -> new Type.Matrix(1, sizes.get(0));
      case COL -> new Type.Matrix(sizes.get(0), 1);
      case BOOLEAN -> BOOLEAN;
      default -> NUMBER;
    };
  }

  /** The value of a dimension, or 0 once it is reported. */
  private long dimension(Token numeral) {
    double size = Double.parseDouble(numeral.text());
    String quoted = Wording.quote(numeral.text());
    if (size < 1 || size != Math.rint(size)) {
      context.report(
          Diagnostic.of(
                  TrinityError.BAD_DIMENSION,
                  numeral,
                  Text.of("a dimension must be a positive integer, not %s", quoted))
              .withFact("found", numeral.text()));
    } else if (size >= 0x1p53) {
      context.report(
          Diagnostic.of(
                  CommonCode.TOO_MANY_CELLS,
                  numeral,
                  Text.of("no matrix can have a dimension of %s", quoted))
              .note(Text.of("it is beyond any limit on cells")));
    } else {
      return (long) size;
    }
    return 0;
  }

  private void statements(List<Statement> statements) {
    for (Statement statement : statements) {
      statement.accept(this);
    }
  }

  @Override
  public void discard(Statement.Discard discard) {
    expressions.typeOf(discard.value());
  }

  @Override
  public void print(Statement.Print print) {
    for (Expression item : print.items()) {
      expressions.typeOf(item);
    }
  }

  @Override
  public void read(Statement.Read read) {
    Type type = expressions.typeOf(read.target());
    if (type instanceof Type.Matrix) {
      context.report(
          StaticErrors.wrongKind(
                  Role.READ_TARGET, read.target(), type, Text.of("`number` or `boolean`"))
              .help(Text.of("read a number, and `set` a cell to it")));
    }
  }

  @Override
  public void assign(Statement.Assign assign) {
    Type wanted = expressions.typeOf(assign.target());
    Type found = expressions.typeOf(assign.value());
    if (assign.target() instanceof Expression.Variable variable) {
      Symbol<Type> symbol = context.lookUp(variable.name());
      if (symbol != null && !context.fits(found, wanted)) {
        context.report(StaticErrors.wrongValue(symbol, assign.value(), found));
      }
    } else {
      context.expect(Role.CELL_VALUE, assign.value(), found, wanted);
    }
  }

  @Override
  public void returnValue(Statement.Return statement) {
    Type found = expressions.typeOf(statement.value());
    if (function == null) {
      context.report(StaticErrors.returnOutsideFunction(statement));
    } else if (!context.fits(found, function.result())) {
      Program.Function definition = function.definition();
      context.report(
          StaticErrors.wrongResult(
              definition.name(), definition.result(), statement.value(), found, function.result()));
    }
  }

  @Override
  public void ifElse(Statement.If choice) {
    expressions.expect(Role.CONDITION, choice.condition(), BOOLEAN);
    statements(choice.then());
    statements(choice.otherwise());
  }

  @Override
  public void forLoop(Statement.For loop) {
    Type walked = expressions.typeOf(loop.matrix());
    if (!(walked instanceof Type.Matrix) && walked != UNKNOWN) {
      context.report(
          StaticErrors.wrongKind(Role.WALKED_BY_FOR, loop.matrix(), walked, Text.of("a matrix")));
    }
    context.openScope("for", loop);
    context.declare(loop.variable(), Symbol.Kind.LOOP_VARIABLE, NUMBER);
    statements(loop.body());
    context.closeScope();
  }

  @Override
  public void whileLoop(Statement.While loop) {
    expressions.expect(Role.CONDITION, loop.condition(), BOOLEAN);
    statements(loop.body());
  }

  @Override
  public void block(Statement.Block block) {
    context.openScope("block", block);
    for (Declaration declaration : block.declarations()) {
      declare(declaration);
    }
    statements(block.body());
    context.closeScope();
  }

  /** The initial value is checked first, so that it sees an outer variable of the same name. */
  private void declare(Declaration declaration) {
    Type type = resolve(declaration.type());
    Expression value = declaration.initialValue();
    if (value != null) {
      Type found = expressions.typeOf(value);
      if (!context.fits(found, type)) {

        context.report(
            StaticErrors.wrongValue(declaration.name().text(), value, found, type)
                .label(declaration.type(), Text.of("declared here")));
      }
    }
    context.declare(declaration.name(), Symbol.Kind.VARIABLE, type);
  }
}
