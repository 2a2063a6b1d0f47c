package trinity.grader.host;

import java.util.List;

/** A file that may be where a team's compiler starts, and the ways to start it, best first. */
public record EntryPoint(String file, Kind kind, List<Start> starts) {
  /** What a file's content says about it. */
  public enum Kind {
    /** A script that starts another program, whose failure says more than its own. */
    WRAPPER,
    /** A compiled program. */
    BINARY,
    /** A source file with a main program. */
    PROGRAM,
    /** It shows no sign of reading arguments or input, but may call what does. */
    MODULE
  }
}
