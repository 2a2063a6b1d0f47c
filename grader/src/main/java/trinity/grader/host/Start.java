package trinity.grader.host;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One way to start an entry point.
 *
 * @param build what must run once before; empty for nothing
 * @param command a shell command that lacks only its arguments
 */
public record Start(String build, String command) {
  public static final Start PLAIN = new Start("", "");

  /** This one's command as the first words of another. */
  Start then(String rest) {
    return new Start(build, command + rest);
  }

  /**
   * The ways to go on with a file, given the command for a path to it: from the root, and from its
   * own folder, where a team may expect to be.
   */
  public List<Start> thenFile(String file, UnaryOperator<String> commandFor) {
    Start fromRoot = then(commandFor.apply(file));
    String folder = Sources.folder(file);
    return folder.isEmpty()
        ? List.of(fromRoot)
        : List.of(fromRoot, then(Shell.in(folder, commandFor.apply(Sources.name(file)))));
  }
}
