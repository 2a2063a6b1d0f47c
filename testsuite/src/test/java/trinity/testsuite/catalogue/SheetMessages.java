package trinity.testsuite.catalogue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the topics that the generator's sheets of cases name, which feedback shows to students. */
final class SheetMessages {
  private static final Pattern SHEET_OF_CASES =
      Pattern.compile(".*/trinity/generator/[^/]+/(?:lex|parse|check|run|translate)\\.txt");

  /** A section is a topic if it says what its cases need. */
  private static final Pattern TOPIC =
      Pattern.compile("(?m)^\\[(.+)]\\R(?:[^\\[\\n].*\\R)*?needs:");

  private SheetMessages() {}

  static List<SourceMessage> in(Path file, String text) {
    if (!SHEET_OF_CASES.matcher(file.toString().replace('\\', '/')).matches()) {
      return List.of();
    }
    return TOPIC
        .matcher(text)
        .results()
        .map(found -> new SourceMessage("topic", found.group(1), ""))
        .toList();
  }
}
