package trinity.generator;

import com.github.mustachejava.SpecMustacheFactory;
import com.github.mustachejava.reflect.ReflectionObjectHandler;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;

/** The Mustache templates among the generator's resources. Their tags stand between « and ». */
public final class Templates {
  private static final String SUFFIX = ".mustache";

  private Templates() {}

  /** Takes a path from this package's folder, without {@code .mustache}. */
  public static boolean has(String file) {
    return Templates.class.getResource(file + SUFFIX) != null;
  }

  /**
   * Fills in a template, or its twin in the locale if it has one. Marked sentences are translated,
   * and so is any value that is a {@link Text}.
   */
  public static String render(String file, Map<String, Object> tags, MessageLocale locale) {
    String template =
        MarkedSentences.translate(locale.page(Templates.class, file + SUFFIX), locale);
    PlainText factory = new PlainText();
    factory.setObjectHandler(new Translating(locale));
    StringWriter text = new StringWriter();
    factory.compile(new StringReader(template), file, "«", "»").execute(text, tags);
    return text.toString();
  }

  private static final class Translating extends ReflectionObjectHandler {
    private final MessageLocale locale;

    Translating(MessageLocale locale) {
      this.locale = locale;
    }

    @Override
    public Object coerce(Object value) {
      return value instanceof Text text ? text.in(locale) : super.coerce(value);
    }
  }

  /** Mustache would otherwise escape every value for HTML. */
  private static final class PlainText extends SpecMustacheFactory {
    @Override
    public void encode(String value, Writer writer) {
      try {
        writer.write(value);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
