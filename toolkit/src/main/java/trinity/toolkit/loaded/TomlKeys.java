package trinity.toolkit.loaded;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import trinity.automata.AutomataCode;
import trinity.automata.Refusal;
import trinity.core.Diagnostic;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.core.Spelling;
import trinity.core.Wording;
import trinity.core.text.Text;

/** One table of a language's file. A wrong key or value is a {@link Refusal} at its place. */
final class TomlKeys {
  private final Source source;
  private final TomlTable table;
  private final Span place;

  /** A string's value, and where that is written. */
  record Quoted(String value, Span span) implements Spanned {}

  private TomlKeys(Source source, TomlTable table, Span place) {
    this.source = source;
    this.table = table;
    this.place = place;
  }

  static TomlKeys of(Source source) {
    TomlParseResult parsed = Toml.parse(source.text());
    if (parsed.hasErrors()) {
      TomlParseError first = parsed.errors().get(0);
      int at = offsetOf(source, first.position());
      Diagnostic error =
          diagnostic(Span.at(at), Text.of("this is not valid TOML"))
              .label(Text.verbatim(String.valueOf(first.getMessage())));
      boolean hasBackslash = source.text(source.lineSpan(source.line(Span.at(at)))).contains("\\");
      throw new Refusal(
          hasBackslash
              ? error.help(Text.of("put text with a backslash between single quotes, as in '\\d+'"))
              : error);
    }
    return new TomlKeys(source, parsed, Span.at(0));
  }

  static Diagnostic diagnostic(Spanned place, Text message) {
    return Diagnostic.of(AutomataCode.MALFORMED_LANGUAGE, place, message);
  }

  static Refusal mistake(Spanned place, Text message) {
    return new Refusal(diagnostic(place, message));
  }

  private static int offsetOf(Source source, TomlPosition position) {
    int lastLine = source.position(source.text().length()).line();
    Span line = source.lineSpan(Math.min(position.line(), lastLine));
    int columns =
        Math.min(position.column() - 1, source.text().codePointCount(line.start(), line.end()));
    return source.text().offsetByCodePoints(line.start(), columns);
  }

  /** In the order of the file. */
  List<String> keys() {
    return table.keySet().stream()
        .sorted(Comparator.comparingInt(key -> placeOf(key).start()))
        .toList();
  }

  void allowOnly(List<String> known) {
    for (String key : keys()) {
      if (!known.contains(key)) {
        String meant = Spelling.closest(key, known);
        throw new Refusal(
            diagnostic(placeOf(key), Text.of("there is no key %s here", Wording.quote(key)))
                .help(
                    meant == null
                        ? Text.of("the keys are %s", String.join(", ", known))
                        : Text.of("did you mean `%s`?", meant)));
      }
    }
  }

  /** Where a key is written. */
  Span placeOf(String key) {
    TomlPosition position = table.inputPositionOf(List.of(key));
    if (position == null) {
      return place;
    }
    int start = offsetOf(source, position);
    return new Span(start, start + (source.text().startsWith(key, start) ? key.length() : 0));
  }

  boolean has(String key) {
    return table.contains(List.of(key));
  }

  boolean isTable(String key) {
    return table.isTable(List.of(key));
  }

  /** An empty table if the key is not there. */
  TomlKeys table(String key) {
    if (has(key) && !isTable(key)) {
      throw mistake(
          placeOf(key), Text.of("`%s` must be a table, under the heading `[%s]`", key, key));
    }
    return new TomlKeys(source, table.getTableOrEmpty(List.of(key)), placeOf(key));
  }

  /**
   * The string under a key that must be there.
   *
   * @param example the key with a value, to show if it is missing
   */
  Quoted required(String key, Text example) {
    Quoted text = text(key);
    if (text == null) {
      throw new Refusal(
          diagnostic(place, Text.of("`%s` is missing", key))
              .help(Text.of("write, for instance, %s", example)));
    }
    return text;
  }

  @Nullable Quoted text(String key) {
    Object value = table.get(List.of(key));
    if (value != null && !(value instanceof String)) {
      throw mistake(placeOf(key), Text.of("`%s` must be a string, between quotes", key));
    }
    return value == null ? null : located((String) value, placeOf(key), placeOf(key).end());
  }

  /** A list of strings, or one alone; none if the key is not there. */
  List<Quoted> texts(String key) {
    Object value = table.get(List.of(key));
    List<Object> items =
        value instanceof TomlArray array
            ? array.toList()
            : value == null ? List.of() : List.of(value);
    List<Quoted> texts = new ArrayList<>();
    int from = placeOf(key).end();
    for (Object item : items) {
      if (!(item instanceof String string)) {
        throw mistake(placeOf(key), Text.of("`%s` must be a list of strings", key));
      }
      Quoted text = located(string, placeOf(key), from);
      from = Math.max(from, text.span().end());
      texts.add(text);
    }
    return texts;
  }

  @Nullable Long number(String key) {
    if (has(key) && !table.isLong(List.of(key))) {
      throw mistake(placeOf(key), Text.of("`%s` must be a whole number", key));
    }
    return table.getLong(List.of(key));
  }

  /** A string with escapes is not written as its value, so its key stands for it. */
  private Quoted located(String value, Span key, int from) {
    Matcher opener = Pattern.compile("(?:'{3}|\"{3})\n?|['\"]").matcher(source.text());
    boolean isVerbatim = opener.find(from) && source.text().startsWith(value, opener.end());
    return new Quoted(
        value, isVerbatim ? new Span(opener.end(), opener.end() + value.length()) : key);
  }
}
