package trinity.grader.verdict;

import java.util.List;

/** What a submission did with a case, when it ended by itself. Line ends are LF. */
public record Answer(int exitCode, String out, String err) {
  /** Standard output and then standard error, which starts on a line of its own. */
  public String both() {
    return streamsAreApart() ? out + err : out + "\n" + err;
  }

  private boolean streamsAreApart() {
    return out.isEmpty() || err.isEmpty() || out.endsWith("\n");
  }

  /** The texts that may be meant as the answer, since diagnostics can go to either stream. */
  public List<String> readings(boolean isValidProgram) {
    if (isValidProgram || err.isBlank()) {
      return List.of(out);
    }
    return streamsAreApart() ? List.of(both(), out) : List.of(both(), out + err, out);
  }

  public Answer withoutColours() {
    return new Answer(exitCode, Texts.withoutColours(out), Texts.withoutColours(err));
  }
}
