package trinity.grader.marks;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.grader.files.ShownFile;
import trinity.grader.reference.Fate;
import trinity.grader.suite.Case;
import trinity.grader.suite.Comparison;
import trinity.grader.verdict.Texts;

/**
 * A case, as {@code results.json} describes it. A very long program or input is abridged.
 *
 * @param expected the reference's answer, abridged; null if it is blank, or from an earlier release
 * @param files those that the program must write; null if there are none
 */
public record CaseInfo(
    @JsonProperty(required = true) String name,
    @Nullable String group,
    @JsonProperty(required = true) BigDecimal weight,
    @JsonProperty(required = true) boolean hidden,
    @JsonProperty(required = true) Comparison compare,
    @JsonProperty(required = true) Fate expect,
    @JsonProperty(required = true) String program,
    @JsonProperty(required = true) String input,
    @Nullable String expected,
    @Nullable List<ShownFile> files) {
  private static final int LONGEST_TEXT = 50_000;

  /** The topic of the cases that are in no folder. As a text, it has a label in each catalogue. */
  private static final String TOP_FOLDER = Text.inContext("topic", "cases").toString();

  /** The topic that it is marked in. */
  public String topic() {
    return topicOf(name, group);
  }

  /** A case's group, or else its folder. */
  public static String topicOf(String name, @Nullable String group) {
    String folder = name.contains("/") ? name.substring(0, name.lastIndexOf('/')) : TOP_FOLDER;
    return group != null ? group : folder;
  }

  public static CaseInfo of(Case source) {
    return new CaseInfo(
        source.name(),
        source.rules().group(),
        source.rules().weight().stripTrailingZeros(),
        source.rules().hidden(),
        source.rules().comparison(),
        source.expectation().fate(),
        Texts.abridge(source.program(), LONGEST_TEXT),
        Texts.abridge(source.input(), LONGEST_TEXT),
        Texts.shown(source.modelAnswer()),
        source.written().shown());
  }
}
