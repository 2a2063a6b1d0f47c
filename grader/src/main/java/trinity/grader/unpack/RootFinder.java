package trinity.grader.unpack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trinity.grader.io.Folders;
import trinity.grader.io.Names;
import trinity.grader.io.TextFiles;

/** Tells the wrappers around a submission from the folders and files that are part of it. */
final class RootFinder {
  private static final int LARGEST_SCRIPT = 1 << 16;

  private final List<String> commands;

  /** Takes every command and build of the suite, which may name folders and files. */
  RootFinder(List<String> commands) {
    this.commands = commands;
  }

  /** One that also heeds the scripts in a folder, as a Makefile may name {@code src}. */
  RootFinder withScriptsIn(Path folder) throws IOException {
    List<String> texts = new ArrayList<>(commands);
    for (Path file : Folders.list(folder)) {
      if (FileKinds.isCode(file) && Files.size(file) <= LARGEST_SCRIPT) {
        texts.add(TextFiles.decode(Files.readAllBytes(file)));
      }
    }
    return new RootFinder(texts);
  }

  /** The folder itself, or the one inside its wrappers. */
  Path rootOf(Path folder) throws IOException {
    Path wrapper = wrapperIn(folder);
    return wrapper == null ? folder : rootOf(wrapper);
  }

  private @Nullable Path wrapperIn(Path folder) throws IOException {
    List<Path> content = contentOf(folder);
    Path first = content.stream().filter(Folders::isFolder).findFirst().orElse(null);
    // Somebody may have unpacked an archive beside itself.
    boolean wraps =
        first != null
            && !isNamedFolder(first)
            && content.stream().allMatch(entry -> entry.equals(first) || packs(entry, first));
    return wraps ? first : null;
  }

  private static boolean packs(Path archive, Path folder) {
    String name = Names.of(archive);
    return Archives.isArchive(name) && Archives.stem(name).equals(Names.of(folder));
  }

  /** What a folder holds besides hidden files and paperwork. */
  List<Path> contentOf(Path folder) throws IOException {
    List<Path> content = new ArrayList<>();
    for (Path entry : Folders.list(folder)) {
      if (!Names.of(entry).startsWith(".") && !isPaperwork(entry)) {
        content.add(entry);
      }
    }
    return content;
  }

  private boolean isPaperwork(Path entry) throws IOException {
    if (!Folders.isFolder(entry)) {
      return FileKinds.isDocument(Names.of(entry))
          && !names(Names.of(entry))
          && !Archives.isArchive(entry);
    }
    List<Path> inside = Folders.list(entry);
    for (Path each : inside) {
      if (!isPaperwork(each)) {
        return false;
      }
    }
    return !inside.isEmpty() && !isNamedFolder(entry);
  }

  /** Whether there is source code, or a file that a command names, anywhere under a folder. */
  boolean holdsCode(Path folder) throws IOException {
    for (Path entry : Folders.list(folder)) {
      if (Folders.isFolder(entry)
          ? holdsCode(entry)
          : FileKinds.isCode(entry) || names(Names.of(entry))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a command names something at the top of a folder. */
  boolean suitsACommand(Path folder) throws IOException {
    return Folders.list(folder).stream().anyMatch(entry -> names(Names.of(entry)));
  }

  /** Whether a command has a file's name as a word, or as part of a path. */
  boolean names(String file) {
    return commands.stream().anyMatch(command -> command.contains(file))
        && mentions("(?<![\\w.-])%1$s(?![\\w.-])", file);
  }

  /** As {@code src} is in {@code python3 src/main.py} and in {@code make -C src}. */
  private boolean isNamedFolder(Path folder) {
    String name = Names.of(folder);
    String startsAPath = "(?:^|[\\s'\"=:(;&|])(?:\\./)?%1$s/";
    String isAnArgument = "(?<![\\w-])(?:cd|-C|-cp|-classpath|-m) +['\"]?(?:\\./)?%1$s(?![\\w-])";
    return !Files.isDirectory(folder.resolve(name))
        && mentions(startsAPath + "|" + isAnArgument, name);
  }

  private boolean mentions(String form, String name) {
    Pattern mention = Pattern.compile(form.formatted(Pattern.quote(name)));
    return commands.stream().anyMatch(command -> mention.matcher(command).find());
  }
}
