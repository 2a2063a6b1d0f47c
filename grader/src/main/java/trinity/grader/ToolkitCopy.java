package trinity.grader;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import trinity.grader.io.Folders;
import trinity.toolkit.pipeline.Compilation;

/** Spots the toolkit's own code in a submission, under whatever name. It holds every answer. */
final class ToolkitCopy {
  private static final String TELLING_CLASS =
      Compilation.class.getName().replace('.', '/') + ".class";

  private ToolkitCopy() {}

  /** The file that holds it, from the submission's root; null if none does. */
  static @Nullable Path findIn(Path root) throws IOException {
    for (Path file : Folders.walk(root)) {
      if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          && (file.endsWith(TELLING_CLASS) || isItsJar(file))) {
        return root.relativize(file);
      }
    }
    return null;
  }

  private static boolean isItsJar(Path file) {
    try (ZipFile jar = new ZipFile(file.toFile())) {
      return jar.stream()
          .anyMatch(
              entry ->
                  entry.getName().endsWith(TELLING_CLASS)
                      || entry.getName().endsWith("/trinity.jar"));
    } catch (IOException | IllegalArgumentException noArchive) {
      return false;
    }
  }
}
