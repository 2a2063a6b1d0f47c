package trinity.checker;

import org.jspecify.annotations.Nullable;
import trinity.core.Diagnostic;
import trinity.core.Spanned;
import trinity.lexer.Token;

/** Watches a checker, and is told of each thing that it does just after it is done. */
public interface CheckListener {
  void opened(Scope<?> scope);

  /** The innermost scope has closed. The outermost one never does. */
  void closed();

  /** A name has entered the innermost scope. One that is declared twice does not. */
  void declared(Symbol<?> symbol);

  /** A name was sought among the variables or the functions; {@code found} is null if in vain. */
  void lookedUp(Token name, boolean isFunction, @Nullable Symbol<?> found);

  void typed(Spanned expression, Object type);

  void reported(Diagnostic diagnostic);
}
