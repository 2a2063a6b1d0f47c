package trinity.toolkit.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import trinity.checker.CheckListener;
import trinity.checker.Scope;
import trinity.checker.Symbol;
import trinity.checker.TypeInWords;
import trinity.core.Diagnostic;
import trinity.core.Outline;
import trinity.core.Position;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.lexer.Token;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.Compilation;
import trinity.toolkit.trace.CheckStep.Kind;

/** Puts into words what the real checker does. */
public final class CheckTracer implements CheckListener {
  private static final int LONGEST_EXCERPT = 40;

  /** The most scopes or operands that one step names. */
  private static final int MOST_NAMED = 4;

  private final Source source;
  private final Consumer<CheckStep> listener;
  private final Deque<Scope<?>> open = new ArrayDeque<>();
  private final IdentityHashMap<Scope<?>, Integer> numbers = new IdentityHashMap<>();

  /** The places of the children of each node. Parentheses are no node, and so have no step. */
  private final Map<Span, List<Span>> operands = new HashMap<>();

  private final Map<Span, Text> types = new HashMap<>();
  private int errors;

  private CheckTracer(Source source, Consumer<CheckStep> listener) {
    this.source = source;
    this.listener = listener;
  }

  /** Checks a program that has not been checked yet; one that does not parse has no steps. */
  public static void trace(Compilation<?, ?> compilation, Consumer<CheckStep> listener) {
    if (compilation.advanceTo(Stage.PARSE)) {
      CheckTracer tracer = new CheckTracer(compilation.source(), listener);
      tracer.learn(compilation.outline());
      compilation.watchChecker(tracer);
      compilation.advanceTo(Stage.CHECK);
      if (compilation.isAnalysed()) {
        tracer.end();
      }
    }
  }

  /** Of nodes with one span the innermost is the expression, and it is learnt last. */
  private void learn(Outline node) {
    List<Span> children = new ArrayList<>();
    operands.put(node.span(), children);
    for (Outline.Branch branch : node.branches()) {
      for (Outline child : branch.nodes()) {
        children.add(child.span());
        learn(child);
      }
    }
  }

  private void end() {
    Text verdict =
        errors == 0
            ? Text.of("The program is well typed.")
            : Text.count(errors, "The checker found %s error.", "The checker found %s errors.");
    report(Kind.END, Span.at(source.text().length()), verdict, null);
  }

  @Override
  public void opened(Scope<?> scope) {
    numbers.put(scope, numbers.size());
    open.push(scope);
    report(Kind.OPEN, scope, scopeOf(scope), null);
  }

  @Override
  public void closed() {
    Scope<?> scope = open.pop();
    report(Kind.CLOSE, scope, scopeOf(scope), null);
  }

  @Override
  public void declared(Symbol<?> symbol) {
    String name = Wording.quote(symbol.name());
    Text type = TypeInWords.quoted(symbol.type());
    Text declared =
        switch (symbol.kind()) {
          case VARIABLE -> Text.of("variable %s of type %s", name, type);
          case PARAMETER -> Text.of("parameter %s of type %s", name, type);
          case LOOP_VARIABLE -> Text.of("loop variable %s of type %s", name, type);
          case FUNCTION -> Text.of("function %s of type %s", name, type);
        };
    Symbol<?> hidden = symbol.hidden();
    Text text =
        hidden == null
            ? declared
            : Text.of(
                "%s, which hides the one at %s", declared, source.position(hidden.declaration()));
    report(Kind.DECLARE, symbol.declaration(), text, symbol);
  }

  @Override
  public void lookedUp(Token name, boolean isFunction, @Nullable Symbol<?> found) {
    List<Text> missed = new ArrayList<>();
    for (Scope<?> scope : open) {
      if (isFunction || (found != null && scope == found.scope())) {
        break;
      } else if (missed.size() == MOST_NAMED) {
        missed.add(Text.of("the next ones out"));
        break;
      }
      missed.add(name(scope));
    }
    Text text = found == null ? notFound(name, isFunction, missed) : foundIn(found, name, missed);
    report(isFunction ? Kind.FUNCTION : Kind.VARIABLE, name, text, found);
  }

