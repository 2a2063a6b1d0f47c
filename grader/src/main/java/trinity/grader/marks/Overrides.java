package trinity.grader.marks;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.grader.io.GradingException;
import trinity.grader.io.Names;
import trinity.grader.suite.Scoring;
import trinity.grader.suite.Table;
import trinity.grader.unpack.Owners;

/** The file in which the staff decide on a case, a finding, a topic or a whole team. */
public final class Overrides {
  /** In place of a team's name, it stands for every team that has a finding. */
  public static final String EVERYONE = "*";

  private static final List<String> KEYS = List.of("score", "comment", "submission");

  private final Path file;
  private final Map<String, Decisions> teams = new LinkedHashMap<>();
  private final Map<String, Price> forEveryone = new LinkedHashMap<>();

  /** One override. It names the content that it was made for only if its author pasted that. */
  record Entry(BigDecimal score, String comment, @Nullable String madeFor) {}

  /** All that the file says of one team. */
  record Decisions(
      @Nullable Entry total,
      Map<String, Entry> cases,
      Map<String, String> topics,
      Map<String, Price> findings) {
    static final Decisions NONE = new Decisions(null, Map.of(), Map.of(), Map.of());
  }

  /** Reads the file, if there is one. */
  public Overrides(Path file) {
    this(file, Table.read(file));
  }

  /** Takes what the file would hold. */
  public Overrides(Path file, Table root) {
    this.file = file;
    for (String team : root.keys()) {
      Table table =
          root.map(team)
              .allowing(
                  Stream.concat(KEYS.stream(), Stream.of("cases", "topics", "findings")).toList());
      Map<String, Price> findings = each(table.map("findings"), Price::read);
      if (team.equals(EVERYONE)) {
        table.allowing(List.of("findings"));
        forEveryone.putAll(findings);
      } else {
        teams.put(
            Names.composed(team),
            new Decisions(
                table.keys().stream().anyMatch(KEYS::contains) ? entry(table) : null,
                each(table.map("cases"), one -> entry(one.allowing(KEYS))),
                each(table.map("topics"), Overrides::comment),
                findings));
      }
    }
  }

  private static <T> Map<String, T> each(Table tables, Function<Table, T> read) {
    Map<String, T> all = new LinkedHashMap<>();
    tables.keys().forEach(name -> all.put(Names.composed(name), read.apply(tables.map(name))));
    return all;
  }

