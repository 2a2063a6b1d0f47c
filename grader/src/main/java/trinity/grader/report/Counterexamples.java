package trinity.grader.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The small programs on which a submission fails, one for each cause.
 *
 * @param tried how many programs it was given, those of shrinking included
 * @param unread to how many its answer could not be read, which proves nothing
 */
public record Counterexamples(
    int tried, int unread, @JsonProperty(required = true) List<Found> found) {
  /**
   * One program, with both answers.
   *
   * @param expected the reference's answer, abridged
   */
  public record Found(
      @JsonProperty(required = true) CaseInfo question,
      @JsonProperty(required = true) String expected,
      @JsonProperty(required = true) CaseResult result) {}

  /** The part of a feedback page that shows them. */
  static Html section(@Nullable Counterexamples all) {
    if (all == null || all.found().isEmpty()) {
      return Html.NOTHING;
    }
    return Html.of(
        "<h2>The smallest programs that fail</h2><p class=\"quiet\">They carry no marks.</p>{}<h2>The cases</h2>",
        Html.join(all.found().stream().map(Counterexamples::entry)));
  }

  private static Html entry(Found each) {
    return Html.of(
        "<details open><summary>{} <b>{}</b></summary>{}{}{}</details>\n",
        Panels.badge(each.result().verdict()),
        each.question().name(),
        Panels.question(each.question()),
        Panels.output("The reference's answer", each.expected()),
        Panels.outcome(each.result()));
  }
}
