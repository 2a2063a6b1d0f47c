package trinity.grader.marks;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import trinity.grader.reference.Fate;
import trinity.grader.suite.Case;
import trinity.grader.suite.Comparison;
import trinity.grader.verdict.Texts;

/** A case, as {@code results.json} describes it. A very long program or input is abridged. */
public record CaseInfo(
    @JsonProperty(required = true) String name,
    @Nullable String group,
    @JsonProperty(required = true) BigDecimal weight,
    @JsonProperty(required = true) boolean hidden,
    @JsonProperty(required = true) Comparison compare,
    @JsonProperty(required = true) Fate expect,
    @JsonProperty(required = true) String program,
    @JsonProperty(required = true) String input) {
  private static final int LONGEST_TEXT = 50_000;

  public static CaseInfo of(Case source) {
    return new CaseInfo(
        source.name(),
        source.rules().group(),
        source.rules().weight().stripTrailingZeros(),
        source.rules().hidden(),
        source.rules().comparison(),
        source.expectation().fate(),
        Texts.abridge(source.program(), LONGEST_TEXT),
        Texts.abridge(source.input(), LONGEST_TEXT));
  }
}
