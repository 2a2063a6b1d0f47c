package trinity.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntSupplier;
import trinity.automata.Refusal;
import trinity.automata.document.Block;
import trinity.automata.document.Markup;
import trinity.core.Diagnostic;
import trinity.core.Source;
import trinity.explorer.Export;
import trinity.explorer.exercise.Exercise;
import trinity.toolkit.Outcome;
import trinity.toolkit.listing.DiagnosticPrinter;
import trinity.toolkit.listing.Palette;
import trinity.toolkit.listing.Printer;
import trinity.toolkit.pipeline.DeepStack;

/** How {@code grammar} and {@code automaton} write what they found. */
record Handout(Terminal terminal, Form form) {
  /** The values of their {@code --format}. */
  enum Form {
    TEXT,
    JSON,
    DOT,
    MARKDOWN,
    LATEX,
    HTML;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  void print(List<Block> blocks) {
    Printer out = new Printer(terminal.out(), Palette.PLAIN);
    out.print(Markup.valueOf(form.name()).write(blocks));
    out.flush();
  }

  void printPage(Exercise exercise) {
    terminal.print(Export.pageOf(exercise, terminal.outLocale()));
  }

  /** An object for {@link #printJson}, whose fields keep their order. */
  static Map<String, Object> newReport() {
    return new LinkedHashMap<>(Map.of("schema", 1));
  }

  void printJson(Map<String, Object> report) {
    try {
      terminal.print(new ObjectMapper().writeValueAsString(report) + "\n");
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("records of text and numbers can always be written", e);
    }
  }

  /** Does the work on a source, on a deep stack, and reports it if the work is refused. */
  int attempt(Source source, IntSupplier work) {
    return DeepStack.call(
        () -> {
          try {
            return work.getAsInt();
          } catch (Refusal refusal) {
            return report(source, List.of(refusal.diagnostic()), false);
          }
        });
  }

  /** Prints diagnostics on standard error, and gives the exit code of the first error. */
  int report(Source source, List<Diagnostic> diagnostics, boolean continues) {
    Palette palette =
        StageCommand.wantsColour(terminal.errIsScreen()) ? Palette.ANSI : Palette.PLAIN;
    new DiagnosticPrinter(source, new Printer(terminal.err(), palette, terminal.errLocale()))
        .printAll(diagnostics, continues);
    return new Outcome(source, null, diagnostics).exitCode();
  }
}
