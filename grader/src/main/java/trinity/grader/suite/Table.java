package trinity.grader.suite;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.Spelling;
import trinity.core.Wording;
import trinity.grader.io.GradingException;

/** One table of a file in TOML, read with checks. A flag overrides its key in every table. */
public final class Table {
  private static final Pattern SIZE =
      Pattern.compile("(?i)([0-9]{1,9}(?:\\.[0-9]+)?) ?(?:([kmg])(?:i?b)?|(b))?");
  private static final Pattern NUMBER =
      Pattern.compile("(?:[0-9]{1,12}(?:\\.[0-9]*)?|\\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?");
  private static final BigDecimal LONGEST_SECONDS = BigDecimal.valueOf(1_000_000);

  private final String file;
  private final String heading;
  private final JsonNode keys;
  private final JsonNode flags;

  Table(String file, String heading, JsonNode keys, JsonNode flags) {
    this.file = file;
    this.heading = heading;
    this.keys = keys;
    this.flags = flags;
  }

  /** The whole of a file; empty if there is none. */
  public static Table read(Path file) {
    return of(file, SuiteFile.parse(file));
  }

  public static Table of(Path file, JsonNode keys) {
    return new Table(file.toString(), "", keys, JsonNodeFactory.instance.objectNode());
  }

  /** The keys of a text in TOML. A mistake is reported as one of the file. */
  public static JsonNode parse(Path file, String text) {
    return SuiteFile.parse(file, text);
  }

  /** Refuses any other key: a misspelt one would quietly change the marks. */
  public Table allowing(List<String> known) {
    for (String key : keys()) {
      if (!known.contains(key)) {
        String meant = Spelling.closest(key, known);
        throw new GradingException(
            file
                + ": unknown key "
                + place(key)
                + (meant == null
                    ? "; it may be " + Wording.either(known)
                    : "; did you mean `" + meant + "`?"));
      }
    }
    return this;
  }

  /** In the order of the file. */
  public List<String> keys() {
    return keys.properties().stream().map(Map.Entry::getKey).toList();
  }

  public boolean has(String key) {
    return !value(key).isMissingNode();
  }

  boolean isFlag(String key) {
    return flags.has(key);
  }

  /** A table whose keys are the user's own names, which no flag can mean. */
  public Table map(String key) {
    return child(key, flags.path(""));
  }

  /** A table of settings inside such a map. The flags come from {@code root}. */
  Table settings(String key, Table root) {
    return child(key, root.flags);
  }

  private Table child(String key, JsonNode overrides) {
    if (has(key) && !value(key).isObject()) {
      throw wrong(key, "a table");
    }
    return new Table(file, heading.isEmpty() ? key : heading + "." + key, value(key), overrides);
  }

  public @Nullable String text(String key) {
    if (has(key) && !value(key).isTextual()) {
      throw wrong(key, "text in quotes");
    } else if (value(key).asText().indexOf('\0') >= 0) {
      throw wrong(key, "text without zero bytes");
    }
    return value(key).textValue();
  }

  /** A list, or one text that stands for a list of one. */
  List<String> texts(String key) {
    List<String> texts = new ArrayList<>();
    JsonNode value = value(key);
    for (JsonNode item : value.isArray() || !has(key) ? value : List.of(value)) {
      if (!item.isTextual() || item.asText().isEmpty() || item.asText().indexOf('\0') >= 0) {
        throw wrong(key, "a list of texts in quotes");
      }
      texts.add(item.asText());
    }
    return texts;
  }

  List<Pattern> patterns(String key) {
    List<Pattern> patterns = new ArrayList<>();
    for (String regex : texts(key)) {
      try {
        patterns.add(Pattern.compile(regex, Pattern.MULTILINE));
      } catch (PatternSyntaxException e) {
        throw mistake(
            key, "has `" + regex + "`, which is no regular expression: " + e.getDescription());
      }
    }
    return patterns;
  }

  boolean isTrue(String key) {
    if (has(key) && !value(key).isBoolean()) {
      throw wrong(key, "true or false");
    }
    return value(key).asBoolean();
  }

  <T> @Nullable T choice(String key, T[] choices) {
    if (!has(key)) {
      return null;
    }
    List<String> names = Stream.of(choices).map(Object::toString).toList();
    int index = names.indexOf(value(key).asText().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw wrong(key, Wording.either(names));
    }
    return choices[index];
  }

  /** A number that is not negative. */
  public BigDecimal number(String key, BigDecimal fallback) {
    if (has(key) && !NUMBER.matcher(value(key).asText()).matches()) {
      throw wrong(key, "a number such as 2 or 0.5");
    }
    return has(key) ? new BigDecimal(value(key).asText()) : fallback;
  }

  long count(String key, long fallback) {
    if (has(key) && !value(key).asText().matches("[1-9][0-9]{0,17}")) {
      throw wrong(key, "a whole number above 0");
    }
    return has(key) ? Long.parseLong(value(key).asText()) : fallback;
  }

  Duration seconds(String key, Duration fallback) {
    BigDecimal seconds = number(key, BigDecimal.valueOf(fallback.toMillis(), 3));
    if (seconds.compareTo(LONGEST_SECONDS) > 0 || seconds.movePointRight(3).longValue() == 0) {
      throw wrong(key, "a number of seconds from 0.001 to 1000000");
    }
    return Duration.ofMillis(seconds.movePointRight(3).longValue());
  }

  /** In bytes. A bare number is mebibytes, and {@code MB} means {@code MiB}. */
  long size(String key, long fallback) {
    if (!has(key)) {
      return fallback;
    }
    Matcher size = SIZE.matcher(value(key).asText());
    long bytes = 0;
    if (size.matches()) {
      String unit = size.group(2) == null ? "m" : size.group(2).toLowerCase(Locale.ROOT);
      int shift = size.group(3) != null ? 0 : 10 * ("kmg".indexOf(unit) + 1);
      bytes = (long) (Double.parseDouble(size.group(1)) * (1L << shift));
    }
    if (bytes == 0) {
      throw wrong(key, "a size such as \"512 MiB\"");
    }
    return bytes;
  }

  GradingException wrong(String key, String wanted) {
    JsonNode value = value(key);
    return mistake(
        key,
        "takes " + wanted + ", not " + Wording.quote(value.isValueNode() ? value.asText() : value));
  }

  public GradingException mistake(String key, String complaint) {
    return new GradingException(
        (isFlag(key) ? "`--" + key + "`" : file + ": " + place(key)) + " " + complaint);
  }

  private String place(String key) {
    return "`" + key + "`" + (heading.isEmpty() ? "" : " in [" + heading + "]");
  }

  private JsonNode value(String key) {
    return flags.has(key) ? flags.path(key) : keys.path(key);
  }
}
