package trinity.testsuite.catalogue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the sentences of the explorer's page: those that its scripts give to {@code say.js}, and
 * those in double brackets in its markup. The grader's pages are for staff, and have none.
 */
final class ScriptMessages {
  private static final String FOLDER = "explorer/src/main/web/";
  private static final Pattern IN_MARKUP = Pattern.compile("\\[\\[([^\\]]+)]]");
  private static final Pattern CALL = Pattern.compile("(?<!function )\\bsay(In|Count|With|)\\(");

  /** A whole argument. The page finds its sentences by their quotes, so none may have an escape. */
  private static final String LITERAL = "\\s*\"([^\"\\\\]+)\"\\s*[,)]";

  private static final String AMOUNT = "[^\",]+,";

  private ScriptMessages() {}

  static List<SourceMessage> in(Path file, String text) {
    String name = file.toString().replace('\\', '/');
    if (!name.contains(FOLDER)) {
      return List.of();
    } else if (name.endsWith(".html")) {
      return IN_MARKUP
          .matcher(text)
          .results()
          .map(found -> SourceMessage.of(found.group(1).replaceAll("\\s+", " ")))
          .toList();
    }
    return CALL.matcher(text).results().map(call -> messageOf(call, text)).toList();
  }

  private static SourceMessage messageOf(MatchResult call, String script) {
    return switch (call.group(1)) {
      case "In" -> {
        MatchResult given = arguments(call, script, LITERAL + LITERAL);
        yield new SourceMessage(given.group(1), given.group(2), "");
      }
      case "Count" -> {
        MatchResult given = arguments(call, script, AMOUNT + LITERAL + LITERAL);
        yield new SourceMessage("", given.group(1), given.group(2));
      }
      default -> SourceMessage.of(arguments(call, script, LITERAL).group(1));
    };
  }

  private static MatchResult arguments(MatchResult call, String script, String form) {
    Matcher given = Pattern.compile(form).matcher(script).region(call.end(), script.length());
    if (!given.lookingAt()) {
      String line = script.substring(call.start()).lines().findFirst().orElseThrow();
      throw new IllegalArgumentException(
          "a sentence must be one literal in double quotes, with no escape, unlike " + line);
    }
    return given;
  }
}
