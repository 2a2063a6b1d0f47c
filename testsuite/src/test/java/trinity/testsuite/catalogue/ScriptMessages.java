package trinity.testsuite.catalogue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the sentences that the pages' scripts give to {@code say}. */
final class ScriptMessages {
  private static final Pattern SENTENCE = Pattern.compile("\\bsay\\(\\s*\"([^\"]*)\"");

  private ScriptMessages() {}

  static List<SourceMessage> in(Path file, String text) {
    return SENTENCE.matcher(text).results().map(found -> SourceMessage.of(found.group(1))).toList();
  }
}
