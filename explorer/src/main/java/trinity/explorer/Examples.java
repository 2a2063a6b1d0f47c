package trinity.explorer;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import trinity.core.Encodings;
import trinity.core.Source;
import trinity.explorer.recording.Program;
import trinity.toolkit.Language;

/** The programs of {@code examples/}, which the build packs beside these classes. */
public final class Examples {
  private static final String FOLDER = "trinity/explorer/examples";

  private Examples() {}

  /** In order of name, each with the input in its {@code NAME.in}. */
  public static List<Program> all() {
    try {
      Path home =
          Path.of(Examples.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(home)) {
        return readAll(home.resolve(FOLDER));
      }
      try (FileSystem jar = FileSystems.newFileSystem(home)) {
        return readAll(jar.getPath(FOLDER));
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("the jar is damaged", e);
    }
  }

  private static List<Program> readAll(Path folder) throws IOException {
    List<Program> programs = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString();
        Language language = Language.ofFile(name);
        if (language != null) {
          Path input = file.resolveSibling(name.substring(0, name.lastIndexOf('.')) + ".in");
          programs.add(
              new Program(name, language, read(file), Files.exists(input) ? read(input) : ""));
        }
      }
    }
    return programs;
  }

  private static String read(Path file) throws IOException {
    return new Source("", Encodings.decode(Files.readAllBytes(file))).text();
  }
}
