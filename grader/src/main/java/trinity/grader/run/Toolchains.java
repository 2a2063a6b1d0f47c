package trinity.grader.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import trinity.core.text.Text;
import trinity.grader.io.Folders;
import trinity.grader.io.Names;

/** Works out which of the machine's files a sandbox must show, for compilers to run in it. */
final class Toolchains {
  private static final List<String> SYSTEM =
      List.of(
          "/usr",
          "/bin",
          "/sbin",
          "/lib",
          "/lib32",
          "/lib64",
          "/nix/store",
          "/var/lib/ghc",
          "/var/lib/gems");

  /** Not all of /etc: when root grades, the sandbox could read the passwords and keys there. */
  private static final Pattern CONFIGURATION =
      Pattern.compile(
          "alternatives|ld\\.so\\.cache|passwd|group|hosts|crypto-policies|maven|perl"
              + "|(?:java|python|ruby|ghc)[-a-z0-9.]*");

  /** What goes with a {@code bin}. Its other neighbours may be anything, such as solutions. */
  private static final List<String> BESIDE_BIN =
      List.of("lib", "lib64", "libexec", "include", "share", "conf", "pyvenv.cfg");

  private final Machine machine;
  private final List<Path> homes;
  private final Path scratch;
  private final Set<Path> shown = new TreeSet<>();

  private Toolchains(Machine machine, List<Path> homes, Path scratch) {
    this.machine = machine;
    this.homes = homes;
    this.scratch = scratch;
  }

  /**
   * The files and folders to show, none of them inside another.
   *
   * @param warnings hears of each library that cannot be shown
   */
  static List<Path> of(
      Machine machine, Path scratch, Containment containment, Consumer<Text> warnings) {
    Machine inside = new Machine(variables(machine, containment));
    Toolchains found = new Toolchains(inside, machine.homes(), scratch);
    SYSTEM.forEach(folder -> found.show(Path.of(folder)));
    list(Path.of("/etc")).stream()
        .filter(entry -> CONFIGURATION.matcher(Names.of(entry)).matches())
        .forEach(found::show);
    containment.toolchains().forEach(found::show);
    inside.searchPath().forEach(found::showSearchFolder);
    containment.commands().forEach(found::showProgramOf);
    String javaHome = inside.variables().getOrDefault("JAVA_HOME", "");
    if (javaHome.startsWith("/")) {
      found.showProgramFolder(Path.of(javaHome, "bin"));
    }
    Libraries.all(machine, inside.variables()).forEach(path -> found.showLibrary(path, warnings));
    return new ArrayList<>(found.shown);
  }

  private static Map<String, String> variables(Machine machine, Containment containment) {
    Map<String, String> variables = new TreeMap<>(machine.passedOn());
    variables.putAll(containment.environment());
    return variables;
  }

  /** The sandbox covers the secrets inside a library, but has its own home and {@code /tmp}. */
  private void showLibrary(Path library, Consumer<Text> warnings) {
    Path real = Folders.real(library);
    if (homes.stream().anyMatch(home -> home.startsWith(real))
        || Path.of(Sandbox.TEMPORARY_FOLDER).startsWith(real)) {
      warnings.accept(
          Text.of(
              "the sandbox hides `%s`, which holds your own files; move the libraries in it to a folder of their own",
              library));
    } else {
      show(library);
    }
  }

  private void showSearchFolder(Path folder) {
    showProgramFolder(folder);
    // The system's own folders are large, and their links stay within the system.
    if (!Folders.real(folder).startsWith("/usr") || folder.startsWith("/usr/local")) {
      for (Path entry : list(folder)) {
        if (Files.isSymbolicLink(entry) && Files.isRegularFile(entry)) {
          showLinkTarget(Folders.real(entry));
        }
      }
    }
  }

  private void showLinkTarget(Path program) {
    Path folder = requireNonNull(program.getParent());
    if (Names.of(folder).equals("bin")) {
      showProgramFolder(folder);
    } else if (Files.isExecutable(program)) {
      show(program);
    }
  }

  /** A launcher usually needs the files beside it. */
  private void showProgramOf(String command) {
    String word = command.replaceFirst("(?s)^(?:'([^']*)'|\"([^\"]*)\"|(\\S*)).*", "$1$2$3");
    Path program =
        word.startsWith("/") ? Path.of(word) : word.contains("/") ? null : machine.find(word);
    if (program != null && Files.isRegularFile(program)) {
      show(program);
      showProgramFolder(requireNonNull(program.getParent()));
      showProgramFolder(requireNonNull(Folders.real(program).getParent()));
    }
  }

  private void showProgramFolder(Path folder) {
    if (isPersonal(folder)) {
      return;
    }
    show(folder);
    Path prefix = requireNonNull(folder.getParent());
    if (isPersonal(prefix)) {
      return;
    }
    if (Names.of(folder).equals("shims")) {
      // pyenv, rbenv and their kin keep every version beside their shims.
      show(prefix);
    } else if (Names.of(folder).equals("bin")) {
      // ~/.local/share is where a desktop keeps its keyrings and its waste bin.
      BESIDE_BIN.stream()
          .map(prefix::resolve)
          .filter(part -> !part.endsWith(".local/share"))
          .forEach(this::show);
    }
  }

  /** Whether a folder is, or holds, a home or the grader's working files. */
  private boolean isPersonal(Path folder) {
    Path real = Folders.real(folder);
    return scratch.startsWith(real) || homes.stream().anyMatch(home -> home.startsWith(real));
  }

  /** Under both its names, if it is reached through a link. */
  private void show(Path path) {
    if (Files.exists(path)) {
      for (Path name : List.of(path.normalize(), Folders.real(path))) {
        if (shown.stream().noneMatch(name::startsWith)) {
          shown.removeIf(inner -> inner.startsWith(name));
          shown.add(name);
        }
      }
    }
  }

  /** What a folder holds; nothing if it cannot be read. */
  static List<Path> list(Path folder) {
    try {
      return Folders.list(folder);
    } catch (IOException absent) {
      return List.of();
    }
  }
}
