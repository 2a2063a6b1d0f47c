package trinity.grader.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.net.URLEncoder;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trinity.core.Wording;
import trinity.grader.io.TextFiles;
import trinity.grader.marks.CaseInfo;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.Marks;
import trinity.grader.marks.Overrides;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.unpack.MoodleName;
import trinity.grader.verdict.Verdict;

/**
 * The whole class as a grid of teams by cases, for the staff. The details of each case, team and
 * failure wait in templates, which a click copies into the side panel.
 */
final class ClassPage {
  private final Results results;
  private final Review review;
  private final List<CaseInfo> cases;
  private final List<SubmissionResult> teams;

  /** The cases' indices, most failed first. */
  private final List<Integer> columns;

  private ClassPage(Results results) {
    this.results = results;
    review = new Review(results);
    cases = results.suite().cases();
    teams = results.submissions();
    columns =
        IntStream.range(0, cases.size())
            .boxed()
            .sorted(Comparator.comparingLong(column -> -failures(column)))
            .toList();
  }

  static String of(Results results) {
    return Html.page(
        results.suite().name() + ": class results",
        new ClassPage(results).body(),
        TextFiles.resource(ClassPage.class, "class-page.js"));
  }

  private long failures(int column) {
    return teams.stream().filter(team -> !team.cases().get(column).passed()).count();
  }

  private Html body() {
    return Html.of(
        """
        <body class="class">
        <header><h1>{} <span class="quiet">class results</span></h1>
        <p>{}</p>
        <p class="legend">{}<span class="files"><button class="link" id="overview">Overview</button> · \
        <a href="gradebook.csv">Gradebook</a> · \
        <a href="results.json">JSON</a> · <a href="junit.xml">JUnit XML</a></span></p></header>
        <main><div class="grid"><table>
        <thead><tr><th class="team">Team</th><th class="score">Score</th>{}</tr>
        <tr class="failures"><th class="team">Teams that fail</th><td></td>{}</tr></thead>
        <tbody>
        {}</tbody></table></div>
        <aside id="details" aria-live="polite">{}<p class="quiet">Click a square to see the program, \
        its input and the first difference, or a score to see the team's faults and its interview. \
        The arrow keys move between squares.</p>
        <p class="quiet">The cases that most teams fail come first. This page shows hidden cases \
        too, in italics; a team's name leads to the page that is meant for it.</p></aside></main>
        {}</body>
        """,
        results.suite().name(),
        overview(),
        Html.join(Stream.of(Verdict.values()).map(Panels::badge)),
        Html.join(columns.stream().map(this::heading)),
        Html.join(columns.stream().map(column -> Html.of("<td>{}</td>", failures(column)))),
        Html.join(IntStream.range(0, teams.size()).mapToObj(this::row)),
        review.overview(),
        templates());
  }

  private String overview() {
    List<BigDecimal> scores =
        teams.stream()
            .filter(SubmissionResult::hasMark)
            .map(SubmissionResult::score)
            .sorted()
            .toList();
    String median = "";
    if (!scores.isEmpty()) {
      BigDecimal middles = scores.get(scores.size() / 2).add(scores.get((scores.size() - 1) / 2));
      median =
          (" · median " + Marks.show(middles.multiply(new BigDecimal("0.5"))))
              + (" of " + Marks.show(results.suite().maxScore()));
    }
    return ("Stage " + results.suite().stage() + " · " + Wording.count(teams.size(), "team"))
        + (" · " + Wording.count(cases.size(), "case") + median)
        + (" · " + teams.stream().filter(SubmissionResult::passedAll).count() + " with full marks")
        + (results.shard() == null ? "" : " · shard " + results.shard())
        + (results.sandboxed() ? "" : " · graded without the sandbox");
  }

  private Html heading(int column) {
    CaseInfo info = cases.get(column);
    return Html.of(
        "<th scope=\"col\" class=\"case{}\" title=\"{}\"><span>{}</span></th>",
        info.hidden() ? " hidden" : "",
        info.name(),
        info.name());
  }

  private Html row(int row) {
    SubmissionResult team = teams.get(row);
    String link =
        URLEncoder.encode(ReportFolder.feedbackPage(team.name()), UTF_8)
            .replace("+", "%20")
            .replace("%2F", "/");
    return Html.of(
        "<tr><th scope=\"row\" class=\"team\"><a href=\"{}\" title=\"{}\">{}</a></th>"
            + "<td class=\"score\" style=\"--share:{}%\">"
            + "<button class=\"link\" data-team=\"{}\">{}</button></td>{}</tr>\n",
        link,
        team.name(),
        label(team),
        Marks.show(Marks.percent(team.score(), team.maxScore())),
        row,
        team.marks(),
        Html.join(columns.stream().map(column -> square(row, column))));
  }

  static String label(SubmissionResult team) {
    MoodleName moodle = MoodleName.parse(team.name());
    return moodle == null ? team.name() : moodle.label();
  }

  private Html square(int row, int column) {
    CaseResult result = teams.get(row).cases().get(column);
    return Html.of(
        "<td><button class=\"square {}{}\" data-team=\"{}\" data-case=\"{}\" title=\"{}: {}\">{}</button></td>",
        result.verdict(),
        result.override() == null ? "" : " overridden",
        row,
        column,
        result.name(),
        result.verdict(),
        Panels.sign(result.verdict()));
  }

  private Html templates() {
    Stream.Builder<Html> all = Stream.builder();
    for (int column = 0; column < cases.size(); column++) {
      CaseInfo info = cases.get(column);
      String traits =
          ("worth " + Marks.show(info.weight()))
              + (info.group() == null ? "" : " · group " + info.group())
              + (info.hidden() ? " · hidden" : "");
      all.add(
          template(
              "title-" + column,
              Html.of("<h2>{} <span class=\"quiet\">{}</span></h2>", info.name(), traits)));
      all.add(template("question-" + column, Panels.question(info)));
    }
    for (int row = 0; row < teams.size(); row++) {
      SubmissionResult team = teams.get(row);
      all.add(template("team-" + row, review.team(row)));
      all.add(template("problem-" + row, Panels.problem(team)));
      for (int column = 0; column < cases.size(); column++) {
        CaseResult result = team.cases().get(column);
        all.add(
            template(
                "outcome-" + row + "-" + column,
                Html.of(
                    "<p>{} <b>{}</b> <span class=\"quiet\">{}</span></p>{}{}",
                    Panels.badge(result.verdict()),
                    team.name(),
                    result.exitCode() == null
                        ? ""
                        : "exit code " + result.exitCode() + " · " + result.seconds() + " s",
                    Panels.outcome(result),
                    Panels.output(
                        "To give the mark, put this in overrides.toml",
                        result.waitsForAPerson()
                            ? Overrides.sample(team, cases.get(column))
                            : null))));
      }
    }
    return Html.join(all.build());
  }

  private static Html template(String id, Html content) {
    return Html.of("<template id=\"{}\">{}</template>\n", id, content);
  }
}
