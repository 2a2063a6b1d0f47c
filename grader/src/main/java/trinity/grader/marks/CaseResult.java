package trinity.grader.marks;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.grader.files.ShownFile;
import trinity.grader.run.Execution;
import trinity.grader.suite.Case;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Difference;
import trinity.grader.verdict.Excerpt;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;

/**
 * How one submission did on one case.
 *
 * @param exitCode null if the command was stopped, or never ran
 * @param reason null for a pass, and where the submission's own problem says it all
 * @param source the part of the program that the reason is about
 * @param stdout the abridged output; null if it is blank, and likewise standard error
 * @param files those that it wrote, of the ones that the suite compares; null if there are none
 */
public record CaseResult(
    @JsonProperty(required = true) String name,
    @JsonProperty(required = true) Verdict verdict,
    @JsonProperty(required = true) BigDecimal score,
    double seconds,
    @Nullable Integer exitCode,
    @Nullable Text reason,
    @Nullable Difference difference,
    @Nullable Excerpt source,
    @Nullable String stdout,
    @Nullable String stderr,
    @Nullable List<ShownFile> files,
    @Nullable MarkOverride override) {
  /** A quotation of a program, but for a lone operator, which is the cause itself. */
  private static final Pattern PARTICULAR =
      Pattern.compile(
          "`(?![^`\\p{L}\\p{N}\\s]{1,3}`)[^`]*+`|(`[^`]*+`)|'[^']*+'|0x\\w++|[0-9]++|\\(.*\\)");

  /** Equal marks make equal results, however they were written. */
  public CaseResult {
    score = score.stripTrailingZeros();
  }

  /** A case that did not run. */
  public static CaseResult unrun(String name, Verdict verdict, @Nullable Text reason) {
    return new CaseResult(
        name, verdict, BigDecimal.ZERO, 0, null, reason, null, null, null, null, null, null);
  }

  public static CaseResult of(
      Case test, Judgement judgement, Execution run, @Nullable List<ShownFile> files) {
    Answer answer = run.answer();
    return new CaseResult(
        test.name(),
        judgement.verdict(),
        judgement.passed() ? test.rules().weight() : BigDecimal.ZERO,
        run.elapsed().toMillis() / 1000.0,
        run.breach() == null ? answer.exitCode() : null,
        judgement.reason(),
        judgement.difference(),
        judgement.source(),
        Texts.shown(answer.out()),
        Texts.shown(answer.err()),
        files,
        null);
  }

  /** The same run, found wrong after all. */
  public CaseResult failedFor(Text cause) {
    return new CaseResult(
        name,
        Verdict.WRONG,
        BigDecimal.ZERO,
        seconds,
        exitCode,
        cause,
        difference,
        source,
        stdout,
        stderr,
        files,
        override);
  }

  /** The answer to a program that is no case. Its time would only make equal results differ. */
  public CaseResult withoutMark() {
    return new CaseResult(
        "program",
        verdict,
        BigDecimal.ZERO,
        0,
        exitCode,
        reason,
        difference,
        source,
        stdout,
        stderr,
        files,
        null);
  }

  CaseResult marked(BigDecimal mark, @Nullable MarkOverride note) {
    return new CaseResult(
        name,
        verdict,
        mark,
        seconds,
        exitCode,
        reason,
        difference,
        source,
        stdout,
        stderr,
        files,
        note);
  }

  /** Why it failed, less what is particular to its program. Failures that agree in it are alike. */
  public String generalReason() {
    String general =
        PARTICULAR
            .matcher(verdict + ": " + reason)
            .replaceAll(found -> found.group(1) == null ? "…" : "$1");
    return difference == null
        ? general
        : general
            + (difference.actual().marked() + "\n" + difference.expected().marked())
                .replaceAll("[0-9]+", "…");
  }

  /** The two lines that differ, or nothing. */
  public List<String> differingLines(Phrasebook book) {
    return difference == null
        ? List.of()
        : List.of(
            book.say(
                Text.inContext(
                    "above `got`, and as wide", "expected %s", quote(difference.expected()))),
            book.say(
                Text.inContext(
                    "below `expected`, and as wide", "     got %s", quote(difference.actual()))));
  }

  private static Text quote(Excerpt place) {
    if (!place.atEnd()) {
      return Text.of("line %s: %s", place.line(), place.markedLine());
    }
    return place.before().isEmpty()
        ? Text.of("nothing")
        : Text.of("nothing after line %s: %s", place.line(), place.markedLine());
  }

  /** The line of the program that the reason is about, with carets under the place. */
  public String markedSource() {
    if (source == null) {
      return "";
    }
    String gutter = source.line() + " | ";
    String before = source.before().substring(source.before().lastIndexOf('\n') + 1);
    int width = Math.max(1, source.marked().lines().findFirst().orElse("").length());
    return (gutter + source.markedLine() + "\n")
        + " ".repeat(gutter.length() + before.length())
        + "^".repeat(width);
  }

  public boolean waitsForAPerson() {
    return verdict == Verdict.UNREAD && override == null;
  }

  public boolean passed() {
    return verdict == Verdict.PASS;
  }
}
