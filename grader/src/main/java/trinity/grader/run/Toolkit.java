package trinity.grader.run;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.grader.io.Folders;

/**
 * One copy of Trinity itself, installed or checked out. It holds every answer, so a submission that
 * could see it would need only {@code exec trinity "$1"}.
 *
 * @param top the prefix of an installation, or the root of a checkout
 */
record Toolkit(Path top) {
  private static final List<String> LAUNCHERS = List.of("trinity", "gcl", "lanscii", "vecti");
  private static final String INSTALLED_JAR = "lib/trinity/trinity.jar";
  private static final String BUILT_JAR = "target/app/trinity.jar";

  /**
   * Where a shell takes a word for a command. Teams call their own programs {@code trinity} too.
   */
  private static final Pattern CALL =
      Pattern.compile(
          "(?:^|[;&|(`\\n]|\\b(?:exec|env|command|then|do|-c|timeout \\w+) )[ '\"]*+(?:\\w++=\\S*+ ++){0,9}"
              + ("(?:" + String.join("|", LAUNCHERS) + ")(?![\\w./=-])"));

  private static final Pattern ABSOLUTE =
      Pattern.compile("'/[^'\\x00]*+'|\"/[^\"\\x00]*+\"|(?<![\\w.}])/[^\\s:;&|()'\"\\x00]++");

  /** The one that is running, and any that a sandbox with these folders in it would show. */
  static List<Toolkit> all(Machine machine, List<Path> shown) {
    List<Path> places = new ArrayList<>(shown);
    places.addAll(List.of(Path.of("/usr/local"), runningCode()));
    for (Path folder : machine.searchPath()) {
      LAUNCHERS.forEach(name -> places.add(folder.resolve(name)));
    }
    Set<Path> tops = new TreeSet<>();
    for (Path place : places) {
      for (Path top = Folders.real(place); top != null; top = top.getParent()) {
        if (Stream.of(INSTALLED_JAR, BUILT_JAR).map(top::resolve).anyMatch(Files::exists)) {
          tops.add(top);
        }
      }
    }
    return tops.stream().map(Toolkit::new).toList();
  }

  private static Path runningCode() {
    try {
      return Path.of(Toolkit.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("the JVM names its class path by URIs", e);
    }
  }

  /** Its launchers, its code and its ready suites, by their real paths. */
  List<Path> parts() {
    List<Path> parts = new ArrayList<>();
    if (Files.exists(top.resolve(INSTALLED_JAR))) {
      LAUNCHERS.forEach(name -> parts.add(top.resolve("bin").resolve(name)));
      Stream.of("lib/trinity", INSTALLED_JAR, "share/trinity")
          .forEach(part -> parts.add(top.resolve(part)));
    } else {
      Stream.of("trinity", "target", BUILT_JAR).forEach(part -> parts.add(top.resolve(part)));
      Toolchains.list(top).stream()
          .filter(module -> Files.exists(module.resolve("pom.xml")))
          .forEach(parts::add);
    }
    return parts.stream().filter(Files::exists).map(Folders::real).toList();
  }

  /** Whether the teacher asks for it: in a command, a build, a variable or a toolchain. */
  boolean isNamedIn(Containment containment, Machine machine) {
    boolean isOnPath = LAUNCHERS.stream().map(machine::find).anyMatch(this::holds);
    Stream<Path> written =
        Stream.concat(containment.commands().stream(), containment.environment().values().stream())
            .flatMap(text -> ABSOLUTE.matcher(text).results())
            .map(path -> Path.of(path.group().replaceAll("^['\"]|['\"]$", "")));
    return (isOnPath && containment.commands().stream().anyMatch(CALL.asPredicate()))
        || written.anyMatch(this::holds)
        || containment.toolchains().stream()
            .anyMatch(
                path ->
                    holds(path)
                        || holds(path.resolve("trinity"))
                        || Folders.real(path).equals(top));
  }

  private boolean holds(@Nullable Path path) {
    return path != null && parts().stream().anyMatch(Folders.real(path)::startsWith);
  }
}
