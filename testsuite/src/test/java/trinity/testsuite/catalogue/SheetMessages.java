package trinity.testsuite.catalogue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the sentences that data files hold. */
final class SheetMessages {
  private static final Pattern SENTENCE = Pattern.compile("(?m)^say: (.*)$");

  private SheetMessages() {}

  static List<SourceMessage> in(Path file, String text) {
    return SENTENCE.matcher(text).results().map(found -> SourceMessage.of(found.group(1))).toList();
  }
}
