package trinity.generator.suite;

import java.util.Set;
import trinity.generator.Profile;
import trinity.generator.Reading;
import trinity.toolkit.Stage;

/**
 * What an assignment does not ask for.
 *
 * @param names of topics, spellings of tokens, and kinds of node
 */
record Omissions(Profile profile, Stage stage, Set<String> names) {
  /** Whether a program holds none of the constructs. */
  boolean allow(String text) {
    if (profile.isUntested(text, stage)) {
      return false;
    } else if (names.isEmpty()) {
      return true;
    }
    Reading reading = profile.read(text, stage == Stage.LEX ? Stage.LEX : Stage.PARSE);
    return reading.tokens().stream()
            .noneMatch(token -> !token.kind().role().variesInText() && names.contains(token.text()))
        && reading.nodes().stream().noneMatch(node -> names.contains(node.kind()));
  }

  boolean allow(Sample sample) {
    Sample twin = sample.twin();
    return !names.contains(sample.topic())
        && allow(sample.program().text())
        && (twin == null || allow(twin));
  }
}
