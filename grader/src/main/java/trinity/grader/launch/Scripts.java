package trinity.grader.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import trinity.grader.host.EntryPoint;
import trinity.grader.host.EntryPoint.Kind;
import trinity.grader.host.HostLanguage;
import trinity.grader.host.Shell;
import trinity.grader.host.Sources;
import trinity.grader.host.Start;
import trinity.grader.host.Tools;
import trinity.grader.io.Names;

/** The entry points of no host language: shell scripts, other scripts, and compiled programs. */
final class Scripts {
  private static final Pattern ARGUMENTS = Pattern.compile("\\$\\{?[1@*]");
  private static final Pattern FIRST_WORD = Pattern.compile("\\A#! *+(\\S++)");

  private Scripts() {}

  /**
   * Finds them.
   *
   * @param taken the files that a host language starts
   */
  static List<EntryPoint> entryPoints(Sources sources, Tools tools, Set<String> taken)
      throws IOException, InterruptedException {
    List<Start> supports = new ArrayList<>(List.of(Start.PLAIN));
    if (sources.all().stream().anyMatch(file -> !taken.contains(file) && isScript(sources, file))) {
      for (HostLanguage host : HostLanguage.all()) {
        supports.addAll(host.supportsForScripts(sources, tools));
      }
    }
    List<EntryPoint> entries = new ArrayList<>();
    for (String file : sources.all()) {
      if (sources.isBinary(file)) {
        entries.add(new EntryPoint(file, Kind.BINARY, Start.PLAIN.thenFile(file, Scripts::here)));
      } else if (!taken.contains(file) && isScript(sources, file)) {
        String fromRoot = command(sources, tools, file, file);
        String fromFolder = command(sources, tools, file, Sources.name(file));
        List<Start> starts = new ArrayList<>();
        for (Start support : supports) {
          starts.addAll(support.thenFile(file, path -> path.equals(file) ? fromRoot : fromFolder));
        }
        entries.add(new EntryPoint(file, kindOf(sources, file), starts));
      }
    }
    return entries;
  }

  private static boolean isScript(Sources sources, String file) {
    return !sources.interpreter(file).isEmpty()
        || Names.extension(file).equals(".sh")
        || (sources.isUnmarked(file) && (file.equals("run") || sources.has(file, ARGUMENTS)));
  }

  private static Kind kindOf(Sources sources, String file) {
    if (!sources.interpreter(file).matches("|.*sh")) {
      return Kind.PROGRAM;
    }
    return sources.has(file, ARGUMENTS) ? Kind.WRAPPER : Kind.MODULE;
  }

  /** Starts a script by a path to it, whatever is wrong with its first line or its line ends. */
  static String command(Sources sources, Tools tools, String file, String path)
      throws IOException, InterruptedException {
    String interpreter = sources.interpreter(file);
    boolean isShell = interpreter.matches("|.*sh");
    String usable = interpreter;
    if (isShell && (interpreter.isEmpty() || !tools.has(interpreter))) {
      usable = tools.has("bash") ? "bash" : "sh";
    }
    usable = Shell.word(usable);
    if (isShell && sources.hasCarriageReturns(file)) {
      return usable + " -c \"$(tr -d '\\r' < " + Shell.path(path) + ")\" " + here(path);
    }
    String named = sources.find(file, FIRST_WORD);
    boolean startsItself =
        named != null
            && Files.isExecutable(sources.path(file))
            && named.matches("/[\\w./+-]+")
            && tools.has(named)
            && tools.has(interpreter);
    return startsItself ? here(path) : usable + " " + here(path);
  }

  private static String here(String path) {
    return Shell.word("./" + path);
  }
}
