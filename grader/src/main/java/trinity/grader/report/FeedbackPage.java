package trinity.grader.report;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.grader.marks.Attempt;
import trinity.grader.marks.Counterexamples;
import trinity.grader.marks.Marks;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.unpack.MoodleName;

/** The page for one team. Of the hidden cases it tells how many passed, and their marks. */
public final class FeedbackPage {
  /** A page with every failure open would bury the list of them. */
  private static final int OPEN_AT_FIRST = 3;

  private FeedbackPage() {}

  public static String of(Results results, SubmissionResult team) {
    List<Attempt> all = results.attempts(team);
    List<Attempt> visible =
        all.stream()
            .filter(attempt -> !attempt.info().hidden())
            .sorted(
                Comparator.comparing((Attempt attempt) -> attempt.result().passed())
                    .thenComparing(attempt -> !attempt.result().waitsForAPerson()))
            .toList();
    List<Attempt> open =
        Causes.among(visible).stream().map(group -> group.get(0)).limit(OPEN_AT_FIRST).toList();
    MoodleName moodle = MoodleName.parse(team.name());
    Html body =
        Html.of(
            """
            <body class="feedback">
            <header><h1>{}</h1><p>{} · stage {}</p>
            <p class="total"><b>{}</b> {} of {} passed</p></header>
            <main>{}{}{}{}{}</main>
            </body>
            """,
            moodle == null ? team.name() : moodle.participant(),
            results.suite().name(),
            results.suite().stage(),
            team.marks(),
            passes(all),
            Wording.count(all.size(), "case"),
            Panels.problem(team),
            breakdown(results.suite().groups(), all),
            causes(visible),
            counterexamples(team.counterexamples()),
            Html.join(visible.stream().map(attempt -> entry(attempt, open.contains(attempt)))));
    return Html.page(team.name() + ": feedback", body, "");
  }

  /** Shown only where it says more than the list of cases does. */
  private static Html causes(List<Attempt> visible) {
    List<List<Attempt>> groups = Causes.among(visible);
    if (groups.isEmpty() || groups.get(0).size() < 2) {
      return Html.NOTHING;
    }
    return Html.of(
        "<h3>Failures, by cause</h3><ul>{}</ul>",
        Html.join(
            groups.stream()
                .map(
                    group ->
                        Html.of(
                            "<li><b>{}</b>, such as {}: {}</li>",
                            Wording.count(group.size(), "case"),
                            group.get(0).info().name(),
                            group.get(0).headline()))));
  }

  /** Hidden cases are counted apart from their groups, whose names could give them away. */
  private static Html breakdown(List<String> groups, List<Attempt> all) {
    List<Attempt> hidden = all.stream().filter(attempt -> attempt.info().hidden()).toList();
    List<Attempt> visible = all.stream().filter(attempt -> !attempt.info().hidden()).toList();
    if (groups.isEmpty() && hidden.isEmpty()) {
      return Html.NOTHING;
    }
    return Html.of(
        "<table class=\"parts\"><tr><th>Part</th><th>Passed</th><th>Marks</th></tr>{}{}{}</table>",
        Html.join(
            groups.stream()
                .map(
                    group ->
                        part(
                            group,
                            visible.stream()
                                .filter(attempt -> group.equals(attempt.info().group()))
                                .toList()))),
        part(
            visible.stream().anyMatch(attempt -> attempt.info().group() != null)
                ? "Other cases"
                : "Visible cases",
            visible.stream().filter(attempt -> attempt.info().group() == null).toList()),
        part("Hidden cases", hidden));
  }

  private static Html part(String name, List<Attempt> attempts) {
    return attempts.isEmpty()
        ? Html.NOTHING
        : Html.of(
            "<tr><td>{}</td><td>{} of {}</td><td>{}/{}</td></tr>",
            name,
            passes(attempts),
            attempts.size(),
            Marks.show(Attempt.score(attempts)),
            Marks.show(Attempt.maxScore(attempts)));
  }

  private static long passes(List<Attempt> attempts) {
    return attempts.stream().filter(attempt -> attempt.result().passed()).count();
  }

  private static Html entry(Attempt attempt, boolean isOpen) {
    return Html.of(
        "<details{}><summary>{} <b>{}</b><span class=\"quiet\">{}/{}</span></summary>{}{}</details>\n",
        isOpen ? " open" : "",
        Panels.badge(attempt.result().verdict()),
        attempt.info().name(),
        Marks.show(attempt.result().score()),
        Marks.show(attempt.info().weight()),
        Panels.outcome(attempt.result()),
        Panels.question(attempt.info()));
  }

  private static Html counterexamples(@Nullable Counterexamples all) {
    if (all == null || all.found().isEmpty()) {
      return Html.NOTHING;
    }
    return Html.of(
        "<h2>The smallest programs that fail</h2><p class=\"quiet\">They carry no marks.</p>{}<h2>The cases</h2>",
        Html.join(all.found().stream().map(FeedbackPage::counterexample)));
  }

  private static Html counterexample(Counterexamples.Found each) {
    return Html.of(
        "<details open><summary>{} <b>{}</b></summary>{}{}{}</details>\n",
        Panels.badge(each.result().verdict()),
        each.question().name(),
        Panels.question(each.question()),
        Panels.output("The reference's answer", each.expected()),
        Panels.outcome(each.result()));
  }
}
