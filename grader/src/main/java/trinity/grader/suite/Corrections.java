package trinity.grader.suite;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import java.util.regex.Pattern;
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
  static Map<String, Corrections> read(Table tables) {
    Map<String, Corrections> all = new LinkedHashMap<>();
    for (String team : tables.keys()) {
      Table table = tables.map(team).allowing(KEYS);
      all.put(
          team,
          new Corrections(
              table.patterns("ignore"),
              table.patterns("error"),
              place(table),
              origin(table, "first-line"),
              origin(table, "first-column")));
    }
    return all;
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
