package trinity.checker;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.Diagnostic;
import trinity.core.Diagnostics;
import trinity.core.Result;
import trinity.core.Spanned;
import trinity.core.Spelling;
import trinity.core.text.Text;
import trinity.lexer.Token;

/**
 * The state of one run of a checker, and the rules about names and types that every language has.
 * Checking goes on after an error: the expression at fault takes the unknown type, which fits
 * everywhere, so one mistake gives one message.
 *
 * @param <T> the language's types
 */
public final class Context<T> {
  /** Looking for a similar name reads the whole table, so it stops once nobody reads on. */
  private static final int ERRORS_WITH_SUGGESTIONS = 100;

  private final T unknown;
  private final SymbolTable<T> table;
  private final Analysis<T> analysis;
  private final Diagnostics diagnostics = new Diagnostics();
  private @Nullable CheckListener listener;

  /** Whether {@code total} and {@code TOTAL} are one name. */
  public enum Names {
    CASE_SENSITIVE,
    IGNORE_CASE
  }

  /** Starts in an outermost scope of the given kind. */
  public Context(String rootKind, Spanned root, T unknown, Names names) {
    Scope<T> scope = new Scope<>(rootKind, "", root.span());
    this.unknown = unknown;
    this.table = new SymbolTable<>(scope, names == Names.IGNORE_CASE);
    this.analysis = new Analysis<>(scope, diagnostics.list());
  }

  /** Tells a listener of all that is done from now on, starting with the scope that is open. */
  public void watch(@Nullable CheckListener watcher) {
    listener = watcher;
    if (watcher != null) {
      watcher.opened(table.current());
    }
  }

  /** What has been found so far, whatever the errors. */
  public Analysis<T> analysis() {
    return analysis;
  }

  /** The analysis, with the diagnostics in the order in which they were found. */
  public Result<Analysis<T>> result() {
    return analysis.result();
  }

  /** The analysis, whatever the errors, with the diagnostics in source order. */
  public Analysis<T> sortedAnalysis() {
    diagnostics.sortByPlace();
    return analysis;
  }

  public void report(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
    if (listener != null) {
      listener.reported(diagnostic);
    }
  }

  public void openScope(String kind, Spanned construct) {
    open(new Scope<>(kind, "", construct.span()));
  }

  public void openFunctionScope(Token name, Spanned function) {
    open(new Scope<>("function", name.text(), function.span()));
  }

  private void open(Scope<T> scope) {
    table.open(scope);
    if (listener != null) {
      listener.opened(scope);
    }
  }

  public void closeScope() {
    table.close();
    if (listener != null) {
      listener.closed();
    }
  }

  public void declare(Token name, Symbol.Kind kind, T type) {
    Symbol<T> hidden = kind == Symbol.Kind.FUNCTION ? null : lookUp(name);
    Symbol<T> symbol = new Symbol<>(name, kind, type, table.current(), hidden);
    analysis.setSymbol(name, symbol);
    Symbol<T> first = table.declare(symbol);
    if (first != null) {
      report(StaticErrors.declaredTwice(name, first));
    } else if (listener != null) {
      listener.declared(symbol);
    }
  }

  /** The variable of this name that is in scope, if any; nothing is reported or recorded. */
  public @Nullable Symbol<T> lookUp(Token name) {
    return table.variable(name.text());
  }

  /** Resolves a use of a variable, and gives its type. */
  public T useVariable(Spanned node, Token name) {
    return resolve(node, name, "expression");
  }

  /** Resolves a variable that is about to be assigned, and gives its type. */
  public T useTarget(Spanned node, Token name) {
    return resolve(node, name, "target");
  }

  private T resolve(Spanned node, Token name, String use) {
    Symbol<T> symbol = lookUp(name);
    if (listener != null) {
      listener.lookedUp(name, false, symbol);
    }
    if (symbol != null) {
      analysis.setSymbol(node, symbol);
      return symbol.type();
    }
    String text = name.text();
    report(
        StaticErrors.undeclaredVariable(
                name,
                table.endedVariable(text),
                table.function(text),
                suggests()
                    ? orKeyword(table.variableLike(text), text, List.of("true", "false"))
                    : null)
            .withFact("use", use));
    return unknown;
  }

  /**
   * Reports a target that is the variable of a loop, where a language lets only the loop set it.
   */
  public void forbidLoopVariable(Token target) {
    Symbol<T> symbol = lookUp(target);
    if (symbol != null && symbol.kind() == Symbol.Kind.LOOP_VARIABLE) {
      report(StaticErrors.loopVariableChanged(target, symbol));
    }
  }

  /**
   * Resolves the function that a call names; {@code builtins} are keywords that it may be a slip
   * for.
   */
  public @Nullable Symbol<T> useFunction(Spanned call, Token name, List<String> builtins) {
    Symbol<T> function = table.function(name.text());
    if (listener != null) {
      listener.lookedUp(name, true, function);
    }
    if (function == null) {
      report(
          StaticErrors.undefinedFunction(
              name,
              lookUp(name),
              suggests()
                  ? orKeyword(table.functionLike(name.text()), name.text(), builtins)
                  : null));
    } else {
      analysis.setSymbol(call, function);
    }
    return function;
  }

  private static @Nullable String orKeyword(
      @Nullable String similar, String name, List<String> keywords) {
    return similar != null ? similar : Spelling.closest(name, keywords);
  }

  private boolean suggests() {
    return diagnostics.list().size() < ERRORS_WITH_SUGGESTIONS;
  }

  /** Records the type of an expression, and gives it back. */
  public T typed(Spanned expression, T type) {
    analysis.setType(expression, type);
    if (listener != null) {
      listener.typed(expression, type);
    }
    return type;
  }

  /** Whether a value of type {@code found} may stand where {@code wanted} is needed. */
  public boolean fits(T found, T wanted) {
    return found.equals(wanted) || found.equals(unknown) || wanted.equals(unknown);
  }

  /** Reports an expression that does not have the type its place needs. */
  public void expect(Role role, Spanned expression, T found, T wanted) {
    if (!fits(found, wanted)) {
      report(StaticErrors.wrongType(role, expression, found, wanted));
    }
  }

  /**
   * The error for an operator that is not defined on its operands.
   *
   * @param rule what the operator does take
   */
  public Diagnostic wrongOperands(
      Token operator, Spanned left, T leftType, Spanned right, T rightType, Text rule) {
    List<StaticErrors.Operand> known = new ArrayList<>();
    if (!leftType.equals(unknown)) {
      known.add(new StaticErrors.Operand(left, leftType));
    }
    if (!rightType.equals(unknown)) {
      known.add(new StaticErrors.Operand(right, rightType));
    }
    Diagnostic error =
        StaticErrors.wrongOperands(operator, known, rule)
            .withFact("left", leftType)
            .withFact("right", rightType);
    return known.size() == 1 ? error.withFact("onlyKnown", known.get(0).type()) : error;
  }
}
