package trinity.cli;

import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trinity.core.Result;
import trinity.core.Source;
import trinity.toolkit.Language;
import trinity.toolkit.pipeline.SourceFiles;

/**
 * Where the command line says that a text is: in a file, on standard input, or in the line itself.
 *
 * @param argument a path, {@code -} or {@code -e}
 * @param text what followed {@code -e}
 */
record Origin(String argument, @Nullable String text) {
  static Origin ofPath(String path) {
    return new Origin(path, null);
  }

  static Origin ofText(String text) {
    return new Origin("-e", text);
  }

  boolean isFile() {
    return text == null && !argument.equals("-");
  }

  /** What diagnostics call it. */
  String name() {
    if (isFile()) {
      return argument;
    }
    return text == null ? "<stdin>" : "<argument>";
  }

  Result<Source> read(InputStream standardInput) {
    if (text != null) {
      return new Result<>(new Source(name(), text), List.of());
    }
    return isFile() ? SourceFiles.read(argument) : SourceFiles.read(name(), standardInput);
  }

  /** The language of a program with this name, unless {@code --lang} names another. */
  static Language usualLanguageOf(String name) {
    // The launcher sets this when it is called as lanscii, gcl or vecti.
    String preset = System.getProperty("trinity.language", "");
    Language language = preset.isEmpty() ? Language.ofFile(name) : Language.valueOf(preset);
    return Objects.requireNonNullElse(language, Language.TRINITY);
  }
}
