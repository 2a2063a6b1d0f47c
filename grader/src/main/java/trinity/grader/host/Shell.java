package trinity.grader.host;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes shell commands in which a team's file names stay text. */
public final class Shell {
  /** The folder of the private copy that gets what the grader's own builds make. */
  static final String OUTPUT = ".build";

  static final String MAKE_OUTPUT = "mkdir -p " + OUTPUT;

  private Shell() {}

  /** One word. A pair of braces is parted, or it would stand for the program. */
  public static String word(String text) {
    return text.matches("[\\w./:+,@%-]+")
        ? text
        : "'" + text.replace("'", "'\\''").replace("{}", "{''}") + "'";
  }

  /** A path as an argument that cannot be taken for an option. */
  public static String path(String path) {
    return word(path.matches("(?s)[-+@].*") ? "./" + path : path);
  }

  public static String paths(Collection<String> paths) {
    return paths.stream().map(Shell::path).collect(Collectors.joining(" "));
  }

  /** A command that runs in a folder, which is empty for the root. */
  public static String in(String folder, String command) {
    return folder.isEmpty() ? command : "cd " + path(folder) + " && " + command;
  }

  /** The steps that are not empty, each run if those before it succeed. */
  public static String steps(String... steps) {
    return Stream.of(steps).filter(step -> !step.isEmpty()).collect(Collectors.joining(" && "));
  }

  public static String steps(List<String> steps) {
    return steps(steps.toArray(String[]::new));
  }
}
