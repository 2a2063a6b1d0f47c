package trinity.toolkit.listing;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import trinity.core.CodeLine;
import trinity.core.Diagnostic;
import trinity.core.Wording;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Format;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.Compilation;

/** The JSON format, schema 1: one object on one line. */
public final class JsonReport implements Report {
  private static final int CHUNK = 1 << 16;

  private final Compilation<?, ?> compilation;
  private final AnyLanguage language;
  private final Stage stage;
  private final Printer out;
  private final StringWriter programOutput = new StringWriter();

  private List<CodeLine> code = List.of();

  public JsonReport(Compilation<?, ?> compilation, AnyLanguage language, Stage stage, Printer out) {
    this.compilation = compilation;
    this.language = language;
    this.stage = stage;
    this.out = out;
  }

  @Override
  public Writer programOutput() {
    return programOutput;
  }

  /** Only prepares, since {@code failedStage} is written first and this may yet fail. */
  @Override
  public void list(Stage reached) {
    if (reached == Stage.TRANSLATE) {
      code = compilation.translate(Format.TEXT);
    } else if (reached == Stage.CORE || reached == Stage.BYTECODE) {
      code = compilation.code(reached);
    }
  }

  @Override
  public void end() {
    try (JsonGenerator json = JsonListing.newGenerator(out.writer())) {
      JsonListing listing = new JsonListing(compilation.source(), json);
      Stage failed = compilation.failedStage();
      json.writeStartObject();
      json.writeNumberField("schema", 1);
      json.writeStringField("file", compilation.source().name());
      json.writeStringField("language", language.toString());
      json.writeStringField("stage", stage.toString());
      json.writeStringField("failedStage", failed == null ? null : failed.toString());
      if (failed == null || (failed == Stage.RUN && stage == Stage.RUN)) {
        product(json, listing);
      }
      listing.diagnostics(compilation.diagnostics(), out.locale());
      if (failed != null && failed != Stage.RUN) {
        courseErrors(json);
      }
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What a student's later stage prints for a program that this one rejects. */
  private void courseErrors(JsonGenerator json) throws IOException {
    CourseListing course = compilation.language().course();
    json.writeArrayFieldStart("courseErrors");
    for (Diagnostic error : CourseReport.errorsShown(compilation, course)) {
      if (error.hasPlace()) {
        json.writeString(Wording.visible(course.error(compilation.source(), error)));
      }
    }
    json.writeEndArray();
  }

  private void product(JsonGenerator json, JsonListing listing) throws IOException {
    switch (stage) {
      case LEX -> listing.tokens(compilation.tokens());
      case PARSE -> listing.tree(compilation.outline());
      case CHECK -> {
        listing.scopes(compilation.scopes());
        listing.tree(compilation.outline());
      }
      case RUN -> output(json);
      case TRANSLATE -> json.writeStringField("output", CodeLine.join(code));
      case CORE, BYTECODE -> listing.code("code", code);
    }
  }

  /** In pieces, because a program that printed until memory ran out leaves no room for a copy. */
  private void output(JsonGenerator json) throws IOException {
    StringBuffer text = programOutput.getBuffer();
    json.writeFieldName("output");
    json.writeRawValue("\"");
    for (long start = 0; start < text.length(); start += CHUNK) {
      char[] escaped =
          JsonStringEncoder.getInstance()
              .quoteAsString(
                  text.substring((int) start, (int) Math.min(text.length(), start + CHUNK)));
      json.writeRaw(escaped, 0, escaped.length);
    }
    json.writeRaw('"');
  }
}
