package trinity.toolkit.listing;

import java.io.Writer;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Format;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.Compilation;

/** Shows one compilation in one format. The methods are called in the order they stand here. */
public interface Report {
  /** The report for a format. */
  static Report of(
      Compilation<?, ?> compilation,
      AnyLanguage language,
      Stage stage,
      Format format,
      Printer out,
      Printer errors) {
    return switch (format) {
      case JSON -> new JsonReport(compilation, language, stage, out);
      case COURSE -> new CourseReport(compilation, out, errors);
      case TEXT, DOT, LAMBDA -> new TextReport(compilation, format, out, errors);
    };
  }

  /** The program has been taken as far as it goes without running. */
  default void begin() {}

  /** Where a running program's output goes. */
  Writer programOutput();

  /** Shows a stage other than {@code run}, which the program has reached. */
  void list(Stage stage);

  /** Shows the diagnostics that are left, and flushes. */
  void end();
}
