package trinity.grader.marks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.grader.io.GradingException;
import trinity.grader.io.Json;
import trinity.grader.io.Names;
import trinity.grader.suite.Table;
import trinity.grader.unpack.BlackboardName;
import trinity.grader.unpack.CanvasName;

/** The file in which the staff give a case or a team another mark. The grader only reads it. */
public final class Overrides {
  private static final List<String> KEYS = List.of("score", "comment", "submission");

  private final Path file;
  private final Map<String, Entry> totals = new LinkedHashMap<>();
  private final Map<String, Map<String, Entry>> cases = new LinkedHashMap<>();

  /** One override. It names the content that it was made for only if its author pasted that. */
  private record Entry(BigDecimal score, String comment, @Nullable String madeFor) {}

  /** Reads the file, if there is one. */
  public Overrides(Path file) {
    this.file = file;
    Table root = Table.read(file);
    for (String team : root.keys()) {
      Table table =
          root.map(team).allowing(Stream.concat(KEYS.stream(), Stream.of("cases")).toList());
      if (table.keys().stream().anyMatch(KEYS::contains)) {
        totals.put(Names.composed(team), entry(table));
      }
      Map<String, Entry> own =
          cases.computeIfAbsent(Names.composed(team), any -> new LinkedHashMap<>());
      for (String name : table.map("cases").keys()) {
        own.put(Names.composed(name), entry(table.map("cases").map(name).allowing(KEYS)));
      }
    }
  }

  /**
   * Which of some names is a submission's; null if none is. On Canvas and Blackboard the name
   * changes with each upload, but for the part that says whose it is.
   *
   * @param roster the names of the whole class
   */
  private static @Nullable String find(
      String submission, Collection<String> names, List<String> roster) {
    if (names.contains(submission)) {
      return submission;
    }
    boolean isCanvas = CanvasName.areGenuine(roster);
    String owner = owner(submission, isCanvas);
    boolean isAlone =
        roster.stream().filter(name -> owner(name, isCanvas).equals(owner)).count() == 1;
    return names.stream()
        .filter(name -> isAlone && owner(name, isCanvas).equals(owner))
        .findFirst()
        .orElse(null);
  }

  private static String owner(String submission, boolean isCanvas) {
    CanvasName canvas = isCanvas ? CanvasName.parse(submission) : null;
    BlackboardName blackboard = BlackboardName.parse(submission);
    if (blackboard != null) {
      return blackboard.owner();
    }
    return canvas == null ? submission : canvas.participant() + "_" + canvas.id();
  }

  private static Entry entry(Table table) {
    String comment = requireNonNullElse(table.text("comment"), "").strip();
    if (!table.has("score") || comment.isEmpty()) {
      throw table.mistake(
          table.has("score") ? "comment" : "score",
          "is missing: an override needs a score and a comment");
    }
    return new Entry(table.number("score", BigDecimal.ZERO), comment, table.text("submission"));
  }

  /** Refuses a case that the suite lacks, and a mark over the most that can be had. */
  public void check(Results.SuiteInfo suite) {
    Map<String, BigDecimal> weights = new HashMap<>();
    suite.cases().forEach(info -> weights.put(info.name(), info.weight()));
    totals.forEach((team, entry) -> check("`" + team + "`", entry, suite.maxScore()));
    cases.forEach(
        (team, own) ->
            own.forEach(
                (name, entry) ->
                    check("the case `" + name + "` of `" + team + "`", entry, weights.get(name))));
  }

  private void check(String what, Entry entry, @Nullable BigDecimal most) {
    if (most == null) {
      throw new GradingException(file + ": " + what + " is no case of the suite");
    } else if (entry.score().compareTo(most) > 0) {
      throw new GradingException(
          file + ": " + what + " cannot score more than " + Marks.show(most));
    }
  }

  /**
   * The results with the staff's marks.
   *
   * @param earlier the results that the staff looked at, which say what each override was made for
   */
  public Results applyTo(Results results, @Nullable Results earlier, Consumer<String> warnings) {
    check(results.suite());
    List<String> names = results.shard() == null ? results.names() : results.roster();
    Set<String> unused = new TreeSet<>(cases.keySet());
    names.stream()
        .map(name -> find(name, cases.keySet(), names))
        .filter(Objects::nonNull)
        .forEach(unused::remove);
    unused.forEach(
        team ->
            warnings.accept(file + ": `" + team + "` is no submission, so its marks are not used"));
    Map<String, SubmissionResult> before = new HashMap<>();
    Optional.ofNullable(earlier)
        .ifPresent(old -> old.submissions().forEach(team -> before.put(team.name(), team)));
    List<SubmissionResult> teams = new ArrayList<>();
    for (SubmissionResult team : results.submissions()) {
      String key = find(team.name(), cases.keySet(), names);
      SubmissionResult marked =
          key == null
              ? team
              : applyTo(
                  team, key, before.getOrDefault(find(team.name(), before.keySet(), names), team));
      teams.add(marked);
      if (marked.overrides().anyMatch(MarkOverride::stale)) {
        warnings.accept(
            "`"
                + team.name()
                + "` has changed since it was marked in "
                + file
                + "; look at it again");
      }
    }
    return results.with(teams);
  }

  private SubmissionResult applyTo(SubmissionResult team, String key, SubmissionResult before) {
    Map<String, CaseResult> old = new HashMap<>();
    before.cases().forEach(result -> old.put(result.name(), result));
    List<CaseResult> marked = new ArrayList<>();
    for (CaseResult result : team.cases()) {
      Entry entry = requireNonNull(cases.get(key)).get(result.name());
      BigDecimal was = result.override() == null ? result.score() : result.override().was();
      MarkOverride known = old.getOrDefault(result.name(), result).override();
      marked.add(
          entry == null
              ? result
              : result.overridden(entry.score(), override(entry, was, known, team, before)));
    }
    Entry total = totals.get(key);
    BigDecimal earned = SubmissionResult.scoreOf(marked, team.remarks());
    return total == null
        ? team.marked(earned, null, marked)
        : team.marked(
            total.score(), override(total, earned, before.override(), team, before), marked);
  }

  /** An override with a new comment is a new one, made for what the last reports showed. */
  private static MarkOverride override(
      Entry entry,
      BigDecimal was,
      @Nullable MarkOverride known,
      SubmissionResult team,
      SubmissionResult before) {
    boolean isKnown =
        known != null && known.comment().equals(entry.comment()) && known.madeFor() != null;
    String seen = isKnown ? requireNonNull(known).madeFor() : before.content();
    String madeFor =
        Stream.of(entry.madeFor(), seen, team.content())
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    return new MarkOverride(
        entry.comment(), was, madeFor, madeFor != null && !madeFor.equals(team.content()));
  }

  /** Lines for the file that would give a case its whole weight. */
  public static String sample(SubmissionResult team, CaseInfo info) {
    return ("[" + key(team.name()) + ".cases." + key(info.name()) + "]\n")
        + ("score = " + Marks.show(info.weight()) + "\ncomment = \"\"")
        + (team.content() == null ? "" : "\nsubmission = \"" + team.content() + "\"");
  }

  /** A string of JSON is one of TOML too. */
  private static String key(String name) {
    return Json.write(name).strip();
  }
}
