package trinity.grader.marks;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import trinity.core.text.Text;

/**
 * A habit that a team's interview showed.
 *
 * @param kind its key in {@code suite.toml}
 * @param price the marks that it costs
 */
public record RemarkResult(
    @JsonProperty(required = true) String kind,
    @JsonProperty(required = true) Text description,
    @JsonProperty(required = true) BigDecimal price) {
  /** Equal marks make equal results, however they were written. */
  public RemarkResult {
    price = price.stripTrailingZeros();
  }

  /** For instance {@code exits with 0 after an error (costs 0.5)}. */
  public Text inWords(Phrasebook book) {
    return price.signum() == 0
        ? description
        : Text.of("%s (costs %s)", book.say(description), Marks.show(price));
  }
}
