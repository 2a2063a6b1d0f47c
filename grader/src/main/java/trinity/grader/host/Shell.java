package trinity.grader.host;

import java.util.ArrayList;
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

  /** The words that put folders of the submission at the front of a search path. */
  static String export(String variable, List<String> folders) {
    String own =
        folders.stream()
            .map(each -> "\"$PWD\"/" + word(each.isEmpty() ? "." : each))
            .collect(Collectors.joining(":"));
    return "export %1$s=%2$s\"${%1$s:+:$%1$s}\"; ".formatted(variable, own);
  }

  /** The step that writes a text to a file. */
  static String write(String file, String text) {
    return "printf '%s\\n' "
        + text.lines().map(Shell::word).collect(Collectors.joining(" "))
        + " > "
        + path(file);
  }

  /**
   * The steps that link files to the names that they are loaded by. {@code Lexer.py} answers to
   * {@code lexer.py} on macOS and Windows, and {@code trinity.py} may have been renamed {@code
   * trinity} at the last moment.
   */
  static String linksToMisnamed(Sources sources, List<String> files, List<String> wanted) {
    List<String> steps = new ArrayList<>();
    for (String name : wanted) {
      files.stream()
          .filter(file -> Sources.stem(file).equalsIgnoreCase(Sources.stem(name)))
          .filter(file -> !sources.all().contains(Sources.beside(file, name)))
          .forEach(
              file ->
                  steps.add(
                      "{ [ -e %2$s ] || ln -s %1$s %2$s; }"
                          .formatted(path(Sources.name(file)), path(Sources.beside(file, name)))));
    }
    return steps(steps);
  }

  /** The steps that are not empty, each run if those before it succeed. */
  public static String steps(String... steps) {
    return Stream.of(steps).filter(step -> !step.isEmpty()).collect(Collectors.joining(" && "));
  }

  public static String steps(List<String> steps) {
    return steps(steps.toArray(String[]::new));
  }
}
