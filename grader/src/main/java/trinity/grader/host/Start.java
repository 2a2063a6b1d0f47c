package trinity.grader.host;

import java.util.List;
import java.util.function.UnaryOperator;
import trinity.core.text.Text;

/**
 * One way to start an entry point.
 *
 * @param build what must run once before; empty for nothing
 * @param command a shell command that lacks only its arguments
 * @param note what a teacher should know if it is chosen; empty for nothing
 */
public record Start(String build, String command, Text note) {
  public static final Start PLAIN = new Start("", "");

  public Start(String build, String command) {
    this(build, command, Text.EMPTY);
  }

  /** Uses what a team generated at home, for when that cannot be made again. */
  static Start withHandedIn(String build, String tool) {
    return new Start(
        build,
        "",
        Text.of(
            "What %s makes here does not work, so the generated files that were handed in are graded. They may be older than their grammar.",
            tool));
  }

  /** This one's command as the first words of another. */
  Start then(String rest) {
    return new Start(build, command + rest, note);
  }

  Start then(Start next) {
    return new Start(
        Shell.steps(build, next.build), command + next.command, Text.concat(note, next.note));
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
