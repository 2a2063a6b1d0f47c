package trinity.grader.io;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.ArrayList;
import java.util.List;
import trinity.core.text.Text;

/** How results are written as JSON, and read back. */
public final class Json {
  /** Unknown fields are passed over, since a later release may add some. */
  public static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(
                  JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
          .enable(SerializationFeature.INDENT_OUTPUT)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .addModule(TextAsEnglish.module())
          .build();

  private Json() {}

  /** Whether a tree has a {@code null}, which the grader never writes. */
  public static boolean hasNull(JsonNode node) {
    return node.isNull() || node.valueStream().anyMatch(Json::hasNull);
  }

  /** Every text that would be written with a value. */
  public static List<Text> textsIn(Object value) {
    List<Text> texts = new ArrayList<>();
    write(
        MAPPER.writer().withAttribute(TextAsEnglish.class, new TextAsEnglish.Observer(texts)),
        value);
    return texts;
  }

  public static String write(Object value) {
    return write(MAPPER.writer(), value) + "\n";
  }

  public static String writeCompactly(Object value) {
    return write(
        MAPPER
            .writer()
            .without(SerializationFeature.INDENT_OUTPUT)
            .with(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS),
        value);
  }

  private static String write(ObjectWriter writer, Object value) {
    try {
      return writer.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("results are plain records", e);
    }
  }
}
