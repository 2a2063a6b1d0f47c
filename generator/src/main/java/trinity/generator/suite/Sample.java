package trinity.generator.suite;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.generator.Constructs;
import trinity.generator.Profile;
import trinity.generator.Program;
import trinity.toolkit.Stage;

/**
 * One case of a generated suite.
 *
 * @param twin for a program that is rejected or aborts, the valid one that lacks only its mistake
 * @param isEssential whether a suite of the usual size must have it
 */
public record Sample(
    String topic, String name, Program program, @Nullable Sample twin, boolean isEssential) {
  /** Its path in the suite, less the extension. */
  public String path() {
    return topic + "/" + name;
  }

  public boolean isValid() {
    return twin == null;
  }

  /** An invalid case may have no tree, so it counts as its twin does. */
  Set<String> constructs(Profile profile, Stage stage) {
    String text = requireNonNullElse(twin, this).program().text();
    return Constructs.of(profile.read(text, stage == Stage.LEX ? Stage.LEX : Stage.PARSE));
  }
}
