package trinity.toolkit.listing;

import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import trinity.core.CodeLine;
import trinity.core.Diagnostic;
import trinity.toolkit.Format;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.Compilation;

/** The formats that put listings on standard output and diagnostics on standard error. */
public final class TextReport implements Report {
  private final Compilation<?, ?> compilation;
  private final Format format;
  private final Printer out;
  private final Printer errors;
  private int shown;

  public TextReport(Compilation<?, ?> compilation, Format format, Printer out, Printer errors) {
    this.compilation = compilation;
    this.format = format;
    this.out = out;
    this.errors = errors;
  }

  /** Warnings come before the program runs, since it may never end. */
  @Override
  public void begin() {
    showNewDiagnostics();
  }

  @Override
  public Writer programOutput() {
    return out.writer();
  }

  @Override
  public void list(Stage stage) {
    if (format == Format.DOT) {
      new DotListing(compilation.source(), out)
          .graph(compilation.outline(), stage == Stage.CHECK ? compilation.scopes() : null);
      return;
    }
    TextListing listing = new TextListing(compilation.source(), out);
    switch (stage) {
      case LEX -> listing.tokens(compilation.tokens());
      case PARSE -> listing.tree(compilation.outline());
      case CHECK -> {
        listing.scopes(compilation.scopes());
        out.line("");
        listing.tree(compilation.outline());
      }
      case TRANSLATE -> out.print(CodeLine.join(compilation.translate(format)));
      case CORE, BYTECODE -> listing.code(compilation.code(stage));
      case RUN -> throw new IllegalArgumentException("a run has no listing");
    }
  }

  @Override
  public void end() {
    showNewDiagnostics();
  }

  private void showNewDiagnostics() {
    try {
      out.flush();
    } catch (UncheckedIOException closed) {
      // That the program failed matters more than that nobody reads its output.
      if (compilation.failedStage() == null) {
        throw closed;
      }
    }
    List<Diagnostic> all = compilation.diagnostics();
    if (shown < all.size()) {
      new DiagnosticPrinter(compilation.source(), errors)
          .printAll(all.subList(shown, all.size()), shown > 0);
      shown = all.size();
    }
  }
}
