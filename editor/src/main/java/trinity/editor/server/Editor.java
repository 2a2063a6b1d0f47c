package trinity.editor.server;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.SemanticTokensCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.jspecify.annotations.Nullable;
import trinity.core.text.MessageLocale;

/** The client: the language of its user, and the optional parts of the protocol that it takes. */
record Editor(MessageLocale locale, @Nullable ClientCapabilities capabilities) {
  boolean takesRelatedPlaces() {
    return announced(TextDocumentClientCapabilities::getPublishDiagnostics)
        .map(PublishDiagnosticsCapabilities::getRelatedInformation)
        .orElse(false);
  }

  boolean takesVersionsOfDiagnostics() {
    return announced(TextDocumentClientCapabilities::getPublishDiagnostics)
        .map(PublishDiagnosticsCapabilities::getVersionSupport)
        .orElse(false);
  }

  /** Whether a code action may carry its edit. An older editor takes only commands. */
  boolean takesFixes() {
    return announced(TextDocumentClientCapabilities::getCodeAction)
        .map(CodeActionCapabilities::getCodeActionLiteralSupport)
        .isPresent();
  }

  boolean takesPreferredFixes() {
    return announced(TextDocumentClientCapabilities::getCodeAction)
        .map(CodeActionCapabilities::getIsPreferredSupport)
        .orElse(false);
  }

  boolean takesNestedSymbols() {
    return announced(TextDocumentClientCapabilities::getDocumentSymbol)
        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
        .orElse(false);
  }

  boolean preparesRenames() {
    return announced(TextDocumentClientCapabilities::getRename)
        .map(RenameCapabilities::getPrepareSupport)
        .orElse(false);
  }

  boolean takesHoversAs(String markupKind) {
    return announced(TextDocumentClientCapabilities::getHover)
        .map(HoverCapabilities::getContentFormat)
        .orElse(List.of())
        .contains(markupKind);
  }

  /** An editor that says nothing of semantic tokens asks for none, so the legend can be whole. */
  boolean takesTokenType(String type) {
    return announced(TextDocumentClientCapabilities::getSemanticTokens)
        .map(SemanticTokensCapabilities::getTokenTypes)
        .map(types -> types.contains(type))
        .orElse(true);
  }

  boolean takesTokenModifier(String modifier) {
    return announced(TextDocumentClientCapabilities::getSemanticTokens)
        .map(SemanticTokensCapabilities::getTokenModifiers)
        .map(modifiers -> modifiers.contains(modifier))
        .orElse(true);
  }

  private <T> Optional<T> announced(Function<TextDocumentClientCapabilities, T> feature) {
    return Optional.ofNullable(capabilities).map(ClientCapabilities::getTextDocument).map(feature);
  }
}
