package trinity.grader.suite;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import trinity.grader.io.Glob;
import trinity.grader.io.Names;

/** How each submission is built and run, since teams use different languages. */
public final class Recipes {
  private static final List<String> KEYS = List.of("command", "build");
  private static final Recipe NONE = new Recipe("", "");

  /** Two shell commands; either is empty if there is none. */
  public record Recipe(String command, String build) {
    private Recipe overriddenBy(Table table) {
      return new Recipe(
          requireNonNullElse(table.text("command"), command).strip(),
          requireNonNullElse(table.text("build"), build).strip());
    }
  }

  private final Recipe standard;
  private final Map<String, Recipe> bySubmission;
  private final Map<String, Recipe> byFile;

  Recipes(Table root) {
    standard = NONE.overriddenBy(root);
    bySubmission = read(root, "submissions");
    byFile = read(root, "detect");
  }

  private Map<String, Recipe> read(Table root, String key) {
    Map<String, Recipe> recipes = new LinkedHashMap<>();
    Table tables = root.map(key);
    for (String pattern : tables.keys()) {
      recipes.put(pattern, standard.overriddenBy(tables.settings(pattern, root).allowing(KEYS)));
    }
    return recipes;
  }

  /** The recipe for a submission, given the names of the files in its root folder. */
  public Recipe choose(String submission, List<String> files) {
    return Stream.concat(matching(bySubmission, List.of(submission)), matching(byFile, files))
        .findFirst()
        .orElse(standard);
  }

  private static Stream<Recipe> matching(Map<String, Recipe> recipes, List<String> names) {
    return recipes.entrySet().stream()
        .filter(entry -> names.stream().anyMatch(name -> Glob.matches(entry.getKey(), name)))
        .map(Map.Entry::getValue);
  }

  /** Every recipe that has a command or a build. */
  public List<Recipe> all() {
    List<Recipe> all = new ArrayList<>(List.of(standard));
    all.addAll(bySubmission.values());
    all.addAll(byFile.values());
    return all.stream().filter(recipe -> !recipe.equals(NONE)).distinct().toList();
  }

  /** The commands and builds that may serve a submission, before its files are known. */
  public List<String> commandsFor(String submission) {
    List<Recipe> named = matching(bySubmission, List.of(submission)).limit(1).toList();
    return (named.isEmpty() ? forAnyName() : named.stream())
        .flatMap(recipe -> Stream.of(recipe.command(), recipe.build()))
        .toList();
  }

  /** Whether a submission whose name is not known may get no command, so that one must be found. */
  public boolean leaveCommandsToFind() {
    return forAnyName().anyMatch(recipe -> recipe.command().isEmpty());
  }

  private Stream<Recipe> forAnyName() {
    return Stream.concat(Stream.of(standard), byFile.values().stream());
  }

  /** Whether {@code [submissions]} has any table. */
  public boolean nameSubmissions() {
    return !bySubmission.isEmpty();
  }

  /** Warns of each command that lacks {@code {}}. */
  public void warnOfMissingPlaceholders(Consumer<String> warnings) {
    all().stream()
        .map(Recipe::command)
        .filter(command -> !command.isEmpty() && !command.contains("{}"))
        .distinct()
        .forEach(
            command ->
                warnings.accept("`" + command + "` has no `{}`, so it is not given the program"));
  }

  /** The tables of {@code [submissions]} that match none of these names. */
  public List<String> unusedBy(List<String> submissions) {
    return bySubmission.keySet().stream()
        .filter(pattern -> submissions.stream().noneMatch(name -> Glob.matches(pattern, name)))
        .map(Names::composed)
        .toList();
  }
}
