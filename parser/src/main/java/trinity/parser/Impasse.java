package trinity.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.core.Source;
import trinity.core.Span;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;

/**
 * The place where the parser is stuck, and the means to try repairs there. Offsets count tokens
 * from that place: 0 is the token that did not fit, and -1 the one before it.
 */
public final class Impasse {
  /** How far back a repair may start. */
  private static final int REACH = 2;

  private final Source source;
  private final List<Token> tokens;
  private final int index;
  private final @Nullable Token opener;
  private final List<TokenKind> kinds;
  private final int checkpointIndex;
  private final StateStack checkpoint;

  Impasse(
      Source source,
      List<Token> tokens,
      int index,
      @Nullable Token opener,
      List<TokenKind> kinds,
      ParseTable table) {
    this.source = source;
    this.tokens = tokens;
    this.index = index;
    this.opener = opener;
    this.kinds = kinds;
    // An LALR parser may reduce on a bad token before it notices, and so forget what else could
    // have followed. Going over the good tokens again gives the stack from before that.
    this.checkpointIndex = Math.max(0, index - REACH);
    this.checkpoint = afterGood(new StateStack(table), tokens.subList(0, checkpointIndex));
  }

  /** The token at an offset, or null beyond either end of the file. */
  public @Nullable Token token(int offset) {
    int at = index + offset;
    return 0 <= at && at < tokens.size() ? tokens.get(at) : null;
  }

  public @Nullable TokenKind kind(int offset) {
    Token token = token(offset);
    return token == null ? null : token.kind();
  }

  /** Whether there is a token at an offset, and it is of one of {@code choices}. */
  public boolean isAmong(int offset, Set<? extends TokenKind> choices) {
    TokenKind kind = kind(offset);
    return kind != null && choices.contains(kind);
  }

  /** Whether there is a token at an offset, and it is written as {@code text}. */
  public boolean isWritten(int offset, String text) {
    Token token = token(offset);
    return token != null && token.text().equals(text);
  }

  /** Whether there is a token at an offset, on the same line as the one before it. */
  public boolean continuesLine(int offset) {
    Token previous = token(offset - 1);
    Token token = token(offset);
    return previous != null && token != null && previous.line() == token.line();
  }

  /** The kind of the innermost bracket or block that is open, if any. */
  public @Nullable TokenKind opener() {
    return opener == null ? null : opener.kind();
  }

  /** The source up to the impasse, comments included. */
  public String textBefore() {
    return source.text().substring(0, place().start());
  }

  /** The kind of the token just before the innermost bracket or block that is open, if any. */
  public @Nullable TokenKind beforeOpener() {
    return opener == null ? null : kind(tokens.lastIndexOf(opener) - index - 1);
  }

  public Span span(int offset) {
    return span(offset, offset);
  }

  /** The extent of the tokens from offset {@code first} to {@code last}, which must exist. */
  public Span span(int first, int last) {
    return Span.of(tokens.get(index + first), tokens.get(index + last));
  }

  public String text(int offset) {
    return text(offset, offset);
  }

  /** The source text of the tokens from offset {@code first} to {@code last}. */
  public String text(int first, int last) {
    return source.text(span(first, last));
  }

  /** The token that did not fit; at the end of the file, the place just after the last one. */
  public Span place() {
    Token token = token(0);
    return token == null ? gap() : token.span();
  }

  /** Where something missing belongs: just after the last good token. */
  public Span gap() {
    Token previous = token(-1);
    return Span.at(previous == null ? 0 : previous.end());
  }

  /** Whether the parser could have taken these here, in order; null is the end of the file. */
  public boolean accepts(@Nullable TokenKind... sequence) {
    return after(stackAt(0), sequence) != null;
  }

  public boolean acceptsEndOfFile() {
    return stackAt(0).after(null) != null;
  }

  /** Exactly the tokens that the parser could have taken here. */
  public List<TokenKind> expected() {
    List<TokenKind> expected = new ArrayList<>();
    for (TokenKind kind : kinds) {
      if (accepts(kind)) {
        expected.add(kind);
      }
    }
    return expected;
  }

  /**
   * Whether the parser would get a token past the impasse, if those from offset {@code from} up to
   * {@code to}, exclusive, gave way to {@code replacement}.
   */
  public boolean isMendedBy(int from, int to, TokenKind... replacement) {
    StateStack stack = after(stackAt(from), replacement);
    for (int offset = to; offset <= Math.max(to, 1) && index + offset <= tokens.size(); offset++) {
      stack = stack == null ? null : stack.after(kind(offset));
    }
    return stack != null;
  }

  private StateStack stackAt(int offset) {
    return afterGood(checkpoint, tokens.subList(checkpointIndex, index + offset));
  }

  private static @Nullable StateStack after(StateStack start, @Nullable TokenKind[] sequence) {
    StateStack stack = start;
    for (TokenKind kind : sequence) {
      stack = stack == null ? null : stack.after(kind);
    }
    return stack;
  }

  private static StateStack afterGood(StateStack start, List<Token> accepted) {
    StateStack stack = start;
    for (Token token : accepted) {
      stack = requireNonNull(stack.after(token.kind()));
    }
    return stack;
  }
}
