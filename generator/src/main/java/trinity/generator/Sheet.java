package trinity.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import trinity.generator.derived.DerivedSheets;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.LanguageFile;

/**
 * One of this module's data files. A line is a {@code [section]}, a {@code key: value}, more of the
 * last value if it is indented, or a comment if it starts with {@code #}. An indented line keeps
 * its blanks after a {@code │}.
 */
public record Sheet(List<Entry> entries) {
  private static final String MARGIN = "  │";

  /** A key and its value, which keeps the line ends between its lines. */
  public record Entry(String section, String key, String value) {}

  /**
   * A language's sheet, such as {@code lex}. One from a file has no resources, so it is derived.
   */
  public static Sheet of(AnyLanguage language, String name) {
    return language instanceof LanguageFile file
        ? DerivedSheets.of(file).sheet(name)
        : read(language + "/" + name + ".txt");
  }

  /** Reads a sheet from its path among this package's resources. */
  public static Sheet read(String path) {
    List<Entry> entries = new ArrayList<>();
    String section = "";
    boolean hasMargin = false;
    for (String line : lines(path)) {
      if (line.startsWith("[")) {
        section = line.substring(1, line.length() - 1);
      } else if (line.startsWith(MARGIN)) {
        Entry last = entries.remove(entries.size() - 1);
        String more = line.substring(MARGIN.length());
        entries.add(new Entry(section, last.key(), hasMargin ? last.value() + "\n" + more : more));
      } else if (line.startsWith(" ")) {
        Entry last = entries.remove(entries.size() - 1);
        entries.add(new Entry(section, last.key(), (last.value() + "\n" + line.strip()).strip()));
      } else {
        int colon = line.indexOf(':');
        entries.add(
            new Entry(section, line.substring(0, colon), line.substring(colon + 1).strip()));
      }
      hasMargin = line.startsWith(MARGIN);
    }
    return new Sheet(List.copyOf(entries));
  }

  /** The lines of a resource, but for comments and empty ones. */
  static List<String> lines(String path) {
    try (InputStream stream = Sheet.class.getResourceAsStream(path)) {
      if (stream == null) {
        throw new IllegalStateException("the jar lacks " + path);
      }
      return new String(stream.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Turns the signs for a space, a tab and a line end into those characters. */
  public static String withBlanks(String value) {
    return value.replace('␣', ' ').replace('⇥', '\t').replace('⏎', '\n');
  }

  public List<Entry> section(String name) {
    return entries.stream().filter(entry -> entry.section().equals(name)).toList();
  }

  /** The value of a key before any section, or the empty string if there is no such key. */
  String value(String key) {
    return entries.stream()
        .filter(entry -> entry.section().isEmpty() && entry.key().equals(key))
        .map(Entry::value)
        .findFirst()
        .orElse("");
  }
}
