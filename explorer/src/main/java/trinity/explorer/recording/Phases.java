package trinity.explorer.recording;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.checker.Scope;
import trinity.core.CodeLine;
import trinity.core.Outline;
import trinity.core.Span;
import trinity.lexer.TokenKind;
import trinity.toolkit.Format;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.Compilation;
import trinity.toolkit.trace.ParseStep;
import trinity.toolkit.trace.ParseTracer;

/**
 * All that is known of a program without running it. The product of a stage that was not reached is
 * empty. Trees are flat lists in preorder, since JSON nested as deep as they go is hard on readers.
 */
public record Phases(
    @Nullable Stage failedStage,
    List<Problem> problems,
    int unlistedProblems,
    List<Lexeme> tokens,
    List<ParseStep> parser,
    List<Node> tree,
    List<Table> scopes,
    List<CodeLine> core,
    List<CodeLine> bytecode,
    List<CodeLine> lambda) {
  private static final int NO_PARENT = -1;

  /** A listing can be much longer than its program: a lambda term names every variable often. */
  private static final int LONGEST_LISTING = 1_000_000;

  /** A token. */
  public record Lexeme(String kind, TokenKind.Role role, Span span) {}

  /** A node of the tree; {@code role} is empty where it would not tell siblings apart. */
  public record Node(
      int parent,
      String role,
      String kind,
      String detail,
      @Nullable String type,
      Span span,
      @Nullable Span declaration) {}

  /** A scope. */
  public record Table(int parent, String title, Span span, List<Entry> symbols) {}

  /** A declared name. */
  public record Entry(String name, String kind, String type, Span span) {}

  /** Takes a new compilation as far as it goes. Call it on a deep stack. */
  public static Phases of(Compilation<?, ?> compilation, Language language) {
    List<ParseStep> steps = new ArrayList<>();
    ParseTracer.trace(compilation, (step, stack) -> steps.add(step));
    boolean isParsed = compilation.failedStage() == null;
    boolean isLowered = compilation.advanceTo(Stage.CORE);
    List<Node> tree = new ArrayList<>();
    List<Table> scopes = new ArrayList<>();
    if (isParsed) {
      flatten(compilation.outline(), NO_PARENT, "", tree);
    }
    if (isLowered) {
      flatten(compilation.scopes(), NO_PARENT, scopes);
    }
    List<Problem> problems = Problem.of(compilation.diagnostics());
    return new Phases(
        compilation.failedStage(),
        problems,
        compilation.diagnostics().size() - problems.size(),
        compilation.tokens().stream()
            .map(token -> new Lexeme(token.kind().name(), token.kind().role(), token.span()))
            .toList(),
        steps,
        tree,
        scopes,
        isLowered ? abridge(compilation.code(Stage.CORE)) : List.of(),
        isLowered ? abridge(compilation.code(Stage.BYTECODE)) : List.of(),
        isLowered && language.has(Stage.TRANSLATE)
            ? abridge(compilation.translate(Format.LAMBDA))
            : List.of());
  }

  private static void flatten(Outline node, int parent, String role, List<Node> nodes) {
    int index = nodes.size();
    String detail = String.join(" ", node.attributes().values());
    nodes.add(
        new Node(parent, role, node.kind(), detail, node.type(), node.span(), node.declaration()));
    for (Outline.Branch branch : node.branches()) {
      for (Outline child : branch.nodes()) {
        flatten(child, index, node.branches().size() == 1 ? "" : branch.role(), nodes);
      }
    }
  }

  private static void flatten(Scope<?> scope, int parent, List<Table> tables) {
    int index = tables.size();
    List<Entry> entries =
        scope.symbols().stream()
            .map(
                symbol ->
                    new Entry(
                        symbol.name(),
                        symbol.kind().toString(),
                        symbol.type().toString(),
                        symbol.declaration()))
            .toList();
    tables.add(
        new Table(parent, (scope.kind() + " " + scope.name()).strip(), scope.span(), entries));
    for (Scope<?> child : scope.children()) {
      flatten(child, index, tables);
    }
  }

  private static List<CodeLine> abridge(List<CodeLine> lines) {
    List<CodeLine> kept = new ArrayList<>();
    long length = 0;
    for (CodeLine line : lines) {
      length += line.text().length();
      if (length > LONGEST_LISTING) {
        kept.add(
            new CodeLine(null, "… the rest is too long for the page; `--stage` prints it all"));
        break;
      }
      kept.add(line);
    }
    return kept;
  }
}
