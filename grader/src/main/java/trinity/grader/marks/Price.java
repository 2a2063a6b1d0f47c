package trinity.grader.marks;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.List;
import trinity.core.text.Text;
import trinity.grader.suite.Table;

/** What the staff charge for a finding or a repair, and why. */
public record Price(
    @JsonProperty(required = true) BigDecimal costs,
    @JsonProperty(required = true) String comment) {
  /** Equal marks make equal results, however they were written. */
  public Price {
    costs = costs.stripTrailingZeros();
  }

  /** Reads the keys {@code costs} and {@code comment}. */
  public static Price read(Table table) {
    table.allowing(List.of("costs", "comment"));
    String comment = requireNonNullElse(table.text("comment"), "").strip();
    if (!table.has("costs") || comment.isEmpty()) {
      throw table.mistake(
          table.has("costs") ? "comment" : "costs", "is missing: say what it costs, and why");
    }
    return new Price(table.number("costs", BigDecimal.ZERO), comment);
  }

  /** For instance {@code costs 2: columns count from 0}. */
  public Text inWords() {
    return costs.signum() == 0
        ? Text.of("costs nothing: %s", comment)
        : Text.of("costs %s: %s", Marks.show(costs), comment);
  }

  @Override
  public String toString() {
    return inWords().toString();
  }
}
