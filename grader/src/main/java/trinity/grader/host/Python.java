package trinity.grader.host;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.grader.host.EntryPoint.Kind;
import trinity.grader.host.PythonVersions.Interpreter;
import trinity.grader.io.Names;

/** Python 2 and 3, with PLY or ANTLR. */
final class Python implements HostLanguage {
  private static final String HEADING = "Traceback \\(most recent call last\\):";

  /** Any number of indented lines: a recursion leaves thousands. */
  private static final String FRAMES = "(?s:.*?)(?:\\n(?![ \\t])|\\z)";

  private static final Pattern TRACEBACK = Pattern.compile(HEADING + FRAMES);

  /** The innermost frame is a {@code raise}, on any number of lines, and marks no missing work. */
  private static final Pattern RAISED =
      Pattern.compile(
          "(?m)^  File .*+\\n    (?:.{0,200}: *)?raise\\b(?! NotImplemented).*+(?:\\n   .*+){0,20}+"
              + "\\n(?!NotImplementedError)\\S");

  private static final Pattern MAIN =
      Pattern.compile("__main__|\\b(?:argv|stdin|argparse|optparse|fileinput|(?:raw_)?input\\()");
  private static final Pattern RELATIVE_IMPORT = Pattern.compile("(?m)^from \\.");

  private static final Pattern NO_MODULE =
      Pattern.compile("(?m)^(?:ModuleNotFound|Import)Error: No module named '?(\\w++)");
  private static final Pattern SYNTAX_ERROR =
      Pattern.compile(
          "(?m)^  File \"(.*)\", line ([0-9]++)$((?:\\n .*+){0,3}+)"
              + "\\n((?:Syntax|Indentation|Tab)Error: .*+)");

  /** What an older Python had. */
  private static final Pattern GONE =
      Pattern.compile(
          "(?m)^(?:NameError: name '(?:xrange|raw_input|unicode|basestring)'"
              + "|ImportError: cannot import name '\\w++' from '[\\w.]++' \\(/"
              + "|AttributeError: module '(?:collections|inspect|time|numpy)').*+");

  /** In the refused line or in the message. */
  private static final Pattern OLD_SYNTAX =
      Pattern.compile(
          "Missing parentheses in call to|TabError|leading zeros|<>|`.*`|\\bur['\"]"
              + "|\\b(?:raise|except) [\\w.]++ *+,|\\b(?:async|await) *+[=.,)]");

  private static final Pattern NEW_SYNTAX =
      Pattern.compile(
          "f-string|\\b[ft]r?(['\"]).*\\{[^}]*\\1|:=|\\n *+(?:match .*:|type \\w.*=|except\\*"
              + "|(?:def|class) \\w++\\[)");

  private static final Map<String, String> LIBRARY_PACKAGES =
      Map.of(
          "ply",
          "python3-ply",
          "antlr4",
          "python3-antlr4",
          "numpy",
          "python3-numpy",
          "lark",
          "python3-lark");

  /**
   * Python runs this before it puts the team's folder on the path. The libraries are loaded with
   * the real {@code token}, say, and then that name is left free for the team's {@code token.py}.
   */
  private static final String LOAD_LIBRARIES_FIRST =
      """
      import os, sys
      loaded, path, own = set(sys.modules), sys.path[:], os.path.dirname(os.path.abspath(__file__))
      sys.path[:] = [p for p in path if p == own or not p.startswith(os.path.dirname(own))]
      for name in "copy inspect logging pickle re runpy traceback types %s".split():
          try: __import__(name)
          except Exception: pass
      sys.path[:] = path
      kept = [sys.modules.pop(name, None) for name in "%s".split() if name not in loaded]""";

  @Override
  public List<String> crashReports() {
    return List.of(
        // Of a chain of exceptions, the last is the one that ended the program.
        HEADING + "$(?!(?s:.*?)" + HEADING + "$)" + FRAMES,
        "^  File \".*\", line [0-9]+$(?:\\n .*+){0,3}+\\n(?:Syntax|Indentation|Tab)Error: ",
        "^SyntaxError: (?:Non-UTF-8 code starting with|encoding problem: )",
        "^Fatal Python error: ");
  }

