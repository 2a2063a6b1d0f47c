package trinity.grader.compare;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

  /**
   * What run-time systems print for an uncaught exception, and interpreters for a source file that
   * they cannot compile. The match ends on the cause's line.
   */
  private static final List<Pattern> UNCAUGHT =
      compile(
          // Python
          "Traceback \\(most recent call last\\):$(?:\\n[ \\t].*+){0,500}+\\n?",
          "^  File \".*\", line [0-9]+$(?:\\n .*+){0,3}+\\n(?:Syntax|Indentation|Tab)Error: ",
          "^SyntaxError: (?:Non-UTF-8 code starting with|encoding problem: )",
          "^Fatal Python error: ",
          // Ruby
          "^(?!\\s).{1,300}?:[0-9]+:in [`'].{1,200}?': (?!warning: )",
          "\\.rb:[0-9]+: (?!warning: )",
          // Java
          "Exception in thread \"",
          "^# A fatal error has been detected by the Java Runtime",
          "\\.java:[0-9]+: error: ",
          // Haskell
          "\\.l?hs:[-0-9:,()]++ error:",
          "(?=\\n(?:CallStack \\(from HasCallStack\\)|HasCallStack backtrace):)",
          "^[^\\s:]++: (?:Prelude\\.|Data\\.|Map\\.!|Maybe\\.fromJust|Ix\\{|\\(Array\\.!\\)|Enum\\.)",
          "^[^\\s:]++: (?:Uncaught exception |user error \\(|<<loop>>|Error in array index)",
          "^[^\\s:]++: .*(?:Non-exhaustive (?:patterns|guards)|No match in record selector)",
          "^[^\\s:]++: .*: (?:hGet|hPut|hWait|openFile|withFile|commitBuffer)\\w*: ",
          // GHC starts these with the name of the executable, where a student's own say "error".
          "^(?!\\S*(?i:err|abort|fatal|exception))[^\\s:]++: "
              + "(?:divide by zero|arithmetic overflow|Negative exponent|stack overflow"
              + "|Ratio has zero denominator|Heap exhausted;|internal error: .*)$",
          // A shell whose child was killed, Rust and Node.js
          "Segmentation fault|\\(core dumped\\)",
          "^thread '[^']*+' .{0,20}panicked at ",
          "^ *+\\^++\\n\\n?\\w*Error\\b.*+(?=\\n    at )",
          "^Node\\.js v[0-9]+\\.");

  /**
   * What interpreters say when the file or class that they were given is missing or unusable. The
   * match ends on the cause's line.
   */
  private static final List<Pattern> NO_ENTRY_POINT =
      compile(
          "^\\S{0,200}python[\\w.]{0,9}: (?:can't open file|can't find '__main__'|No module named)",
          "^\\S{0,200}ruby[\\w.]{0,9}: No such file or directory -- ",
          "^Error: (?:Could not find or load main class|Unable to access jarfile)",
          "^Error: (?:Invalid or corrupt jarfile|Main method (?:not found|is not|must return))",
          "^Error: (?:LinkageError occurred while loading|Unable to initialize) main class.*+\\n?",
          "^Error occurred during initialization of (?:VM|boot layer)\\n?",
          "^Error: Could not create the Java Virtual Machine",
          "^no main manifest attribute",
          "^\\S*sh: (?:[0-9]+: )?(?:cannot open|[Cc]an't open|can't cd to) ",
          "^<no location info>: error: can't find file",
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

  private static List<Pattern> compile(String... regexes) {
    return Stream.of(regexes).map(regex -> Pattern.compile(regex, Pattern.MULTILINE)).toList();
  }
}
