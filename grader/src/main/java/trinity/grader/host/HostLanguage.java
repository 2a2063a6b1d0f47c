package trinity.grader.host;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the grader knows of one language in which teams write their compilers. */
public interface HostLanguage {
  static List<HostLanguage> all() {
    return List.of(new Python(), new Ruby(), new Java(), new Haskell(), new C());
  }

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

  /** The Ubuntu packages that build and run any submission in the language. */
  List<String> usualPackages();

  /** The files in the language that a submission may start from. */
  List<EntryPoint> entryPoints(Sources sources, Tools tools)
      throws IOException, InterruptedException;

  /** The missing library, or the compiler's first error, that some output shows. */
  @Nullable Diagnosis diagnose(String output);

  /** Names every library that a submission lacks, given those that stopped it first. */
  Diagnosis allMissing(List<String> reported, Sources sources, Tools tools)
      throws IOException, InterruptedException;

  /** The generated files that were handed in and can be made again here. They may be stale. */
  List<String> generated(Sources sources, Tools tools) throws IOException, InterruptedException;

  /** What may go before a team's own script, so that the sources that it calls can run. */
  List<Start> supportsForScripts(Sources sources, Tools tools)
      throws IOException, InterruptedException;

  /** Whether a submission has sources in the language that must be compiled. */
  default boolean compiles(Sources sources) {
    return false;
  }

  /** The command that deletes what the team's own compiler left; empty if there is nothing. */
  default String clearing(Sources sources) {
    return "";
  }
}
