package trinity.explorer.recording;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import trinity.automata.lr.LrAutomaton;
import trinity.automata.lr.ParseStep;
import trinity.automata.regex.Dfa;
import trinity.automata.regex.LexMatch;
import trinity.checker.Scope;
import trinity.checker.Symbol;
import trinity.checker.TypeInWords;
import trinity.core.CodeLine;
import trinity.core.Outline;
import trinity.core.Span;
import trinity.core.text.Text;
import trinity.lexer.TokenKind;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Stage;
import trinity.toolkit.automata.Automata;
import trinity.toolkit.listing.CourseListing;
import trinity.toolkit.pipeline.Compilation;
import trinity.toolkit.trace.CheckStep;
import trinity.toolkit.trace.CheckTracer;
import trinity.toolkit.trace.Fork;
import trinity.toolkit.trace.LexTracer;
import trinity.toolkit.trace.ParseReplay;
import trinity.toolkit.trace.ParseTracer;
import trinity.translator.Term;
import trinity.translator.Translation;

/**
 * All that is known of a program without running it. The product of a stage that was not reached is
 * empty. Trees are flat lists in preorder, since JSON nested as deep as they go is hard on readers.
 *
 * @param forks by the index of the parser's step
 * @param lambda the shapes of the term, the whole last; none if it is too large
 */
