package trinity.grader.judge;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.grader.launch.HostLanguage;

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

  private static final Map<Integer, String> SIGNALS =
      Map.of(
          2, "SIGINT", 4, "SIGILL", 6, "SIGABRT", 8, "SIGFPE", 9, "SIGKILL", 11, "SIGSEGV", 13,
          "SIGPIPE", 15, "SIGTERM");

  /** What shells, Rust and Node.js print for a crash. The match ends on the cause's line. */
  private static final List<Pattern> UNCAUGHT =
      compile(
          HostLanguage::crashReports,
          "Segmentation fault|\\(core dumped\\)",
          "^thread '[^']*+' .{0,20}panicked at ",
          "^ *+\\^++\\n\\n?\\w*Error\\b.*+(?=\\n    at )",
          "^Node\\.js v[0-9]+\\.");

  private static final List<Pattern> NO_ENTRY_POINT =
      compile(
          HostLanguage::startFailures,
          "^\\S*sh: (?:[0-9]+: )?(?:cannot open|[Cc]an't open|can't cd to) ",
          "^(?:bwrap|setpriv): ");

  private final List<Pattern> patterns;
  private final Set<String> haskellPrograms;

  Crashes(List<Pattern> extra, Set<String> haskellPrograms) {
    this.haskellPrograms = haskellPrograms;
    patterns = Stream.concat(UNCAUGHT.stream(), extra.stream()).toList();
  }

  /** Why a run counts as a crash, or null. Text that the golden file has too is no sign of one. */
  @Nullable String causeOf(Answer answer, String golden) {
    String notStarted = whyNotStarted(answer);
    if (notStarted != null) {
      return notStarted;
    }
    String text = searched(answer.err()) + "\n" + searched(answer.out());
    for (Pattern pattern : patterns) {
      Matcher matcher = pattern.matcher(text);
      if (matcher.find() && !pattern.matcher(searched(golden)).find()) {
        return lineAt(text, matcher.end());
      }
    }
    String errors = "\n" + searched(answer.err());
    for (String name : answer.exitCode() == 1 ? haskellPrograms : Set.<String>of()) {
      int report = errors.indexOf("\n" + name + ": ");
      if (report >= 0) {
        return lineAt(errors, report + 1);
      }
    }
    int signal = answer.exitCode() - SIGNALLED;
    if (signal > 0 && signal <= LAST_SIGNAL) {
      return "killed by " + SIGNALS.getOrDefault(signal, "signal " + signal);
    }
    return null;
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
    for (Pattern pattern : NO_ENTRY_POINT) {
      Matcher matcher = pattern.matcher(text);
      if (matcher.find()) {
        return lineAt(text, matcher.end());
      }
    }
    return null;
  }

  private static String searched(String text) {
    return Texts.withoutColours(Texts.abridge(text, SEARCHED));
  }

  private static String lineAt(String text, int offset) {
    int start = text.lastIndexOf('\n', offset - 1) + 1;
    int end = text.indexOf('\n', offset);
    int cut = Math.min(end < 0 ? text.length() : end, start + LONGEST_CAUSE);
    String line = text.substring(start, Texts.boundary(text, cut)).strip();
    return line.isEmpty() ? "an uncaught exception" : line;
  }

  private static List<Pattern> compile(
      Function<HostLanguage, List<String>> ofHost, String... others) {
    return Stream.concat(
            HostLanguage.ALL.stream().map(ofHost).flatMap(List::stream), Stream.of(others))
        .map(regex -> Pattern.compile(regex, Pattern.MULTILINE))
        .toList();
  }
}
