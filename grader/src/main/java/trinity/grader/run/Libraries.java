package trinity.grader.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.grader.io.Folders;
import trinity.grader.io.Names;

/** Finds the libraries that lie outside the system's folders: named by variables, or the user's. */
final class Libraries {
  /** The variables that hold a folder, or a list of folders and archives. */
  static final Pattern VARIABLES =
      Pattern.compile(
          "CLASSPATH|PYTHON(?:PATH|HOME)|VIRTUAL_ENV|CONDA_PREFIX|RUBYLIB|GEM_(?:HOME|PATH)"
              + "|(?:PYENV|RBENV)_ROOT|GHC_(?:PACKAGE_PATH|ENVIRONMENT)|RUSTUP_HOME|NODE_PATH"
              + "|PERL5LIB|(?:LD_)?LIBRARY_PATH|CPATH");

  /** Where tools look under a home. Not the folders above these, which hold keys and histories. */
  private static final List<String> IN_HOME =
      List.of(
          ".gem/ruby",
          ".local/share/gem/ruby",
          ".ghc/*/package.conf.d",
          ".ghc/*/environments",
          ".local/share/ghc/*/package.conf.d",
          ".local/share/ghc/*/environments",
          // Each Python of a Mac has its own place, so no one PYTHONUSERBASE would serve there.
          "Library/Python",
          ".local/lib/*/site-packages",
          ".node_modules");

  /** An absolute path in the description of a Haskell package, or in a package environment. */
  private static final Pattern PATH =
      Pattern.compile("(?m)^package-db (/.++)|\"(/[^\"\\n]++)\"|(?<!\\S)(/[^\\s,]++)");

  private static final Pattern PACKAGE_FOLDERS =
      Pattern.compile("(?m)^(?:(?:import|library|include)-dirs|data-dir):.*+(?:\\n .*+){0,50}+");

  private Libraries() {}

  /** The user's own, by their place in a home. A command's private home gets a link to each. */
  static Map<Path, Path> ofUser(Machine machine) {
    Map<Path, Path> found = new TreeMap<>();
    for (Path home : machine.homes().stream().limit(1).toList()) {
      for (String pattern : IN_HOME) {
        matching(home, pattern).forEach(folder -> found.put(home.relativize(folder), folder));
      }
    }
    return found;
  }

  /** All that a sandbox must show, for commands that get these variables. */
  static Set<Path> all(Machine machine, Map<String, String> variables) {
    List<Path> roots = new ArrayList<>(ofUser(machine).values());
    variables.forEach(
        (name, value) -> {
          if (VARIABLES.matcher(name).matches()) {
            roots.addAll(absolute(value.split(File.pathSeparator, -1)));
          }
        });
    for (Path prefix : absolute(variables.get("PYTHONUSERBASE"), variables.get("VIRTUAL_ENV"))) {
      roots.addAll(matching(prefix, "lib/*/site-packages"));
    }
    Set<Path> found = new LinkedHashSet<>();
    roots.forEach(root -> add(root, found));
    return found;
  }

  /** Adds a library, and those that it leads to. */
  private static void add(Path library, Set<Path> found) {
    if (!Files.exists(library) || !found.add(library)) {
      return;
    }
    boolean isEnvironments = Names.of(library).equals("environments");
    boolean isPackages = Files.exists(library.resolve("package.cache"));
    for (Path entry : Toolchains.list(library)) {
      String extension = Names.extension(Names.of(entry));
      if (Files.isSymbolicLink(entry)) {
        found.add(Folders.real(entry));
      } else if (extension.equals(".pth")) {
        found.addAll(absolute(text(entry).split("\\R", -1)));
      } else if (isEnvironments) {
        pathsIn(text(entry)).forEach(database -> add(database, found));
      } else if (isPackages && extension.equals(".conf")) {
        PACKAGE_FOLDERS
            .matcher(text(entry))
            .results()
            .forEach(field -> found.addAll(pathsIn(field.group())));
      }
    }
    if (Names.of(library).equals("package.db")) {
      // Cabal's store: one mount serves the hundreds of packages beside the database.
      found.add(library.resolve("..").normalize());
    }
  }

  private static List<Path> pathsIn(String text) {
    return absolute(
        PATH.matcher(text)
            .results()
            .flatMap(match -> Stream.of(match.group(1), match.group(2), match.group(3)))
            .toArray(String[]::new));
  }

  /** A relative entry means a folder of the submission. Java's {@code lib/*} means its folder. */
  private static List<Path> absolute(@Nullable String... entries) {
    List<Path> paths = new ArrayList<>();
    for (String entry : entries) {
      if (entry != null && entry.startsWith("/") && entry.indexOf('\0') < 0) {
        paths.add(Path.of(entry.replaceFirst("/\\*$", "/")).normalize());
      }
    }
    return paths;
  }

  /** The folders that fit a relative path, one part of which may be {@code *}. */
  private static List<Path> matching(Path base, String pattern) {
    String[] parts = pattern.split("/\\*/", -1);
    Path first = base.resolve(parts[0]);
    Stream<Path> paths =
        parts.length == 1
            ? Stream.of(first)
            : Toolchains.list(first).stream().map(entry -> entry.resolve(parts[1]));
    return paths.filter(Files::isDirectory).toList();
  }

  private static String text(Path file) {
    try {
      return Files.isRegularFile(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    } catch (IOException unreadable) {
      return "";
    }
  }
}