  private static String comment(Table table) {
    String comment =
        requireNonNullElse(table.allowing(List.of("comment")).text("comment"), "").strip();
    if (comment.isEmpty()) {
      throw table.mistake("comment", "is missing: say why the topic's mark stands");
    }
    return comment;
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

  /** Every table of the file. */
  public List<Decision> all() {
    List<Decision> all = new ArrayList<>();
    forEveryone.forEach(
        (id, price) ->
            all.add(
                new Decision(
                    EVERYONE, Decision.Kind.FINDINGS, id, price.costs(), price.comment())));
    teams.forEach(
        (team, own) -> {
          Optional.ofNullable(own.total())
              .ifPresent(
                  entry ->
                      all.add(
                          new Decision(
                              team, Decision.Kind.TEAM, "", entry.score(), entry.comment())));
          own.findings()
              .forEach(
                  (id, price) ->
                      all.add(
                          new Decision(
                              team, Decision.Kind.FINDINGS, id, price.costs(), price.comment())));
          own.topics()
              .forEach(
                  (name, comment) ->
                      all.add(new Decision(team, Decision.Kind.TOPICS, name, null, comment)));
          own.cases()
              .forEach(
                  (name, entry) ->
                      all.add(
                          new Decision(
                              team, Decision.Kind.CASES, name, entry.score(), entry.comment())));
        });
    return all;
  }

  /** The name under which the file has a submission, or would have it. */
  public String keyOf(String submission, List<String> roster) {
    return requireNonNullElse(Owners.find(submission, teams.keySet(), roster), submission);
  }

  /** Refuses a case that the suite lacks, and a mark over the most that can be had. */
  public void check(Results.SuiteInfo suite) {
    // A ready suite changes with the release, which is no slip of the teacher's.
    if (!suite.ready()) {
      misfits(suite).stream()
          .findFirst()
          .ifPresent(
              misfit -> {
                throw new GradingException(misfit);
              });
    }
  }

  private List<String> misfits(Results.SuiteInfo suite) {
    Map<String, BigDecimal> weights = new HashMap<>();
    Set<String> topics = new HashSet<>();
    for (CaseInfo info : suite.cases()) {
      weights.put(info.name(), info.weight());
      topics.add(info.topic());
    }
    List<String> misfits = new ArrayList<>();
    teams.forEach(
        (team, own) -> {
          String whose = "`" + team + "`";
          Optional.ofNullable(own.total())
              .ifPresent(entry -> check(whose, entry, suite.maxScore(), misfits));
          own.cases()
              .forEach(
                  (name, entry) ->
                      check(
                          "the case `" + name + "` of " + whose,
                          entry,
                          weights.get(name),
                          misfits));
          own.topics().keySet().stream()
              .filter(name -> !topics.contains(name))
              .forEach(
                  name ->
                      misfits.add(
                          file
                              + ": the topic `"
                              + name
                              + "` of "
                              + whose
                              + " is no topic of the suite"));
        });
    return misfits;
  }

  private void check(String what, Entry entry, @Nullable BigDecimal most, List<String> misfits) {
    if (most == null) {
      misfits.add(file + ": " + what + " is no case of the suite");
    } else if (entry.score().compareTo(most) > 0) {
      misfits.add(file + ": " + what + " cannot score more than " + Marks.show(most));
    }
  }

  /**
   * The results with the staff's marks.
   *
   * @param earlier the results that the staff looked at, which say what each override was made for
   */
  public Results applyTo(Results results, @Nullable Results earlier, Consumer<String> warnings) {
    check(results.suite());
    misfits(results.suite())
        .forEach(
            misfit ->
                warnings.accept(
                    misfit + "; the ready suite may have changed, so look at it again"));
    List<String> roster = results.shard() == null ? results.names() : results.roster();
    Set<String> unused = new TreeSet<>(teams.keySet());
    roster.forEach(name -> unused.remove(keyOf(name, roster)));
    unused.forEach(
        team ->
            warnings.accept(file + ": `" + team + "` is no submission, so its marks are not used"));

    Results seen = requireNonNullElse(earlier, results);
    Set<String> changedCases = results.suite().casesChangedSince(seen.suite());
    List<SubmissionResult> marked = new ArrayList<>();
    for (SubmissionResult team : results.submissions()) {
      String key = keyOf(team.name(), roster);
      Decisions own = teams.getOrDefault(key, Decisions.NONE);
      String before = Owners.find(team.name(), seen.names(), roster);
      Overruling overruling =
          new Overruling(
              team,
              before == null ? team : seen.submissions().get(seen.names().indexOf(before)),
              changedCases);
      SubmissionResult decided = overruling.apply(results.suite(), own, forEveryone);
      marked.add(decided);
      if (decided.overrides().anyMatch(MarkOverride::stale)) {
        warnings.accept(
            "`"
                + team.name()
                + "`"
                + (changedCases.isEmpty() ? "" : ", or a case,")
                + " has changed since it was marked in "
                + file
                + "; look at it again");
      }
      warnOfLost(own.findings(), "`" + team.name() + "` has", List.of(team), warnings);
      if (!own.topics().isEmpty() && results.suite().scoring() == Scoring.CASES) {
        warnings.accept(
            file
                + ": the topics of `"
                + key
                + "` are not used, since the suite is scored by cases");
      }
    }
    if (results.shard() == null) {
      warnOfLost(forEveryone, "the class has", marked, warnings);
    }
    return results.with(marked);
  }

  private void warnOfLost(
      Map<String, Price> decisions,
      String who,
      List<SubmissionResult> among,
      Consumer<String> warnings) {
    decisions.forEach(
        (id, price) -> {
          if (among.stream()
              .flatMap(team -> team.findings().stream())
              .noneMatch(finding -> finding.id().equals(id))) {
            warnings.accept(
                file
                    + ": "
                    + who
                    + " no finding `"
                    + id
                    + "`, so this is not used: "
                    + price.comment());
          }
        });
  }
}
