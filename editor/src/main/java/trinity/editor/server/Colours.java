package trinity.editor.server;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.jspecify.annotations.Nullable;
import trinity.checker.Symbol;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.lexer.Token;

/** A document's semantic tokens: five numbers for each, with places relative to the one before. */
final class Colours {
  private static final List<String> TYPES =
      List.of(
          "keyword",
          "variable",
          "parameter",
          "function",
          "number",
          "string",
          "operator",
          "comment");

  private static final String DECLARATION = "declaration";

  private final Document document;
  private final SemanticTokensLegend legend;
  private final List<Integer> data = new ArrayList<>();
  private final TreeMap<Integer, Span> lexicalErrors = new TreeMap<>();
  private Position previous = new Position(0, 0);

  private Colours(Document document, Editor editor) {
    this.document = document;
    this.legend = legend(editor);
    for (Diagnostic error : document.program().scan().errors()) {
      lexicalErrors.put(error.span().start(), error.span());
    }
  }

  static SemanticTokensLegend legend(Editor editor) {
    return new SemanticTokensLegend(
        TYPES.stream().filter(editor::takesTokenType).toList(),
        editor.takesTokenModifier(DECLARATION) ? List.of(DECLARATION) : List.of());
  }

  static SemanticTokens of(Document document, Editor editor) {
    Colours colours = new Colours(document, editor);
    int end = 0;
    for (Token token : document.program().scan().tokens()) {
      colours.addComments(end, token.start());
      Symbol<?> symbol = document.program().symbolOf(token);
      String type = typeOf(token, symbol);
      if (type != null) {
        boolean declares = symbol != null && symbol.declaration().start() == token.start();
        colours.addToken(token.start(), token.end(), type, declares);
      }
      end = token.end();
    }
    colours.addComments(end, document.source().text().length());
    return new SemanticTokens(colours.data);
  }

  private static @Nullable String typeOf(Token token, @Nullable Symbol<?> symbol) {
    return switch (token.kind().role()) {
      case KEYWORD -> "keyword";
      case NUMBER -> "number";
      case STRING -> "string";
      case OPERATOR -> "operator";
      case PUNCTUATION -> null;
      case NAME ->
          switch (symbol == null ? Symbol.Kind.VARIABLE : symbol.kind()) {
            case FUNCTION -> "function";
            case PARAMETER -> "parameter";
            case VARIABLE, LOOP_VARIABLE -> "variable";
          };
    };
  }

  /** What a lexer skips without complaint is a comment. */
  private void addComments(int from, int to) {
    int next = from;
    for (Span error : lexicalErrors.subMap(from, to).values()) {
      addCommentLines(next, Math.max(next, error.start()));
      next = Math.min(to, Math.max(next, error.end()));
    }
    addCommentLines(next, to);
  }

  /** Not every editor lets a token span lines. */
  private void addCommentLines(int from, int to) {
    String gap = document.source().text().substring(from, to);
    if (gap.isBlank()) {
      return;
    }
    int lineStart = from;
    for (String line : gap.split("\n", -1)) {
      if (!line.isBlank()) {
        int start = lineStart + line.length() - line.stripLeading().length();
        add(start, start + line.strip().length(), "comment", false);
      }
      lineStart += line.length() + 1;
    }
  }

  /** A course's own language may let a string span lines. */
  private void addToken(int start, int end, String type, boolean declares) {
    int lineStart = start;
    for (String line : document.source().text().substring(start, end).split("\n", -1)) {
      if (!line.isEmpty()) {
        add(lineStart, lineStart + line.length(), type, declares);
      }
      lineStart += line.length() + 1;
    }
  }

  private void add(int start, int end, String type, boolean declares) {
    int number = legend.getTokenTypes().indexOf(type);
    if (number < 0) {
      return;
    }
    int modifiers = declares && legend.getTokenModifiers().contains(DECLARATION) ? 1 : 0;
    Position place = document.position(start);
    int down = place.getLine() - previous.getLine();
    int right = place.getCharacter() - (down == 0 ? previous.getCharacter() : 0);
    data.addAll(List.of(down, right, end - start, number, modifiers));
    previous = place;
  }
}
