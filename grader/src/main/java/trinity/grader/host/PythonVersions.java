package trinity.grader.host;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chooses among the installed Pythons for one submission, by asking each what it can compile. */
final class PythonVersions {
  private static final Pattern PYTHON_2 =
      Pattern.compile(
          "(?m)\\A#!.*python2|(?:^|:)[ \\t]*+print +[\\w\"'>]|^[ \\t]*+except [\\w.]+ *, *\\w+:"
              + "|^[^#\\n]{0,200}(?:\\b(?:raw_input|xrange)|\\.has_key|\\.iteritems)\\(");

  /** Prints the components of an {@link Interpreter}, one on each line. */
  private static final String SURVEY =
      """
      import sys, pkgutil
      def show(path): print(" ".join([m[1] for m in pkgutil.iter_modules(path)] + list(sys.builtin_module_names)))
      print("%d\\n%d\\n%s" % (sys.version_info[0], sys.version_info[1], sys.executable))
      show([p for p in sys.path if "/python" in p and "-packages" not in p])
      show(sys.path)
      import ply.yacc; print(ply.__path__[0])
      """;

  /** Prints the line of each file's first syntax error, or 0. */
  private static final String COMPILE =
      """
      import sys
      for name in sys.argv[1:]:
          try: compile(open(name, "rb").read(), name, "exec", 0, 1); print(0)
          except Exception as error: print(getattr(error, "lineno", 1) or 1)
      """;

  private static final int MOST_COMPILED = 300;

  /**
   * An interpreter that works.
   *
   * @param standard the modules that come with it
   * @param modules all that it can import
   * @param ply the folder of its PLY; empty if it has none
   */
  record Interpreter(
      String command,
      int major,
      int minor,
      String executable,
      Set<String> standard,
      Set<String> modules,
      String ply) {}

  /**
   * How well an interpreter suits some files.
   *
   * @param refused how many it cannot compile
   * @param linesRead how far it gets in those. The wrong version stops before the team's real slip
   */
  private record Fit(Interpreter python, int refused, int linesRead, Set<String> lacking) {}

  private final Sources sources;
  private final PythonImports imports;
  private final Tools tools;
  private final Map<String, List<String>> errorLines = new HashMap<>();

  PythonVersions(Sources sources, PythonImports imports, Tools tools) {
    this.sources = sources;
    this.imports = imports;
    this.tools = tools;
  }

  /** Code that runs under both may print differently, so what it looks like decides. */
  int majorOf(List<String> files) {
    return files.stream().anyMatch(file -> PYTHON_2.matcher(imports.code(file)).find()) ? 2 : 3;
  }

  /** The best for some files. Null if they need a major version that is not installed. */
  @Nullable Interpreter best(List<String> files) throws IOException, InterruptedException {
    int major = majorOf(files);
    List<Fit> fits = new ArrayList<>();
    for (int version : List.of(major, other(major))) {
      for (String command : commands(version)) {
        Fit fit = fit(command, version, files);
        if (fit != null && fit.refused() == 0 && fit.lacking().isEmpty()) {
          return fit.python();
        } else if (fit != null) {
          fits.add(fit);
        }
      }
      if (fits.stream().anyMatch(fit -> fit.refused() == 0)) {
        break;
      }
    }
    boolean hasMajor = fits.stream().anyMatch(fit -> fit.python().major() == major);
    return fits.stream()
        .filter(fit -> hasMajor || fit.refused() == 0)
        .min(
            Comparator.comparingInt(Fit::refused)
                .thenComparingInt(fit -> -fit.linesRead())
                .thenComparing(fit -> fit.python().major() != major)
                // PLY can be lent.
                .thenComparingLong(
                    fit -> fit.lacking().stream().filter(name -> !name.equals("ply")).count())
                .thenComparingInt(fit -> fit.lacking().size()))
        .map(Fit::python)
        .orElse(null);
  }

  /**
   * What to try if the best fails: the other major version, and the newest and the oldest of its
   * own, since a feature may have come or gone.
   */
  List<Interpreter> others(Interpreter best, List<String> files)
      throws IOException, InterruptedException {
    Set<String> lacking = lacking(best, files);
    lacking.remove("ply");
    List<Interpreter> others = new ArrayList<>();
    // A library that only the other major version has installed is no reason to change to it.
    usable(other(best.major()), files).stream()
        .filter(python -> python.standard().containsAll(lacking))
        .findFirst()
        .ifPresent(others::add);
    List<Interpreter> own = usable(best.major(), files);
    Comparator<Interpreter> age = Comparator.comparingInt(Interpreter::minor);
    own.stream().filter(each -> each.minor() > best.minor()).max(age).ifPresent(others::add);
    own.stream().filter(each -> each.minor() < best.minor()).min(age).ifPresent(others::add);
    return others;
  }

  /** No system packages PLY for Python 2 any more, but the same files serve every version. */
  String plyToLend() throws IOException, InterruptedException {
    for (int major : List.of(3, 2)) {
      for (String command : commands(major)) {
        Interpreter lender = survey(command, major);
        if (lender != null && !lender.ply().isEmpty()) {
          return lender.ply();
        }
      }
    }
    return "";
  }

  Set<String> lacking(Interpreter python, List<String> files) {
    Set<String> lacking = new TreeSet<>(imports.libraries(files));
    lacking.removeAll(python.modules());
    return lacking;
  }

  private List<Interpreter> usable(int major, List<String> files)
      throws IOException, InterruptedException {
    List<Interpreter> usable = new ArrayList<>();
    for (String command : commands(major)) {
      Fit fit = fit(command, major, files);
      if (fit != null && fit.refused() == 0 && Set.of("ply").containsAll(fit.lacking())) {
        usable.add(fit.python());
      }
    }
    return usable;
  }

  private static int other(int major) {
    return major == 2 ? 3 : 2;
  }

  private List<String> commands(int major) throws IOException, InterruptedException {
    List<String> commands = new ArrayList<>(List.of("python" + major, "python"));
    commands.addAll(tools.versionsOf("python" + major));
    return commands;
  }

  private @Nullable Fit fit(String command, int major, List<String> files)
      throws IOException, InterruptedException {
    Interpreter python = survey(command, major);
    if (python == null) {
      return null;
    }
    List<String> compiled = imports.files().stream().limit(MOST_COMPILED).toList();
    String version = major + "." + python.minor();
    List<String> lines = errorLines.get(version);
    if (lines == null) {
      String question = command + " -c " + Shell.word(COMPILE) + " " + Shell.paths(compiled);
      lines = tools.askAbout(sources, question).lines().toList();
      errorLines.put(version, lines);
    }
    int refused = 0;
    int linesRead = 0;
    for (int i = 0; i < Math.min(lines.size(), compiled.size()); i++) {
      if (files.contains(compiled.get(i)) && lines.get(i).matches("[1-9][0-9]{0,6}")) {
        refused++;
        linesRead += Integer.parseInt(lines.get(i));
      }
    }
    return new Fit(python, refused, linesRead, lacking(python, files));
  }

  private @Nullable Interpreter survey(String command, int major)
      throws IOException, InterruptedException {
    List<String> facts = tools.ask(command + " -c " + Shell.word(SURVEY)).lines().toList();
    if (facts.size() < 5 || !facts.get(0).equals(Integer.toString(major))) {
      return null;
    }
    return new Interpreter(
        command,
        major,
        Integer.parseInt(facts.get(1)),
        facts.get(2),
        Set.copyOf(List.of(facts.get(3).split(" "))),
        Set.copyOf(List.of(facts.get(4).split(" "))),
        facts.size() > 5 ? facts.get(5) : "");
  }
}