  @Override
  public List<String> startFailures() {
    return List.of(
        "^\\S{0,200}python[\\w.]{0,9}: (?:can't open file|can't find '__main__'|No module named)");
  }

  @Override
  public boolean reportsOwnException(String errors) {
    int last = errors.lastIndexOf("Traceback (most recent call last):");
    return last >= 0 && RAISED.matcher(errors).find(last);
  }

  @Override
  public String withoutStackTraces(String text) {
    return TRACEBACK.matcher(text).replaceAll("");
  }

  @Override
  public Map<String, String> packages() {
    return Map.of("python", "python-is-python3", "python2(?:\\.7)?", "python2");
  }

  @Override
  public List<String> usualPackages() {
    return List.of("python3", "python3-ply", "python3-antlr4", "python-is-python3", "python2");
  }

  @Override
  public List<String> generated(Sources sources, Tools tools) {
    return Ply.uncheckedTables(sources);
  }

  @Override
  public List<EntryPoint> entryPoints(Sources sources, Tools tools)
      throws IOException, InterruptedException {
    Project project = new Project(sources, tools);
    List<EntryPoint> entries = new ArrayList<>();
    for (String file : project.imports.files()) {
      entries.add(project.entryPoint(file));
    }
    return entries;
  }

  /** Whichever name a script calls Python by, it gets an interpreter that suits the sources. */
  @Override
  public List<Start> supportsForScripts(Sources sources, Tools tools)
      throws IOException, InterruptedException {
    Project project = new Project(sources, tools);
    List<String> files = project.imports.files();
    Interpreter best = files.isEmpty() ? null : project.versions.best(files);
    if (best == null) {
      return List.of();
    }
    List<Interpreter> interpreters = new ArrayList<>(List.of(best));
    interpreters.addAll(project.versions.others(best, files));
    List<Start> supports = new ArrayList<>();
    for (Interpreter python : interpreters) {
      String links =
          "for name in python python%d; do ln -sf %s %s/$name; done"
              .formatted(python.major(), Shell.word(python.executable()), Shell.OUTPUT);
      Start onPath =
          new Start(
              Shell.steps(Shell.MAKE_OUTPUT, links), Shell.export("PATH", List.of(Shell.OUTPUT)));
      project.preparations(python, files).forEach(start -> supports.add(start.then(onPath)));
    }
    return supports;
  }

  /** One submission's Python, and the ways to start it. */
  private static final class Project {
    private final Sources sources;
    private final Tools tools;
    private final PythonImports imports;
    private final PythonVersions versions;

    Project(Sources sources, Tools tools) {
      this.sources = sources;
      this.tools = tools;
      imports = new PythonImports(sources);
      versions = new PythonVersions(sources, imports, tools);
    }

    EntryPoint entryPoint(String file) throws IOException, InterruptedException {
      List<String> files = imports.reachedFrom(file);
      boolean isProgram = sources.has(file, MAIN) || declaredFunction(file) != null;
      Kind kind = isProgram ? Kind.PROGRAM : Kind.MODULE;
      Interpreter best = versions.best(files);
      if (best == null) {
        // It will fail, and so name what must be installed.
        String command = "python" + versions.majorOf(files) + " " + Shell.path(file);
        return new EntryPoint(file, kind, List.of(new Start("", command)));
      }
      return new EntryPoint(
          file,
          kind,
          starts(best, file, files),
          () -> {
            List<Start> starts = new ArrayList<>();
            for (Interpreter python : versions.others(best, files)) {
              starts.addAll(starts(python, file, files));
            }
            return starts;
          });
    }

