package trinity.grader.suite;

import trinity.grader.io.Glob;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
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
