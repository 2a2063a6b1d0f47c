package trinity.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A language that messages are printed in. Each but English has a catalogue beside this class, such
 * as {@code es.po}, and a line in {@code LINGUAS}.
 */
public final class MessageLocale {
  public static final MessageLocale ENGLISH = new MessageLocale("en");

  private static final Map<String, MessageLocale> TRANSLATED = new ConcurrentHashMap<>();

  private final String tag;

  /** Read at the first message, since most runs have none. */
  private volatile @Nullable PoFile catalogue;

  private MessageLocale(String tag) {
    this.tag = tag;
  }

  /** The tags of all locales, English first. */
  public static List<String> tags() {
    return Stream.concat(Stream.of(ENGLISH.tag), read("LINGUAS").lines()).toList();
  }

  /**
   * The locale for a name such as {@code es}, {@code es-419} or {@code es_VE.UTF-8}; null if there
   * is no catalogue for its language.
   */
  public static @Nullable MessageLocale named(String name) {
    String whole = before('@', before('.', name)).replace('-', '_');
    String language = before('_', whole);
    if (language.equalsIgnoreCase(ENGLISH.tag) || whole.equals("C") || whole.equals("POSIX")) {
      return ENGLISH;
    }
    for (String wanted : List.of(whole, language)) {
      for (String tag : tags()) {
        if (tag.equalsIgnoreCase(wanted)) {
          return TRANSLATED.computeIfAbsent(tag, MessageLocale::new);
        }
      }
    }
    return null;
  }

  /** The same, with English for a language that has no catalogue. */
  public static MessageLocale orEnglish(@Nullable String name) {
    MessageLocale named = name == null ? null : named(name);
    return named == null ? ENGLISH : named;
  }

  /** Such as {@code es}. */
  public String tag() {
    return tag;
  }

  public boolean isEnglish() {
    return tag.equals(ENGLISH.tag);
  }

  /** The catalogue, which for English is empty. */
  public PoFile catalogue() {
    PoFile known = catalogue;
    if (known == null) {
      known = PoFile.parse(isEnglish() ? "" : read(tag + ".po"));
      catalogue = known;
    }
    return known;
  }

  /**
   * A whole page among the resources of {@code owner}. The twin of {@code explain/gcl.md} is {@code
   * explain/es/gcl.md}; a page that has none is given in English.
   */
  public String page(Class<?> owner, String path) {
    String twin = twinOf(owner, path);
    return twin != null ? twin : read(owner, path);
  }

  /** The twin alone; null if there is none, as in English. */
  public @Nullable String twinOf(Class<?> owner, String path) {
    int name = path.lastIndexOf('/') + 1;
    String twin = path.substring(0, name) + tag + "/" + path.substring(name);
    return isEnglish() || owner.getResource(twin) == null ? null : read(owner, twin);
  }

  @Nullable String translation(String context, String english, long amount) {
    return isEnglish() ? null : catalogue().translation(context, english, amount);
  }

  @Override
  public String toString() {
    return tag;
  }

  private static String before(char end, String text) {
    return text.indexOf(end) < 0 ? text : text.substring(0, text.indexOf(end));
  }

  private static String read(String path) {
    return read(MessageLocale.class, path);
  }

  private static String read(Class<?> owner, String path) {
    try (InputStream stream = requireNonNull(owner.getResourceAsStream(path), path)) {
      return new String(stream.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
