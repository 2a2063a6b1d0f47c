package trinity.grader.marks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.grader.interview.Minutes;
import trinity.grader.suite.Recipes.Recipe;
import trinity.grader.verdict.Verdict;

/**
 * How one submission did.
 *
 * @param score as a {@link ScoreSheet} works it out
 * @param problem what spoilt every case, if one thing did
 * @param log the abridged output of a build that failed
 * @param ungraded whether the machine or the grader failed, so that there is no mark
 * @param doubt what the grader found against the whole mark, whether or not a person has decided
 * @param findings its faults, the dearest first
 * @param topics its mark in each, when scoring by faults
 * @param held why its whole mark is in doubt, while that waits for a person; the score is
 *     provisional
 * @param content a short fingerprint of its files
 * @param found the command and the build that the grader chose, if the suite gave no command
 * @param fingerprint of all that the result depends on; null if it must not be used again
 * @param cases in the order of the suite
 * @param translations by the tag of a locale, what a {@link Phrasebook} needs; none for English
 */
public record SubmissionResult(
    @JsonProperty(required = true) String name,
    @JsonProperty(required = true) BigDecimal score,
    @JsonProperty(required = true) BigDecimal maxScore,
    @Nullable Text problem,
    @Nullable String log,
    @Nullable Recipe found,
    @JsonProperty(required = true) List<Text> notes,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<RemarkResult> remarks,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Minutes> interviews,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean ungraded,
    @Nullable Doubt doubt,
    @Nullable String held,
    @Nullable Repair repair,
    List<Finding> findings,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<TopicMark> topics,
    @Nullable MarkOverride override,
    @Nullable String content,
    @Nullable Counterexamples counterexamples,
    @Nullable String fingerprint,
    @JsonProperty(required = true) List<CaseResult> cases,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Map<String, String>> translations) {
  /** Equal marks make equal results, however they were written. */
  public SubmissionResult {
    score = score.stripTrailingZeros();
    maxScore = maxScore.stripTrailingZeros();
    remarks = requireNonNullElse(remarks, List.of());
    interviews = requireNonNullElse(interviews, List.of());
    findings = requireNonNullElse(findings, List.of());
    topics = requireNonNullElse(topics, List.of());
    translations = requireNonNullElse(translations, Map.of());
  }

  /** Whether its sentences can be said in a locale, once it has been stored. */
  public boolean canBeToldIn(MessageLocale locale) {
    return locale.isEnglish() || translations.containsKey(locale.tag());
  }

  public Phrasebook phrasebook(MessageLocale locale) {
    return new Phrasebook(locale, translations.getOrDefault(locale.tag(), Map.of()));
  }

  /** The same result, with translations into just these locales. */
  public SubmissionResult toBeToldIn(List<MessageLocale> locales, Results.SuiteInfo suite) {
    Map<String, Map<String, String>> kept = new TreeMap<>();
    // The suite's own sentences, about the files that are due, are on the team's page too.
    List<Object> told = List.of(this, suite.cases());
    for (MessageLocale locale : locales) {
      if (!locale.isEnglish()) {
        Map<String, String> known = translations.get(locale.tag());
        kept.put(locale.tag(), known != null ? known : Phrasebook.translationsOf(told, locale));
      }
    }
    return new SubmissionResult(
        name,
        score,
        maxScore,
        problem,
        log,
        found,
        notes,
        remarks,
        interviews,
        ungraded,
        doubt,
        held,
        repair,
        findings,
        topics,
        override,
        content,
        counterexamples,
        fingerprint,
        cases,
        kept);
  }

  public boolean passedAll() {
    return cases.stream().allMatch(CaseResult::passed);
  }

  /** How many cases wait for a person. */
  public long unread() {
    return override != null ? 0 : cases.stream().filter(CaseResult::waitsForAPerson).count();
  }

  /** Whether it has a score at all, if only a provisional one. */
  public boolean hasMark() {
    return !ungraded || override != null;
  }

  /** Whether a platform's sheet may get its mark. */
  public boolean isFinal() {
    return hasMark() && held == null;
  }

  /** The same verdicts under other decisions. A {@link ScoreSheet} must then mark them. */
  SubmissionResult decided(
      @Nullable MarkOverride whole,
      List<CaseResult> results,
      List<Finding> faults,
      List<TopicMark> marks) {
    return new SubmissionResult(
        name,
        score,
        maxScore,
        problem,
        log,
        found,
        notes,
        remarks,
        interviews,
        ungraded,
        doubt,
        held,
        repair,
        faults,
        marks,
        whole,
        content,
        counterexamples,
        fingerprint,
        results,
        translations);
  }

  SubmissionResult scored(BigDecimal mark, @Nullable String whyHeld) {
    return new SubmissionResult(
        name,
        mark,
        maxScore,
        problem,
        log,
        found,
        notes,
        remarks,
        interviews,
        ungraded,
        doubt,
        whyHeld,
        repair,
        findings,
        topics,
        override,
        content,
        counterexamples,
        fingerprint,
        cases,
        translations);
  }

  /** The failed cases that no finding explains, and that are no question either. */
  public List<CaseResult> unexplained() {
    Set<String> explained =
        findings.stream().flatMap(each -> each.cases().stream()).collect(Collectors.toSet());
    return cases.stream()
        .filter(each -> !each.passed() && each.verdict() != Verdict.UNREAD && problem == null)
        .filter(each -> !explained.contains(each.name()))
        .toList();
  }

  public boolean hasOverrides() {
    return overrides().findAny().isPresent()
        || findings.stream().anyMatch(each -> each.decision() != null)
        || topics.stream().anyMatch(each -> each.accepted() != null);
  }

  /** That of the whole mark, and then those of its cases. */
  public Stream<MarkOverride> overrides() {
    return Stream.concat(Stream.of(override), cases.stream().map(CaseResult::override))
        .filter(Objects::nonNull);
  }

  /** Why it is held, less its problem, which a report has told already. */
  public String heldBriefly(Phrasebook book) {
    boolean isInDoubt = doubt != null && doubt.reason().toString().equals(held);
    String why =
        isInDoubt
            ? book.say(requireNonNull(doubt).reason())
            : requireNonNullElse(
                ScoreSheet.faultOverHalf(findings, maxScore, book), String.valueOf(held));
    return problem == null ? why : why.replace(": " + book.say(problem), "");
  }

  /** What every report says beside its mark. A decision on many cases stands once. */
  public List<String> footnotes(Phrasebook book) {
    List<Text> lines = new ArrayList<>();
    if (held != null) {
      lines.add(
          Text.of(
              "the mark is provisional until the staff have looked at it: %s", heldBriefly(book)));
    }
    Stream.ofNullable(repair).map(Repair::inWords).forEach(lines::add);
    remarks.forEach(each -> lines.add(each.inWords(book)));
    findings.stream()
        .flatMap(each -> Stream.ofNullable(each.decision()))
        .forEach(price -> lines.add(Text.of("a fault %s", price.inWords())));
    overrides().map(MarkOverride::inWords).distinct().forEach(lines::add);
    return lines.stream().map(book::say).toList();
  }

  /** For instance {@code 7.5/10}. */
  public String marks() {
    return (hasMark() ? Marks.show(score) : "?") + "/" + Marks.show(maxScore);
  }
}
