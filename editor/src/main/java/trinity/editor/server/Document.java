package trinity.editor.server;

import java.util.List;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;
import trinity.core.Diagnostic;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.editor.program.Program;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.Compilation;

/**
 * One version of an open file. The stages run when first needed, and only on the worker's thread.
 * The protocol counts columns in UTF-16 units, as offsets do.
 */
final class Document {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final String uri;
  private final AnyLanguage language;
  private final @Nullable Integer version;
  private final String lineEnd;

  /** The byte-order mark, or nothing. The stages never see it, but the editor counts its column. */
  private final String mark;

  private final Source source;
  private @Nullable List<Diagnostic> diagnostics;
  private @Nullable Program program;

  Document(String uri, AnyLanguage language, @Nullable Integer version, String text) {
    this.uri = uri;
    this.language = language;
    this.version = version;
    this.lineEnd = text.contains("\r\n") ? "\r\n" : text.contains("\r") ? "\r" : "\n";
    this.mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    this.source = new Source(uri, text.substring(mark.length()));
  }

  Document after(TextDocumentContentChangeEvent change, @Nullable Integer newVersion) {
    String text = change.getText();
    if (change.getRange() != null) {
      String old = mark + source.text();
      int start = offsetWithMark(change.getRange().getStart());
      int end = Math.max(start, offsetWithMark(change.getRange().getEnd()));
      text =
          old.substring(0, start).replace("\n", lineEnd)
              + text
              + old.substring(end).replace("\n", lineEnd);
    }
    return new Document(uri, language, newVersion, text);
  }

  String uri() {
    return uri;
  }

  @Nullable Integer version() {
    return version;
  }

  /** False in a language from a file, which knows nothing of scopes and types. */
  boolean isChecked() {
    return language.has(Stage.CHECK);
  }

  Source source() {
    return source;
  }

  /** Exactly those of the command line: no guess at a mended program may add to them. */
  List<Diagnostic> diagnostics() {
    if (diagnostics == null) {
      Compilation<?, ?> compilation = new Compilation<>(language.definition(), source);
      compilation.advanceTo(isChecked() ? Stage.CHECK : Stage.PARSE);
      diagnostics = compilation.diagnostics();
    }
    return diagnostics;
  }

  Program program() {
    if (program == null) {
      program = new Program(language.definition(), source);
    }
    return program;
  }

  /** A position beyond the end of its line or of the text stands for that end. */
  int offset(Position position) {
    int length = source.text().length();
    if (position.getLine() >= source.line(Span.at(length))) {
      return length;
    }
    Span line = source.lineSpan(Math.max(0, position.getLine()) + 1);
    int column = Math.max(0, position.getCharacter()) - (line.start() == 0 ? mark.length() : 0);
    return line.start() + Math.max(0, Math.min(column, line.end() - line.start()));
  }

  private int offsetWithMark(Position position) {
    boolean isBeforeMark = position.getLine() <= 0 && position.getCharacter() <= 0;
    return isBeforeMark ? 0 : mark.length() + offset(position);
  }

  /** A diagnostic of the whole file, whose offset is negative, goes at the start. */
  Position position(int offset) {
    int inside = Math.max(0, Math.min(offset, source.text().length()));
    int line = source.line(Span.at(inside));
    return new Position(
        line - 1, inside - source.lineSpan(line).start() + (line == 1 ? mark.length() : 0));
  }

  Range range(Spanned part) {
    return new Range(position(part.span().start()), position(part.span().end()));
  }

  Location location(Spanned part) {
    return new Location(uri, range(part));
  }

  TextEdit edit(Spanned part, String text) {
    return new TextEdit(range(part), text.replace("\n", lineEnd));
  }
}
