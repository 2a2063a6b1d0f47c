package trinity.grader.marks;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A team's mark in one topic, when scoring by faults.
 *
 * @param counted how many of its cases it is marked on
 * @param thin whether faults of other topics leave too few cases, so that all of them count
 * @param accepted the comment with which the staff let its mark stand
 */
public record TopicMark(
    @JsonProperty(required = true) String name,
    @JsonProperty(required = true) BigDecimal score,
    @JsonProperty(required = true) BigDecimal maxScore,
    int counted,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean thin,
    @Nullable String accepted) {

  /** Equal marks make equal results, however they were written. */
  public TopicMark {
    score = score.stripTrailingZeros();
    maxScore = maxScore.stripTrailingZeros();
  }

  public boolean waitsForAPerson() {
    return thin && accepted == null && score.compareTo(maxScore) < 0;
  }
}
