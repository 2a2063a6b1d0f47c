package trinity.grader.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
  private final List<Path> personal;
  private final Set<Path> shown = new TreeSet<>();

  private Toolchains(Machine machine, Path scratch) {
    this.machine = machine;
    this.personal = Stream.concat(machine.homes().stream(), Stream.of(scratch)).toList();
  }

  /**
   * The files and folders to show, none of them inside another.
   *
   * @param named the toolchains that the instructor names
   * @param commands the suite's commands, whose programs are named by the instructor too
   */
  static List<Path> of(Machine machine, Path scratch, List<Path> named, List<String> commands) {
    Toolchains found = new Toolchains(machine, scratch);
    SYSTEM.forEach(folder -> found.show(Path.of(folder)));
    list(Path.of("/etc")).stream()
        .filter(entry -> CONFIGURATION.matcher(Names.of(entry)).matches())
        .forEach(found::show);
    named.forEach(found::show);
    machine.searchPath().forEach(found::showSearchFolder);
    commands.forEach(found::showProgramOf);
    String javaHome = machine.variables().getOrDefault("JAVA_HOME", "");
    if (javaHome.startsWith("/")) {
      found.showProgramFolder(Path.of(javaHome, "bin"));
    }
    return new ArrayList<>(found.shown);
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
    return personal.stream().anyMatch(path -> path.startsWith(real));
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

  private static List<Path> list(Path folder) {
    try {
      return Folders.list(folder);
    } catch (IOException absent) {
      return List.of();
    }
  }
}
