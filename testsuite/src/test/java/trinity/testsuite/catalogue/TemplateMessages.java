package trinity.testsuite.catalogue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the sentences that templates hold in a section {@code say}. */
final class TemplateMessages {
  private static final Pattern SENTENCE = Pattern.compile("\\{\\{#say}}(.*?)\\{\\{/say}}");

  private TemplateMessages() {}

  static List<SourceMessage> in(Path file, String text) {
    return SENTENCE.matcher(text).results().map(found -> SourceMessage.of(found.group(1))).toList();
  }
}
