package trinity.editor.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trinity.checker.CheckListener;
import trinity.checker.Scope;
import trinity.checker.Symbol;
import trinity.core.Diagnostic;
import trinity.core.Spanned;
import trinity.lexer.Token;

/** Notes down what a checker finds. Names go by the offsets at which they start. */
final class Findings implements CheckListener {
  final Map<Integer, Symbol<?>> symbols = new HashMap<>();
  final List<Program.Typed> expressions = new ArrayList<>();
  final List<Diagnostic> errors = new ArrayList<>();

  /** What was in scope when the checker sought the probe; null if it never did. */
  @Nullable List<Symbol<?>> inScopeAtProbe;

  private final @Nullable Token probe;
  private final Deque<Scope<?>> open = new ArrayDeque<>();

  Findings(@Nullable Token probe) {
    this.probe = probe;
  }

  @Override
  public void opened(Scope<?> scope) {
    open.push(scope);
  }

  @Override
  public void closed() {
    open.pop();
  }

  @Override
  public void declared(Symbol<?> symbol) {
    if (!symbol.name().isEmpty()) {
      symbols.put(symbol.declaration().start(), symbol);
    }
  }

  @Override
  public void lookedUp(Token name, boolean isFunction, @Nullable Symbol<?> found) {
    if (name.start() == name.end()) {
      return;
    } else if (name.equals(probe)) {
      inScopeAtProbe = variablesInScope();
    }
    if (found != null) {
      symbols.put(name.start(), found);
    }
  }

  @Override
  public void typed(Spanned expression, Object type) {
    expressions.add(new Program.Typed(expression.span(), type));
  }

  @Override
  public void reported(Diagnostic diagnostic) {
    if (diagnostic.code().isError()) {
      errors.add(diagnostic);
    }
  }

  /** Innermost first, and without those that are hidden. */
  private List<Symbol<?>> variablesInScope() {
    Map<String, Symbol<?>> visible = new LinkedHashMap<>();
    for (Scope<?> scope : open) {
      for (Symbol<?> symbol : scope.symbols()) {
        if (symbol.kind() != Symbol.Kind.FUNCTION && !symbol.name().isEmpty()) {
          visible.putIfAbsent(symbol.name(), symbol);
        }
      }
    }
    return List.copyOf(visible.values());
  }
}
