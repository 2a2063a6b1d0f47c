package trinity.grader.run;

import java.util.ArrayDeque;
import java.util.Deque;

/** Turns a suite's command into a script for {@code sh}, whose first argument is the program. */
final class ShellScript {
  private static final String PLACEHOLDER = "{}";

  /** This form is one word both inside double quotes and outside them. */
  private static final String PROGRAM = "${trinity_program+\"$trinity_program\"}";

  private static final int BLOCK = 512;

  private ShellScript() {}

  /**
   * The system's own limits back up the watchdog's: they hold between two of its looks, and after
   * the grader itself has been killed. The command runs in a subshell, since this shell is process
   * 1 of a sandbox, which signals do not reach.
   */
  static String of(Runner.Task task) {
    long processorSeconds =
        (task.timeout().toSeconds() + 2) * Runtime.getRuntime().availableProcessors();
    // A build has no program, and may need its own braces, as `find -exec` does.
    String command = task.fileName().isEmpty() ? task.command() : substitute(task.command());
    return ("( { ulimit -c 0; ulimit -f " + (task.limits().disk() / BLOCK + 1))
        + ("; ulimit -t " + processorSeconds + "; } 2>/dev/null; trinity_program=$1; shift; ")
        + (command + "\n); exit $?");
  }

  /** Puts the program for each {@code {}}, as one word wherever it stands. */
  private static String substitute(String command) {
    StringBuilder script = new StringBuilder();
    char quote = ' ';
    // Quoting starts afresh inside parentheses, as in "$(cat '{}')".
    Deque<Character> outerQuotes = new ArrayDeque<>();
    int i = 0;
    while (i < command.length()) {
      char c = command.charAt(i);
      if (command.startsWith(PLACEHOLDER, i)) {
        script.append(quote == '\'' ? "'" + PROGRAM + "'" : PROGRAM);
        i += PLACEHOLDER.length();
        continue;
      }
      boolean opens = quote == ' ' ? c == '(' : quote == '"' && command.startsWith("$(", i);
      boolean takesNext = (c == '\\' && quote != '\'') || (opens && c == '$');
      int end = Math.min(i + (takesNext ? 2 : 1), command.length());
      script.append(command, i, end);
      i = end;
      if (opens) {
        outerQuotes.push(quote);
        quote = ' ';
      } else if (c == ')' && quote == ' ' && !outerQuotes.isEmpty()) {
        quote = outerQuotes.pop();
      } else if (c == '\'' || c == '"') {
        quote = quote == ' ' ? c : quote == c ? ' ' : quote;
      }
    }
    return script.toString();
  }
}
