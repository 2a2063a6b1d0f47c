package trinity.grader.host;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;

/** ANTLR 4, which makes lexers and parsers for Java and for Python. */
final class Antlr {
  private static final String TOOL = "org/antlr/v4/Tool.class";
  static final String RUNTIME = "org/antlr/v4/runtime/Lexer.class";

  private static final Pattern GENERATED = Pattern.compile("Generated from .{1,500} by ANTLR 4");
  private static final Pattern COMBINED = Pattern.compile("(?m)^[ \\t]*+grammar\\s++\\w");
  private static final Pattern IMPORTED = Pattern.compile("(?m)^[ \\t]*+import\\s++([\\w, ]++);");
  private static final Pattern VOCABULARY = Pattern.compile("tokenVocab\\s*+=\\s*+'?(\\w++)");
  private static final Pattern JAR = Pattern.compile("/[^\\s:\"'=$]*\\.jar");

  private static final Pattern MISMATCH =
      Pattern.compile("Could not deserialize ATN with version|ATNDeserializer\\.py\", line");
  private static final Pattern ERROR = Pattern.compile("(?m)^error\\(([0-9]++)\\): (.*+)");

  /** The code of a syntax error. Others depend on the release, as a name that it reserves does. */
  private static final String SYNTAX_ERROR = "50";

  private Antlr() {}

  /** Less those that are only parts of another. */
  static List<String> grammars(Sources sources) {
    List<String> all = sources.ending(".g4");
    List<String> imported =
        all.stream()
            .flatMap(file -> sources.findAll(file, IMPORTED).stream())
            .flatMap(list -> Stream.of(list.split("[, ]+")))
            .toList();
    return all.stream().filter(file -> !imported.contains(Sources.stem(file))).toList();
  }

  static List<String> classesOf(Sources sources, String grammar) {
    Stream<String> main =
        sources.has(grammar, COMBINED) ? Stream.of("Lexer", "Parser") : Stream.of("");
    return Stream.concat(main, Stream.of("Listener", "Visitor", "BaseListener", "BaseVisitor"))
        .map(suffix -> Sources.stem(grammar) + suffix)
        .toList();
  }

  /** Whether some grammar makes a class or a module of this name. */
  static boolean makes(Sources sources, String name) {
    return sources.ending(".g4").stream().anyMatch(file -> classesOf(sources, file).contains(name));
  }

  static boolean isGenerated(Sources sources, String file) {
    return sources.has(file, GENERATED);
  }

  static boolean isInstalled(Sources sources, Tools tools)
      throws IOException, InterruptedException {
    return sources.jarWith(TOOL) != null || tools.has("antlr4") || isOnClassPath(tools);
  }

  private static boolean isOnClassPath(Tools tools) throws IOException, InterruptedException {
    return tools.ask("echo \"$CLASSPATH\"").matches("(?s).*antlr[^:/]*complete.*");
  }

  /** The step that writes the code of some grammars into a folder. */
  static String generate(
      Sources sources, Tools tools, List<String> grammars, String options, String folder)
      throws IOException, InterruptedException {
    String jar = sources.jarWith(TOOL);
    String tool = "antlr4";
    if (jar != null) {
      tool = "java -cp " + Shell.path(jar) + " org.antlr.v4.Tool";
    } else if (!tools.has("antlr4") && isOnClassPath(tools)) {
      tool = "java org.antlr.v4.Tool";
    }
    return "%s -encoding %s -visitor -Xexact-output-dir %s -o %s %s"
        .formatted(
            tool,
            grammars.stream().allMatch(sources::isUtf8) ? "UTF-8" : "ISO-8859-1",
            options,
            Shell.path(folder.isEmpty() ? "." : folder),
            Shell.paths(grammars));
  }

  /** The jars that the installed command runs on, unless the team's own serve. */
  static List<String> runtimeForJava(Sources sources, Tools tools)
      throws IOException, InterruptedException {
    boolean usesAntlr =
        sources.ending(".java").stream().anyMatch(file -> sources.text(file).contains("antlr.v4"));
    // Generated code needs the run-time library of the release that made it.
    boolean hasOwn =
        sources.jarWith(TOOL) != null
            || (sources.jarWith(RUNTIME) != null && sources.ending(".g4").isEmpty());
    if (!usesAntlr || hasOwn || !tools.has("antlr4")) {
      return List.of();
    }
    return JAR.matcher(tools.ask("head -c 9999 \"$(command -v antlr4)\""))
        .results()
        .map(match -> match.group())
        .toList();
  }

  /**
   * The ways to get the modules that some Python files import from grammars: made afresh, and then
   * as they were handed in, since the installed library may not read what the installed tool makes.
   */
  static List<Start> forPython(
      Sources sources, Tools tools, List<String> files, List<String> modules, int major)
      throws IOException, InterruptedException {
    String module =
        modules.stream().filter(name -> makes(sources, lastPart(name))).findFirst().orElse(null);
    if (module == null) {
      return List.of(Start.PLAIN);
    }
    List<String> handedIn =
        sources.ending(".py").stream()
            .filter(file -> Sources.stem(file).equals(lastPart(module)))
            .filter(file -> isGenerated(sources, file))
            .toList();
    String old = Sources.nearest(handedIn, files.get(0));
    String place = old != null ? old : Sources.beside(files.get(0), module.replace('.', '/'));
    String folder = Sources.folder(place);
    // The library prints a notice among the program's output if its release is not the tool's.
    String quiet =
        "sed -i.old '/^ *self.checkVersion(/d' " + Shell.path(Sources.beside(place, "./")) + "*.py";
    List<Start> starts = new ArrayList<>();
    if (old == null || isInstalled(sources, tools)) {
      List<String> used = grammarsFor(sources, files.get(0), modules);
      String step = generate(sources, tools, used, "-Dlanguage=Python" + major, folder);
      starts.add(new Start(Shell.steps(step, quiet), ""));
    }
    if (old != null) {
      starts.add(starts.isEmpty() ? new Start(quiet, "") : Start.withHandedIn(quiet, "ANTLR"));
    }
    return starts;
  }

  private static List<String> grammarsFor(Sources sources, String main, List<String> modules) {
    List<String> names = new ArrayList<>(modules.stream().map(Antlr::lastPart).toList());
    List<String> found = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      List<String> making =
          grammars(sources).stream()
              .filter(file -> classesOf(sources, file).contains(name))
              .toList();
      String grammar = Sources.nearest(making, main);
      if (grammar != null && !found.contains(grammar)) {
        found.add(grammar);
        names.addAll(sources.findAll(grammar, VOCABULARY));
      }
    }
    return found;
  }

  private static String lastPart(String module) {
    return module.substring(module.lastIndexOf('.') + 1);
  }

  static @Nullable Diagnosis diagnose(String output) {
    Matcher error = ERROR.matcher(output);
    if (MISMATCH.matcher(output).find()) {
      return new Diagnosis(
          Text.of("ANTLR's run-time library cannot read the generated parser"),
          Text.of("install the tool and the library of one release"),
          true);
    } else if (!error.find()) {
      return null;
    }
    return error.group(1).equals(SYNTAX_ERROR)
        ? Diagnosis.inSource(error.group(2))
        : Diagnosis.byVersion(error.group(2), "ANTLR");
  }
}
