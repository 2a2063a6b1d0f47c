package trinity.toolkit.listing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Properties;

/** A course's words for tokens and nodes, from a properties file beside its listing. */
public final class Glossary {
  private final Properties words = new Properties();

  /** Reads {@code course.properties} in the package of {@code owner}. */
  public Glossary(Class<? extends CourseListing> owner) {
    try (Reader reader =
        new InputStreamReader(
            requireNonNull(owner.getResourceAsStream("course.properties")), UTF_8)) {
      words.load(reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String get(String key) {
    return requireNonNull(words.getProperty(key), key);
  }

  public String getOrElse(String key, String fallback) {
    return words.getProperty(key, fallback);
  }
}
