package trinity.toolkit.listing;

import java.io.Writer;
import java.util.List;
import trinity.core.CodeLine;
import trinity.core.Diagnostic;
import trinity.core.Wording;
import trinity.lexer.Token;
import trinity.toolkit.Format;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.Compilation;

/** The course format: listings and errors both go to standard output, and there are no warnings. */
public final class CourseReport implements Report {
  private final Compilation<?, ?> compilation;
  private final CourseListing course;
  private final Printer out;
  private final Printer errors;
  private final LineWatcher programOutput;

  public CourseReport(Compilation<?, ?> compilation, Printer out, Printer errors) {
    this.compilation = compilation;
    this.course = compilation.language().course();
    this.out = out;
    this.errors = errors;
    this.programOutput = new LineWatcher(out.writer());
  }

  @Override
  public Writer programOutput() {
    return programOutput;
  }

  @Override
  public void list(Stage stage) {
    switch (stage) {
      case LEX -> tokens();
      case PARSE -> course.tree(compilation.source(), compilation.outline(), out);
      case CHECK ->
          ((CourseListing.Complete) course)
              .checked(compilation.source(), compilation.scopes(), compilation.outline(), out);
      case TRANSLATE -> out.print(CodeLine.join(compilation.translate(Format.COURSE)));
      default -> throw new IllegalArgumentException("no course lists the stage " + stage);
    }
  }

  private void tokens() {
    String lead = "";
    for (Token token : compilation.tokens()) {
      out.print(lead);
      out.print(course.token(token, compilation.source().position(token)));
      lead = course.separator();
    }
    if (!compilation.tokens().isEmpty()) {
      out.line("");
    }
  }

  static List<Diagnostic> errorsShown(Compilation<?, ?> compilation, CourseListing course) {
    List<Diagnostic> found =
        compilation.diagnostics().stream()
            .filter(diagnostic -> diagnostic.code().isError())
            .toList();
    return found.isEmpty() || !found.get(0).hasPlace()
        ? found
        : course.shown(compilation.source(), found);
  }

  @Override
  public void end() {
    for (Diagnostic error : errorsShown(compilation, course)) {
      if (error.hasPlace()) {
        out.line(
            programOutput.takeLineEnd()
                + Wording.visible(course.error(compilation.source(), error)));
      } else {
        // No course has words for a missing file or a full heap.
        new DiagnosticPrinter(compilation.source(), errors).printAll(List.of(error), false);
      }
    }
    out.flush();
  }
}
