package trinity.parser;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.core.Diagnostic;
import trinity.core.Result;
import trinity.core.Source;
import trinity.core.text.Text;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;

/**
 * A language's parser: its tables, and the little that syntax errors need to know beyond them.
 *
 * @param <T> the root of the language's tree
 */
public abstract class Grammar<T> {
  /** How deep brackets and blocks may nest. */
  public static final int MAX_NESTING = 10_000;

  private final Class<T> root;
  private final List<TokenKind> kinds;

  protected Grammar(Class<T> root, List<TokenKind> kinds) {
    this.root = root;
    this.kinds = kinds;
  }

  /** Builds the tree, or reports the first syntax error. */
  public final Result<T> parse(
      Source source, List<Token> tokens, @Nullable ParseListener listener) {
    return new LrDriver<>(this, newTable(), listener).parse(source, tokens, root);
  }

  /** The parser before its first token, for asking what it would accept. */
  public final StateStack emptyStack() {
    return new StateStack(newTable());
  }

  /** Every kind of token of the language. */
  public final List<TokenKind> kinds() {
    return kinds;
  }

  protected abstract ParseTable newTable();

  /** Says only what the tables show. */
  Diagnostic explain(Impasse impasse, Nesting nesting) {
    SyntaxErrors plain = new SyntaxErrors(this, impasse, nesting);
    return plain.withFacts(plain.withNearestKeyword());
  }

  /** The token that closes a bracket or block, or null if {@code kind} opens none. */
  protected abstract @Nullable TokenKind closerOf(TokenKind kind);

  /** Names for sets of tokens, such as "an expression", which shorten a list of expected ones. */
  protected abstract List<Phrase> phrases();

  /** A name for all of {@code kinds} together. */
  public record Phrase(Text name, Set<? extends TokenKind> kinds) {}
}
