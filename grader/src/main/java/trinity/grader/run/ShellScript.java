package trinity.grader.run;

import java.time.Duration;

/** Turns a suite's command into a script for {@code sh}, whose first argument is the program. */
final class ShellScript {
  private static final String PLACEHOLDER = "{}";
  private static final int BLOCK = 512;

  private ShellScript() {}

  /**
   * The system's own limits back up the watchdog's: they hold between two of its looks, and after
   * the grader itself has been killed. The command runs in a subshell, since this shell is process
   * 1 of a sandbox, which signals do not reach.
   */
  static String of(String command, Limits limits, Duration timeout) {
    long processorSeconds = (timeout.toSeconds() + 2) * Runtime.getRuntime().availableProcessors();
    return ("( { ulimit -c 0; ulimit -f " + (limits.disk() / BLOCK + 1))
        + ("; ulimit -t " + processorSeconds + "; } 2>/dev/null; trinity_program=$1; shift; ")
        + (substitute(command) + "\n); exit $?");
  }

  /** Puts a variable for each {@code {}}, quoted so that it is one word wherever it stands. */
  static String substitute(String command) {
    StringBuilder script = new StringBuilder();
    char quote = ' ';
    int i = 0;
    while (i < command.length()) {
      char c = command.charAt(i);
      if (command.startsWith(PLACEHOLDER, i)) {
        String reopen = quote == ' ' ? "" : String.valueOf(quote);
        script.append(
            quote == '"' ? "${trinity_program}" : reopen + "\"$trinity_program\"" + reopen);
        i += PLACEHOLDER.length();
        continue;
      }
      int end = c == '\\' && quote != '\'' ? Math.min(i + 2, command.length()) : i + 1;
      script.append(command, i, end);
      i = end;
      if (c == '\'' || c == '"') {
        quote = quote == ' ' ? c : quote == c ? ' ' : quote;
      }
    }
    return script.toString();
  }
}
