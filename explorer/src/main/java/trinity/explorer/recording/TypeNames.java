package trinity.explorer.recording;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trinity.checker.CheckListener;
import trinity.checker.Scope;
import trinity.checker.Symbol;
import trinity.checker.TypeInWords;
import trinity.core.Diagnostic;
import trinity.core.Outline;
import trinity.core.Spanned;
import trinity.core.text.Text;
import trinity.lexer.Token;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.Compilation;

/**
 * The words for the types in a program's outline. An outline has only their English, which for
 * Lanscii's {@code canvas} is translated, and for Trinity's keyword {@code boolean} is not.
 */
final class TypeNames implements CheckListener {
  private final Map<String, Text> words = new HashMap<>();

  private TypeNames() {}

  /** Checks the program once more, since a compilation has one listener. */
  static TypeNames of(Compilation<?, ?> compilation) {
    TypeNames names = new TypeNames();
    if (compilation.isAnalysed()) {
      Compilation<?, ?> again = new Compilation<>(compilation.language(), compilation.source());
      again.watchChecker(names);
      again.advanceTo(Stage.CHECK);
    }
    return names;
  }

  @Nullable Text typeOf(Outline node) {
    String type = node.type();
    return type == null ? null : words.getOrDefault(type, Text.verbatim(type));
  }

  @Override
  public void declared(Symbol<?> symbol) {
    typed(symbol.declaration(), symbol.type());
  }

  @Override
  public void typed(Spanned expression, Object type) {
    words.put(type.toString(), TypeInWords.name(type));
  }

  @Override
  public void opened(Scope<?> scope) {}

  @Override
  public void closed() {}

  @Override
  public void lookedUp(Token name, boolean isFunction, @Nullable Symbol<?> found) {}

  @Override
  public void reported(Diagnostic diagnostic) {}
}
