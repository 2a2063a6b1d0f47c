package trinity.editor.server;

import static trinity.core.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Repair;
import trinity.core.Span;
import trinity.core.text.Text;

/** Diagnostics and their quick fixes, as the protocol has them. */
record Problems(Editor editor) {
  /** A data file opened by mistake has millions, which would stall the editor. */
  private static final int MOST = 200;

  private static final List<String> QUOTES = List.of("\"", "'");

  PublishDiagnosticsParams of(Document document) {
    List<org.eclipse.lsp4j.Diagnostic> problems = new ArrayList<>();
    shown(document).forEach(diagnostic -> problems.add(convert(diagnostic, document)));
    int rest = document.diagnostics().size() - problems.size();
    if (rest > 0) {
      problems.add(
          new org.eclipse.lsp4j.Diagnostic(
              document.range(document.diagnostics().get(MOST).span()),
              Text.count(
                      rest,
                      "not shown from here on: %s more problem",
                      "not shown from here on: %s more problems")
                  .in(editor.locale()),
              DiagnosticSeverity.Information,
              "trinity"));
    }
    Integer version = editor.takesVersionsOfDiagnostics() ? document.version() : null;
    return new PublishDiagnosticsParams(document.uri(), problems, version);
  }

  /** Those of whole lines, since a cursor can hardly be put on a missing {@code ;}. */
  List<CodeAction> fixes(Document document, Range lines) {
    List<CodeAction> fixes = new ArrayList<>();
    for (Diagnostic diagnostic : shown(document)) {
      Range place = document.range(diagnostic.span());
      if (place.getStart().getLine() > lines.getEnd().getLine()
          || place.getEnd().getLine() < lines.getStart().getLine()) {
        continue;
      }
      for (Repair repair : diagnostic.repairs()) {
        List<Repair> all = withPartners(repair, diagnostic, document);
        Text title = title(repair, document);
        title = all.size() > 1 ? Text.of("%s, and likewise in the rest of the line", title) : title;
        CodeAction fix = new CodeAction(title.in(editor.locale()));
        fix.setKind(CodeActionKind.QuickFix);
        fix.setDiagnostics(List.of(convert(diagnostic, document)));
        if (editor.takesPreferredFixes()) {
          fix.setIsPreferred(diagnostic.repairs().size() == 1);
        }
        List<TextEdit> edits =
            all.stream()
                .map(one -> document.edit(one.span(), one.textIn(document.source())))
                .toList();
        fix.setEdit(new WorkspaceEdit(Map.of(document.uri(), edits)));
        fixes.add(fix);
      }
    }
    return fixes;
  }

  /** Curly quotes are mended together: one plain quote would open a string that never ends. */
  private static List<Repair> withPartners(
      Repair repair, Diagnostic diagnostic, Document document) {
    if (diagnostic.code() != CommonCode.LOOK_ALIKE_CHARACTER || !QUOTES.contains(repair.text())) {
      return List.of(repair);
    }
    int line = document.source().line(repair.span());
    return shown(document).stream()
        .filter(other -> other.code() == diagnostic.code())
        .flatMap(other -> other.repairs().stream())
        .filter(other -> other.text().equals(repair.text()))
        .filter(other -> document.source().line(other.span()) == line)
        .toList();
  }

  private static List<Diagnostic> shown(Document document) {
    List<Diagnostic> all = document.diagnostics();
    return all.subList(0, Math.min(MOST, all.size()));
  }

  private static Text title(Repair repair, Document document) {
    String old = document.source().text(repair.span());
    if (old.isEmpty()) {
      return Text.of("Add %s", quote(repair.text().strip()));
    }
    return repair.text().isEmpty()
        ? Text.of("Remove %s", quote(old))
        : Text.of("Change %s to %s", quote(old), quote(repair.text()));
  }

  private org.eclipse.lsp4j.Diagnostic convert(Diagnostic diagnostic, Document document) {
    List<Text> lines = new ArrayList<>(List.of(diagnostic.headline()));
    if (!diagnostic.primary().words().isEmpty()) {
      lines.add(diagnostic.primary().words());
    }
    List<DiagnosticRelatedInformation> related = new ArrayList<>();
    for (Diagnostic.Label label : diagnostic.related()) {
      Span place = label.span();
      if (editor.takesRelatedPlaces()) {
        related.add(
            new DiagnosticRelatedInformation(
                document.location(place), label.words().in(editor.locale())));
      } else {
        lines.add(Text.of("at %s: %s", document.source().position(place), label.words()));
      }
    }
    diagnostic
        .advice()
        .forEach(advice -> lines.add(Text.join(": ", List.of(advice.heading(), advice.words()))));
    org.eclipse.lsp4j.Diagnostic problem =
        new org.eclipse.lsp4j.Diagnostic(
            document.range(diagnostic.span()),
            Text.join("\n", lines).in(editor.locale()),
            diagnostic.code().isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            "trinity",
            diagnostic.code().id());
    if (editor.takesRelatedPlaces()) {
      problem.setRelatedInformation(related);
    }
    return problem;
  }
}
