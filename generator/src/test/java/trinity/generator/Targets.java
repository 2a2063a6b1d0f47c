package trinity.generator;

import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import trinity.generator.suite.SuiteMaker;
import trinity.toolkit.Language;

/** The arguments of a test that holds for every suite. */
public final class Targets {
  public static final String ALL = "trinity.generator.Targets#all";

  private Targets() {}

  static Stream<Arguments> all() {
    return Stream.of(Language.values())
        .flatMap(
            language ->
                SuiteMaker.stages(language).stream().map(stage -> Arguments.of(language, stage)));
  }
}
