package trinity.grader.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.grader.marks.Attempt;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.Counterexamples;
import trinity.grader.marks.Doubt;
import trinity.grader.marks.Finding;
import trinity.grader.marks.MarkOverride;
import trinity.grader.marks.Marks;
import trinity.grader.marks.Repair;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.marks.TopicMark;
import trinity.grader.unpack.MoodleName;
import trinity.grader.verdict.Verdict;

/** The page for one team: its mark, and what to mend first. Of hidden cases it tells only marks. */
public final class FeedbackPage {
  /** A page with every finding open would bury the list of them. */
  private static final int OPEN_AT_FIRST = 3;

  /** What a note tells the staff to do. */
  private static final Pattern FOR_THE_STAFF =
      Pattern.compile("`--[a-z]|`command`|`build`|suite\\.toml|next run");

  private final Results results;
  private final SubmissionResult team;
  private final List<Attempt> visible;

  private FeedbackPage(Results results, SubmissionResult team) {
    this.results = results;
    this.team = team;
    visible = results.attempts(team).stream().filter(attempt -> !attempt.info().hidden()).toList();
  }

  public static String of(Results results, SubmissionResult team) {
    return Html.page(
        team.name() + ": feedback", new FeedbackPage(results, team).body(), "feedback.css", "");
  }

  private Html body() {
    MoodleName moodle = MoodleName.parse(team.name());
    return Html.of(
        """
        <body class="feedback">
        <header><h1>{}</h1><p>{} · stage {}</p>
        <p class="total"><b>{}</b> {} of {} passed</p></header>
        <main>{}{}{}{}{}{}{}{}{}</main>
        </body>
        """,
        moodle == null ? team.name() : moodle.participant(),
        results.suite().name(),
        results.suite().stage(),
        team.marks(),
        team.cases().stream().filter(CaseResult::passed).count(),
        Wording.count(team.cases().size(), "case"),
        waiting(),
        wholeSubmission(),
        findings(),
        counterexamples(),
        otherCases(),
        notes(),
        breakdown(),
        decidedCases(),
        allCases());
  }

  private Html waiting() {
    List<String> sentences = new ArrayList<>();
    Doubt doubt = team.doubt();
    if (!team.hasMark()) {
      sentences.add("Your work could not be graded, which is not your fault. It has no mark yet.");
    } else if (team.held() != null) {
      sentences.add(
          "This mark is provisional: a member of the staff will look at your work. "
              + whyHeld(
                  doubt == null || (doubt.cause() == Doubt.Cause.WORDING && team.unread() == 0)
                      ? null
                      : doubt));
    }
    if (team.unread() > 0) {
      sentences.add(
          "The grader could not tell whether "
              + team.unread()
              + " of your answers "
              + (team.unread() == 1 ? "is" : "are")
              + " right. Until a person has looked, they count as wrong.");
    }
    if (team.held() == null
        && team.override() == null
        && team.topics().stream().anyMatch(TopicMark::waitsForAPerson)) {
      sentences.add(
          "Some faults hide most of another topic. A person will check the marks that this costs you.");
    }
    return Html.join(sentences.stream().map(each -> Html.of("<p class=\"waiting\">{}</p>", each)));
  }

  private static String whyHeld(@Nullable Doubt doubt) {
    if (doubt == null) {
      return "One fault takes more than half of the marks.";
    }
    return switch (doubt.cause()) {
      case MACHINE -> "It failed in a way that may be due to the grading machine, and not to you.";
      case TIME -> "The time for grading ran out before all of it had been tried.";
      case WORDING -> "The grader could not learn to read your output.";
      case TOOLKIT -> "It holds a copy of the reference implementation.";
    };
  }

