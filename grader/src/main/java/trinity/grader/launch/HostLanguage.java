package trinity.grader.launch;

import java.util.List;
import java.util.Map;

/** What the grader knows of one language in which teams write their compilers. */
public interface HostLanguage {
  List<HostLanguage> ALL = List.of(new Python(), new Ruby(), new Java(), new Haskell());

  /**
   * Regular expressions for the report of an uncaught exception, or of a source file that does not
   * compile. A match ends on the line of the cause.
   */
  List<String> crashReports();

  /** Regular expressions for the complaint that the file or class to run is missing or unusable. */
  List<String> startFailures();

  /** Whether a text reports an exception that the team's own code threw on purpose. */
  boolean reportsOwnException(String errors);

  /** The text less its stack traces, whose numbers are no places in the program under test. */
  String withoutStackTraces(String text);

  /** The Ubuntu package of each tool, by a regular expression for the tool's names. */
  Map<String, String> packages();
}
