package trinity.editor.server;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;
import trinity.checker.Scope;
import trinity.checker.Symbol;
import trinity.core.Spanned;
import trinity.core.text.MessageLocale;

/** A document's declarations in source order: each function holds its own, and blocks hold none. */
final class Symbols {
  private Symbols() {}

  static List<DocumentSymbol> nested(Document document, MessageLocale locale) {
    Scope<?> root = document.program().root();
    return root == null ? List.of() : within(root, document, locale);
  }

  /** For an editor that takes no tree: each entry names the function that holds it. */
  @SuppressWarnings("deprecation") // In favour of the tree.
  static List<SymbolInformation> flat(Document document, MessageLocale locale) {
    List<SymbolInformation> entries = new ArrayList<>();
    flatten(nested(document, locale), null, document.uri(), entries);
    return entries;
  }

  @SuppressWarnings("deprecation")
  private static void flatten(
      List<DocumentSymbol> symbols,
      @Nullable String holder,
      String uri,
      List<SymbolInformation> into) {
    for (DocumentSymbol symbol : symbols) {
      into.add(
          new SymbolInformation(
              symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange()), holder));
      flatten(symbol.getChildren(), symbol.getName(), uri, into);
    }
  }

  private static List<DocumentSymbol> within(
      Scope<?> scope, Document document, MessageLocale locale) {
    List<Symbol<?>> symbols = new ArrayList<>();
    Map<String, Scope<?>> bodies = new HashMap<>();
    gather(scope, symbols, bodies);
    symbols.sort(Comparator.comparingInt(symbol -> symbol.declaration().start()));
    List<DocumentSymbol> entries = new ArrayList<>();
    for (Symbol<?> symbol : symbols) {
      Scope<?> body = symbol.kind() == Symbol.Kind.FUNCTION ? bodies.get(symbol.name()) : null;
      Spanned extent = body == null ? symbol.declaration() : body;
      entries.add(
          new DocumentSymbol(
              symbol.name(),
              body == null ? SymbolKind.Variable : SymbolKind.Function,
              document.range(extent),
              document.range(symbol.declaration()),
              document.program().typeOf(symbol, locale),
              body == null ? List.of() : within(body, document, locale)));
    }
    return entries;
  }

  private static void gather(Scope<?> scope, List<Symbol<?>> into, Map<String, Scope<?>> bodies) {
    scope.symbols().stream().filter(symbol -> !symbol.name().isEmpty()).forEach(into::add);
    for (Scope<?> child : scope.children()) {
      if (child.name().isEmpty()) {
        gather(child, into, bodies);
      } else {
        bodies.putIfAbsent(child.name(), child);
      }
    }
  }
}
