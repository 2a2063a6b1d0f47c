package trinity.grader.suite;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.grader.io.Glob;

/**
 * What a teacher says of one team's wording, where the grader has learnt it wrongly or not at all.
 *
 * @param ignore lines that are no part of the answer
 * @param errors lines that announce an error
 * @param place how a place is written, with a group {@code line} and perhaps one {@code column}
 * @param firstLine the number that the team gives the first line, and likewise the first column
 */
public record Corrections(
    List<Pattern> ignore,
    List<Pattern> errors,
    @Nullable Pattern place,
    @Nullable Integer firstLine,
    @Nullable Integer firstColumn) {
  public static final Corrections NONE = new Corrections(List.of(), List.of(), null, null, null);

  private static final List<String> KEYS =
      List.of("ignore", "error", "place", "first-line", "first-column");

  /** The tables of {@code [wording]}, by their patterns of submissions. */
  public static Map<String, Corrections> read(Table tables) {
    Map<String, Corrections> all = new LinkedHashMap<>();
    tables.keys().forEach(team -> all.put(team, of(tables.map(team))));
    return all;
  }

  private static Corrections of(Table table) {
    table.allowing(KEYS);
    return new Corrections(
        table.patterns("ignore"),
        table.patterns("error"),
        place(table),
        origin(table, "first-line"),
        origin(table, "first-column"));
  }

  /** One key with one value, checked as it would be in the file. */
  public static Corrections of(String key, String value) {
    return of(
        Table.of(Path.of("[wording]"), JsonNodeFactory.instance.objectNode().put(key, value)));
  }

  /** All that some tables say of one submission. */
  public static Corrections forSubmission(String name, Map<String, Corrections> tables) {
    return tables.entrySet().stream()
        .filter(entry -> Glob.matches(entry.getKey(), name))
        .map(Map.Entry::getValue)
        .reduce(NONE, Corrections::and);
  }

  /** The patterns of both. Where each has a single value, the other's holds. */
  public Corrections and(Corrections other) {
    return new Corrections(
        Stream.concat(ignore.stream(), other.ignore.stream()).toList(),
        Stream.concat(errors.stream(), other.errors.stream()).toList(),
        other.place != null ? other.place : place,
        other.firstLine != null ? other.firstLine : firstLine,
        other.firstColumn != null ? other.firstColumn : firstColumn);
  }

  private static @Nullable Pattern place(Table table) {
    String regex = table.text("place");
    if (regex != null && !regex.contains("(?<line>")) {
      throw table.wrong("place", "a regular expression with a group such as `(?<line>[0-9]+)`");
    }
    return regex == null ? null : table.patterns("place").get(0);
  }

  private static @Nullable Integer origin(Table table, String key) {
    return table.choice(key, new Integer[] {0, 1, 2});
  }

  public boolean ignores(String line) {
    return ignore.stream().anyMatch(pattern -> pattern.matcher(line).find());
  }

  public boolean callsAnError(String line) {
    return errors.stream().anyMatch(pattern -> pattern.matcher(line).find());
  }
}
