package trinity.grader.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trinity.grader.host.EntryPoint.Kind;
import trinity.grader.io.Names;

/** Python 2 and 3, with PLY. */
public final class Python implements HostLanguage {
  private static final Pattern TRACEBACK =
      Pattern.compile("Traceback \\(most recent call last\\):(?:\\n[ \\t].*+){0,2000}+\\n?");

  /** The innermost frame is a {@code raise}, on any number of lines, and marks no missing work. */
  private static final Pattern RAISED =
      Pattern.compile(
          "(?m)^  File .*+\\n    (?:.{0,200}: *)?raise\\b(?! NotImplemented).*+(?:\\n   .*+){0,20}+"
              + "\\n(?!NotImplementedError)\\S");

  private static final Pattern SIGN = Pattern.compile("(?m)^(?:import \\w|from [\\w.]+ import )");
  private static final Pattern MAIN =
      Pattern.compile("__main__|\\b(?:argv|stdin|argparse|optparse|fileinput|(?:raw_)?input\\()");
  private static final Pattern IMPORT = Pattern.compile("(?m)^[ \\t]*+(?:import|from) (.++)");
  private static final Pattern DOTTED = Pattern.compile("(?m)^(?:import|from) (\\w++\\.\\w++)");
  private static final Pattern PLY = Pattern.compile("(?m)^[ \\t]*+(?:import|from) +ply\\b");
  private static final Pattern YACC = Pattern.compile("\\byacc\\s*+\\(|\\boptimize\\s*+=");
  private static final Pattern TABLES = Pattern.compile("(?m)^_(?:tabversion|lr_method) ");
  private static final Pattern STRINGS = Pattern.compile("(?s)(\"\"\"|''').*?\\1");
  private static final Pattern PYTHON_2 =
      Pattern.compile(
          "(?m)\\A#!.*python2|(?:^|:)[ \\t]*+print +[\\w\"'>]|^[ \\t]*+except [\\w.]+ *, *\\w+:"
              + "|^[^#\\n]{0,200}(?:\\b(?:raw_input|xrange)|\\.has_key|\\.iteritems)\\(");

  private static final Pattern NO_MODULE =
      Pattern.compile("(?m)^(?:ModuleNotFound|Import)Error: No module named '?(\\w++)");
  private static final Pattern SYNTAX_ERROR =
      Pattern.compile(
          "(?m)^  File \"(.*)\", line ([0-9]++)$(?:\\n .*+){0,3}+"
              + "\\n((?:Syntax|Indentation|Tab)Error: .*+)");

  private static final String SEARCH_OUTPUT =
      "export PYTHONPATH=\"$PWD/" + Shell.OUTPUT + "${PYTHONPATH:+:$PYTHONPATH}\"; ";

  /** Prints the major version, the interpreter's own path, and the folder of its PLY. */
  private static final String SURVEY =
      " -c 'import sys; print(sys.version_info[0]); print(sys.executable);"
          + " import ply.yacc; print(ply.__path__[0])'";

  /**
   * An interpreter that works.
   *
   * @param ply the folder of its PLY; empty if it has none
   */
  private record Interpreter(String command, String executable, String ply) {}