  /** After its cause, a problem of the machine's tells the staff what to install. */
  private Html wholeSubmission() {
    String problem = team.hasMark() ? team.problem() : null;
    boolean isTheMachine = team.doubt() != null && team.doubt().cause() == Doubt.Cause.MACHINE;
    Repair repair = team.repair();
    return Html.of(
        "{}{}{}{}",
        problem == null
            ? Html.NOTHING
            : Panels.sentence(
                "problem", isTheMachine ? problem.replaceFirst("; [^;]*$", "") : problem),
        Panels.output("Build output", team.hasMark() ? team.log() : null),
        Html.join(
            Stream.<Object>concat(
                    Stream.ofNullable(team.override()),
                    team.remarks().stream().filter(each -> each.price().signum() > 0))
                .map(each -> Panels.sentence("note", each.toString()))),
        repair == null
            ? Html.NOTHING
            : Html.of(
                "{}{}",
                Panels.sentence("note", repair.toString()),
                Panels.output("What the staff changed", repair.difference())));
  }

  private Html notes() {
    Stream<String> free =
        team.remarks().stream().filter(each -> each.price().signum() == 0).map(Object::toString);
    return section(
        "Notes, which cost nothing",
        Stream.concat(free, team.notes().stream().filter(FOR_THE_STAFF.asPredicate().negate()))
            .map(note -> Panels.sentence("quiet", note)));
  }

  private Html findings() {
    List<Finding> all = team.findings();
    return section(
        "What to mend first",
        IntStream.range(0, all.size()).mapToObj(at -> finding(all.get(at), at < OPEN_AT_FIRST)));
  }

  private Html finding(Finding finding, boolean isOpen) {
    Html decision =
        finding.decision() == null
            ? Html.NOTHING
            : Panels.sentence("note", "the staff have decided that this " + finding.decision());
    Html heading =
        Html.of(
            "<summary><span class=\"price\">{}</span>{}</summary>",
            results.suite().partial()
                ? Wording.count(finding.cases().size(), "case")
                : Marks.count(finding.marks()),
            Html.prose(Panels.capitalised(finding.publicSummary())));
    if (finding.hidden()) {
      return Html.of(
          "<details>{}{}<p>{}.</p></details>\n",
          heading,
          decision,
          Wording.count(finding.cases().size(), "hidden case"));
    }
    List<String> shown =
        visible.stream().map(each -> each.info().name()).filter(finding.cases()::contains).toList();
    int hidden = finding.cases().size() - shown.size();
    return Html.of(
        "<details{}>{}{}{}{}{}<p class=\"quiet\">It explains {}: {}{}.</p></details>\n",
        isOpen ? " open" : "",
        heading,
        decision,
        Panels.program(finding.program(), finding.input(), finding.result().source()),
        Panels.answers(finding.result(), finding.expected()),
        Panels.files(finding.result().files(), finding.files()),
        Wording.count(finding.cases().size(), "case"),
        String.join(", ", shown),
        hidden == 0 ? "" : ", and " + hidden + " hidden");
  }

  private Html counterexamples() {
    Counterexamples all = team.counterexamples();
    return section(
        "More programs that fail, which carry no marks",
        (all == null ? Stream.<Counterexamples.Found>empty() : all.found().stream())
            .map(
                each -> entry(new Attempt(each.question(), each.result()), each.expected(), true)));
  }

  /** The failures that are under no finding. */
  private Html otherCases() {
    Set<String> unexplained =
        team.unexplained().stream().map(CaseResult::name).collect(Collectors.toSet());
    return Html.of(
        "{}{}",
        section(
            team.findings().isEmpty() ? "Failed cases" : "Failures that no fault above explains",
            entries(each -> unexplained.contains(each.info().name()))),
        section(
            "Answers that wait for a person",
            entries(each -> each.result().waitsForAPerson() && team.override() == null)));
  }

  private Stream<Html> entries(Predicate<Attempt> test) {
    return visible.stream().filter(test).map(each -> entry(each, each.info().expected(), false));
  }

  /** A comment that was given for many cases stands once. */
  private Html decidedCases() {
    Map<String, List<Attempt>> byComment = new LinkedHashMap<>();
    for (Attempt each : results.attempts(team)) {
      MarkOverride override = each.result().override();
      if (override != null) {
        byComment.computeIfAbsent(override.comment(), any -> new ArrayList<>()).add(each);
      }
    }
    return section(
        "Cases that the staff marked",
        byComment.entrySet().stream()
            .map(
                group ->
                    Html.of(
                        "<p class=\"note\">{}<br><span class=\"quiet\">{} of {} for {}</span></p>",
                        Html.prose(group.getKey()),
                        Marks.show(Attempt.score(group.getValue())),
                        Marks.count(Attempt.maxScore(group.getValue())),
                        group.getValue().stream()
                            .map(
                                each -> each.info().hidden() ? "a hidden case" : each.info().name())
                            .distinct()
                            .collect(Collectors.joining(", ")))));
  }

