package trinity.explorer.recording;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializerBase;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import trinity.automata.lr.Reason;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Language;
import trinity.toolkit.LanguageFile;

/** The page's dialect of JSON: one line of ASCII, with enums in lower case and no nulls. */
public final class Json {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .addModule(
              new SimpleModule()
                  .addSerializer(new LanguageWriter())
                  .addSerializer(Text.class, new Translator<>(text -> text))
                  .addSerializer(Reason.class, new Translator<>(Reason::afterVerdict)))
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(
                  JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
          .build();

  /** A program as it is sent, with the name of its language. */
  private record SentProgram(String name, String language, String text, String input) {}

  private static final class LanguageWriter extends ToStringSerializerBase {
    private static final long serialVersionUID = 1;

    LanguageWriter() {
      super(LanguageFile.class);
    }

    @Override
    public String valueToString(Object language) {
      return nameOf((LanguageFile) language);
    }
  }

  /** Writes a value as its words, in the locale that the writer was given. */
  private static final class Translator<T> extends JsonSerializer<T> {
    private final Function<T, Text> words;

    Translator(Function<T, Text> words) {
      this.words = words;
    }

    @Override
    public void serialize(T value, JsonGenerator json, SerializerProvider context)
        throws IOException {
      json.writeString(
          words.apply(value).in((MessageLocale) context.getAttribute(MessageLocale.class)));
    }
  }

  private Json() {}

  /** The suffix keeps a course's own {@code gcl}, or {@code regex}, apart from the page's. */
  private static String nameOf(AnyLanguage language) {
    return language + (language instanceof LanguageFile ? ".toml" : "");
  }

  /** For a value that holds no {@link Text}. */
  public static String write(Object value) {
    return write(value, MessageLocale.ENGLISH);
  }

  public static String write(Object value, MessageLocale locale) {
    try {
      return MAPPER.writer().withAttribute(MessageLocale.class, locale).writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("records of text and numbers can always be written", e);
    }
  }

  /**
   * Reads a program, all of whose fields must be there. Its language is a built-in one or one of
   * {@code loaded}: the name is only compared, and never taken as a path.
   */
  public static Program readProgram(String json, List<LanguageFile> loaded) throws IOException {
    SentProgram sent = read(json, SentProgram.class);
    AnyLanguage language =
        Stream.<AnyLanguage>concat(Stream.of(Language.values()), loaded.stream())
            .filter(known -> nameOf(known).equals(sent.language()))
            .findFirst()
            .orElseThrow(() -> new IOException("the language is not on offer"));
    return new Program(sent.name(), language, sent.text(), sent.input());
  }

  /** Reads a record, all of whose fields must be there. */
  public static <T> T read(String json, Class<T> type) throws IOException {
    T value = MAPPER.readValue(json, type);
    if (value == null) {
      throw new IOException("null is no record");
    }
    return value;
  }
}
