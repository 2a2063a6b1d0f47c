package trinity.grader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import trinity.grader.io.Folders;
import trinity.grader.io.Names;

/**
 * Finds a submission's Haskell programs. GHC reports an uncaught exception as {@code NAME: text},
 * so the program's name is often the only sign of one.
 */
final class HaskellPrograms {
  /** The entry to GHC's run-time system, whether that is linked statically or not. */
  private static final Set<String> SIGNS = Set.of("GHC RTS", "hs_main");

  /** The first bytes of an executable on Linux and on macOS. */
  private static final Set<String> MAGIC = Set.of("\u007FELF", "Ïúíþ");

  private static final int CHUNK = 1 << 16;
  private static final int OVERLAP = 8;

  private HaskellPrograms() {}

  /** The names of the executables that GHC made, and of the sources that it could interpret. */
  static Set<String> in(Path folder) throws IOException {
    Set<String> names = new HashSet<>();
    for (Path file : Folders.walk(folder)) {
      String name = Names.of(file);
      if (Set.of(".hs", ".lhs").contains(Names.extension(name))
          || (Files.isRegularFile(file, NOFOLLOW_LINKS) && isMadeByGhc(file))) {
        names.add(name);
      }
    }
    return names;
  }

  private static boolean isMadeByGhc(Path file) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      String chunk = new String(stream.readNBytes(OVERLAP), ISO_8859_1);
      if (MAGIC.stream().noneMatch(chunk::startsWith)) {
        return false;
      }
      for (byte[] bytes = stream.readNBytes(CHUNK);
          bytes.length > 0;
          bytes = stream.readNBytes(CHUNK)) {
        chunk = chunk.substring(chunk.length() - OVERLAP) + new String(bytes, ISO_8859_1);
        if (SIGNS.stream().anyMatch(chunk::contains)) {
          return true;
        }
      }
      return false;
    }
  }
}
