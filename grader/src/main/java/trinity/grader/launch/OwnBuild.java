package trinity.grader.launch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import trinity.grader.host.HostLanguage;
import trinity.grader.host.Shell;
import trinity.grader.host.Sources;
import trinity.grader.host.Tools;

/** The build that a team handed in, and the clearing of what it had built at home. */
final class OwnBuild {
  private OwnBuild() {}

  /** The command for its Makefile or its script; empty if it has neither. */
  static String of(Sources sources, Tools tools) throws IOException, InterruptedException {
    List<String> makefiles = named(sources, "(?i)(?:gnu)?makefile(?:\\.txt)?");
    List<String> scripts = named(sources, "(?i)(?:build|compile|compilar|make)\\.sh|build|compile");
    List<String> files = makefiles.isEmpty() ? scripts : makefiles;
    // Several side by side belong to several stages, whose sources tell more.
    if (files.isEmpty()
        || (files.size() > 1
            && Sources.depth(files.get(0)) > 0
            && Sources.depth(files.get(0)) == Sources.depth(files.get(1)))) {
      return "";
    }
    String file = files.get(0);
    String name = Sources.name(file);
    String command;
    if (makefiles.isEmpty()) {
      command = Scripts.command(sources, tools, file, name);
    } else if (sources.hasCarriageReturns(file)) {
      command = "tr -d '\\r' < " + name + " | make -f -";
    } else {
      command = name.matches("GNUmakefile|[Mm]akefile") ? "make" : "make -f " + name;
    }
    return name.equals(file) ? command : "(" + Shell.in(Sources.folder(file), command) + ")";
  }

  private static List<String> named(Sources sources, String regex) {
    return sources.all().stream().filter(file -> Sources.name(file).matches(regex)).toList();
  }

  /** The generated files that were handed in, and can be made again. */
  static List<String> generated(Sources sources, Tools tools)
      throws IOException, InterruptedException {
    List<String> files = new ArrayList<>();
    for (HostLanguage host : HostLanguage.all()) {
      files.addAll(host.generated(sources, tools));
    }
    return files;
  }

  /**
   * The command that deletes compiled files from the copy; empty if there are none. They may be for
   * another system or from older sources, and {@code make} would take them to be up to date.
   */
  static String clearing(Sources sources) {
    List<String> steps = new ArrayList<>();
    List<String> binaries = sources.all().stream().filter(sources::isBinary).toList();
    if (!binaries.isEmpty()) {
      steps.add("rm -f " + Shell.paths(binaries));
    }
    if (!sources.ending(".o").isEmpty()) {
      steps.add("find . -name '*.o' -type f -delete");
    }
    HostLanguage.all().forEach(host -> steps.add(host.clearing(sources)));
    return Shell.steps(steps);
  }
}