    private List<Start> starts(Interpreter python, String file, List<String> files)
        throws IOException, InterruptedException {
      List<Start> starts = new ArrayList<>();
      List<String> roots = new ArrayList<>(imports.otherRoots(file));
      for (Start prepared : preparations(python, files)) {
        List<Start> ways =
            new ArrayList<>(
                prepared.thenFile(file, path -> python.command() + " " + Shell.path(path)));
        if (!roots.isEmpty()) {
          String export = Shell.export("PYTHONPATH", roots);
          ways.add(prepared.then(export + python.command() + " " + Shell.path(file)));
        }
        Start module = asModule(file, python);
        if (module != null) {
          boolean isBest = sources.has(file, RELATIVE_IMPORT) || declaredFunction(file) != null;
          ways.add(isBest ? 0 : ways.size(), prepared.then(module));
        }
        starts.addAll(ways);
      }
      return starts;
    }

    /** Only so can a file of a package import its neighbours. */
    private @Nullable Start asModule(String file, Interpreter python) {
      String root = imports.packageRoot(file);
      String path = root.isEmpty() ? file : file.substring(root.length() + 1);
      if (!path.matches("\\w+(?:/\\w+)*+\\.py")) {
        return null;
      }
      String module = Names.stem(path).replace('/', '.');
      String function = declaredFunction(file);
      if (function == null && sources.all().contains("__init__.py") && root.isEmpty()) {
        // The package was taken for a wrapper, and so has lost its folder.
        String name =
            imports.modules(imports.files()).stream()
                .filter(dotted -> dotted.matches("(?!ply\\.)\\w+\\.\\w+"))
                .filter(dotted -> sources.all().contains(dotted.replaceFirst(".*\\.", "") + ".py"))
                .map(Names::stem)
                .findFirst()
                .orElse("package");
        return new Start(
            Shell.steps(Shell.MAKE_OUTPUT, "ln -sfn .. " + Shell.OUTPUT + "/" + name),
            Shell.export("PYTHONPATH", List.of(Shell.OUTPUT))
                + (python.command() + " -m " + name + "." + module));
      } else if (function == null && !file.contains("/")) {
        return null;
      }
      String arguments =
          function == null
              ? " -m " + module
              : " -c 'import sys, %1$s; sys.exit(%1$s.%2$s())'".formatted(module, function);
      String export = root.isEmpty() ? "" : Shell.export("PYTHONPATH", List.of(root));
      return new Start("", export + python.command() + arguments);
    }

    /** The function that the project's description makes a command of: {@code x = "a.cli:main"}. */
    private @Nullable String declaredFunction(String file) {
      String module = Pattern.quote(Sources.stem(file));
      Pattern script = Pattern.compile("= *+[\"']?(?:\\w++\\.){0,9}" + module + ":(\\w++)");
      return sources.all().stream()
          .filter(each -> Sources.name(each).matches("pyproject\\.toml|setup\\.(?:py|cfg)"))
          .flatMap(each -> sources.findAll(each, script).stream())
          .findFirst()
          .orElse(null);
    }

    /** The ways to make ready all that some files import, best first. */
    List<Start> preparations(Interpreter python, List<String> files)
        throws IOException, InterruptedException {
      Set<String> packages = imports.packages(files);
      List<String> steps = new ArrayList<>();
      Ply.MODULES.stream()
          .filter(name -> packages.contains(name) && !sources.hasPart(name))
          .forEach(name -> steps.add(Ply.alias(name)));
      if ((packages.contains("ply") || !steps.isEmpty()) && python.ply().isEmpty()) {
        String lent = versions.plyToLend();
        steps.add(lent.isEmpty() ? "" : "cp -RL " + Shell.word(lent) + " " + Shell.OUTPUT);
      }
      steps.add(againstHiding(python, files));
      String made = Shell.steps(steps);
      Start libraries =
          made.isEmpty()
              ? Start.PLAIN
              : new Start(
                  Shell.steps(Shell.MAKE_OUTPUT, made),
                  Shell.export("PYTHONPATH", List.of(Shell.OUTPUT)));
      List<String> wanted =
          packages.stream()
              .filter(name -> !python.modules().contains(name))
              .map(name -> name + ".py")
              .toList();
      Start links = new Start(Shell.linksToMisnamed(sources, files, wanted), "");
      return Antlr.forPython(sources, tools, files, imports.modules(files), python.major()).stream()
          .map(parsers -> libraries.then(links).then(parsers))
          .toList();
    }

