package trinity.checker;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.Diagnostic;
import trinity.core.Outline;
import trinity.core.Result;
import trinity.core.Span;
import trinity.core.Spanned;

/**
 * What checking found out about a tree. The tree is immutable, so its decorations live here, in
 * side tables keyed by the identity of its nodes. After errors it is still whole, but for the names
 * that were not found, and an expression at fault has the unknown type.
 *
 * @param <T> the language's types
 */
public final class Analysis<T> implements Outline.Decorations {
  private final Scope<T> root;
  private final IdentityHashMap<Spanned, T> types = new IdentityHashMap<>();
  private final IdentityHashMap<Spanned, Symbol<T>> symbols = new IdentityHashMap<>();
  private final List<Diagnostic> diagnostics;

  Analysis(Scope<T> root, List<Diagnostic> diagnostics) {
    this.root = root;
    this.diagnostics = diagnostics;
  }

  /** The verdict: the diagnostics, and this analysis unless any is an error. */
  public Result<Analysis<T>> result() {
    return Result.of(this, diagnostics);
  }

  /** The outermost scope. */
  public Scope<T> root() {
    return root;
  }

  /** The type of an expression. */
  public T typeOf(Spanned expression) {
    T type = types.get(expression);
    return type != null ? type : symbolOf(expression).type();
  }

  /** The symbol that a variable or call node refers to, or that a name token declares. */
  public Symbol<T> symbolOf(Spanned node) {
    return requireNonNull(symbols.get(node), "the checker resolves every name");
  }

  @Override
  public @Nullable String typeNameOf(Spanned node) {
    return types.containsKey(node) || symbols.containsKey(node) ? typeOf(node).toString() : null;
  }

  @Override
  public @Nullable Span declarationOf(Spanned node) {
    Symbol<T> symbol = symbols.get(node);
    return symbol == null ? null : symbol.declaration();
  }

  void setType(Spanned expression, T type) {
    types.put(expression, type);
  }

  void setSymbol(Spanned node, Symbol<T> symbol) {
    symbols.put(node, symbol);
  }
}
