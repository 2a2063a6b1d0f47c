package trinity.testsuite.catalogue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the sentences of the starters, under the keys that {@code MarkedSentences} asks for. */
final class TemplateMessages {
  private static final Pattern MARKED = Pattern.compile("⟦([^⟧]*)⟧");

  /** What a starter's sheet leaves to the student, as in {@code literal-todo: the escapes.}. */
  private static final Pattern WORK_LEFT = Pattern.compile("(?m)^[\\w-]+(?:-todo:|: TODO) (.*)$");

  private TemplateMessages() {}

  static List<SourceMessage> in(Path file, String text) {
    return (file.endsWith("starter.txt") ? WORK_LEFT : MARKED)
        .matcher(text)
        .results()
        .map(found -> found.group(1).replaceAll("\n *(?:(?:#|//|\\*) )?", " "))
        .map(sentence -> SourceMessage.of(sentence.replaceAll("«[^»]*»|⟨[^⟩]*⟩", "%s")))
        .toList();
  }
}
