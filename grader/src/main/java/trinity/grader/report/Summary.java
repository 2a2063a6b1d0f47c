package trinity.grader.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trinity.core.Wording;
import trinity.grader.marks.Attempt;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.Finding;
import trinity.grader.marks.Marks;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.verdict.Excerpt;
import trinity.grader.verdict.Verdict;

/** The results for a terminal: a line for each team, and more for a student who grades one. */
public final class Summary {
  private static final int MOST_FINDINGS_SHOWN = 5;
  private static final int MOST_FAILURES_SHOWN = 10;
  private static final int MOST_LINES_SHOWN = 20;
  private static final int LONGEST_PADDED_NAME = 50;

  private Summary() {}

  public static String of(Results results) {
    List<SubmissionResult> teams = results.submissions();
    int nameWidth =
        Math.min(
            LONGEST_PADDED_NAME,
            teams.stream().mapToInt(team -> team.name().length()).max().orElse(0));
    int marksWidth = teams.stream().mapToInt(team -> team.marks().length()).max().orElse(0);
    List<String> lines = new ArrayList<>(held(teams));
    lines.addAll(unread(teams));
    Map<String, List<String>> problems = new LinkedHashMap<>();
    for (SubmissionResult team : teams) {
      int gap =
          Math.max(0, nameWidth - team.name().length()) + 2 + marksWidth - team.marks().length();
      lines.add(team.name() + " ".repeat(gap) + team.marks() + "  " + tally(team));
      if (team.problem() != null) {
        problems.computeIfAbsent(team.problem(), problem -> new ArrayList<>()).add(team.name());
      }
    }
    lines.addAll(problems.isEmpty() ? List.of() : List.of(""));
    problems.forEach((problem, names) -> lines.add(String.join(", ", names) + ": " + problem));
    if (teams.size() == 1) {
      teams.get(0).footnotes().forEach(note -> lines.add("  " + note));
      lines.addAll(details(results, teams.get(0)));
    }
    return String.join(
        "", lines.stream().map(line -> Wording.visible(line.replace('\t', ' ')) + "\n").toList());
  }

  private static List<String> held(List<SubmissionResult> teams) {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    teams.stream()
        .filter(team -> team.held() != null)
        .forEach(
            team ->
                byReason
                    .computeIfAbsent(team.heldBriefly(), any -> new ArrayList<>())
                    .add(team.name()));
    List<String> lines = new ArrayList<>();
    byReason.forEach((reason, names) -> lines.add("  " + String.join(", ", names) + ": " + reason));
    return teams.size() == 1 || lines.isEmpty()
        ? List.of()
        : Stream.of(
                List.of("Held, with a provisional mark, until you decide in `trinity review`:"),
                lines,
                List.of(""))
            .flatMap(List::stream)
            .toList();
  }

  /** What the grader could not tell comes first, so that no mark is published over it. */
  private static List<String> unread(List<SubmissionResult> teams) {
    List<String> lines = new ArrayList<>();
    for (SubmissionResult team : teams.size() > 1 ? teams : List.<SubmissionResult>of()) {
      if (team.unread() > 0) {
        CaseResult first =
            team.cases().stream().filter(CaseResult::waitsForAPerson).findFirst().orElseThrow();
        lines.add(
            "  "
                + team.name()
                + ", "
                + Wording.count(team.unread(), "case")
                + ", first "
                + first.name()
                + ": "
                + first.reason());
      }
    }
    if (!lines.isEmpty()) {
      lines.add(0, "Unread, and scoring 0 until you mark them in `trinity review`:");
      lines.add("");
    }
    return lines;
  }

  private static String tally(SubmissionResult team) {
    List<String> counts = new ArrayList<>();
    for (Verdict verdict : Verdict.values()) {
      long count = team.cases().stream().filter(result -> result.verdict() == verdict).count();
      if (count > 0) {
        counts.add(count + " " + verdict);
      }
    }
    counts.addAll(
        team.findings().isEmpty()
            ? List.of()
            : List.of(Wording.count(team.findings().size(), "fault")));
    counts.addAll(
        team.remarks().isEmpty()
            ? List.of()
            : List.of(Wording.count(team.remarks().size(), "remark")));
    long overrides = team.overrides().count();
    counts.addAll(overrides == 0 ? List.of() : List.of(Wording.count(overrides, "override")));
    counts.addAll(team.held() == null ? List.of() : List.of("held"));
    return String.join(", ", counts);
  }

  private static List<String> details(Results results, SubmissionResult team) {
    if (team.problem() != null
        && team.cases().stream().noneMatch(each -> each.verdict() == Verdict.WRONG)) {
      return team.log() == null ? List.of() : indented(team.log().lines());
    }
    List<String> lines = new ArrayList<>();
    List<Finding> findings = team.findings();
    for (Finding each : findings.subList(0, Math.min(findings.size(), MOST_FINDINGS_SHOWN))) {
      lines.add("");
      lines.addAll(describe(each, results.suite().partial()));
    }
    if (findings.size() > MOST_FINDINGS_SHOWN) {
      lines.addAll(
          List.of(
              "",
              "... and "
                  + Wording.count(findings.size() - MOST_FINDINGS_SHOWN, "more fault")
                  + ", in the reports"));
    }
    Set<String> explained =
        findings.stream().flatMap(each -> each.cases().stream()).collect(Collectors.toSet());
    List<Attempt> others =
        results.attempts(team).stream()
            .filter(
                attempt ->
                    !attempt.result().passed()
                        && !attempt.info().hidden()
                        && !explained.contains(attempt.info().name()))
            .sorted(Comparator.comparing(attempt -> !attempt.result().waitsForAPerson()))
            .toList();
    lines.addAll(
        others.isEmpty()
            ? List.of()
            : findings.isEmpty() ? List.of("") : List.of("", "No fault above explains these:"));
    for (Attempt failure : others.subList(0, Math.min(others.size(), MOST_FAILURES_SHOWN))) {
      lines.add(failure.info().name() + ": " + failure.headline());
      lines.addAll(indented(failure.result().differingLines().stream()));
      lines.addAll(indented(failure.result().markedSource().lines()));
    }
    if (others.size() > MOST_FAILURES_SHOWN) {
      lines.add("... and " + (others.size() - MOST_FAILURES_SHOWN) + " more, in the reports");
    }
    return lines;
  }

  /** A run of some cases gives no mark, so its findings have no price. */
  private static List<String> describe(Finding finding, boolean isPartial) {
    String extent =
        Wording.count(finding.cases().size(), "case")
            + (isPartial ? "" : ", " + Marks.count(finding.marks()));
    if (finding.hidden()) {
      return List.of(finding.publicSummary() + " (" + extent + ")");
    }
    List<String> lines =
        new ArrayList<>(List.of(finding.topic() + ": " + finding.summary() + " (" + extent + ")"));
    List<String> program = finding.program().lines().limit(MOST_LINES_SHOWN).toList();
    Excerpt place = finding.result().source();
    for (int line = 1; line <= program.size(); line++) {
      lines.addAll(
          indented(
              place != null && place.line() == line
                  ? finding.result().markedSource().lines()
                  : Stream.of(line + " | " + program.get(line - 1))));
    }
    lines.addAll(
        indented(finding.input().lines().limit(MOST_LINES_SHOWN).map(each -> "input: " + each)));
    lines.addAll(indented(finding.result().differingLines().stream()));
    return lines;
  }

  private static List<String> indented(Stream<String> lines) {
    return lines.map(line -> ("  " + line).stripTrailing()).toList();
  }
}