    /** The step that keeps a team's module from hiding a standard one; empty if none does. */
    private String againstHiding(Interpreter python, List<String> files) {
      Set<String> folders = files.stream().map(Sources::folder).collect(Collectors.toSet());
      Set<String> hiding = new TreeSet<>();
      for (String file : imports.files()) {
        String module = Sources.stem(file).equals("__init__") ? Sources.folder(file) : file;
        if (folders.contains(Sources.folder(module)) && file.endsWith(".py")) {
          hiding.add(Sources.stem(module));
        }
      }
      // No library imports these, and teams often take their names.
      hiding.removeAll(Set.of("parser", "test", "__main__"));
      hiding.retainAll(python.standard());
      List<String> libraries =
          imports.modules(files).stream()
              .filter(name -> !sources.hasPart(name.replaceFirst("\\..*", "")))
              .flatMap(
                  name -> (name.equals("ply") ? Ply.MODULES_IN_PACKAGE : List.of(name)).stream())
              .toList();
      return hiding.isEmpty()
          ? ""
          : Shell.write(
              Shell.OUTPUT + "/sitecustomize.py",
              LOAD_LIBRARIES_FIRST.formatted(
                  String.join(" ", libraries), String.join(" ", hiding)));
    }
  }

  @Override
  public @Nullable Diagnosis diagnose(String output) {
    Matcher missing = NO_MODULE.matcher(output);
    if (missing.find()) {
      return noModules(List.of(missing.group(1)), false);
    }
    Matcher error = SYNTAX_ERROR.matcher(output);
    if (!error.find()) {
      Matcher gone = GONE.matcher(output);
      return gone.find() ? Diagnosis.byVersion(gone.group(), "Python") : null;
    }
    String cause = error.group(1) + ":" + error.group(2) + ": " + error.group(4);
    String evidence = error.group(3) + "\n" + error.group(4);
    if (OLD_SYNTAX.matcher(evidence).find()) {
      return new Diagnosis(cause, Text.of("Python 2 allows that, so start it by `python2`"), true);
    }
    return NEW_SYNTAX.matcher(evidence).find()
        ? new Diagnosis(cause, Text.of("it may need Python 3.12 or later; put that on PATH"), true)
        : Diagnosis.inSource(cause);
  }

  @Override
  public Diagnosis allMissing(List<String> reported, Sources sources, Tools tools)
      throws IOException, InterruptedException {
    Project project = new Project(sources, tools);
    List<String> files =
        project.imports.files().stream()
            .filter(file -> !file.matches("(?is)(?:.*/)?(?:test|prueba|setup\\.py|docs?/).*"))
            .toList();
    Set<String> missing = new LinkedHashSet<>(reported);
    Interpreter python = project.versions.best(files);
    if (python == null || !project.versions.lacking(python, files).containsAll(reported)) {
      // The command that failed used another interpreter, of which nothing more is known.
      return noModules(reported, false);
    }
    missing.addAll(project.versions.lacking(python, files));
    if (!reported.contains("ply") && !project.versions.plyToLend().isEmpty()) {
      missing.remove("ply");
    }
    return noModules(List.copyOf(missing), python.major() == 2);
  }

  private Diagnosis noModules(List<String> modules, boolean isPython2) {
    Text install;
    if (isPython2) {
      install =
          Text.plural(modules.size(), "install it for `python2`", "install them for `python2`");
    } else if (LIBRARY_PACKAGES.keySet().containsAll(modules)) {
      install = Diagnosis.installing(modules.stream().map(LIBRARY_PACKAGES::get).toList());
    } else {
      install = Text.plural(modules.size(), "install it", "install them");
    }
    return Diagnosis.noLibraries(
        this, "Python", modules, Text.of("%s, or set PYTHONPATH", install));
  }
}