  @Override
  public List<String> crashReports() {
    return List.of(
        "Traceback \\(most recent call last\\):$(?:\\n[ \\t].*+){0,500}+\\n?",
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
    return List.of("python3", "python3-ply", "python-is-python3", "python2");
  }

  @Override
  public List<EntryPoint> entryPoints(Sources sources, Tools tools)
      throws IOException, InterruptedException {
    List<String> files = ownFiles(sources);
    boolean needsPly = needsPly(sources, files);
    List<EntryPoint> entries = new ArrayList<>();
    for (String file : files) {
      List<Start> starts = new ArrayList<>();
      for (int version : versionsFor(sources, withImports(sources, file, files))) {
        List<Interpreter> interpreters = interpreters(version, needsPly, tools);
        if (interpreters.isEmpty() && starts.isEmpty()) {
          // It will fail, and so name what must be installed.
          starts.add(new Start("", "python" + version + " " + Shell.path(file)));
        }
        for (Interpreter python : interpreters) {
          Start start = withPly(python, needsPly, tools);
          starts.addAll(start.thenFile(file, path -> python.command() + " " + Shell.path(path)));
          starts.addAll(asModule(sources, file, start, python));
        }
      }
      entries.add(
          new EntryPoint(file, sources.has(file, MAIN) ? Kind.PROGRAM : Kind.MODULE, starts));
    }
    return entries;
  }

  /** Only so can a file of a package import its neighbours. */
  private static List<Start> asModule(
      Sources sources, String file, Start start, Interpreter python) {
    if (!file.matches("\\w+(?:/\\w+)*+\\.py")) {
      return List.of();
    }
    String module = Names.stem(file).replace('/', '.');
    if (!sources.all().contains("__init__.py")) {
      return file.contains("/")
          ? List.of(start.then(python.command() + " -m " + module))
          : List.of();
    }
    // The package was taken for a wrapper, and so has lost its folder.
    String name =
        sources.ending(".py").stream()
            .flatMap(each -> sources.findAll(each, DOTTED).stream())
            .filter(dotted -> sources.all().contains(dotted.replaceFirst(".*\\.", "") + ".py"))
            .map(Names::stem)
            .filter(first -> !first.equals("ply"))
            .findFirst()
            .orElse("package");
    String link = "ln -sfn .. " + Shell.OUTPUT + "/" + name;
    return List.of(
        new Start(
            Shell.steps(start.build().isEmpty() ? Shell.MAKE_OUTPUT : start.build(), link),
            SEARCH_OUTPUT + python.command() + " -m " + name + "." + module));
  }

  /** Whichever name a script calls Python by, it gets an interpreter that suits the sources. */
  @Override
  public List<Start> supportsForScripts(Sources sources, Tools tools)
      throws IOException, InterruptedException {
    List<String> files = ownFiles(sources);
    boolean needsPly = needsPly(sources, files);
    List<Start> supports = new ArrayList<>();
    for (int version : files.isEmpty() ? List.<Integer>of() : versionsFor(sources, files)) {
      for (Interpreter python : interpreters(version, needsPly, tools)) {
        Start start = withPly(python, needsPly, tools);
        String links =
            "for name in python python%d; do ln -sf %s %s/$name; done"
                .formatted(version, Shell.word(python.executable()), Shell.OUTPUT);
        supports.add(
            new Start(
                Shell.steps(start.build().isEmpty() ? Shell.MAKE_OUTPUT : start.build(), links),
                start.command() + "export PATH=\"$PWD/" + Shell.OUTPUT + ":$PATH\"; "));
      }
    }
    return supports;
  }

  /** Less PLY's tables, and any copy of PLY itself. */
  private static List<String> ownFiles(Sources sources) {
    return sources.scripts(".py", "python", SIGN).stream()
        .filter(file -> !file.matches("(?s)(?:.*/)?ply(?:-[0-9.]+)?/.*"))
        .filter(file -> !sources.has(file, TABLES) && !sources.text(file).contains("(Dabeaz LLC)"))
        .toList();
  }

  private static boolean needsPly(Sources sources, List<String> files) {
    return files.stream().anyMatch(file -> sources.has(file, PLY));
  }

  /** A file, and those that it imports, directly or not. */
  private static List<String> withImports(Sources sources, String file, List<String> files) {
    List<String> found = new ArrayList<>(List.of(file));
    for (int i = 0; i < found.size(); i++) {
      Set<String> names =
          new HashSet<>(
              List.of(String.join(" ", sources.findAll(found.get(i), IMPORT)).split("\\W+", -1)));
      files.stream()
          .filter(other -> names.contains(Sources.stem(other)) && !found.contains(other))
          .forEach(found::add);
    }
    return found;
  }

  /** Code that runs under both may print differently, so the order matters. */
  private static List<Integer> versionsFor(Sources sources, List<String> files) {
    boolean isOld =
        files.stream()
            .map(file -> STRINGS.matcher(sources.text(file)).replaceAll("''"))
            .anyMatch(code -> PYTHON_2.matcher(code).find());
    return isOld ? List.of(2, 3) : List.of(3, 2);
  }

  /** The first of a version that has PLY, if that is needed; and the first of all. */
  private static List<Interpreter> interpreters(int version, boolean needsPly, Tools tools)
      throws IOException, InterruptedException {
    List<Interpreter> found = new ArrayList<>();
    for (String command : commandsFor(version, tools)) {
      List<String> facts = tools.ask(command + SURVEY).lines().toList();
      if (facts.size() < 2 || !facts.get(0).equals(Integer.toString(version))) {
        continue;
      }
      Interpreter python =
          new Interpreter(command, facts.get(1), facts.size() > 2 ? facts.get(2) : "");
      if (!needsPly || !python.ply().isEmpty()) {
        found.add(0, python);
        break;
      } else if (found.isEmpty()) {
        found.add(python);
      }
    }
    return found;
  }

  /** The usual names, then what they hide on PATH, then the versions that pyenv has not chosen. */
  private static List<String> commandsFor(int version, Tools tools)
      throws IOException, InterruptedException {
    List<String> commands = new ArrayList<>(List.of("python" + version, "python"));
    String list =
        """
        IFS=:
        for folder in $PATH; do ls -d "$folder"/python@ "$folder"/python@.*[0-9]; done
        for folder in $PATH; do ls -dr "${folder%/shims}"/versions/@*/bin/python@; done
        """;
    tools
        .ask(list.replace("@", Integer.toString(version)))
        .lines()
        .filter(path -> !path.contains("/shims/"))
        .map(Shell::word)
        .forEach(commands::add);
    return commands;
  }

  /** No system packages PLY for Python 2 any more, but the same files serve both versions. */
  private static Start withPly(Interpreter python, boolean needsPly, Tools tools)
      throws IOException, InterruptedException {
    if (needsPly && python.ply().isEmpty()) {
      for (Interpreter lender : interpreters(3, true, tools)) {
        if (!lender.ply().isEmpty()) {
          return new Start(
              Shell.steps(
                  Shell.MAKE_OUTPUT, "cp -RL " + Shell.word(lender.ply()) + " " + Shell.OUTPUT),
              SEARCH_OUTPUT);
        }
      }
    }
    return Start.PLAIN;
  }

  @Override
  public @Nullable Diagnosis diagnose(String output) {
    Matcher missing = NO_MODULE.matcher(output);
    if (missing.find()) {
      String install =
          missing.group(1).equals("ply") ? "install the package `python3-ply`" : "install it";
      return Diagnosis.noLibrary(
          "Python", missing.group(1), install + ", or name its folder in PYTHONPATH");
    }
    Matcher error = SYNTAX_ERROR.matcher(output);
    if (!error.find()) {
      return null;
    }
    String cause = error.group(1) + ":" + error.group(2) + ": " + error.group(3);
    return error.group(3).contains("Missing parentheses in call to")
        ? new Diagnosis(cause, "this is Python 2, so install `python2` and start it by that", true)
        : Diagnosis.inSource(cause);
  }

  /** Whether a submission's first run writes tables that later runs use. */
  public static boolean writesTables(Sources sources) {
    return ownFiles(sources).stream().anyMatch(file -> sources.has(file, YACC));
  }

  /** PLY's tables, under any name, and compiled modules. */
  public static boolean isCache(Path file) throws IOException {
    String extension = Names.extension(Names.of(file));
    if (!extension.equals(".py")) {
      return extension.equals(".pyc") || Names.of(file).equals("parser.out");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return TABLES.matcher(new String(stream.readNBytes(1024), ISO_8859_1)).find();
    }
  }
}