public record Phases(
    @Nullable Stage failedStage,
    List<Problem> problems,
    int unlistedProblems,
    List<Lexeme> tokens,
    List<LexMatch> lexer,
    List<ParseStep> parser,
    Map<Integer, Fork> forks,
    List<CheckStep> checker,
    List<Node> tree,
    List<Table> scopes,
    List<Line> core,
    List<Line> bytecode,
    List<ShapePool.Packed> lambda) {
  /** The most steps of the lexer, which still ends its last match, and of the checker. */
  public static final int MOST_STEPS = 10_000;

  public static final int MOST_FORKS = 1000;
  private static final int MOST_REDUCTIONS_TRIED = 20_000;

  private static final int NO_PARENT = -1;

  /** A listing can be much longer than its program. */
  private static final int LONGEST_LISTING = 1_000_000;

  /** A token. */
  public record Lexeme(String kind, TokenKind.Role role, Span span) {}

  /**
   * A node of the tree; {@code role} is empty where it would not tell siblings apart, and {@code
   * course} is what the assignments call it.
   */
  public record Node(
      int parent,
      String role,
      String kind,
      String course,
      String detail,
      @Nullable Text type,
      Span span,
      @Nullable Span declaration) {}

  /** A scope. */
  public record Table(int parent, Text title, Span span, List<Entry> symbols) {}

  /** A line of a listing. */
  public record Line(@Nullable Span origin, Text text) {}

  /** A declared name. */
  public record Entry(String name, Text kind, Text type, Span span) {}

  /** Takes a new compilation as far as it goes. Call it on a deep stack. */
  public static Phases of(Compilation<?, ?> compilation, AnyLanguage language) {
    Automata automata = Automata.of(language);
    List<ParseStep> steps = new ArrayList<>();
    ParseTracer.trace(compilation, (step, stack) -> steps.add(step));
    boolean isParsed = compilation.failedStage() == null;
    List<CheckStep> checks = new ArrayList<>();
    if (language.has(Stage.CHECK)) {
      CheckTracer.trace(
          compilation,
          step -> {
            if (checks.size() < MOST_STEPS) {
              checks.add(step);
            }
          });
    }
    boolean isLowered = language.has(Stage.RUN) && compilation.advanceTo(Stage.CORE);
    List<Node> tree = new ArrayList<>();
    List<Table> scopes = new ArrayList<>();
    if (isParsed) {
      flatten(
          compilation.analysedOutline(),
          NO_PARENT,
          "",
          compilation.language().course(),
          TypeNames.of(compilation),
          tree);
    }
    if (compilation.isAnalysed()) {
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
        matches(compilation, automata.lexer()),
        steps,
        forks(compilation, automata.parser(), steps),
        checks,
        tree,
        scopes,
        isLowered ? abridge(compilation.code(Stage.CORE)) : List.of(),
        isLowered ? abridge(compilation.code(Stage.BYTECODE)) : List.of(),
        isLowered ? shapes(compilation.term()) : List.of());
  }

  private static List<LexMatch> matches(Compilation<?, ?> compilation, Dfa dfa) {
    List<LexMatch> matches = new ArrayList<>();
    Iterator<LexMatch> all = new LexTracer(compilation, dfa).matches().iterator();
    for (int steps = 0; steps < MOST_STEPS && all.hasNext(); ) {
      LexMatch match = all.next();
      matches.add(match);
      steps += match.steps();
    }
    return matches;
  }

  private static Map<Integer, Fork> forks(
      Compilation<?, ?> compilation, LrAutomaton automaton, List<ParseStep> steps) {
    Map<Integer, Fork> forks = new TreeMap<>();
    ParseReplay replay = new ParseReplay(automaton, compilation.tokens());
    for (int i = 0;
        i < steps.size()
            && forks.size() < MOST_FORKS
            && replay.reductionsTried() < MOST_REDUCTIONS_TRIED;
        i++) {
      Fork fork = replay.fork(steps.get(i).next());
      if (fork != null) {
        forks.put(i, fork);
      }
      replay.take(steps.get(i));
    }
    return forks;
  }

  private static List<ShapePool.Packed> shapes(@Nullable Translation translation) {
    ShapePool shapes = new ShapePool();
    if (translation != null) {
      Term term = Term.apply(translation.program(), translation.initialState());
      if (ShapePool.canShow(term)) {
        shapes.add(term, null);
      }
    }
    return shapes.items();
  }

  private static void flatten(
      Outline node,
      int parent,
      String role,
      CourseListing course,
      TypeNames types,
      List<Node> nodes) {
    int index = nodes.size();
    String detail = String.join(" ", node.attributes().values());
    nodes.add(
        new Node(
            parent,
            role,
            node.kind(),
            course.nameOf(node),
            detail,
            types.typeOf(node),
            node.span(),
            node.declaration()));
    for (Outline.Branch branch : node.branches()) {
      for (Outline child : branch.nodes()) {
        flatten(
            child, index, node.branches().size() == 1 ? "" : branch.role(), course, types, nodes);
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
                        wordsFor(symbol.kind()),
                        TypeInWords.name(symbol.type()),
                        symbol.declaration()))
            .toList();
    tables.add(new Table(parent, titleOf(scope), scope.span(), entries));
    for (Scope<?> child : scope.children()) {
      flatten(child, index, tables);
    }
  }

  /** The scope of a loop goes by the loop's keyword. */
  private static Text titleOf(Scope<?> scope) {
    return switch (scope.kind()) {
      case "global" -> Text.inContext("title of a scope", "global");
      case "function" -> Text.inContext("title of a scope", "function %s", scope.name());
      case "program" -> Text.inContext("title of a scope", "program");
      case "block" -> Text.inContext("title of a scope", "block");
      default -> Text.verbatim(scope.kind());
    };
  }

  private static Text wordsFor(Symbol.Kind kind) {
    return switch (kind) {
      case VARIABLE -> Text.inContext("kind of name", "variable");
      case PARAMETER -> Text.inContext("kind of name", "parameter");
      case LOOP_VARIABLE -> Text.inContext("kind of name", "loop variable");
      case FUNCTION -> Text.inContext("kind of name", "function");
    };
  }

  private static List<Line> abridge(List<CodeLine> lines) {
    List<Line> kept = new ArrayList<>();
    long length = 0;
    for (CodeLine line : lines) {
      length += line.text().length();
      if (length > LONGEST_LISTING) {
        kept.add(
            new Line(
                null, Text.of("… the rest is too long for the page; `--stage` prints it all")));
        break;
      }
      kept.add(new Line(line.origin(), Text.verbatim(line.text())));
    }
    return kept;
  }
}
