package trinity.checker;

import static trinity.checker.TypeInWords.quoted;
import static trinity.core.Wording.quote;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.core.text.Text;
import trinity.lexer.Token;

/** The static errors that languages share. */
public final class StaticErrors {
  private StaticErrors() {}

  static Diagnostic declaredTwice(Token name, Symbol<?> first) {
    Text headline =
        first.kind() == Symbol.Kind.FUNCTION
            ? Text.of("%s is declared twice", quote(name.text()))
            : Text.of("%s is declared twice in this scope", quote(name.text()));
    return Diagnostic.of(CommonCode.DECLARED_TWICE, name, headline)
        .label(Text.of("declared again here"))
        .label(first.declaration(), Text.of("first declared here"))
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
                Text.of("no variable %s is in scope here", quote(name.text())))
            .withFact("name", name.text());
    if (ended != null) {
      error = error.label(ended.declaration(), Text.of("the scope of this one has ended"));
    } else if (function != null) {
      error =
          error
              .label(function.declaration(), Text.of("this is a function"))
              .help(Text.of("call it with parentheses: %s", quote(name.text() + "(...)")));
    }
    return suggest(error, similar);
  }

  static Diagnostic undefinedFunction(
      Token name, @Nullable Symbol<?> variable, @Nullable String similar) {
    Diagnostic error =
        Diagnostic.of(
                CommonCode.UNDEFINED_FUNCTION,
                name,
                Text.of("no function %s is defined", quote(name.text())))
            .withFact("name", name.text());
    if (variable != null) {
      error =
          error
              .label(variable.declaration(), Text.of("this is a variable"))
              .help(Text.of("an index goes in square brackets"));
    }
    return suggest(error, similar);
  }

  private static Diagnostic suggest(Diagnostic error, @Nullable String similar) {
    return similar == null
        ? error
        : error.help(Text.of("did you mean %s?", quote(similar))).repair(similar);
  }

  /** An expression that does not have the type its place needs. */
  public static Diagnostic wrongType(Role role, Spanned expression, Object found, Object wanted) {
    return wrongType(role.needs(quoted(wanted), quoted(found)), expression, found, wanted);
  }

  /** The same, where several types would do, and {@code wanted} says which in words. */
  public static Diagnostic wrongKind(Role role, Spanned expression, Object found, Text wanted) {
    return misfit(role.needs(wanted, quoted(found)), expression, found);
  }

  /** A value that does not fit the variable it is assigned to. */
  public static Diagnostic wrongValue(Symbol<?> target, Spanned value, Object found) {
    return wrongValue(target.name(), value, found, target.type())
        .label(target.declaration(), Text.of("declared as %s", quoted(target.type())))
        .withFact("name", target.name());
  }

  /** The same for a variable that is being declared, and so has no symbol yet. */
  public static Diagnostic wrongValue(String name, Spanned value, Object found, Object wanted) {
    Text headline =
        Text.of("the value of %s must be %s, not %s", quote(name), quoted(wanted), quoted(found));
    return wrongType(headline, value, found, wanted);
  }

  /** A returned value that is not of the type written at {@code promise}. */
  public static Diagnostic wrongResult(
      Token function, Spanned promise, Spanned value, Object found, Object wanted) {
    Text headline =
        Text.of(
            "the result of %s must be %s, not %s",
            quote(function.text()), quoted(wanted), quoted(found));
    return wrongType(headline, value, found, wanted).label(promise, Text.of("promised here"));
  }

  static Diagnostic wrongArgument(
      Symbol<?> function, int number, Spanned argument, Object found, Object wanted) {
    Text headline =
        Text.of(
            "argument %s of %s must be %s, not %s",
            number, quote(function.name()), quoted(wanted), quoted(found));
    return wrongType(headline, argument, found, wanted);
  }

  private static Diagnostic wrongType(
      Text headline, Spanned expression, Object found, Object wanted) {
    Diagnostic error = misfit(headline, expression, found).withFact("wanted", wanted);
    Text help = wanted instanceof Convertible type ? type.helpFrom(found) : null;
    return help == null ? error : error.help(help);
  }

  private static Diagnostic misfit(Text headline, Spanned expression, Object found) {
    // The fact is the subject of the English sentence, as in "a condition".
    String english = headline.toString();
    return Diagnostic.of(CommonCode.WRONG_TYPE, expression, headline)
        .label(Text.of("this is %s", quoted(found)))
        .withFact("role", english.substring(0, english.indexOf(" must be ")))
        .withFact("found", found);
  }

  /** An operator with one operand, of a type that it is not defined on. */
  public static Diagnostic wrongOperand(Token operator, Spanned operand, Object type, Text rule) {
    return wrongOperands(operator, List.of(new Operand(operand, type)), rule)
        .withFact("operand", type);
  }

  /** One side of an operator. */
  record Operand(Spanned place, Object type) {}

  static Diagnostic wrongOperands(Token operator, List<Operand> operands, Text rule) {
    String symbol = quote(operator.text());
    Text types = Text.all(operands.stream().map(operand -> quoted(operand.type())).toList());
    Diagnostic error =
        Diagnostic.of(
            CommonCode.WRONG_OPERANDS, operator, Text.of("%s cannot take %s", symbol, types));
    for (Operand operand : operands) {
      error = error.label(operand.place(), TypeInWords.name(operand.type()));
    }
    return error.note(Text.of("%s takes %s", symbol, rule)).withFact("operator", operator.text());
  }

  /** A call with too many or too few arguments. */
  public static Diagnostic argumentCount(Spanned call, String function, int wanted, int given) {
    Text headline =
        Text.plural(
            wanted,
            "%s takes %s argument, not %s",
            "%s takes %s arguments, not %s",
            quote(function),
            Text.number(wanted),
            given);
    return argumentCount(call, function, headline, given);
  }

  /** The same, for a function that takes more than one count of them. */
  public static Diagnostic argumentCount(Spanned call, String function, Text headline, int given) {
    return Diagnostic.of(CommonCode.ARGUMENT_COUNT, call, headline)
        .withFact("name", function)
        .withFact("given", given);
  }

  public static Diagnostic returnOutsideFunction(Spanned statement) {
    return Diagnostic.of(
            CommonCode.RETURN_OUTSIDE_FUNCTION, statement, Text.of("`return` outside a function"))
        .note(Text.of("the program ends after its last instruction, and has no result"));
  }

  public static Diagnostic hasNoCells(Spanned indexed, Object type) {
    return notIndexable(indexed, type, Text.of("%s has no cells to index", quoted(type)));
  }

  public static Diagnostic needsTwoIndices(Spanned indexed, Object type) {
    return notIndexable(indexed, type, Text.of("%s needs two indices", quoted(type)));
  }

  private static Diagnostic notIndexable(Spanned indexed, Object type, Text headline) {
    return Diagnostic.of(CommonCode.NOT_INDEXABLE, indexed, headline)
        .label(Text.of("this is %s", quoted(type)))
        .withFact("found", type);
  }

  static Diagnostic loopVariableChanged(Token name, Symbol<?> variable) {
    return Diagnostic.of(
            CommonCode.LOOP_VARIABLE_CHANGED,
            name,
            Text.of("%s belongs to its loop, and cannot be changed", quote(name.text())))
        .label(variable.declaration(), Text.of("the loop sets it"))
        .help(Text.of("copy it to another variable, and change that"))
        .withFact("name", name.text());
  }

  /** The first row of a literal that is not as long as its first row; null if there is none. */
  public static @Nullable Diagnostic raggedLiteral(List<? extends List<? extends Spanned>> rows) {
    List<? extends Spanned> first = rows.get(0);
    for (List<? extends Spanned> row : rows) {
      if (row.size() != first.size()) {
        return Diagnostic.of(
                CommonCode.RAGGED_LITERAL,
                Span.of(row),
                Text.of("the rows of this matrix differ in length"))
            .label(Text.count(row.size(), "%s element", "%s elements"))
            .label(Span.of(first), Text.count(first.size(), "%s element", "%s elements"));
      }
    }
    return null;
  }
}
