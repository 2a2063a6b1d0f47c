package trinity.toolkit.automata.extract;

import java.io.ByteArrayOutputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import trinity.toolkit.Language;
import trinity.toolkit.automata.Automata;

/** Stores the automata of every language. CUP keeps static state and may exit, so only once. */
public final class Extractor {
  private Extractor() {}

  /** Takes the project's root, and the module's build and class folders. */
  public static void main(String[] arguments) throws Exception {
    Path root = Path.of(arguments[0]);
    Path scratch = Files.createDirectories(Path.of(arguments[1], "cup-scratch"));
    Path folder = Path.of(arguments[2], Automata.class.getPackageName().replace('.', '/'));
    for (Language language : Language.values()) {
      Automata automata =
          new Automata(
              DfaExtractor.extract(root.resolve("lexer/src/main/jflex/" + language + ".flex")),
              LrExtractor.extract(
                  root.resolve("parser/src/main/cup/" + language + ".cup"), scratch));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream objects = new ObjectOutputStream(bytes)) {
        objects.writeObject(automata);
      }
      // A file that is written again would have every later module built again.
      Path file = folder.resolve(Automata.fileOf(language));
      if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), bytes.toByteArray())) {
        Files.write(file, bytes.toByteArray());
      }
    }
  }
}
