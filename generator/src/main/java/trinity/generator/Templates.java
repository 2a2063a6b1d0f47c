package trinity.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.SpecMustacheFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;

/** The Mustache templates among the generator's resources. Their tags stand between « and ». */
public final class Templates {
  private static final String SUFFIX = ".mustache";

  private Templates() {}

  /** Takes a path from this package's folder, without {@code .mustache}. */
  public static boolean has(String file) {
    return Templates.class.getResource(file + SUFFIX) != null;
  }

  public static String render(String file, Map<String, Object> tags) {
    try (InputStream stream = Templates.class.getResourceAsStream(file + SUFFIX)) {
      if (stream == null) {
        throw new IllegalStateException("the jar lacks " + file + SUFFIX);
      }
      Reader template = new InputStreamReader(stream, UTF_8);
      StringWriter text = new StringWriter();
      new PlainText().compile(template, file, "«", "»").execute(text, tags);
      return text.toString();
    } catch (IOException e) {
      throw new IllegalStateException("the jar is damaged", e);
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