  /**
   * Topics that only hidden cases have are counted together, as their names could give them away.
   */
  private Html breakdown() {
    Map<String, List<Attempt>> cases = Attempt.byTopic(results.attempts(team));
    List<TopicMark> topics =
        results.topicsOf(team).stream().filter(topic -> topic.maxScore().signum() > 0).toList();
    Map<Boolean, List<TopicMark>> byVisibility =
        topics.stream()
            .collect(
                Collectors.partitioningBy(
                    topic ->
                        visible.stream()
                            .anyMatch(each -> each.info().topic().equals(topic.name()))));
    List<Html> rows = new ArrayList<>();
    requireNonNull(byVisibility.get(true))
        .forEach(topic -> rows.add(row(topic.name(), List.of(topic), cases)));
    List<TopicMark> hidden = requireNonNull(byVisibility.get(false));
    rows.addAll(hidden.isEmpty() ? List.of() : List.of(row("Hidden cases", hidden, cases)));
    if (rows.size() < 2 && visible.size() == team.cases().size()) {
      return Html.NOTHING;
    }
    return Html.of(
        "<h2>Marks by topic</h2>{}<table class=\"parts\"><tr><th>Topic</th><th>Passed</th><th>Marks</th></tr>{}</table>{}",
        team.topics().isEmpty()
            ? Html.NOTHING
            : Html.of(
                "<p class=\"quiet\">A fault costs marks in its own topic. Other topics are marked on the cases that it leaves.</p>"),
        Html.join(rows.stream()),
        Html.join(
            topics.stream()
                .map(TopicMark::accepted)
                .filter(Objects::nonNull)
                .distinct()
                .map(
                    comment ->
                        Panels.sentence(
                            "note", "the staff have looked at these marks: " + comment))));
  }

  private static Html row(String name, List<TopicMark> topics, Map<String, List<Attempt>> cases) {
    List<Attempt> own =
        topics.stream()
            .flatMap(topic -> cases.getOrDefault(topic.name(), List.of()).stream())
            .toList();
    return Html.of(
        "<tr><td>{}</td><td>{} of {}</td><td>{}/{}</td></tr>",
        name,
        own.stream().filter(each -> each.result().passed()).count(),
        own.size(),
        Marks.show(Marks.sum(topics.stream().map(TopicMark::score))),
        Marks.show(Marks.sum(topics.stream().map(TopicMark::maxScore))));
  }

  private Html allCases() {
    Predicate<Attempt> hasRun = each -> each.result().verdict() != Verdict.BUILD_FAILED;
    return visible.stream().noneMatch(hasRun)
        ? Html.NOTHING
        : Html.of(
            "<h2>Every case</h2><details><summary>{}</summary>{}</details>",
            Wording.count(visible.size(), "case"),
            Html.join(entries(hasRun)));
  }

  private static Html entry(Attempt attempt, @Nullable String expected, boolean isOpen) {
    CaseResult result = attempt.result();
    return Html.of(
        "<details{}><summary>{} <b>{}</b></summary>{}{}{}{}</details>\n",
        isOpen ? " open" : "",
        Panels.badge(result.verdict()),
        attempt.info().name(),
        result.reason() == null ? Html.NOTHING : Panels.sentence("reason", result.reason()),
        Panels.program(attempt.info().program(), attempt.info().input(), result.source()),
        Panels.answers(result, expected),
        Panels.files(result.files(), attempt.info().files()));
  }

  private static Html section(String heading, Stream<Html> items) {
    List<Html> all = items.toList();
    return all.isEmpty()
        ? Html.NOTHING
        : Html.of("<h2>{}</h2>{}", heading, Html.join(all.stream()));
  }
}
