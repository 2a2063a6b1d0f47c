package trinity.checker;

import static trinity.core.Wording.quote;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.core.Wording;
import trinity.lexer.Token;

/** The static errors that languages share. */
public final class StaticErrors {
  private StaticErrors() {}

  static Diagnostic declaredTwice(Token name, Symbol<?> first) {
    String where = first.kind() == Symbol.Kind.FUNCTION ? "" : " in this scope";
    return Diagnostic.of(
            CommonCode.DECLARED_TWICE, name, quote(name.text()) + " is declared twice" + where)
        .label("declared again here")
        .label(first.declaration(), "first declared here")
        .withFact("name", name.text())
        .withFact("first", first.declaration(), first.name());
  }

  static Diagnostic undeclaredVariable(
      Token name,
      @Nullable Symbol<?> ended,
      @Nullable Symbol<?> function,
      @Nullable String similar) {
    Diagnostic error =
        Diagnostic.of(
                CommonCode.UNDECLARED_VARIABLE,
                name,
                "no variable " + quote(name.text()) + " is in scope here")
            .withFact("name", name.text());
    if (ended != null) {
      error = error.label(ended.declaration(), "the scope of this one has ended");
    } else if (function != null) {
      error =
          error
              .label(function.declaration(), "this is a function")
              .help("call it with parentheses: " + quote(name.text() + "(...)"));
    }
    return suggest(error, similar);
  }

  static Diagnostic undefinedFunction(
      Token name, @Nullable Symbol<?> variable, @Nullable String similar) {
    Diagnostic error =
        Diagnostic.of(
                CommonCode.UNDEFINED_FUNCTION,
                name,
                "no function " + quote(name.text()) + " is defined")
            .withFact("name", name.text());
    if (variable != null) {
      error =
          error
              .label(variable.declaration(), "this is a variable")
              .help("an index goes in square brackets");
    }
    return suggest(error, similar);
  }

  private static Diagnostic suggest(Diagnostic error, @Nullable String similar) {
    return similar == null
        ? error
        : error.help("did you mean " + quote(similar) + "?").repair(similar);
  }

  /**
   * An expression that does not have the type its place needs.
   *
   * @param role what the expression is, as in "a condition"
   */
  public static Diagnostic wrongType(String role, Spanned expression, Object found, Object wanted) {
    Diagnostic error = wrongKind(role, expression, found, quote(wanted)).withFact("wanted", wanted);
    String help = wanted instanceof Convertible type ? type.helpFrom(found) : null;
    return help == null ? error : error.help(help);
  }

  /** The same, where several types would do, and {@code wanted} says which in words. */
  public static Diagnostic wrongKind(String role, Spanned expression, Object found, String wanted) {
    return Diagnostic.of(
            CommonCode.WRONG_TYPE,
            expression,
            role + " must be " + wanted + ", not " + quote(found))
        .label("this is " + quote(found))
        .withFact("role", role)
        .withFact("found", found);
  }

  /** A value that does not fit the variable it is assigned to. */
  public static Diagnostic wrongValue(Symbol<?> target, Spanned value, Object found) {
    return wrongType("the value of " + quote(target.name()), value, found, target.type())
        .label(target.declaration(), "declared as " + quote(target.type()))
        .withFact("name", target.name());
  }

  /** A returned value that is not of the type written at {@code promise}. */
  public static Diagnostic wrongResult(
      Token function, Spanned promise, Spanned value, Object found, Object wanted) {
    return wrongType("the result of " + quote(function.text()), value, found, wanted)
        .label(promise, "promised here");
  }

  /** An operator with one operand, of a type that it is not defined on. */
  public static Diagnostic wrongOperand(Token operator, Spanned operand, Object type, String rule) {
    return wrongOperands(
            operator, List.of(new Diagnostic.Label(operand.span(), type.toString())), rule)
        .withFact("operand", type);
  }

  static Diagnostic wrongOperands(Token operator, List<Diagnostic.Label> operands, String rule) {
    StringJoiner types = new StringJoiner(" and ");
    operands.forEach(operand -> types.add(quote(operand.text())));
    Diagnostic error =
        Diagnostic.of(
            CommonCode.WRONG_OPERANDS, operator, quote(operator.text()) + " cannot take " + types);
    for (Diagnostic.Label operand : operands) {
      error = error.label(operand.span(), operand.text());
    }
    return error
        .note(quote(operator.text()) + " takes " + rule)
        .withFact("operator", operator.text());
  }

  /** A call with too many or too few arguments; {@code wanted} is as in "2 arguments". */
  public static Diagnostic argumentCount(Spanned call, String function, String wanted, int given) {
    return Diagnostic.of(
            CommonCode.ARGUMENT_COUNT,
            call,
            quote(function) + " takes " + wanted + ", not " + given)
        .withFact("name", function)
        .withFact("given", given);
  }

  public static Diagnostic returnOutsideFunction(Spanned statement) {
    return Diagnostic.of(
            CommonCode.RETURN_OUTSIDE_FUNCTION, statement, "`return` outside a function")
        .note("the program ends after its last instruction, and has no result");
  }

  /** Indices that a value of this type does not take; {@code rule} says which it does. */
  public static Diagnostic notIndexable(Spanned indexed, Object type, String rule) {
    return Diagnostic.of(CommonCode.NOT_INDEXABLE, indexed, quote(type) + " " + rule)
        .label("this is " + quote(type))
        .withFact("found", type);
  }

  static Diagnostic loopVariableChanged(Token name, Symbol<?> variable) {
    return Diagnostic.of(
            CommonCode.LOOP_VARIABLE_CHANGED,
            name,
            quote(name.text()) + " belongs to its loop, and cannot be changed")
        .label(variable.declaration(), "the loop sets it")
        .help("copy it to another variable, and change that")
        .withFact("name", name.text());
  }

  /** The first row of a literal that is not as long as its first row; null if there is none. */
  public static @Nullable Diagnostic raggedLiteral(List<? extends List<? extends Spanned>> rows) {
    List<? extends Spanned> first = rows.get(0);
    for (List<? extends Spanned> row : rows) {
      if (row.size() != first.size()) {
        return Diagnostic.of(
                CommonCode.RAGGED_LITERAL, Span.of(row), "the rows of this matrix differ in length")
            .label(Wording.count(row.size(), "element"))
            .label(Span.of(first), Wording.count(first.size(), "element"));
      }
    }
    return null;
  }
}
