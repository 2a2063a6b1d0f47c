package trinity.grader.host;

import java.io.IOException;
import java.util.List;

/** A file that may be where a team's compiler starts, and the ways to start it, best first. */
public record EntryPoint(String file, Kind kind, List<Start> starts, OtherVersions otherVersions) {
  public EntryPoint(String file, Kind kind, List<Start> starts) {
    this(file, kind, starts, List::of);
  }

  /** The starts with other installed versions of its tools, which are sought only if needed. */
  public interface OtherVersions {
    List<Start> starts() throws IOException, InterruptedException;
  }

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
