package trinity.grader.suite;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.generator.suite.SuiteFiles;
import trinity.generator.suite.SuiteMaker;
import trinity.grader.io.GradingException;
import trinity.grader.io.ScratchFolder;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Format;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/**
 * The suites named {@code ready:LANGUAGE/STAGE}. They are made when needed, so the jar is enough.
 */
public final class ReadySuites {
  private static final String PREFIX = "ready:";

  private ReadySuites() {}

  /** A folder of that very name outranks the ready suite. */
  public static boolean isReady(String suite) {
    return suite.startsWith(PREFIX) && !new File(suite).exists();
  }

  /**
   * The folder that a command line names. That of a ready suite lasts until Java ends.
   *
   * @param flags as for a {@link Suite}; a ready suite is made in the format that they name
   */
  public static Path folderOf(String suite, Map<String, String> flags) {
    if (!isReady(suite)) {
      return Path.of(suite);
    }
    List<String> names = new ArrayList<>();
    for (Language language : Language.values()) {
      for (Stage stage : SuiteMaker.stages(language)) {
        names.add(language + "/" + stage);
        if (suite.equals(PREFIX + language + "/" + stage)) {
          requireSame(suite, flags, "lang", language);
          requireSame(suite, flags, "stage", stage);
          return temporary(language, stage, formatIn(flags), null);
        }
      }
    }
    throw new GradingException(
        "there is no suite `"
            + suite
            + "`; after `ready:` comes one of "
            + String.join(", ", names));
  }

  private static void requireSame(String suite, Map<String, String> flags, String key, Object own) {
    String given = flags.get(key);
    if (given != null && !given.equalsIgnoreCase(own.toString())) {
      throw new GradingException(
          "`--" + key + "=" + given + "` does not fit `" + suite + "`; leave it out");
    }
  }

  /** The suite reports a name that is no format's. */
  private static Format formatIn(Map<String, String> flags) {
    return Stream.of(Format.values())
        .filter(format -> format.toString().equalsIgnoreCase(flags.get("format")))
        .findFirst()
        .orElse(Format.COURSE);
  }

  /**
   * Writes a suite of the usual seed into a folder that lasts until Java ends.
   *
   * @param size null for the ready suite
   */
  public static Path temporary(
      AnyLanguage language, Stage stage, Format format, @Nullable Integer size) {
    if (!stage.has(format)) {
      throw new GradingException("the stage `" + stage + "` has no format `" + format + "`");
    }
    try {
      ScratchFolder parent =
          ScratchFolder.in(Path.of(System.getProperty("java.io.tmpdir")), "suite");
      Runtime.getRuntime().addShutdownHook(new Thread(parent::close));
      // Reports call a suite by its folder's name.
      Path folder = parent.path().resolve(language + "-" + stage);
      new SuiteFiles(folder, language, stage, format)
          .generate(SuiteMaker.USUAL_SEED, size, List.of());
      return folder;
    } catch (IOException e) {
      throw new GradingException("cannot use the temporary folder: " + GradingException.reason(e));
    }
  }
}
