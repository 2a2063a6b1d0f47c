package trinity.grader.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.grader.marks.Attempt;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.Counterexamples;
import trinity.grader.marks.Doubt;
import trinity.grader.marks.Finding;
import trinity.grader.marks.MarkOverride;
import trinity.grader.marks.Marks;
import trinity.grader.marks.Phrasebook;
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

  /** What a note tells the staff to do. It is sought in the English, which every result stores. */
  private static final Pattern FOR_THE_STAFF =
      Pattern.compile("`--[a-z]|`command`|`build`|suite\\.toml|next run");

  private final Results results;
  private final SubmissionResult team;
  private final List<Attempt> visible;
  private final Phrasebook book;
  private final Panels panels;

  private FeedbackPage(Results results, SubmissionResult team) {
    this.results = results;
    this.team = team;
    book = results.feedbackFor(team);
    panels = new Panels(book);
    visible = results.attempts(team).stream().filter(attempt -> !attempt.info().hidden()).toList();
  }

  public static String of(Results results, SubmissionResult team) {
    MessageLocale locale = results.suite().feedbackLocale();
    return Html.page(
        locale,
        Text.of("%s: feedback", team.name()).in(locale),
        new FeedbackPage(results, team).body(),
        "feedback.css",
        "");
  }

  private Html body() {
    MoodleName moodle = MoodleName.parse(team.name());
    return Html.of(
        """
        <body class="feedback">
        <header><h1>{}</h1><p>{} · {}</p>
        <p class="total"><b>{}</b> {}</p></header>
        <main>{}{}{}{}{}{}{}{}{}</main>
        </body>
        """,
        moodle == null ? team.name() : moodle.participant(),
        results.suite().name(),
        book.say(Text.of("stage %s", results.suite().stage())),
        team.marks(),
        book.say(
            Text.plural(
                team.cases().size(),
                "%s of %s case passed",
                "%s of %s cases passed",
                team.cases().stream().filter(CaseResult::passed).count(),
                Text.number(team.cases().size()))),
        waiting(),
        wholeSubmission(),
        findings(),
        counterexamples(),
        otherCases(),
        notes(),
        new TopicTable(results, team, book).html(),
        decidedCases(),
        allCases());
  }

  private Html waiting() {
    List<Text> sentences = new ArrayList<>();
    Doubt doubt = team.doubt();
    if (!team.hasMark()) {
      sentences.add(
          Text.of("Your work could not be graded, which is not your fault. It has no mark yet."));
    } else if (team.held() != null) {
      sentences.add(
          Text.of(
              "This mark is provisional: a member of the staff will look at your work. %s",
              whyHeld(
                  doubt == null || (doubt.cause() == Doubt.Cause.WORDING && team.unread() == 0)
                      ? null
                      : doubt)));
    }
    if (team.unread() > 0) {
      sentences.add(
          Text.plural(
              team.unread(),
              "The grader could not tell whether %s of your answers is right. Until a person has looked, they count as wrong.",
              "The grader could not tell whether %s of your answers are right. Until a person has looked, they count as wrong.",
              team.unread()));
    }
    if (team.held() == null
        && team.override() == null
        && team.topics().stream().anyMatch(TopicMark::waitsForAPerson)) {
      sentences.add(
          Text.of(
              "Some faults hide most of another topic. A person will check the marks that this costs you."));
    }
    return Html.join(
        sentences.stream().map(each -> Html.of("<p class=\"waiting\">{}</p>", book.say(each))));
  }

  private static Text whyHeld(@Nullable Doubt doubt) {
    if (doubt == null) {
      return Text.of("One fault takes more than half of the marks.");
    }
    return switch (doubt.cause()) {
      case MACHINE ->
          Text.of("It failed in a way that may be due to the grading machine, and not to you.");
      case TIME -> Text.of("The time for grading ran out before all of it had been tried.");
      case WORDING -> Text.of("The grader could not learn to read your output.");
      case TOOLKIT -> Text.of("It holds a copy of the reference implementation.");
    };
  }

  /** After its cause, a problem of the machine's tells the staff what to install. */
  private Html wholeSubmission() {
    Text problem = team.hasMark() ? team.problem() : null;
    boolean isTheMachine = team.doubt() != null && team.doubt().cause() == Doubt.Cause.MACHINE;
    Repair repair = team.repair();
    return Html.of(
        "{}{}{}{}",
        problem == null
            ? Html.NOTHING
            : Html.of(
                "<p class=\"problem\">{}</p>",
                Html.prose(
                    isTheMachine
                        ? panels.capitalised(problem).replaceFirst("; [^;]*$", "")
                        : panels.capitalised(problem))),
        panels.output(Text.of("Build output"), team.hasMark() ? team.log() : null),
        Html.join(
            Stream.concat(
                    Stream.ofNullable(team.override()).map(MarkOverride::inWords),
                    team.remarks().stream()
                        .filter(each -> each.price().signum() > 0)
                        .map(each -> each.inWords(book)))
                .map(each -> panels.sentence("note", each))),
        repair == null
            ? Html.NOTHING
            : Html.of(
                "{}{}",
                panels.sentence("note", repair.inWords()),
                panels.output(Text.of("What the staff changed"), repair.difference())));
  }

  private Html notes() {
    Stream<Text> free =
        team.remarks().stream()
            .filter(each -> each.price().signum() == 0)
            .map(each -> each.inWords(book));
    return section(
        Text.of("Notes, which cost nothing"),
        Stream.concat(
                free,
                team.notes().stream()
                    .filter(note -> !FOR_THE_STAFF.matcher(note.toString()).find()))
            .map(note -> panels.sentence("quiet", note)));
  }

  private Html findings() {
    List<Finding> all = team.findings();
    return section(
        Text.of("What to mend first"),
        IntStream.range(0, all.size()).mapToObj(at -> finding(all.get(at), at < OPEN_AT_FIRST)));
  }

  private Html finding(Finding finding, boolean isOpen) {
    Html decision =
        finding.decision() == null
            ? Html.NOTHING
            : panels.sentence(
                "note",
                Text.of("the staff have decided that this %s", finding.decision().inWords()));
    Html heading =
        Html.of(
            "<summary><span class=\"price\">{}</span>{}</summary>",
            book.say(
                results.suite().partial() ? finding.extent(false) : Marks.count(finding.marks())),
            Html.prose(panels.capitalised(finding.publicSummary())));
    if (finding.hidden()) {
      return Html.of(
          "<details>{}{}<p>{}.</p></details>\n",
          heading,
          decision,
          book.say(Text.count(finding.cases().size(), "%s hidden case", "%s hidden cases")));
    }
    List<String> shown =
        visible.stream().map(each -> each.info().name()).filter(finding.cases()::contains).toList();
    int hidden = finding.cases().size() - shown.size();
    return Html.of(
        "<details{}>{}{}{}{}{}<p class=\"quiet\">{}</p></details>\n",
        isOpen ? " open" : "",
        heading,
        decision,
        panels.program(finding.program(), finding.input(), finding.result().source()),
        panels.answers(finding.result(), finding.expected()),
        panels.files(finding.result().files(), finding.files()),
        book.say(
            hidden == 0
                ? Text.of("It explains %s: %s.", finding.extent(false), String.join(", ", shown))
                : Text.plural(
                    hidden,
                    "It explains %s: %s, and %s hidden.",
                    "It explains %s: %s, and %s hidden.",
                    finding.extent(false),
                    String.join(", ", shown),
                    hidden)));
  }

  private Html counterexamples() {
    Counterexamples all = team.counterexamples();
    return section(
        Text.of("More programs that fail, which carry no marks"),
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
            team.findings().isEmpty()
                ? Text.of("Failed cases")
                : Text.of("Failures that no fault above explains"),
            entries(each -> unexplained.contains(each.info().name()))),
        section(
            Text.of("Answers that wait for a person"),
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
        Text.of("Cases that the staff marked"),
        byComment.entrySet().stream().map(group -> decided(group.getKey(), group.getValue())));
  }

  private Html decided(String comment, List<Attempt> cases) {
    List<Text> names =
        cases.stream()
            .map(
                each ->
                    each.info().hidden()
                        ? Text.of("a hidden case")
                        : Text.verbatim(each.info().name()))
            .distinct()
            .toList();
    return Html.of(
        "<p class=\"note\">{}<br><span class=\"quiet\">{}</span></p>",
        Html.prose(comment),
        book.say(
            Text.inContext(
                "so many of the marks, for these cases",
                "%s of %s for %s",
                Marks.show(Attempt.score(cases)),
                Marks.count(Attempt.maxScore(cases)),
                Text.join(", ", names))));
  }

  private Html allCases() {
    Predicate<Attempt> hasRun = each -> each.result().verdict() != Verdict.BUILD_FAILED;
    return visible.stream().noneMatch(hasRun)
        ? Html.NOTHING
        : Html.of(
            "<h2>{}</h2><details><summary>{}</summary>{}</details>",
            book.say(Text.of("Every case")),
            book.say(Marks.cases(visible.size())),
            Html.join(entries(hasRun)));
  }

  private Html entry(Attempt attempt, @Nullable String expected, boolean isOpen) {
    CaseResult result = attempt.result();
    return Html.of(
        "<details{}><summary>{} <b>{}</b></summary>{}{}{}{}</details>\n",
        isOpen ? " open" : "",
        panels.badge(result.verdict()),
        attempt.info().name(),
        result.reason() == null ? Html.NOTHING : panels.sentence("reason", result.reason()),
        panels.program(attempt.info().program(), attempt.info().input(), result.source()),
        panels.answers(result, expected),
        panels.files(result.files(), attempt.info().files()));
  }

  private Html section(Text heading, Stream<Html> items) {
    List<Html> all = items.toList();
    return all.isEmpty()
        ? Html.NOTHING
        : Html.of("<h2>{}</h2>{}", book.say(heading), Html.join(all.stream()));
  }
}
