package trinity.grader.interview;

import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.grader.host.Crashes;
import trinity.grader.host.HostLanguage;
import trinity.grader.reference.RightAnswer;
import trinity.grader.run.Execution;
import trinity.grader.suite.Corrections;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;

/**
 * An answer, less what says nothing of the program: colours, the file's name, addresses in memory,
 * stack traces, debugging lines, and a copy of the program itself.
 *
 * @param failure the verdict for a crash, or for passing a limit
 * @param threw whether that crash is an exception that the team threw on purpose
 * @param hadExtraLines whether it had debugging lines or a copy of the program
 */
public record Reply(
    int exitCode,
    String out,
    String err,
    @Nullable Judgement failure,
    boolean threw,
    boolean hadExtraLines) {
  static final String FILE_NAME = "§";

  /** What stands for an address in memory. */
  static final String SOME_ADDRESS = "¤";

  /**
   * Such as {@code 0x7f3a9c2b1d40}, Java's {@code Lexer@6d06d69c}, and {@code 0x7f3 ...}, which
   * PLY's trace cuts short. They differ from run to run, and a mark must not.
   */
  private static final Pattern ADDRESS =
      Pattern.compile(
          "\\b0x\\p{XDigit}{6,}+\\b"
              + "|(?<=\\w@)\\p{XDigit}{6,8}+\\b"
              + "|\\b0x\\p{XDigit}++(?= ?(?:\\.\\.\\.|…))");

  private static final Pattern DEBUGGING = Pattern.compile("(?i)\\W{0,3}(?:debug|dbg|trace)\\b");

  /** No wording takes more than this, and so much for each character of the program. */
  private static final int ROOM = 500_000;

  private static final int ROOM_FOR_A_CHARACTER = 1_000;
  private static final int ROOM_FOR_A_PRINTED_CHARACTER = 20;
  private static final int LONGEST_QUOTE = 120;

  /** The verdict for a run that leaves nothing to read; null if it does leave something. */
  public static @Nullable Judgement unreadable(Execution run, RightAnswer right) {
    return unreadable(run, right.source().text(), right.printed().text());
  }

  /** Takes the program, and what it prints. */
  public static @Nullable Judgement unreadable(Execution run, String program, String printed) {
    long room =
        ROOM
            + (long) ROOM_FOR_A_CHARACTER * program.length()
            + (long) ROOM_FOR_A_PRINTED_CHARACTER * printed.length();
    boolean isTooLong = run.answer().out().length() + run.answer().err().length() > room;
    return run.breach() == null && isTooLong
        ? Judgement.of(Verdict.UNREAD, Text.of("the output is far longer than any right answer"))
        : run.breach();
  }

  static Reply of(Execution run, RightAnswer right, Crashes crashes, Corrections corrections) {
    Answer answer = run.answer();
    Judgement unreadable = unreadable(run, right);
    if (unreadable != null) {
      return new Reply(answer.exitCode(), "", "", unreadable, false, false);
    }
    Crashes.Crash crash = crashes.find(answer, right.source().text());
    Judgement failure = failureOf(crash);
    String out = plain(answer.out(), right, corrections);
    String err = plain(answer.err(), right, corrections);
    String ownOut = withoutExtraLines(out, right);
    return new Reply(
        answer.exitCode(),
        ownOut,
        withoutExtraLines(err, right),
        failure,
        crash != null && crash.sort() == Crashes.Sort.OWN_EXCEPTION,
        ownOut.length() < out.length() && right.failed() == null);
  }

  /**
   * The verdict for a crash; null for none, or for an odd exit code, which may mean a rejection.
   */
  public static @Nullable Judgement failureOf(Crashes.@Nullable Crash crash) {
    return crash == null || crash.sort() == Crashes.Sort.ODD_EXIT_CODE
        ? null
        : Judgement.of(Verdict.CRASH, crash.cause());
  }

  /** An output less colours, stack traces, and the lines that the staff say to ignore. */
  public static String withoutNoise(String output, Corrections corrections) {
    String text = without(Texts.withoutColours(output), corrections::ignores);
    for (HostLanguage host : HostLanguage.all()) {
      text = host.withoutStackTraces(text);
    }
    return text;
  }

  private static String plain(String output, RightAnswer right, Corrections corrections) {
    String text = withoutNoise(output, corrections).replace(right.source().name(), FILE_NAME);
    return right.source().text().contains("0x")
        ? text
        : ADDRESS.matcher(text).replaceAll(SOME_ADDRESS);
  }

  private static String withoutExtraLines(String text, RightAnswer right) {
    Set<String> quoted = right.words();
    return SourceCopy.removeFrom(
        without(
            text,
            line -> {
              Matcher label = DEBUGGING.matcher(line.stripLeading());
              return label.lookingAt() && !quoted.containsAll(Texts.wordsOf(label.group()));
            }),
        right);
  }

  private static String without(String text, Predicate<String> isDropped) {
    return Stream.of(text.split("\n", -1))
        .filter(isDropped.negate())
        .collect(Collectors.joining("\n"));
  }

  /** A part of an answer, on one line and between backquotes. */
  public static String quote(String text) {
    String line = text.strip().replaceAll("\\s+", " ");
    return line.codePointCount(0, line.length()) <= LONGEST_QUOTE
        ? "`" + line + "`"
        : "`" + line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE)) + "...`";
  }

  /** Whether the run was stopped for passing a limit. */
  public boolean wasStopped() {
    return failure != null && failure.verdict() != Verdict.CRASH;
  }

  public String both() {
    return new Answer(exitCode, out, err).both();
  }

  /** The stream that a team writes its listing to. */
  public String stream(boolean isStandardError) {
    return isStandardError ? err : out;
  }

  public Reply withStream(boolean isStandardError, String text) {
    return new Reply(
        exitCode,
        isStandardError ? out : text,
        isStandardError ? text : err,
        failure,
        threw,
        hadExtraLines);
  }
}
