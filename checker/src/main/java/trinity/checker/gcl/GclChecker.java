package trinity.checker.gcl;

import static trinity.checker.gcl.Type.Basic.BOOL;
import static trinity.checker.gcl.Type.Basic.INT;
import static trinity.checker.gcl.Type.Basic.UNKNOWN;
import static trinity.core.Wording.quote;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.checker.Analysis;
import trinity.checker.CheckListener;
import trinity.checker.Context;
import trinity.checker.Role;
import trinity.checker.StaticErrors;
import trinity.checker.Symbol;
import trinity.checker.TypeInWords;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.core.text.Text;
import trinity.lexer.Token;
import trinity.lexer.gcl.GclToken;
import trinity.parser.gcl.Declaration;
import trinity.parser.gcl.Expression;
import trinity.parser.gcl.Guard;
import trinity.parser.gcl.Statement;
import trinity.parser.gcl.TypeName;

/**
 * Checks the declarations and instructions of a GCL program. The course shows only the first error,
 * so they are found and kept in its order: from left to right, operands before their operator.
 */
public final class GclChecker implements Statement.Visitor {
  /** A bound with more digits would not fit a {@code long}. */
  private static final int LONGEST_BOUND = 18;

  private final Context<Type> context;
  private final Assignments assignments = new Assignments();
  private final ExpressionChecker expressions;

  private GclChecker(Statement.Block program) {
    context = new Context<>("block", program, UNKNOWN, Context.Names.CASE_SENSITIVE);
    expressions = new ExpressionChecker(context, assignments);
  }

  /** Checks a program, and keeps its scopes and types whatever the errors. */
  public static Analysis<Type> analyse(Statement.Block program, @Nullable CheckListener listener) {
    GclChecker checker = new GclChecker(program);
    checker.context.watch(listener);
    checker.contents(program);
    // Beside errors, the warnings would only be noise.
    if (checker.context.result().value() != null) {
      checker.assignments.warnings().forEach(checker.context::report);
    }
    return checker.context.analysis();
  }

  private void contents(Statement.Block block) {
    for (Declaration declaration : block.declarations()) {
      Type type = resolve(declaration.type());
      for (Token name : declaration.names()) {
        context.declare(name, Symbol.Kind.VARIABLE, type);
      }
    }
    statements(block.body());
  }

  private Type resolve(TypeName name) {
    TypeName.Bound bound = name.bound();
    if (bound == null) {
      return name.keyword().kind() == GclToken.INT ? INT : BOOL;
    }
    String digits = bound.numeral().digits();
    if (bound.isNegative() && !digits.equals("0")) {
      context.report(
          Diagnostic.of(
                  GclError.NEGATIVE_BOUND,
                  Span.of(bound.dots(), bound.numeral()),
                  Text.of("the bound of a function cannot be negative"))
              .note(Text.of("the domain of `function[..N]` runs from 0 to N")));
    } else if (digits.length() > LONGEST_BOUND) {
      context.report(
          Diagnostic.of(
                  CommonCode.TOO_MANY_CELLS,
                  bound.numeral(),
                  Text.of("no function can have a bound of %s", quote(digits)))
              .note(Text.of("it is beyond any limit on cells")));
    } else {
      return new Type.Function(Long.parseLong(digits) + 1);
    }
    return UNKNOWN;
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
  public void skip(Statement.Skip skip) {
    // Always well formed.
  }

  @Override
  public void print(Statement.Print print) {
    expressions.typeOf(print.value());
  }

  @Override
  public void assign(Statement.Assign assign) {
    Type wanted = context.useTarget(assign.target(), assign.target().name());
    Type found = expressions.typeOf(assign.value());
    Symbol<Type> target = context.lookUp(assign.target().name());
    if (target == null) {
      return;
    }
    assignments.assigned(target);
    // A list of one integer is written as that integer.
    if (context.fits(found, wanted) || (found == INT && wanted.equals(new Type.Function(1)))) {
      return;
    }
    Expression value = assign.value().bare();
    if (value instanceof Expression.Items list && wanted instanceof Type.Function function) {
      context.report(
          Diagnostic.of(
                  GclError.LIST_LENGTH,
                  list,
                  Text.plural(
                      function.length(),
                      "%s needs %s value, not %s",
                      "%s needs %s values, not %s",
                      quote(target.name()),
                      Text.number(function.length()),
                      list.items().size()))
              .label(target.declaration(), Text.of("declared as %s", TypeInWords.quoted(wanted)))
              .note(Text.of("the domain runs from 0 to %s, both included", function.length() - 1))
              .withFact("length", assign.symbol(), function.length()));
    } else {
      boolean needsFunction =
          value instanceof Expression.Update && !(wanted instanceof Type.Function);
      context.report(
          StaticErrors.wrongValue(target, assign.value(), found)
              .withFact("use", assign.target(), needsFunction ? "updated" : "assigned"));
    }
  }

  @Override
  public void whileLoop(Statement.While loop) {
    guard(loop.guard());
  }

  /**
   * With no true guard, nothing runs. So only a guard that is literally {@code true} makes an
   * assignment certain.
   */
  @Override
  public void ifGuards(Statement.If choice) {
    Set<Symbol<Type>> onEveryPath = null;
    boolean isCovered = false;
    for (Guard guard : choice.guards()) {
      Set<Symbol<Type>> assigned = guard(guard);
      if (onEveryPath == null) {
        onEveryPath = assigned;
      } else if (!isCovered) {
        onEveryPath.retainAll(assigned);
      }
      isCovered |= guard.condition().bare() instanceof Expression.Truth truth && truth.value();
    }
    if (isCovered && onEveryPath != null) {
      onEveryPath.forEach(assignments::assigned);
    }
  }

  /** Gives the variables that the body is the first to assign, and forgets that it did. */
  private Set<Symbol<Type>> guard(Guard guard) {
    Type found = expressions.typeOf(guard.condition());
    if (!context.fits(found, BOOL)) {
      context.report(
          StaticErrors.wrongType(Role.GUARD, guard.condition(), found, BOOL)
              .withFact("use", guard.arrow(), "guard"));
    }
    int before = assignments.mark();
    statements(guard.body());
    return assignments.undoTo(before);
  }
}
