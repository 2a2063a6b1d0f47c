package trinity.editor.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.checker.Analysis;
import trinity.checker.Scope;
import trinity.checker.Symbol;
import trinity.checker.TypeInWords;
import trinity.core.Diagnostic;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.text.MessageLocale;
import trinity.lexer.Lexer;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.toolkit.pipeline.DeepStack;
import trinity.toolkit.pipeline.Definition;

/** The tokens, names and types of a text, whatever its errors. Make it inside {@link DeepStack}. */
public final class Program {
  private final Definition<?, ?> language;
  private final Source source;
  private final Lexer.Scan scan;
  private final List<Span> patches;
  private final Findings findings = new Findings(null);
  private final @Nullable Scope<?> root;

  /** An expression's place, and its type. */
  public record Typed(Span span, Object type) {}

  public Program(Definition<?, ?> language, Source source) {
    this.language = language;
    this.source = source;
    this.scan = language.newLexer().scan(source);
    Recovery<?> recovery = new Recovery<>(language, source, scan.tokens());
    Analysis<?> analysis =
        language instanceof Definition.Complete ? recovery.analyse(findings) : null;
    this.root = analysis == null ? null : analysis.root();
    this.patches = recovery.patches();
  }

  Definition<?, ?> language() {
    return language;
  }

  Source source() {
    return source;
  }

  public Lexer.Scan scan() {
    return scan;
  }

  /** The outermost scope; null without a checker, or for a text beyond the parser's limits. */
  public @Nullable Scope<?> root() {
    return root;
  }

  /** The name that a cursor is in, or just after. */
  public @Nullable Token nameAt(int offset) {
    return names().stream()
        .filter(name -> name.start() <= offset && offset <= name.end())
        .findFirst()
        .orElse(null);
  }

  /** What a name declares or refers to, if that is known. */
  public @Nullable Symbol<?> symbolOf(@Nullable Token name) {
    return name == null ? null : findings.symbols.get(name.start());
  }

  /** The declaration and the uses of a symbol, in source order. */
  public List<Token> occurrencesOf(Symbol<?> symbol) {
    return names().stream().filter(name -> symbol.equals(symbolOf(name))).toList();
  }

  /** The smallest expression around a character of a token, unless its type rests on a guess. */
  public @Nullable Typed expressionAt(int offset) {
    if (scan.tokens().stream().noneMatch(token -> token.span().contains(offset))) {
      return null;
    }
    // The checker types the parts of an expression before the whole.
    return findings.expressions.stream()
        .filter(expression -> expression.span().contains(offset))
        .findFirst()
        .filter(expression -> !isOnPatchedLine(expression.span()))
        .orElse(null);
  }

  /** The type of a symbol, unless a syntax error beside its declaration makes that a guess. */
  public @Nullable String typeOf(Symbol<?> symbol, MessageLocale locale) {
    return isOnPatchedLine(symbol.declaration())
        ? null
        : TypeInWords.name(symbol.type()).in(locale);
  }

  List<Token> names() {
    return scan.tokens().stream()
        .filter(token -> token.kind().role() == TokenKind.Role.NAME)
        .toList();
  }

  /** Whether it has a syntax error, so that its scopes are a guess. */
  boolean isPatched() {
    return !patches.isEmpty();
  }

  /** Those of the patched program, so some may be the patches' fault. */
  List<Diagnostic> staticErrors() {
    return findings.errors;
  }

  private boolean isOnPatchedLine(Span span) {
    int start = source.lineSpan(source.line(span)).start();
    int end = source.lineSpan(source.line(Span.at(span.end()))).end();
    return patches.stream().anyMatch(patch -> patch.start() <= end && start <= patch.end());
  }
}
