package trinity.editor.server;

import static trinity.core.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import trinity.checker.Symbol;
import trinity.checker.TypeInWords;
import trinity.core.Spanned;
import trinity.core.text.Text;
import trinity.editor.program.Choices;
import trinity.editor.program.Keywords;
import trinity.editor.program.Program;
import trinity.editor.program.Renaming;
import trinity.lexer.Token;

/** Answers what an editor asks about one place in a document. */
final class Cursor {
  private final Document document;
  private final Editor editor;
  private final Program program;
  private final int offset;
  private final @Nullable Token name;
  private final @Nullable Symbol<?> symbol;

  Cursor(Document document, Position position, Editor editor) {
    this.document = document;
    this.editor = editor;
    this.program = document.program();
    this.offset = document.offset(position);
    this.name = program.nameAt(offset);
    this.symbol = program.symbolOf(name);
  }

  @Nullable Hover hover() {
    Program.Typed expression = program.expressionAt(offset);
    // Just after the `a` of `a+b`, the pointer is on the operator.
    if (name != null && symbol != null && (offset < name.end() || expression == null)) {
      String type = program.typeOf(symbol, editor.locale());
      return hover(name, describe(symbol).in(editor.locale()) + (type == null ? "" : ": " + type));
    }
    return expression == null
        ? null
        : hover(expression.span(), TypeInWords.name(expression.type()).in(editor.locale()));
  }

  private static Text describe(Symbol<?> symbol) {
    return switch (symbol.kind()) {
      case VARIABLE -> Text.inContext("a hover", "variable %s", symbol.name());
      case PARAMETER -> Text.inContext("a hover", "parameter %s", symbol.name());
      case LOOP_VARIABLE -> Text.inContext("a hover", "loop variable %s", symbol.name());
      case FUNCTION -> Text.inContext("a hover", "function %s", symbol.name());
    };
  }

  @SuppressWarnings(
      "deprecation") // An editor that names no kind of markup takes only the old form.
  private Hover hover(Spanned place, String text) {
    Range range = document.range(place);
    if (editor.takesHoversAs(MarkupKind.PLAINTEXT)) {
      return new Hover(new MarkupContent(MarkupKind.PLAINTEXT, text), range);
    } else if (editor.takesHoversAs(MarkupKind.MARKDOWN)) {
      return new Hover(new MarkupContent(MarkupKind.MARKDOWN, "`" + text + "`"), range);
    }
    return new Hover(
        List.of(Either.forRight(new org.eclipse.lsp4j.MarkedString("text", text))), range);
  }

  List<Location> definition() {
    return symbol == null ? List.of() : List.of(document.location(symbol.declaration()));
  }

  List<Location> references(boolean withDeclaration) {
    if (symbol == null) {
      return List.of();
    }
    int declaration = symbol.declaration().start();
    return program.occurrencesOf(symbol).stream()
        .filter(use -> withDeclaration || use.start() != declaration)
        .map(document::location)
        .toList();
  }

  List<DocumentHighlight> highlights() {
    return references(true).stream().map(use -> new DocumentHighlight(use.getRange())).toList();
  }

  @Nullable Range renamable() {
    return name == null || symbol == null ? null : document.range(name);
  }

  WorkspaceEdit rename(String newName) {
    if (!document.isChecked()) {
      throw refusal(Text.of("a language from a file has no scopes to rename by"));
    } else if (symbol == null) {
      throw refusal(
          name == null
              ? Text.of("there is no declared name here")
              : Text.of("an error leaves unclear what this %s stands for", quote(name.text())));
    }
    Text objection = Renaming.objection(program, symbol, newName);
    if (objection != null) {
      throw refusal(objection);
    }
    return new WorkspaceEdit(
        Map.of(
            document.uri(),
            program.occurrencesOf(symbol).stream()
                .map(use -> document.edit(use, newName))
                .toList()));
  }

  private RuntimeException refusal(Text reason) {
    return Refusal.of(ResponseErrorCode.RequestFailed, reason.in(editor.locale()));
  }

  List<CompletionItem> completions() {
    List<CompletionItem> items = new ArrayList<>();
    if (!document.isChecked()) {
      Keywords keywords = Keywords.at(program, offset);
      // The editor's own idea of the word would leave the `pen-` of `pen-do` standing.
      keywords
          .fitting()
          .forEach(
              word ->
                  add(items, word, CompletionItemKind.Keyword)
                      .setTextEdit(Either.forLeft(document.edit(keywords.typed(), word))));
      return items;
    }
    Choices choices = Choices.at(program, offset);
    for (Symbol<?> choice : choices.symbols()) {
      boolean isFunction = choice.kind() == Symbol.Kind.FUNCTION;
      add(
              items,
              choice.name(),
              isFunction ? CompletionItemKind.Function : CompletionItemKind.Variable)
          .setDetail(program.typeOf(choice, editor.locale()));
    }
    choices.keywords().forEach(keyword -> add(items, keyword, CompletionItemKind.Keyword));
    return items;
  }

  private static CompletionItem add(
      List<CompletionItem> items, String word, CompletionItemKind kind) {
    CompletionItem item = new CompletionItem(word);
    item.setKind(kind);
    // Editors would otherwise sort by the alphabet, and lose the nearest names among the rest.
    item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
    items.add(item);
    return item;
  }
}
