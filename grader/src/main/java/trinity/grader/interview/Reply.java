package trinity.grader.interview;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trinity.grader.host.Crashes;
import trinity.grader.host.HostLanguage;
import trinity.grader.reference.RightAnswer;
import trinity.grader.run.Execution;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;

/**
 * An answer, less what says nothing of the program: colours, the file's name, memory addresses,
 * stack traces, and a copy of the program itself.
 *
 * @param failure the verdict for a crash, or for passing a limit
 * @param threw whether that crash is an exception that the team threw on purpose
 */
public record Reply(
    int exitCode, String out, String err, @Nullable Judgement failure, boolean threw) {
  public static final String FILE_NAME = "§";
  private static final Pattern ADDRESS = Pattern.compile("\\b0x[0-9a-fA-F]{6,}+\\b");

  public static final Judgement TOO_LONG =
      Judgement.of(Verdict.UNREAD, "the output is far longer than any right answer");

  /** No wording takes more than this, and so much for each character of the program. */
  private static final int ROOM = 500_000;

  private static final int ROOM_FOR_A_CHARACTER = 1_000;

  /** Reading such an answer could take minutes. */
  public static boolean isTooLong(Execution run, RightAnswer right) {
    long room =
        ROOM
            + (long) ROOM_FOR_A_CHARACTER * right.source().text().length()
            + 20L * right.printed().text().length();
    return run.answer().out().length() + run.answer().err().length() > room;
  }

  public static Reply of(Execution run, RightAnswer right, Crashes crashes) {
    Answer answer = run.answer();
    if (isTooLong(run, right)) {
      return new Reply(
          answer.exitCode(), "", "", requireNonNullElse(run.breach(), TOO_LONG), false);
    }
    Crashes.Crash crash = run.breach() == null ? crashes.find(answer, right.source().text()) : null;
    boolean fell = crash != null && crash.sort() != Crashes.Sort.ODD_EXIT_CODE;
    return new Reply(
        answer.exitCode(),
        clean(answer.out(), right),
        clean(answer.err(), right),
        fell ? Judgement.of(Verdict.CRASH, requireNonNull(crash).cause()) : run.breach(),
        crash != null && crash.sort() == Crashes.Sort.OWN_EXCEPTION);
  }

  private static String clean(String output, RightAnswer right) {
    String text = Texts.withoutColours(output);
    for (HostLanguage host : HostLanguage.all()) {
      text = host.withoutStackTraces(text);
    }
    String program = right.source().text();
    text = withoutEcho(text, program).replace(right.source().name(), FILE_NAME);
    return program.contains("0x") ? text : ADDRESS.matcher(text).replaceAll("0");
  }

  /** Only whole lines count, since a short program may be one token or one value. */
  private static String withoutEcho(String text, String program) {
    String copy = "\n" + program.stripTrailing() + "\n";
    int at = program.strip().contains(" ") ? ("\n" + text + "\n").indexOf(copy) : -1;
    return at < 0
        ? text
        : text.substring(0, at) + text.substring(Math.min(text.length(), at + copy.length() - 1));
  }

  public String both() {
    return new Answer(exitCode, out, err).both();
  }

  public Reply withOut(String other) {
    return new Reply(exitCode, other, err, failure, threw);
  }

  /** The stream that a team writes its listing to. */
  public String stream(boolean isStandardError) {
    return isStandardError ? err : out;
  }
}
