package trinity.grader.suite;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.grader.files.WrittenFiles;
import trinity.grader.io.Folders;
import trinity.grader.io.Glob;
import trinity.grader.io.GradingException;
import trinity.grader.io.Names;
import trinity.grader.io.TextFiles;

/**
 * The files of one case.
 *
 * @param name the program's path in the suite, less its extension
 * @param newGolden where a golden file for this stage is written
 */
public record CaseFiles(
    String name, Path program, @Nullable Path input, @Nullable Path golden, Path newGolden) {
  /** The program's path in the suite. */
  public String path() {
    String fileName = Names.of(program);
    return name + fileName.substring(Names.stem(fileName).length());
  }

  /** Where the files that the program writes are stored: {@code NAME.STAGE.files}. */
  Path goldenFolder() {
    return newGolden.resolveSibling(Names.stem(Names.of(newGolden)) + ".files");
  }

  /** Null if there is no such folder. */
  @Nullable WrittenFiles readWritten(Settings settings) {
    if (settings.writes().isEmpty() || !Files.isDirectory(goldenFolder())) {
      return null;
    }
    try {
      List<Path> stored =
          Folders.list(goldenFolder()).stream()
              .filter(file -> Files.isRegularFile(file, NOFOLLOW_LINKS))
              .toList();
      WrittenFiles written =
          WrittenFiles.read(stored, settings.writes(), settings.caseLimits().output());
      if (written.excess() != null) {
        throw new GradingException("in `" + goldenFolder() + "`, " + written.excess());
      }
      return written;
    } catch (IOException e) {
      throw new GradingException("read", goldenFolder(), e);
    }
  }

  String readProgram() {
    String text = TextFiles.read(program);
    if (text.indexOf('\0') >= 0) {
      throw new GradingException("`" + program + "` is not a text file; save it as UTF-8");
    }
    return text;
  }

  String readInput() {
    return input == null ? "" : TextFiles.read(input);
  }

  /** A pattern may name the case, its file or a folder that holds it, from any folder down. */
  public boolean matches(String pattern) {
    String glob = pattern.replaceAll("^\\./|/$", "");
    for (String prefix : new String[] {"", "*/"}) {
      if (Glob.matches(prefix + glob, name)
          || Glob.matches(prefix + glob, path())
          || Glob.matches(prefix + glob + "/*", name)) {
        return true;
      }
    }
    return false;
  }
}
