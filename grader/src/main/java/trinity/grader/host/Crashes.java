package trinity.grader.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Texts;

/** Recognises a submission that fell over, or never started, from the way it ended. */
public final class Crashes {
  /** A shell adds the number of a signal to this. */
  private static final int SIGNALLED = 128;

  private static final int LAST_SIGNAL = 31;
  private static final int NOT_EXECUTABLE = 126;
  private static final int NOT_FOUND = 127;

  /** Of a long output only both ends are searched, which bounds the cost of any pattern. */
  private static final int SEARCHED = 1 << 16;

  private static final int LONGEST_CAUSE = 300;

  /** The folder of a submission's copy, in the sandbox and outside it. */
  private static final Pattern COPY =
      Pattern.compile("(?:/grading|/[^\\s'\"]*/team[0-9]+/run[0-9]+)/submission/");

  private static final Map<Integer, String> SIGNALS =
      Map.of(
          2, "SIGINT", 4, "SIGILL", 6, "SIGABRT", 8, "SIGFPE", 9, "SIGKILL", 11, "SIGSEGV", 13,
          "SIGPIPE", 15, "SIGTERM");

  private static final Set<Integer> FATAL_SIGNALS = Set.of(2, 4, 6, 7, 8, 9, 11, 15, 24, 25);

  /** What shells, Rust and Node.js print for a crash. The match ends on the cause's line. */
  private static final List<Sign> UNCAUGHT =
      compile(
          HostLanguage::crashReports,
          "Segmentation fault|\\(core dumped\\)",
          "^thread '[^']*+' .{0,20}panicked at (?:.{1,300}:\\n)?",
          "^ *+\\^++\\n\\n?\\w*Error\\b.*+(?=\\n    at )",
          "^Node\\.js v[0-9]+\\.");

  private static final List<Sign> NO_ENTRY_POINT =
      compile(
          HostLanguage::startFailures,
          "^\\S*sh: (?:[0-9]+: )?(?:cannot open|[Cc]an't open|can't cd to) ",
          "^(?:bwrap|setpriv): ");

  private record Sign(Pattern pattern, @Nullable HostLanguage host) {}

  private final List<Sign> signs;
  private final Set<String> haskellPrograms;

  /** What a crash may be instead, for a team that rejects programs so. */
  public enum Sort {
    SLIP,
    /** An exception that the team's own code threw on purpose. */
    OWN_EXCEPTION,
    /** An exit code that a shell gives a signal, but for one that no fault raises. */
    ODD_EXIT_CODE
  }

  /** The line that shows a crash, and its sort. */
  public record Crash(Text cause, Sort sort) {
    Crash(String line, Sort sort) {
      this(line.isEmpty() ? Text.of("an uncaught exception") : Text.verbatim(line), sort);
    }
  }

  /**
   * Makes the recogniser for one submission.
   *
   * @param extra the signs of a crash that the suite adds
   * @param haskellPrograms the names with which GHC would start a report of an uncaught exception
   */
  public Crashes(List<Pattern> extra, Set<String> haskellPrograms) {
    this.haskellPrograms = haskellPrograms;
    signs =
        Stream.concat(UNCAUGHT.stream(), extra.stream().map(pattern -> new Sign(pattern, null)))
            .toList();
  }

  /** Null if the run did not crash. Text that is {@code expected} too is no sign of a crash. */
  public @Nullable Crash find(Answer answer, String expected) {
    String notStarted = whyNotStarted(answer);
    if (notStarted != null) {
      return new Crash(notStarted, Sort.SLIP);
    }
    String text = searched(answer.err()) + "\n" + searched(answer.out());
    for (Sign sign : signs) {
      Matcher matcher = sign.pattern().matcher(text);
      if (matcher.find() && !sign.pattern().matcher(searched(expected)).find()) {
        String line = lineAt(text, matcher.end());

        String cause = sign.host() instanceof Ruby ruby ? ruby.causeIn(line) : line;
        return new Crash(cause.isBlank() ? line : cause, sortOf(sign.host(), text));
      }
    }
    String errors = "\n" + searched(answer.err());
    for (String name : answer.exitCode() == 1 ? haskellPrograms : Set.<String>of()) {
      int report = errors.indexOf("\n" + name + ": ");
      if (report >= 0) {
        return new Crash(lineAt(errors, report + 1), sortOf(new Haskell(), errors));
      }
    }
    int signal = answer.exitCode() - SIGNALLED;
    if (signal > 0 && signal <= LAST_SIGNAL) {
      return new Crash(
          SIGNALS.containsKey(signal)
              ? Text.of("killed by %s", SIGNALS.getOrDefault(signal, ""))
              : Text.of("killed by signal %s", signal),
          FATAL_SIGNALS.contains(signal) ? Sort.SLIP : Sort.ODD_EXIT_CODE);
    }
    return null;
  }

  private static Sort sortOf(@Nullable HostLanguage host, String text) {
    return host != null && host.reportsOwnException(text) ? Sort.OWN_EXCEPTION : Sort.SLIP;
  }

  /** Why the command itself did not start, or null if it did. */
  public static @Nullable String whyNotStarted(Answer answer) {
    if (answer.exitCode() == 0) {
      return null;
    }
    String text = searched(answer.both()).strip();
    if (answer.exitCode() == NOT_EXECUTABLE || answer.exitCode() == NOT_FOUND) {
      return text.isEmpty() ? null : lineAt(text, text.length());
    }
    for (Sign sign : NO_ENTRY_POINT) {
      Matcher matcher = sign.pattern().matcher(text);
      if (matcher.find()) {
        return lineAt(text, matcher.end());
      }
    }
    return null;
  }

  /** The ends are joined at whole lines, so that a long stack trace still reads as one. */
  private static String searched(String text) {
    if (text.length() <= SEARCHED) {
      return Texts.withoutColours(text);
    }
    int headEnd = text.lastIndexOf('\n', SEARCHED / 2);
    int tailStart = text.indexOf('\n', text.length() - SEARCHED / 2);
    return Texts.withoutColours(
        headEnd < 0 || tailStart < 0 || tailStart == text.length() - 1
            ? Texts.abridge(text, SEARCHED)
            : text.substring(0, headEnd) + text.substring(tailStart));
  }

  private static String lineAt(String text, int offset) {
    int start = text.lastIndexOf('\n', offset - 1) + 1;
    int end = text.indexOf('\n', offset);
    int cut = Math.min(end < 0 ? text.length() : end, start + LONGEST_CAUSE);
    return COPY.matcher(text.substring(start, Texts.boundary(text, cut))).replaceAll("").strip();
  }

  private static List<Sign> compile(Function<HostLanguage, List<String>> ofHost, String... others) {
    List<Sign> signs = new ArrayList<>();
    for (HostLanguage host : HostLanguage.all()) {
      ofHost
          .apply(host)
          .forEach(regex -> signs.add(new Sign(Pattern.compile(regex, Pattern.MULTILINE), host)));
    }
    Stream.of(others)
        .forEach(regex -> signs.add(new Sign(Pattern.compile(regex, Pattern.MULTILINE), null)));
    return signs;
  }
}
