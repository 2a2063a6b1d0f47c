package trinity.grader.host;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A submission's Python files, and what they import. */
final class PythonImports {
  private static final Pattern SIGN = Pattern.compile("(?m)^(?:import \\w|from [\\w.]+ import )");
  private static final Pattern STRINGS = Pattern.compile("(?s)(\"\"\"|''').*?\\1");
  private static final String STATEMENT =
      "(?:import (\\w[\\w., ]*+)|from (\\w[\\w.]*+) +import\\b)";
  private static final Pattern ANY = Pattern.compile("(?m)^[ \\t]*+" + STATEMENT);
  private static final Pattern UNCONDITIONAL = Pattern.compile("(?m)^" + STATEMENT);
  private static final Pattern WORDS = Pattern.compile("(?m)^[ \\t]*+(?:import|from) (.++)");

  private final Sources sources;
  private final List<String> files;
  private final Map<String, String> code = new HashMap<>();

  PythonImports(Sources sources) {
    this.sources = sources;
    files =
        sources.scripts(".py", "python", SIGN).stream()
            .filter(file -> !Ply.owns(sources, file) && !Antlr.isGenerated(sources, file))
            .toList();
  }

  /** Those that the team wrote. */
  List<String> files() {
    return files;
  }

  /** A file's text, less its long strings. */
  String code(String file) {
    return code.computeIfAbsent(file, key -> STRINGS.matcher(sources.text(key)).replaceAll("''"));
  }

  /**
   * A file, and those that it imports, directly or not. Each stage may have its own copy of one.
   */
  List<String> reachedFrom(String file) {
    List<String> found = new ArrayList<>(List.of(file));
    for (int i = 0; i < found.size(); i++) {
      for (String name : String.join(" ", sources.findAll(found.get(i), WORDS)).split("\\W+", -1)) {
        List<String> named =
            files.stream().filter(other -> Sources.stem(other).equalsIgnoreCase(name)).toList();
        String nearest = Sources.nearest(named, found.get(i));
        if (nearest != null && !found.contains(nearest)) {
          found.add(nearest);
        }
      }
    }
    return found;
  }

  /** The modules that some files import, with their dots. */
  List<String> modules(List<String> importers) {
    return modules(importers, ANY).toList();
  }

  /** The first parts of their names. */
  Set<String> packages(List<String> importers) {
    return firstParts(modules(importers, ANY));
  }

  /** What must be installed. An indented import may be in a {@code try}, and is left out. */
  Set<String> libraries(List<String> importers) {
    Set<String> libraries = firstParts(modules(importers, UNCONDITIONAL));
    libraries.removeIf(name -> sources.hasPart(name) || Antlr.makes(sources, name));
    if (libraries.removeAll(Ply.MODULES)) {
      libraries.add("ply");
    }
    return libraries;
  }

  private Stream<String> modules(List<String> importers, Pattern statement) {
    return importers.stream()
        .flatMap(file -> statement.matcher(code(file)).results())
        .map(match -> Objects.requireNonNullElse(match.group(1), match.group(2)))
        .flatMap(list -> Stream.of(list.split(",")))
        .map(item -> item.strip().replaceFirst(" .*", ""))
        .filter(name -> name.matches("\\w[\\w.]*"))
        .distinct();
  }

  private static Set<String> firstParts(Stream<String> modules) {
    return new TreeSet<>(modules.map(name -> name.replaceFirst("\\..*", "")).toList());
  }

  /** The folders, other than a file's own, that hold what it imports: {@code src}, for instance. */
  List<String> otherRoots(String file) {
    Set<String> roots = new TreeSet<>();
    for (String name : packages(reachedFrom(file))) {
      String module = "(?s)(^|.*?/)" + name + "(?:/.*)?\\.py";
      List<String> holders =
          sources.ending(".py").stream()
              .filter(each -> each.matches(module))
              .map(each -> each.replaceFirst(module, "$1"))
              .toList();
      String nearest = Sources.nearest(holders, file);
      if (nearest != null && !holders.contains(Sources.beside(file, ""))) {
        roots.add(Sources.folder(nearest));
      }
    }
    return List.copyOf(roots);
  }

  /** The folder above the outermost package of a file; else {@code src}, or the root. */
  String packageRoot(String file) {
    String folder = Sources.folder(file);
    if (!sources.all().contains(folder + "/__init__.py")) {
      return folder.startsWith("src/") ? "src" : "";
    }
    while (sources.all().contains(folder + "/__init__.py")) {
      folder = Sources.folder(folder);
    }
    return folder;
  }
}
