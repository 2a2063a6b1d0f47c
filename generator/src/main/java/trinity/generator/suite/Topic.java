package trinity.generator.suite;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trinity.generator.Constructs;
import trinity.generator.Profile;
import trinity.generator.Sheet;
import trinity.toolkit.Stage;

/**
 * A folder of a suite, which is a section of the stage's sheet.
 *
 * @param needs the {@link Constructs} that its cases cannot do without; all others are incidental
 */
record Topic(String name, Set<String> needs) {
  /** The key under which a section lists its needs. Before any section, it speaks for all. */
  static final String NEEDS = "needs";

  /** The topic of the errors that an earlier stage finds. */
  static final String EARLIER_ERRORS = "earlier-errors";

  static final String RANDOM = "random";
  static final int FEWEST_CASES = 6;

  /** The topics of a stage, in the order in which one builds it. */
  static List<Topic> all(Profile profile, Stage stage) {
    List<Sheet.Entry> lists =
        Sheet.of(profile.language(), stage.toString()).entries().stream()
            .filter(entry -> entry.key().equals(NEEDS))
            .toList();
    String common = lists.get(0).value();
    return lists.stream()
        .skip(1)
        .map(
            entry ->
                new Topic(
                    entry.section(),
                    Stream.of((common + " " + entry.value()).split("\\s+", -1))
                        .collect(Collectors.toUnmodifiableSet())))
        .toList();
  }
}