  private static Text notFound(Token name, boolean isFunction, List<Text> missed) {
    String sought = Wording.quote(name.text());
    return isFunction
        ? Text.of("%s is not among the functions", sought)
        : Text.of("%s is not in %s", sought, neither(missed));
  }

  private Text foundIn(Symbol<?> found, Token name, List<Text> missed) {
    String sought = Wording.quote(name.text());
    Text owner = name(found.scope());
    Text type = TypeInWords.quoted(found.type());
    return missed.isEmpty()
        ? Text.of("%s is in %s, with type %s", sought, owner, type)
        : Text.of("%s is not in %s, but in %s, with type %s", sought, neither(missed), owner, type);
  }

  private static Text neither(List<Text> scopes) {
    int last = scopes.size() - 1;
    return last == 0
        ? scopes.get(0)
        : Text.inContext(
            "after \"is not in\"",
            "%s or %s",
            Text.join(", ", scopes.subList(0, last)),
            scopes.get(last));
  }

  @Override
  public void typed(Spanned expression, Object type) {
    List<Span> parts = operands.get(expression.span());
    if (parts != null) {
      List<Text> given = parts.stream().filter(types::containsKey).map(types::get).toList();
      Text quoted = TypeInWords.quoted(type);
      types.put(expression.span(), quoted);
      String excerpt = Excerpt.of(source, expression.span(), LONGEST_EXCERPT);
      Text text =
          given.isEmpty() || given.size() > MOST_NAMED
              ? Text.of("`%s` is %s", excerpt, quoted)
              : Text.of(
                  "`%s` is %s, from %s",
                  excerpt, quoted, Text.join(Text.inContext("between types", " and "), given));
      report(Kind.TYPE, expression, text, null);
    }
  }

  @Override
  public void reported(Diagnostic diagnostic) {
    boolean isError = diagnostic.code().isError();
    errors += isError ? 1 : 0;
    List<Text> clauses = new ArrayList<>(List.of(diagnostic.headline()));
    // A note states the rule that was broken.
    diagnostic.advice().stream()
        .filter(advice -> advice.kind().equals("note"))
        .forEach(note -> clauses.add(note.words()));
    report(isError ? Kind.ERROR : Kind.WARNING, diagnostic.span(), Text.join("; ", clauses), null);
  }

  private Text name(Scope<?> scope) {
    Position place = source.position(scope);
    return switch (scope.kind()) {
      case "global" -> Text.of("the whole file");
      case "function" -> Text.of("function %s", Wording.quote(scope.name()));
      case "program" -> Text.of("the program at %s", place);
      case "block" -> Text.of("the block at %s", place);
      default -> Text.inContext("a loop, by its keyword", "the %s at %s", scope.kind(), place);
    };
  }

  /** Not made from {@link #name}, since "of" and an article may merge, as in the Spanish "del". */
  private Text scopeOf(Scope<?> scope) {
    Position place = source.position(scope);
    return switch (scope.kind()) {
      case "global" -> Text.of("the scope of the whole file");
      case "function" -> Text.of("the scope of function %s", Wording.quote(scope.name()));
      case "program" -> Text.of("the scope of the program at %s", place);
      case "block" -> Text.of("the scope of the block at %s", place);
      default ->
          Text.inContext(
              "a loop, by its keyword", "the scope of the %s at %s", scope.kind(), place);
    };
  }

  private void report(Kind kind, Spanned place, Text text, @Nullable Symbol<?> symbol) {
    listener.accept(
        new CheckStep(
            kind,
            place.span(),
            text,
            requireNonNull(numbers.get(open.getFirst())),
            symbol == null ? null : numbers.get(symbol.scope()),
            symbol == null ? null : symbol.declaration()));
  }
}
