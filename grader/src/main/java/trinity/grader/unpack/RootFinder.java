package trinity.grader.unpack;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trinity.grader.io.Names;

/** Tells the wrappers around a submission from the folders that are part of it. */
final class RootFinder {
  private static final Pattern DOCUMENT =
      Pattern.compile(
          "(?iu).*\\.(?:pdf|md|docx?|odt|rtf|html?|csv|xlsx?|png|jpe?g)"
              + "|(?:readme|l[eé]e?me|licen[cs]e|authors|informe|integrantes)(?:\\.txt)?");

  private final List<String> commands;

  /** Takes every command and build of the suite, which may name folders. */
  RootFinder(List<String> commands) {
    this.commands = commands;
  }

  /** Whether a file is a report or a note, such as teams put beside their work. */
  static boolean isDocument(String name) {
    return DOCUMENT.matcher(name).matches();
  }

  /** The one folder or archive among some entries, if all that matters is inside it. */
  @Nullable Path wrapperAmong(List<Path> entries) {
    List<Path> content =
        entries.stream()
            .filter(entry -> !Names.of(entry).startsWith("."))
            .filter(entry -> Files.isDirectory(entry) || !isDocument(Names.of(entry)))
            .toList();
    if (content.size() != 1 || Files.isSymbolicLink(content.get(0))) {
      return null;
    }
    Path only = content.get(0);
    boolean wraps = Files.isDirectory(only) ? !isNamed(only) : Archives.isArchive(Names.of(only));
    return wraps ? only : null;
  }

  /** As {@code src} is in {@code python3 src/main.py} and in {@code make -C src}. */
  private boolean isNamed(Path folder) {
    String name = Names.of(folder);
    if (Files.isDirectory(folder.resolve(name))) {
      return false;
    }
    String startsAPath = "(?:^|[\\s'\"=:(;&|])(?:\\./)?%1$s/";
    String isAnArgument = "(?<![\\w-])(?:cd|-C|-cp|-classpath|-m) +['\"]?(?:\\./)?%1$s(?![\\w-])";
    Pattern mention =
        Pattern.compile((startsAPath + "|" + isAnArgument).formatted(Pattern.quote(name)));
    return commands.stream().anyMatch(command -> mention.matcher(command).find());
  }
}
