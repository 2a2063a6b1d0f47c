package trinity.grader.marks;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.grader.interview.Minutes;
import trinity.grader.suite.Recipes.Recipe;

/**
 * How one submission did.
 *
 * @param score that of its cases, less the price of its remarks, and never below 0
 * @param problem what spoilt every case, if one thing did
 * @param log the abridged output of a build that failed
 * @param ungraded whether the machine or the grader failed, so that there is no mark
 * @param held why its whole mark is in doubt, while that waits for a person; the score is provisional
 * @param content a short fingerprint of its files
 * @param found the command and the build that the grader chose, if the suite gave no command
 * @param fingerprint of all that the result depends on; null if it must not be used again
 * @param cases in the order of the suite
 */
public record SubmissionResult(
    @JsonProperty(required = true) String name,
    @JsonProperty(required = true) BigDecimal score,
    @JsonProperty(required = true) BigDecimal maxScore,
    @Nullable String problem,
    @Nullable String log,
    @Nullable Recipe found,
    @JsonProperty(required = true) List<String> notes,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<RemarkResult> remarks,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Minutes> interviews,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean ungraded, @Nullable String held,
    @Nullable MarkOverride override,
    @Nullable String content,
    @Nullable Counterexamples counterexamples,
    @Nullable String fingerprint,
    @JsonProperty(required = true) List<CaseResult> cases) {
  /** Equal marks make equal results, however they were written. */
  public SubmissionResult {
    score = score.stripTrailingZeros();
    maxScore = maxScore.stripTrailingZeros();
    remarks = requireNonNullElse(remarks, List.of());
    interviews = requireNonNullElse(interviews, List.of());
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
    return !ungraded || override != null; }

/** Whether a platform's sheet may get its mark. */
public boolean isFinal() { return hasMark() && held == null; }

  public static BigDecimal scoreOf(List<CaseResult> cases, List<RemarkResult> remarks) {
    return Marks.sum(cases.stream().map(CaseResult::score))
        .subtract(Marks.sum(remarks.stream().map(RemarkResult::price)))
        .max(BigDecimal.ZERO);
  }

  SubmissionResult marked(BigDecimal mark, @Nullable MarkOverride note, List<CaseResult> results) {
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
        ungraded, note == null ? held : null, note,
        content,
        counterexamples,
        fingerprint,
        results);
  }

  public boolean hasOverrides() {
    return overrides().findAny().isPresent();
  }

  /** That of the whole mark, and then those of its cases. */
  public Stream<MarkOverride> overrides() {
    return Stream.concat(Stream.of(override), cases.stream().map(CaseResult::override))
        .filter(Objects::nonNull);
  }

  /** What every report says beside its mark: each remark, and each override. */
  public List<String> footnotes() {
    Stream<String> doubt = Stream.ofNullable(held).map(reason -> "the mark is provisional until the staff have looked at it: " + reason);
return Stream.concat(doubt, Stream.concat(remarks.stream(), overrides()).map(Object::toString)).toList();
  }

  /** For instance {@code 7.5/10}. */
  public String marks() {
    return (hasMark() ? Marks.show(score) : "?") + "/" + Marks.show(maxScore);
  }
}
