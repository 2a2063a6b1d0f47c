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
import trinity.explorer.exercise.Exercise;
import trinity.explorer.recording.Program;
import trinity.toolkit.Language;

/** The files of {@code examples/}, which the build packs beside these classes. */
public final class Examples {
  private static final String FOLDER = "trinity/explorer/examples";

  private Examples() {}

  /** A file, and what its {@code NAME.in} holds. */
  private record Example(String name, String text, String input) {}

  /** In order of name, each with the input in its {@code NAME.in}. */
  public static List<Program> all() {
    List<Program> programs = new ArrayList<>();
    for (Example file : packed()) {
      Language language = Language.ofFile(file.name());
      if (language != null) {
        programs.add(new Program(file.name(), language, file.text(), file.input()));
      }
    }
    return programs;
  }

  /** Likewise the grammars and the regular expressions. */
  static List<Exercise> exercises() {
    List<Exercise> exercises = new ArrayList<>();
    for (Example file : packed()) {
      Exercise.Kind kind = Exercise.Kind.ofFile(file.name());
      if (kind != null) {
        exercises.add(new Exercise(file.name(), kind, file.text(), file.input().strip()));
      }
    }
    return exercises;
  }

  private static List<Example> packed() {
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

  private static List<Example> readAll(Path folder) throws IOException {
    List<Example> examples = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String name = file.getFileName().toString();
        Path input = file.resolveSibling(name.substring(0, name.lastIndexOf('.')) + ".in");
        examples.add(new Example(name, read(file), Files.exists(input) ? read(input) : ""));
      }
    }
    return examples;
  }

  private static String read(Path file) throws IOException {
    return new Source("", Encodings.decode(Files.readAllBytes(file))).text();
  }
}
