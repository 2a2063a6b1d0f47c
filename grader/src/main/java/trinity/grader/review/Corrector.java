package trinity.grader.review;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.grader.io.GradingException;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.report.Standing;
import trinity.grader.suite.Corrections;
import trinity.grader.verdict.Verdict;

/**
 * Tries a correction of one team's wording, and keeps it if the staff accept it. The team is run
 * again for that: once its answers are read otherwise, the interview asks it other things.
 */
public final class Corrector {
  private final Desk desk;
  private final Regrader regrader;
  private @Nullable Correction tried;
  private @Nullable SubmissionResult outcome;

  /** Grades one team of the class again. */
  public interface Regrader {
    SubmissionResult regrade(String team, Corrections more) throws InterruptedException;

    /** The file that has the class's {@code [wording]}. */
    Path wordingFile();
  }

  /**
   * What the staff say of some lines of a team's answers.
   *
   * @param key {@code ignore} or {@code error}
   */
  record Correction(
      @JsonProperty(required = true) String team,
      @JsonProperty(required = true) String key,
      @JsonProperty(required = true) String pattern) {}

  /** A case whose verdict a correction would change. */
  record Shift(String name, Verdict from, Verdict to, @Nullable Text reason) {}

  /** What a correction would do. The scores are the grader's own, before any decision. */
  record Preview(List<Shift> shifts, BigDecimal from, BigDecimal to) {}

  public Corrector(Desk desk, Regrader regrader) {
    this.desk = desk;
    this.regrader = regrader;
  }

  synchronized Preview preview(Correction correction) throws InterruptedException {
    Results results = desk.results().undecided();
    int index = results.names().indexOf(correction.team());
    if (index < 0) {
      throw new GradingException("there is no team " + Wording.quote(correction.team()));
    }
    SubmissionResult before = results.submissions().get(index);
    SubmissionResult after =
        regrader.regrade(correction.team(), Corrections.of(correction.key(), correction.pattern()));
    if (!Objects.equals(after.content(), before.content())
        || !namesOf(after).equals(namesOf(before))) {
      throw new GradingException(
          "the submission or the suite has changed since they were graded; run `trinity grade` again");
    }
    tried = correction;
    outcome = after;
    List<Shift> shifts = new ArrayList<>();
    for (int at = 0; at < after.cases().size(); at++) {
      CaseResult now = after.cases().get(at);
      if (now.verdict() != before.cases().get(at).verdict()) {
        shifts.add(
            new Shift(now.name(), before.cases().get(at).verdict(), now.verdict(), now.reason()));
      }
    }
    return new Preview(shifts, before.score(), after.score());
  }

  private static List<String> namesOf(SubmissionResult team) {
    return team.cases().stream().map(CaseResult::name).toList();
  }

  synchronized Standing accept(Correction correction) throws InterruptedException {
    if (!correction.equals(tried)) {
      preview(correction);
    }
    tried = null;
    return desk.replace(requireNonNull(outcome), () -> write(correction));
  }

  private void write(Correction correction) {
    TomlText text = new TomlText(regrader.wordingFile());
    List<String> table = List.of("wording", correction.team());
    JsonNode old = text.get(table, correction.key());
    List<String> patterns =
        new ArrayList<>(
            (old.isTextual() ? Stream.of(old) : old.valueStream()).map(JsonNode::asText).toList());
    patterns.add(correction.pattern());
    text.set(table, Map.of(correction.key(), patterns));
    try {
      text.tree();
    } catch (GradingException clash) {
      throw text.cannotChange(table);
    }
    text.write();
  }
}
