package trinity.grader.marks;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.grader.files.ShownFile;

/**
 * One fault of one team.
 *
 * @param id the same for every team whose smallest program and symptom are the same
 * @param topic the one that pays for it, when scoring by faults
 * @param program the smallest that shows it
 * @param cases the names of those that it explains
 * @param marks what it takes
 * @param onlyPlaces whether its answers are right but for their lines and columns
 * @param hidden whether it comes from a hidden case, so that the team may not see it
 * @param expected the reference's answer to the program
 * @param files those that the program must write; null if there are none
 * @param result the team's answer to it
 */
public record Finding(
    @JsonProperty(required = true) String id,
    @JsonProperty(required = true) Text summary,
    @JsonProperty(required = true) String topic,
    @JsonProperty(required = true) String program,
    @JsonProperty(required = true) String input,
    @JsonProperty(required = true) List<String> cases,
    @JsonProperty(required = true) BigDecimal marks,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean onlyPlaces,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean hidden,
    @Nullable String expected,
    @Nullable List<ShownFile> files,
    @JsonProperty(required = true) CaseResult result,
    @Nullable Price decision) {

  /** Equal marks make equal results, however they were written. */
  public Finding {
    marks = marks.stripTrailingZeros();
  }

  Finding priced(BigDecimal taken, @Nullable Price price) {
    return new Finding(
        id,
        summary,
        topic,
        program,
        input,
        cases,
        taken,
        onlyPlaces,
        hidden,
        expected,
        files,
        result,
        price);
  }

  boolean takesOverHalfOf(BigDecimal most) {
    return marks.add(marks).compareTo(most) > 0;
  }

  /** What the team may read of it, as plain text. */
  public String account(Phrasebook book) {
    String heading = book.say(publicSummary()) + " (" + book.say(extent(true)) + ")";
    return hidden ? heading : heading + "\n" + program.stripTrailing().indent(2).stripTrailing();
  }

  /** The sentence that the team may read. */
  public Text publicSummary() {
    return hidden ? Text.of("a fault that only hidden cases show") : summary;
  }

  /** For instance {@code 3 cases, 1.5 marks}. */
  public Text extent(boolean isPriced) {
    Text count = Marks.cases(cases.size());
    return isPriced ? Text.join(", ", List.of(count, Marks.count(marks))) : count;
  }
}
