package trinity.editor.server;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Language;
import trinity.toolkit.LanguageFile;

/**
 * The methods of the protocol that Trinity has, which LSP4J calls by reflection. It does not
 * implement LSP4J's {@code LanguageServer}, whose other methods would pass for internal errors.
 */
public final class Server {
  private static final String PUBLISH = "textDocument/publishDiagnostics";

  private final String version;
  private final List<LanguageFile> loaded;
  private final Workspace workspace;
  private final BiConsumer<String, Object> client;
  private final @Nullable MessageLocale chosenLocale;
  private volatile Editor editor = new Editor(MessageLocale.ENGLISH, null);

  /** Makes a server that sends its notifications, as method and parameters, to {@code client}. */
  Server(
      String version,
      List<LanguageFile> loaded,
      @Nullable MessageLocale chosenLocale,
      Executor worker,
      BiConsumer<String, Object> client) {
    this.version = version;
    this.loaded = loaded;
    this.chosenLocale = chosenLocale;
    this.workspace = new Workspace(worker);
    this.client = client;
  }

  @JsonRequest("initialize")
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    // Many students use an editor in English, so what they asked of Trinity comes first.
    MessageLocale locale =
        chosenLocale != null ? chosenLocale : MessageLocale.orEnglish(params.getLocale());
    editor = new Editor(locale, params.getCapabilities());
    ServerCapabilities can = new ServerCapabilities();
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    // The stages read the whole text anyway, and whole texts cannot fall out of step.
    sync.setChange(TextDocumentSyncKind.Full);
    can.setTextDocumentSync(sync);
    can.setHoverProvider(true);
    can.setDefinitionProvider(true);
    can.setReferencesProvider(true);
    can.setDocumentHighlightProvider(true);
    can.setRenameProvider(
        editor.preparesRenames() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
    can.setDocumentSymbolProvider(true);
    can.setCompletionProvider(new CompletionOptions());
    can.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Colours.legend(editor), true));
    if (editor.takesFixes()) {
      can.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    }
    return CompletableFuture.completedFuture(
        new InitializeResult(can, new ServerInfo("trinity", version)));
  }

  @JsonRequest("shutdown")
  public CompletableFuture<@Nullable Object> shutdown() {
    return workspace.<@Nullable Object>inTurn(() -> null);
  }

  @JsonNotification("textDocument/didOpen")
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    AnyLanguage language = languageOf(item);
    if (language == null) {
      warn(Text.of("cannot tell the language of %s from its extension", item.getUri()));
    } else {
      check(new Document(item.getUri(), language, item.getVersion(), item.getText()));
    }
  }

  @JsonNotification("textDocument/didChange")
  public void didChange(DidChangeTextDocumentParams params) {
    Document document = workspace.get(params.getTextDocument().getUri());
    if (document != null) {
      for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
        document = document.after(change, params.getTextDocument().getVersion());
      }
      check(document);
    }
  }

  @JsonNotification("textDocument/didClose")
  @SuppressWarnings("FutureReturnValueIgnored") // If it fails, the editor is gone.
  public void didClose(DidCloseTextDocumentParams params) {
    PublishDiagnosticsParams none =
        new PublishDiagnosticsParams(params.getTextDocument().getUri(), List.of());
    workspace.remove(none.getUri());
    workspace.inTurn(
        () -> {
          client.accept(PUBLISH, none);
          return none;
        });
  }

  @JsonRequest("textDocument/hover")
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return this.<@Nullable Hover>at(params, Cursor::hover);
  }

  @JsonRequest("textDocument/definition")
  public CompletableFuture<@Nullable List<Location>> definition(DefinitionParams params) {
    return at(params, Cursor::definition);
  }

  @JsonRequest("textDocument/references")
  public CompletableFuture<@Nullable List<Location>> references(ReferenceParams params) {
    return at(params, cursor -> cursor.references(params.getContext().isIncludeDeclaration()));
  }

  @JsonRequest("textDocument/documentHighlight")
  public CompletableFuture<@Nullable List<DocumentHighlight>> highlight(
      DocumentHighlightParams params) {
    return at(params, Cursor::highlights);
  }

  @JsonRequest("textDocument/prepareRename")
  public CompletableFuture<@Nullable Range> prepareRename(PrepareRenameParams params) {
    return this.<@Nullable Range>at(params, Cursor::renamable);
  }

  @JsonRequest("textDocument/rename")
  public CompletableFuture<@Nullable WorkspaceEdit> rename(RenameParams params) {
    return at(params, cursor -> cursor.rename(params.getNewName()));
  }

  @JsonRequest("textDocument/completion")
  public CompletableFuture<@Nullable List<CompletionItem>> completion(CompletionParams params) {
    return at(params, Cursor::completions);
  }

  @JsonRequest("textDocument/documentSymbol")
  public CompletableFuture<@Nullable List<?>> symbols(DocumentSymbolParams params) {
    return workspace.ask(
        params.getTextDocument().getUri(),
        document ->
            editor.takesNestedSymbols()
                ? Symbols.nested(document, editor.locale())
                : Symbols.flat(document, editor.locale()));
  }

  @JsonRequest("textDocument/semanticTokens/full")
  public CompletableFuture<@Nullable SemanticTokens> colours(SemanticTokensParams params) {
    return workspace.ask(
        params.getTextDocument().getUri(), document -> Colours.of(document, editor));
  }

  @JsonRequest("textDocument/codeAction")
  public CompletableFuture<@Nullable List<CodeAction>> codeAction(CodeActionParams params) {
    List<String> only = params.getContext().getOnly();
    boolean wantsFixes =
        editor.takesFixes()
            && (only == null
                || only.contains(CodeActionKind.QuickFix)
                || only.contains(CodeActionKind.Empty));
    return workspace.ask(
        params.getTextDocument().getUri(),
        document ->
            wantsFixes ? new Problems(editor).fixes(document, params.getRange()) : List.of());
  }

  private <T extends @Nullable Object> CompletableFuture<@Nullable T> at(
      TextDocumentPositionParams params, Function<Cursor, T> question) {
    return workspace.ask(
        params.getTextDocument().getUri(),
        document -> question.apply(new Cursor(document, params.getPosition(), editor)));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Its last step reports any failure.
  private void check(Document document) {
    workspace
        .put(document, new Problems(editor)::of, found -> client.accept(PUBLISH, found))
        .whenComplete(
            (found, failure) -> {
              if (failure != null) {
                warn(
                    Text.of(
                        "could not check %s: %s",
                        document.uri(), String.valueOf(failure.getMessage())));
              }
            });
  }

  private void warn(Text text) {
    client.accept(
        "window/showMessage",
        new MessageParams(MessageType.Warning, "trinity: " + text.in(editor.locale())));
  }

  /**
   * The editor's choice comes first: the file may be unsaved, or have any extension. But a course's
   * own language may take over the extension of a built-in one, which the editor then misnames.
   */
  private @Nullable AnyLanguage languageOf(TextDocumentItem item) {
    String path = item.getUri().replaceFirst("[?#].*", "");
    for (LanguageFile language : loaded) {
      if (language.toString().equalsIgnoreCase(item.getLanguageId())) {
        return language;
      }
    }
    for (LanguageFile language : loaded) {
      if (language.extensions().stream().anyMatch(path.toLowerCase(Locale.ROOT)::endsWith)) {
        return language;
      }
    }
    for (Language language : Language.values()) {
      if (language.toString().equalsIgnoreCase(item.getLanguageId())) {
        return language;
      }
    }
    return Language.ofFile(path);
  }
}
