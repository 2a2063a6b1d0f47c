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
import trinity.core.Diagnostic;
import trinity.core.Outline;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.core.Wording;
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

  private final Map<Span, String> types = new HashMap<>();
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
    String verdict =
        errors == 0
            ? "The program is well typed."
            : "The checker found " + Wording.count(errors, "error") + ".";
    report(Kind.END, Span.at(source.text().length()), verdict, null);
  }

  @Override
  public void opened(Scope<?> scope) {
    numbers.put(scope, numbers.size());
    open.push(scope);
    report(Kind.OPEN, scope, "the scope of " + name(scope), null);
  }

  @Override
  public void closed() {
    Scope<?> scope = open.pop();
    report(Kind.CLOSE, scope, "the scope of " + name(scope), null);
  }

  @Override
  public void declared(Symbol<?> symbol) {
    Symbol<?> hidden = symbol.hidden();
    String hides =
        hidden == null ? "" : ", which hides the one at " + source.position(hidden.declaration());
    String text =
        symbol.kind()
            + " "
            + Wording.quote(symbol.name())
            + " of type "
            + Wording.quote(symbol.type());
    report(Kind.DECLARE, symbol.declaration(), text + hides, symbol);
  }

  @Override
  public void lookedUp(Token name, boolean isFunction, @Nullable Symbol<?> found) {
    List<String> missed = new ArrayList<>();
    for (Scope<?> scope : open) {
      if (isFunction || (found != null && scope == found.scope())) {
        break;
      } else if (missed.size() == MOST_NAMED) {
        missed.add("the next ones out");
        break;
      }
      missed.add(name(scope));
    }
    String text = Wording.quote(name.text()) + " is ";
    text +=
        missed.isEmpty()
            ? ""
            : "not in " + Wording.either(missed) + (found == null ? "" : ", but ");
    if (found != null) {
      text += "in " + name(found.scope()) + ", with type " + Wording.quote(found.type());
    } else if (isFunction) {
      text += "not among the functions";
    }
    report(isFunction ? Kind.FUNCTION : Kind.VARIABLE, name, text, found);
  }

  @Override
  public void typed(Spanned expression, Object type) {
    List<Span> parts = operands.get(expression.span());
    if (parts != null) {
      List<String> given = parts.stream().filter(types::containsKey).map(types::get).toList();
      String from =
          given.isEmpty() || given.size() > MOST_NAMED
              ? ""
              : ", from " + String.join(" and ", given);
      types.put(expression.span(), Wording.quote(type));
      String excerpt = Excerpt.of(source, expression.span(), LONGEST_EXCERPT);
      report(Kind.TYPE, expression, "`" + excerpt + "` is " + Wording.quote(type) + from, null);
    }
  }

  @Override
  public void reported(Diagnostic diagnostic) {
    boolean isError = diagnostic.code().isError();
    errors += isError ? 1 : 0;
    StringBuilder text = new StringBuilder(diagnostic.message());
    // A note states the rule that was broken.
    diagnostic.advice().stream()
        .filter(advice -> advice.kind().equals("note"))
        .forEach(note -> text.append("; ").append(note.text()));
    report(isError ? Kind.ERROR : Kind.WARNING, diagnostic.span(), text.toString(), null);
  }

  private String name(Scope<?> scope) {
    if (!scope.name().isEmpty()) {
      return scope.kind() + " " + Wording.quote(scope.name());
    }
    return scope.kind().equals("global")
        ? "the whole file"
        : "the " + scope.kind() + " at " + source.position(scope);
  }

  private void report(Kind kind, Spanned place, String text, @Nullable Symbol<?> symbol) {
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
