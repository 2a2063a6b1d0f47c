package trinity.grader.review;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.grader.io.Folders;
import trinity.grader.io.GradingException;
import trinity.grader.io.Json;
import trinity.grader.io.Names;
import trinity.grader.io.TextFiles;
import trinity.grader.marks.Marks;
import trinity.grader.suite.Table;

/**
 * Changes single keys of a file in TOML, and leaves every other line as its author wrote it.
 * Libraries for TOML write a whole file anew, without its comments.
 */
final class TomlText {
  private static final Pattern BARE_KEY = Pattern.compile("[A-Za-z0-9_-]+");

  private final Path file;
  private final List<Statement> statements = new ArrayList<>();

  /**
   * A heading, a key with its value, a comment or an empty line.
   *
   * @param table the keys of the heading that it is under, or that it is
   * @param key null unless it gives a value
   */
  private record Statement(String text, List<String> table, @Nullable String key) {
    boolean isHeading() {
      return text.stripLeading().startsWith("[");
    }
  }

  /** Reads the file, if there is one. */
  TomlText(Path file) {
    this.file = file;
    String text = Files.exists(file) ? TextFiles.read(file) : "";
    // This refuses a file with a mistake, and says where it is.
    Table.parse(file, text);
    List<String> table = List.of();
    StringBuilder pending = new StringBuilder();
    for (String line : text.lines().toList()) {
      JsonNode alone = parseOrNull(pending.append(line).append('\n').toString());
      if (alone != null) {
        boolean isHeading = pending.toString().stripLeading().startsWith("[");
        table = isHeading ? pathIn(alone) : table;
        statements.add(
            new Statement(
                pending.toString(),
                table,
                isHeading || alone.isEmpty() ? null : alone.fieldNames().next()));
        pending.setLength(0);
      }
    }
  }

  /** A value of several lines is no TOML until its last line. */
  private @Nullable JsonNode parseOrNull(String text) {
    try {
      return Table.parse(file, text);
    } catch (GradingException unfinished) {
      return null;
    }
  }

  private static List<String> pathIn(JsonNode heading) {
    List<String> path = new ArrayList<>();
    for (JsonNode node = heading;
        node.isObject() && !node.isEmpty();
        node = node.elements().next()) {
      path.add(Names.composed(node.fieldNames().next()));
    }
    return path;
  }

  /** What the text means now. */
  JsonNode tree() {
    return Table.parse(file, toString());
  }

  /** The value of a key; a missing node if there is none. */
  JsonNode get(List<String> table, String key) {
    JsonNode node = tree();
    for (String part : table) {
      JsonNode parent = node;
      node =
          parent.properties().stream()
              .filter(each -> Names.composed(each.getKey()).equals(part))
              .map(Map.Entry::getValue)
              .findFirst()
              .orElse(parent.path(part));
    }
    return node.path(key);
  }

  /**
   * Gives some keys of one table their values. A null takes a key out, and the heading with the
   * last.
   *
   * @param values texts, numbers, or lists of texts
   */
  void set(List<String> table, Map<String, @Nullable Object> values) {
    values.forEach((key, value) -> set(table, key, value));
    if (statements.stream().noneMatch(each -> each.table().equals(table) && each.key() != null)) {
      removeHeading(table);
    }
  }

  private void set(List<String> table, String key, @Nullable Object value) {
    int at = lastIndexOf(each -> each.table().equals(table) && key.equals(each.key()));
    String line = value == null ? "" : key + " = " + literal(value);
    if (at >= 0) {
      String remark = remarkAfter(statements.remove(at).text());
      statements.addAll(
          at,
          (line + remark).isEmpty()
              ? List.of()
              : List.of(
                  new Statement(
                      (line + remark).strip() + "\n", table, value == null ? null : key)));
    } else if (value != null) {
      int last =
          lastIndexOf(
              each -> each.table().equals(table) && (each.key() != null || each.isHeading()));
      statements.add(
          (last >= 0 ? last : addHeading(table)) + 1, new Statement(line + "\n", table, key));
    }
  }

  /** The comment after a value starts at the first {@code #} before which the value is whole. */
  private String remarkAfter(String statement) {
    for (int at = statement.indexOf('#'); at >= 0; at = statement.indexOf('#', at + 1)) {
      if (parseOrNull(statement.substring(0, at)) != null) {
        return " " + statement.substring(at).strip();
      }
    }
    return "";
  }

  private int addHeading(List<String> table) {
    if (!statements.isEmpty() && !statements.get(statements.size() - 1).text().isBlank()) {
      statements.add(new Statement("\n", List.of(), null));
    }
    String keys =
        table.stream()
            .map(key -> BARE_KEY.matcher(key).matches() ? key : literal(key))
            .collect(Collectors.joining("."));
    statements.add(new Statement("[" + keys + "]\n", table, null));
    return statements.size() - 1;
  }

  private void removeHeading(List<String> table) {
    int at = lastIndexOf(each -> each.isHeading() && each.table().equals(table));
    if (at >= 0 && !statements.get(at).text().strip().endsWith("]")) {
      // Its author's comment stays, and a table with no keys decides nothing.
      statements.set(
          at, new Statement(remarkAfter(statements.get(at).text()).strip() + "\n", table, null));
    } else if (at >= 0) {
      statements.remove(at);
      if (at > 0 && statements.get(at - 1).text().isBlank()) {
        statements.remove(at - 1);
      }
    }
  }

  private int lastIndexOf(Predicate<Statement> test) {
    return IntStream.range(0, statements.size())
        .filter(at -> test.test(statements.get(at)))
        .max()
        .orElse(-1);
  }

  private static String literal(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(TomlText::literal).collect(Collectors.joining(", ", "[", "]"));
    }
    // A string of JSON is one of TOML too, once its DEL is escaped.
    return value instanceof BigDecimal number
        ? Marks.show(number)
        : Json.write(value.toString()).strip().replace("\u007F", "\\u007F");
  }

  /**
   * The whole of a file that was written as {@code a.b = { ... }} cannot be changed line by line.
   */
  GradingException cannotChange(List<String> table) {
    return new GradingException(
        file
            + ": ["
            + String.join(".", table)
            + "] is not written as a table of its own, so change it by hand");
  }

  void write() {
    TextFiles.write(Folders.real(file), toString());
  }

  @Override
  public String toString() {
    return statements.stream().map(Statement::text).collect(Collectors.joining());
  }
}
