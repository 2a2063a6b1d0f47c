package trinity.checker;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trinity.core.Spelling;

/**
 * The names in scope at the checker's place. One map holds them all, and an inner declaration hides
 * an outer one until its scope closes, so a look-up costs the same at any depth.
 */
final class SymbolTable<T> {
  private final boolean ignoresCase;
  private final Deque<Scope<T>> open = new ArrayDeque<>();
  private final Map<String, Symbol<T>> variables = new LinkedHashMap<>();
  private final Map<String, Symbol<T>> functions = new LinkedHashMap<>();
  private final Map<String, Symbol<T>> ended = new HashMap<>();

  SymbolTable(Scope<T> root, boolean ignoresCase) {
    this.ignoresCase = ignoresCase;
    open.push(root);
  }

  Scope<T> current() {
    return open.getFirst();
  }

  void open(Scope<T> scope) {
    current().add(scope);
    open.push(scope);
  }

  void close() {
    for (Symbol<T> symbol : open.pop().symbols()) {
      String key = key(symbol.name());
      Symbol<T> hidden = symbol.hidden();
      if (hidden == null) {
        variables.remove(key);
      } else {
        variables.put(key, hidden);
      }
      ended.put(key, symbol);
    }
  }

  /** Adds a symbol to the current scope, unless that has the name already: then gives the first. */
  @Nullable Symbol<T> declare(Symbol<T> symbol) {
    String key = key(symbol.name());
    boolean isFunction = symbol.kind() == Symbol.Kind.FUNCTION;
    Symbol<T> earlier = isFunction ? function(key) : variable(key);
    if (earlier != null && earlier.scope() == current()) {
      return earlier;
    }
    current().add(symbol);
    if (isFunction) {
      functions.put(key, symbol);
    } else {
      variables.put(key, symbol);
    }
    return null;
  }

  @Nullable Symbol<T> variable(String name) {
    return variables.get(key(name));
  }

  @Nullable Symbol<T> function(String name) {
    return functions.get(key(name));
  }

  /** The last variable of this name whose scope has closed. */
  @Nullable Symbol<T> endedVariable(String name) {
    return ended.get(key(name));
  }

  /** The name of a variable in scope that is spelt almost the same. */
  @Nullable String variableLike(String name) {
    String closest = Spelling.closest(key(name), variables.keySet());
    return closest == null ? null : requireNonNull(variable(closest)).name();
  }

  @Nullable String functionLike(String name) {
    String closest = Spelling.closest(key(name), functions.keySet());
    return closest == null ? null : requireNonNull(function(closest)).name();
  }

  private String key(String name) {
    return ignoresCase ? name.toLowerCase(Locale.ROOT) : name;
  }
}
