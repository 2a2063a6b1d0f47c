package trinity.grader.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trinity.core.Wording;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.grader.marks.Attempt;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.Finding;
import trinity.grader.marks.Marks;
import trinity.grader.marks.Phrasebook;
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

  private final MessageLocale locale;

  private Summary(MessageLocale locale) {
    this.locale = locale;
  }

  /** Stored results that lack the locale are told wholly in English, and not in a mixture. */
  public static String of(Results results, MessageLocale locale) {
    boolean isKnown = results.submissions().stream().allMatch(team -> team.canBeToldIn(locale));
    return new Summary(isKnown ? locale : MessageLocale.ENGLISH).text(results);
  }

  private String text(Results results) {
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
        problems
            .computeIfAbsent(
                team.phrasebook(locale).say(team.problem()), problem -> new ArrayList<>())
            .add(team.name());
      }
    }
    lines.addAll(problems.isEmpty() ? List.of() : List.of(""));
    problems.forEach((problem, names) -> lines.add(String.join(", ", names) + ": " + problem));
    if (teams.size() == 1) {
      teams
          .get(0)
          .footnotes(teams.get(0).phrasebook(locale))
          .forEach(note -> lines.add("  " + note));
      lines.addAll(details(results, teams.get(0)));
    }
    return String.join(
        "", lines.stream().map(line -> Wording.visible(line.replace('\t', ' ')) + "\n").toList());
  }

  private List<String> held(List<SubmissionResult> teams) {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    teams.stream()
        .filter(team -> team.held() != null)
        .forEach(
            team ->
                byReason
                    .computeIfAbsent(
                        team.heldBriefly(team.phrasebook(locale)), any -> new ArrayList<>())
                    .add(team.name()));
    List<String> lines = new ArrayList<>();
    byReason.forEach((reason, names) -> lines.add("  " + String.join(", ", names) + ": " + reason));
    return teams.size() == 1 || lines.isEmpty()
        ? List.of()
        : Stream.of(
                List.of(
                    Text.of("Held, with a provisional mark, until you decide in `trinity review`:")
                        .in(locale)),
                lines,
                List.of(""))
            .flatMap(List::stream)
            .toList();
  }

  /** What the grader could not tell comes first, so that no mark is published over it. */
  private List<String> unread(List<SubmissionResult> teams) {
    List<String> lines = new ArrayList<>();
    for (SubmissionResult team : teams.size() > 1 ? teams : List.<SubmissionResult>of()) {
      if (team.unread() > 0) {
        CaseResult first =
            team.cases().stream().filter(CaseResult::waitsForAPerson).findFirst().orElseThrow();
        String reason = team.phrasebook(locale).say(requireNonNull(first.reason()));
        lines.add(
            "  "
                + Text.of(
                        "%s, %s, first %s: %s",
                        team.name(), Marks.cases(team.unread()), first.name(), reason)
                    .in(locale));
      }
    }
    if (!lines.isEmpty()) {
      lines.add(
          0, Text.of("Unread, and scoring 0 until you mark them in `trinity review`:").in(locale));
      lines.add("");
    }
    return lines;
  }

  private String tally(SubmissionResult team) {
    List<Text> counts = new ArrayList<>();
    for (Verdict verdict : Verdict.values()) {
      long count = team.cases().stream().filter(result -> result.verdict() == verdict).count();
      if (count > 0) {
        counts.add(verdict.tally(count));
      }
    }
    counts.addAll(
        team.findings().isEmpty()
            ? List.of()
            : List.of(Text.count(team.findings().size(), "%s fault", "%s faults")));
    counts.addAll(
        team.remarks().isEmpty()
            ? List.of()
            : List.of(Text.count(team.remarks().size(), "%s remark", "%s remarks")));
    long overrides = team.overrides().count();
    counts.addAll(
        overrides == 0 ? List.of() : List.of(Text.count(overrides, "%s override", "%s overrides")));
    counts.addAll(team.held() == null ? List.of() : List.of(Text.inContext("a mark", "held")));
    return Text.join(", ", counts).in(locale);
  }

  private List<String> details(Results results, SubmissionResult team) {
    Phrasebook book = team.phrasebook(locale);
    if (team.problem() != null
        && team.cases().stream().noneMatch(each -> each.verdict() == Verdict.WRONG)) {
      return team.log() == null ? List.of() : indented(book.quote(team.log()).lines());
    }
    List<String> lines = new ArrayList<>();
    List<Finding> findings = team.findings();
    for (Finding each : findings.subList(0, Math.min(findings.size(), MOST_FINDINGS_SHOWN))) {
      lines.add("");
      lines.addAll(describe(each, results.suite().partial(), book));
    }
    if (findings.size() > MOST_FINDINGS_SHOWN) {
      lines.addAll(
          List.of(
              "",
              Text.count(
                      findings.size() - MOST_FINDINGS_SHOWN,
                      "... and %s more fault, in the reports",
                      "... and %s more faults, in the reports")
                  .in(locale)));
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
            : findings.isEmpty()
                ? List.of("")
                : List.of("", Text.of("No fault above explains these:").in(locale)));
    for (Attempt failure : others.subList(0, Math.min(others.size(), MOST_FAILURES_SHOWN))) {
      lines.add(failure.info().name() + ": " + failure.headline(book));
      lines.addAll(indented(failure.result().differingLines(book).stream()));
      lines.addAll(indented(failure.result().markedSource().lines()));
    }
    if (others.size() > MOST_FAILURES_SHOWN) {
      lines.add(
          Text.of("... and %s more, in the reports", others.size() - MOST_FAILURES_SHOWN)
              .in(locale));
    }
    return lines;
  }

  /** A run of some cases gives no mark, so its findings have no price. */
  private List<String> describe(Finding finding, boolean isPartial, Phrasebook book) {
    String extent = book.say(finding.extent(!isPartial));
    if (finding.hidden()) {
      return List.of(book.say(finding.publicSummary()) + " (" + extent + ")");
    }
    List<String> lines =
        new ArrayList<>(
            List.of(
                book.topic(finding.topic())
                    + ": "
                    + book.say(finding.summary())
                    + " ("
                    + extent
                    + ")"));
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
        indented(
            finding
                .input()
                .lines()
                .limit(MOST_LINES_SHOWN)
                .map(each -> Text.of("input: %s", each).in(locale))));
    lines.addAll(indented(finding.result().differingLines(book).stream()));
    return lines;
  }

  private static List<String> indented(Stream<String> lines) {
    return lines.map(line -> ("  " + line).stripTrailing()).toList();
  }
}
