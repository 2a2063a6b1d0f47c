package trinity.grader.reference;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.checker.Scope;
import trinity.checker.Symbol;
import trinity.core.Diagnostic;
import trinity.core.Outline;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.grader.verdict.Excerpt;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;
import trinity.lexer.Token;
import trinity.toolkit.Format;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.Compilation;
import trinity.toolkit.pipeline.DeepStack;

/**
 * What the right answer to a program says, whatever its wording.
 *
 * @param tree null unless the stage shows one
 * @param symbols every declared name, functions too
 * @param failed the phase that rejects the program or in which it aborts; null if none does
 * @param printed what a run prints, up to the abort if there is one
 * @param state for a translation, the last value of each variable of the outermost scope
 */
public record RightAnswer(
    ReferenceRun.Question question,
    Stage stage,
    Source source,
    List<Token> tokens,
    @Nullable Outline tree,
    List<Symbol<?>> symbols,
    @Nullable Stage failed,
    List<Diagnostic> errors,
    Printout printed,
    Vocabulary vocabulary,
    Map<String, String> state) {

  /** Asks the reference. A translation is right if it does what a run does. */
  public static RightAnswer of(ReferenceRun.Question question, Stage stage)
      throws ReferenceRun.PastLimit {
    boolean runs = stage.compareTo(Stage.RUN) >= 0;
    ReferenceRun run = new ReferenceRun(question, runs ? Stage.RUN : stage, Format.TEXT);
    Source source = new Source(question.fileName(), question.program());
    Compilation<?, ?> compilation = new Compilation<>(question.language().definition(), source);
    Stage goal = runs ? Stage.CHECK : stage;
    List<Symbol<?>> symbols = new ArrayList<>();
    Optional<Outline> tree = DeepStack.call(() -> compile(compilation, goal, symbols));
    Printout printed = runs ? run.expectation("").printed() : Printout.of("");
    boolean hasState = stage == Stage.TRANSLATE && run.failedStage() == null;
    return new RightAnswer(
        question,
        stage,
        source,
        compilation.tokens(),
        tree.orElse(null),
        symbols,
        run.failedStage(),
        run.errors(),
        printed,
        run.vocabulary(),
        hasState ? finalState(question, compilation, printed.text()) : Map.of());
  }

  /** A program with a static error keeps its tree, which says where its statements lie. */
  private static Optional<Outline> compile(
      Compilation<?, ?> compilation, Stage goal, List<Symbol<?>> symbols) {
    if (compilation.advanceTo(goal) && goal == Stage.CHECK) {
      collect(compilation.scopes(), symbols);
    }
    Stage failed = compilation.failedStage();
    boolean isParsed = goal != Stage.LEX && (failed == null || failed == Stage.CHECK);
    return isParsed ? Optional.of(compilation.outline()) : Optional.empty();
  }

  private static void collect(Scope<?> scope, List<Symbol<?>> symbols) {
    symbols.addAll(scope.symbols());
    scope.children().forEach(child -> collect(child, symbols));
  }

  /** Has the program print its variables just before it ends. */
  private static Map<String, String> finalState(
      ReferenceRun.Question question, Compilation<?, ?> compilation, String printed)
      throws ReferenceRun.PastLimit {
    List<String> names = compilation.scopes().symbols().stream().map(Symbol::name).toList();
    String printing = Script.of(question.language()).list("state").get(0);
    int end = compilation.tokens().get(compilation.tokens().size() - 1).start();
    StringBuilder program = new StringBuilder(compilation.source().text().substring(0, end));
    names.forEach(name -> program.append(Script.fill(printing, name)));
    program.append(compilation.source().text().substring(end));
    String output =
        new ReferenceRun(question.withProgram(program.toString()), Stage.RUN, Format.TEXT).golden();
    Iterator<String> values = output.substring(printed.length()).lines().iterator();
    Map<String, String> state = new LinkedHashMap<>();
    names.forEach(name -> state.put(name, values.next()));
    return state;
  }

  /** The words of the program, its input and its output, which an answer may merely quote. */
  public Set<String> words() {
    Set<String> words = Texts.wordsOf(question.input() + " " + printed.text());
    for (Token token : tokens) {
      words.addAll(Texts.wordsOf(token.text()));
      words.addAll(Texts.wordsOf(token.text().replaceAll("\\\\.", " ")));
    }
    errors.stream()
        .filter(Diagnostic::hasPlace)
        .forEach(error -> words.addAll(Texts.wordsOf(source.text(error.span()))));
    return words;
  }

  /** As the toolkit prints it. A translation is shown by what it must print. */
  public String asText() {
    try {
      return new ReferenceRun(question, stage == Stage.TRANSLATE ? Stage.RUN : stage, Format.TEXT)
          .golden();
    } catch (ReferenceRun.PastLimit e) {
      throw new IllegalStateException("it has been run within these limits before", e);
    }
  }

  /** Whether the mistake is that the file ends too soon, which has no token to point at. */
  public boolean endsTooSoon() {
    return failed == Stage.PARSE && errors.get(0).fact("kind").isEmpty();
  }

  /** For instance {@code a syntax error}. */
  public static Text nameOf(Stage phase) {
    return switch (phase) {
      case LEX -> Text.of("a lexical error");
      case PARSE -> Text.of("a syntax error");
      case CHECK -> Text.of("a static error");
      default -> Text.of("an abort");
    };
  }

  /** For instance {@code an abort (division by zero)}. */
  public Text describeFailure() {
    return Text.concat(nameOf(requireNonNull(failed)), " (", errors.get(0).headline(), ")");
  }

  /** The nodes that hold a span, from the root inwards. */
  public List<Outline> nodesAround(Span span) {
    List<Outline> nodes = new ArrayList<>();
    for (Outline node = tree; node != null; ) {
      nodes.add(node);
      node =
          node.branches().stream()
              .flatMap(branch -> branch.nodes().stream())
              .filter(
                  child -> child.span().start() <= span.start() && span.end() <= child.span().end())
              .findFirst()
              .orElse(null);
    }
    return nodes;
  }

  /** A failure at a place in the program. */
  public Judgement wrongAt(Spanned place, Text reason) {
    return at(Verdict.WRONG, place, reason);
  }

  public Judgement at(Verdict verdict, Spanned place, Text reason) {
    Span span = place.span();
    return new Judgement(
        verdict, reason, null, Excerpt.of(source.text(), span.start(), span.end()));
  }

  /** A part of the program, on one line, between backquotes. */
  public String quote(Spanned part) {
    return Wording.quote(source.text(part).replaceAll("\\s+", " "));
  }
}
