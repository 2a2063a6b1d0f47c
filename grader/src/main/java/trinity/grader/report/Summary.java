package trinity.grader.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import trinity.core.Wording;
import trinity.grader.judge.Verdict;

/** The results for a terminal: a line for each team, and more for a student who grades one. */
public final class Summary {
  private static final int MOST_FAILURES_SHOWN = 10;
  private static final int LONGEST_PADDED_NAME = 50;

  private Summary() {}

  public static String of(Results results) {
    List<SubmissionResult> teams = results.submissions();
    int nameWidth =
        Math.min(
            LONGEST_PADDED_NAME,
            teams.stream().mapToInt(team -> team.name().length()).max().orElse(0));
    int marksWidth = teams.stream().mapToInt(team -> team.marks().length()).max().orElse(0);
    List<String> lines = new ArrayList<>();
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
      lines.addAll(details(results, teams.get(0)));
    }
    return String.join(
        "", lines.stream().map(line -> Wording.visible(line.replace('\t', ' ')) + "\n").toList());
  }

  private static String tally(SubmissionResult team) {
    List<String> counts = new ArrayList<>();
    for (Verdict verdict : Verdict.values()) {
      long count = team.cases().stream().filter(result -> result.verdict() == verdict).count();
      if (count > 0) {
        counts.add(count + " " + verdict);
      }
    }
    return String.join(", ", counts);
  }

  private static List<String> details(Results results, SubmissionResult team) {
    if (team.problem() != null
        && team.cases().stream().noneMatch(each -> each.verdict() == Verdict.WRONG)) {
      return team.log() == null ? List.of() : indented(team.log().lines());
    }
    List<Attempt> failures =
        results.attempts(team).stream()
            .filter(attempt -> !attempt.result().passed() && !attempt.info().hidden())
            .toList();
    List<String> lines = new ArrayList<>(failures.isEmpty() ? List.of() : List.of(""));
    for (Attempt failure : failures.subList(0, Math.min(failures.size(), MOST_FAILURES_SHOWN))) {
      lines.add(failure.info().name() + ": " + failure.headline());
      lines.addAll(indented(failure.differingLines().stream()));
    }
    if (failures.size() > MOST_FAILURES_SHOWN) {
      lines.add("... and " + (failures.size() - MOST_FAILURES_SHOWN) + " more, in the reports");
    }
    return lines;
  }

  private static List<String> indented(Stream<String> lines) {
    return lines.map(line -> ("  " + line).stripTrailing()).toList();
  }
}
