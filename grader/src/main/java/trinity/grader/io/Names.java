package trinity.grader.io;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The names of files, cases and submissions. */
public final class Names {
  private static final Pattern DIGITS = Pattern.compile("[0-9]+");

  /** As people sort: {@code test2} before {@code test10}, and alike in every locale. */
  public static final Comparator<String> ORDER =
      Comparator.comparing(Names::sortKey).thenComparing(Comparator.naturalOrder());

  private static final Set<String> LITTER =
      Set.of("__MACOSX", ".DS_Store", "Thumbs.db", "desktop.ini", ".git");

  private Names() {}

  /** The last part of a path. */
  public static String of(Path path) {
    return path.getFileName() == null ? "" : composed(path.getFileName().toString());
  }

  /** macOS stores {@code ñ} as two characters, where a keyboard types one. */
  public static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** In lower case, with its dot; empty if there is none. */
  public static String extension(String name) {
    return name.substring(stem(name).length()).toLowerCase(Locale.ROOT);
  }

  /** The name less its extension. */
  public static String stem(String name) {
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') + 1 ? name.substring(0, dot) : name;
  }

  /** Whether a file manager or version control made the file, rather than its owner. */
  public static boolean isLitter(String name) {
    return LITTER.contains(name) || name.startsWith("._");
  }

  private static String sortKey(String name) {
    return DIGITS
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFD).toLowerCase(Locale.ROOT))
        .replaceAll(run -> "0".repeat(Math.max(0, 20 - run.group().length())) + run.group());
  }
}
