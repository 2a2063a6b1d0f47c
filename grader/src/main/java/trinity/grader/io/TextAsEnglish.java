package trinity.grader.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.util.List;
import trinity.core.text.Text;

/** In JSON a {@link Text} is its English. One that is read back can no longer translate itself. */
final class TextAsEnglish {
  /** As an attribute of a writer, it collects the texts that are written. */
  record Observer(List<Text> texts) {}

  private TextAsEnglish() {}

  static SimpleModule module() {
    return new SimpleModule()
        .addSerializer(Text.class, new Writing())
        .addDeserializer(Text.class, new Reading());
  }

  private static final class Writing extends JsonSerializer<Text> {
    @Override
    public void serialize(Text text, JsonGenerator json, SerializerProvider provider)
        throws IOException {
      if (provider.getAttribute(TextAsEnglish.class) instanceof Observer observer) {
        observer.texts().add(text);
      }
      json.writeString(text.toString());
    }
  }

  private static final class Reading extends JsonDeserializer<Text> {
    @Override
    public Text deserialize(JsonParser json, DeserializationContext context) throws IOException {
      return Text.verbatim(context.readValue(json, String.class));
    }
  }
}
