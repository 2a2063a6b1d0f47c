package trinity.grader.report;

import java.util.Comparator;
import java.util.List;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.suite.Recipes.Recipe;

/** The commands that the grader found, as tables to paste into {@code suite.toml}. */
final class FoundCommands {
  private static final String HEADER =
      """
      # The commands that were found, for the submissions to which the suite gives none.
      # To keep or change one, paste its table into suite.toml, below the keys at the top and
      # above any other table that matches the name.
      """;

  private FoundCommands() {}

  static String of(List<SubmissionResult> teams) {
    StringBuilder toml = new StringBuilder(HEADER);
    // A table's name is a pattern, so one with `*` or `?` must follow the names that it matches.
    Comparator<SubmissionResult> order =
        Comparator.comparing(team -> team.name().replaceAll("[^*?]", "").length());
    for (SubmissionResult team : teams.stream().sorted(order).toList()) {
      Recipe found = team.found();
      if (found != null) {
        toml.append("\n[submissions.").append(quoted(team.name())).append("]\n");
        toml.append("build = ").append(quoted(found.build())).append('\n');
        toml.append("command = ").append(quoted(found.command())).append('\n');
      }
    }
    return toml.toString();
  }

  /** In single quotes where those spare a command its escapes. */
  private static String quoted(String text) {
    if (text.matches("[^'\\p{Cc}]*") && (text.contains("\"") || text.contains("\\"))) {
      return "'" + text + "'";
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        quoted.append("\\u%04X".formatted((int) c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
