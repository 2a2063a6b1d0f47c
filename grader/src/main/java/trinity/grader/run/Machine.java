package trinity.grader.run;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.grader.io.Folders;

/** The grader's own surroundings, as its environment variables describe them. */
public record Machine(Map<String, String> variables) {
  /**
   * What tells a toolchain where its parts are. The rest may hold a CI's tokens, and stays here.
   */
  private static final Pattern PASSED_ON =
      Pattern.compile(
          "JAVA_HOME|PYTHONUSERBASE|(?:PYENV|RBENV)_VERSION|" + Libraries.VARIABLES.pattern());

  /** The folders of {@code PATH}. A relative one would mean something else in each submission. */
  List<Path> searchPath() {
    return Stream.of(variables.getOrDefault("PATH", "/usr/bin:/bin").split(File.pathSeparator))
        .filter(entry -> entry.startsWith("/"))
        .map(entry -> Path.of(entry).normalize())
        .distinct()
        .toList();
  }

  @Nullable Path find(String command) {
    return searchPath().stream()
        .map(folder -> folder.resolve(command))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst()
        .orElse(null);
  }

  /** The home folder by the environment, and by the account: under sudo they differ. */
  List<Path> homes() {
    return Stream.of(variables.getOrDefault("HOME", ""), System.getProperty("user.home"))
        .filter(home -> home.startsWith("/") && home.length() > 1)
        .map(home -> Folders.real(Path.of(home)))
        .distinct()
        .toList();
  }

  /** The variables that every command starts with. */
  Map<String, String> passedOn() {
    Map<String, String> passed = new TreeMap<>(variables);
    passed.keySet().removeIf(name -> !PASSED_ON.matcher(name).matches());
    passed.put(
        "PATH",
        String.join(File.pathSeparator, searchPath().stream().map(Path::toString).toList()));
    // Marks must not depend on the language of whoever grades.
    passed.put("LC_ALL", isMac() ? "en_US.UTF-8" : "C.UTF-8");
    // A command's home is private, which would hide what `pip install --user` put in the real one.
    if (!isMac()) {
      homes().stream()
          .findFirst()
          .ifPresent(home -> passed.putIfAbsent("PYTHONUSERBASE", home + "/.local"));
    }
    return passed;
  }

  private static boolean isMac() {
    return System.getProperty("os.name").startsWith("Mac");
  }
}
