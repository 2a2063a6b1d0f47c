package trinity.generator.suite;

import org.jspecify.annotations.Nullable;
import trinity.generator.Program;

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
}
