package trinity.toolkit.listing;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import trinity.checker.Scope;
import trinity.checker.Symbol;
import trinity.core.CodeLine;
import trinity.core.Diagnostic;
import trinity.core.Outline;
import trinity.core.Position;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.lexer.Token;

/** Writes the products of the stages as fields of a JSON object that is open. */
public final class JsonListing {
  private static final int MOST_CALLS = 100;

  private final Source source;
  private final JsonGenerator json;

  public JsonListing(Source source, JsonGenerator json) {
    this.source = source;
    this.json = json;
  }

  /** A generator that nests as deep as a tree does, and leaves its writer open. */
  public static JsonGenerator newGenerator(Writer out) throws IOException {
    return JsonFactory.builder()
        .streamWriteConstraints(
            StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
        .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
        .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
        .build()
        .createGenerator(out);
  }

  public void tokens(List<Token> tokens) throws IOException {
    json.writeArrayFieldStart("tokens");
    for (Token token : tokens) {
      json.writeStartObject();
      json.writeStringField("kind", token.kind().name());
      json.writeStringField("text", token.text());
      place(token);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  public void tree(Outline root) throws IOException {
    json.writeFieldName("tree");
    OutlineWalk.walk(root, this::startNode, place -> endNode());
  }

  private void startNode(OutlineWalk.Place place) throws IOException {
    Outline node = place.node;
    json.writeStartObject();
    if (place.parent != null) {
      json.writeStringField("role", place.role);
    }
    json.writeStringField("kind", node.kind());
    if (!node.attributes().isEmpty()) {
      json.writeObjectFieldStart("attributes");
      for (Map.Entry<String, String> attribute : node.attributes().entrySet()) {
        json.writeStringField(attribute.getKey(), attribute.getValue());
      }
      json.writeEndObject();
    }
    if (node.type() != null) {
      json.writeStringField("type", node.type());
    }
    place(node);
    if (node.declaration() != null) {
      json.writeObjectFieldStart("declaration");
      place(node.declaration());
      json.writeEndObject();
    }
    marks(node.marks());
    json.writeArrayFieldStart("children");
  }

  private void endNode() throws IOException {
    json.writeEndArray();
    json.writeEndObject();
  }

  private void marks(List<Outline.Mark> marks) throws IOException {
    if (!marks.isEmpty()) {
      json.writeArrayFieldStart("marks");
      for (Outline.Mark mark : marks) {
        json.writeStartObject();
        json.writeStringField("role", mark.role());
        json.writeStringField("text", source.text(mark.span()));
        place(mark.span());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  /** An array, whose one item is the outermost scope. */
  public void scopes(Scope<?> root) throws IOException {
    scopes("scopes", List.of(root));
  }

  private void scopes(String field, List<? extends Scope<?>> scopes) throws IOException {
    json.writeArrayFieldStart(field);
    for (Scope<?> scope : scopes) {
      json.writeStartObject();
      json.writeStringField("kind", scope.kind());
      if (!scope.name().isEmpty()) {
        json.writeStringField("name", scope.name());
      }
      place(scope);
      json.writeArrayFieldStart("symbols");
      for (Symbol<?> symbol : scope.symbols()) {
        json.writeStartObject();
        json.writeStringField("name", symbol.name());
        json.writeStringField("kind", symbol.kind().toString());
        json.writeStringField("type", symbol.type().toString());
        place(symbol.declaration());
        json.writeEndObject();
      }
      json.writeEndArray();
      scopes("children", scope.children());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  public void code(String field, List<CodeLine> lines) throws IOException {
    json.writeArrayFieldStart(field);
    for (CodeLine line : lines) {
      json.writeStartObject();
      json.writeStringField("text", line.text());
      if (line.origin() != null) {
        place(line.origin());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  public void diagnostics(List<Diagnostic> diagnostics, MessageLocale locale) throws IOException {
    json.writeArrayFieldStart("diagnostics");
    for (Diagnostic diagnostic : diagnostics) {
      json.writeStartObject();
      json.writeStringField("severity", diagnostic.code().isError() ? "error" : "warning");
      json.writeStringField("code", diagnostic.code().id());
      json.writeStringField("message", diagnostic.headline().in(locale));
      place(diagnostic.hasPlace() ? diagnostic.span() : Span.at(0));
      if (!diagnostic.primary().text().isEmpty()) {
        json.writeStringField("label", diagnostic.primary().words().in(locale));
      }
      placedTexts("related", "label", diagnostic.related(), locale);
      strings(
          "advice",
          diagnostic.advice().stream()
              .map(advice -> advice.kind() + ": " + advice.words().in(locale))
              .toList());
      strings("expected", diagnostic.expected());
      if (!diagnostic.calls().isEmpty()) {
        json.writeNumberField("depth", diagnostic.calls().size());
        placedTexts(
            "calls",
            "function",
            diagnostic.calls().stream()
                .limit(MOST_CALLS)
                .map(call -> new Diagnostic.Label(call.site(), Text.verbatim(call.function())))
                .toList(),
            locale);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void placedTexts(
      String field, String textField, List<Diagnostic.Label> labels, MessageLocale locale)
      throws IOException {
    if (!labels.isEmpty()) {
      json.writeArrayFieldStart(field);
      for (Diagnostic.Label label : labels) {
        json.writeStartObject();
        json.writeStringField(textField, label.words().in(locale));
        place(label.span());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  private void strings(String field, List<String> values) throws IOException {
    if (!values.isEmpty()) {
      json.writeFieldName(field);
      json.writeArray(values.toArray(new String[0]), 0, values.size());
    }
  }

  /** The four fields that say where something starts and ends. */
  public void place(Spanned part) throws IOException {
    Span span = part.span();
    Position start = source.position(span.start());
    Position end = source.position(span.end());
    json.writeNumberField("line", start.line());
    json.writeNumberField("column", start.column());
    json.writeNumberField("endLine", end.line());
    json.writeNumberField("endColumn", end.column());
  }
}
