package trinity.grader.report;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trinity.core.Wording;
import trinity.grader.interview.Exchange;
import trinity.grader.interview.Minutes;
import trinity.grader.marks.Attempt;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;

/** The parts of the class page that tell the staff where to look, and what was learnt of a team. */
final class Review {
  private static final int MOST_CAUSES = 15;

  private final Results results;
  private final List<SubmissionResult> teams;

  /** The first failure of one cause in one team. */
  private record Sighting(int row, Attempt attempt) {}

  Review(Results results) {
    this.results = results;
    teams = results.submissions();
  }

  /** What waits for a person comes first. */
  Html overview() {
    return Html.of(
        "{}{}{}{}{}",
        section("Unread: these score 0 until you mark them", rows().flatMap(this::unread)),
        section("Overrides", rows().flatMap(this::overrides)),
        section("Teams that could not be run, or that did no work", rows().flatMap(this::problem)),
        section("Causes that teams share", shared()),
        section(
            "Cases left out",
            results.suite().leftOut().stream().map(reason -> Html.of("<li>{}</li>", reason))));
  }

  private Stream<Integer> rows() {
    return IntStream.range(0, teams.size()).boxed();
  }

  private static Html section(String heading, Stream<Html> items) {
    List<Html> all = items.toList();
    return all.isEmpty()
        ? Html.NOTHING
        : Html.of("<h3>{}</h3><ul>{}</ul>", heading, Html.join(all.stream()));
  }

  private Stream<Html> unread(int row) {
    List<Attempt> waiting =
        results.attempts(teams.get(row)).stream()
            .filter(each -> each.result().waitsForAPerson())
            .toList();
    return Causes.among(waiting).stream()
        .map(group -> Html.of("<li>{}: {}</li>", teamLink(row), cause(row, group)));
  }

  private Stream<Html> overrides(int row) {
    return teams
        .get(row)
        .overrides()
        .map(
            each ->
                Html.of(
                    "<li class=\"{}\">{}: {}</li>",
                    each.stale() ? "problem" : "",
                    teamLink(row),
                    each));
  }

  private Stream<Html> problem(int row) {
    SubmissionResult team = teams.get(row);
    return team.problem() == null
        ? Stream.empty()
        : Stream.of(
            Html.of(
                "<li>{}: {}{}</li>",
                teamLink(row),
                team.problem(),
                Panels.output("Build output", team.log())));
  }

  private Stream<Html> shared() {
    Map<String, List<Sighting>> byCause = new LinkedHashMap<>();
    for (int row = 0; row < teams.size(); row++) {
      for (List<Attempt> group : Causes.among(results.attempts(teams.get(row)))) {
        byCause
            .computeIfAbsent(Causes.of(group.get(0)), any -> new ArrayList<>())
            .add(new Sighting(row, group.get(0)));
      }
    }
    return byCause.entrySet().stream()
        .filter(cause -> cause.getValue().size() > 1)
        .sorted(Comparator.comparingInt(cause -> -cause.getValue().size()))
        .limit(MOST_CAUSES)
        .map(
            cause ->
                Html.of(
                    "<li><b>{}</b>, as in {}<br>{}</li>",
                    Wording.count(cause.getValue().size(), "team"),
                    cause.getValue().get(0).attempt().headline(),
                    Html.join(
                        cause.getValue().stream()
                            .map(
                                each ->
                                    caseLink(
                                        each.row(),
                                        each.attempt(),
                                        ClassPage.label(teams.get(each.row())))))));
  }

  private Html teamLink(int row) {
    return Html.of(
        "<button class=\"link\" data-team=\"{}\">{}</button>",
        row,
        ClassPage.label(teams.get(row)));
  }

  private Html caseLink(int row, Attempt attempt, String text) {
    return Html.of(
        "<button class=\"link\" data-team=\"{}\" data-case=\"{}\">{}</button> ",
        row,
        results.suite().cases().indexOf(attempt.info()),
        text);
  }

  private Html cause(int row, List<Attempt> group) {
    return Html.of(
        "{}<br>{}",
        group.get(0).headline(),
        Html.join(group.stream().map(each -> caseLink(row, each, each.info().name()))));
  }

  /** One team: its faults, what was learnt of its wording, and the interview that showed it. */
  Html team(int row) {
    SubmissionResult team = teams.get(row);
    return Html.of(
        "<h2>{} <span class=\"quiet\">{}</span></h2>{}{}{}",
        ClassPage.label(team),
        team.marks(),
        Panels.problem(team),
        section(
            "Failures, by cause",
            Causes.among(results.attempts(team)).stream()
                .map(group -> Html.of("<li>{}</li>", cause(row, group)))),
        Html.join(team.interviews().stream().map(Review::interview)));
  }

  private static Html interview(Minutes minutes) {
    return Html.of(
        "{}<h3>The interview: {}</h3>{}",
        section(
            "Learnt of its wording, in " + minutes.language(),
            minutes.learnt().stream().map(finding -> Html.of("<li>{}</li>", finding))),
        Wording.count(minutes.exchanges().size(), "run"),
        Html.join(minutes.exchanges().stream().map(Review::exchange)));
  }

  private static Html exchange(Exchange run) {
    return Html.of(
        "<details><summary>{}<span class=\"quiet\">{}</span></summary>{}{}{}{}</details>",
        Wording.shorten(run.program().strip().replaceAll("\\s+", " ")),
        requireNonNullElse(run.stopped(), "exit code " + run.exitCode()),
        Panels.output("Program", run.program()),
        Panels.output("Input", run.input()),
        Panels.output("Standard output", run.stdout()),
        Panels.output("Standard error", run.stderr()));
  }
}
