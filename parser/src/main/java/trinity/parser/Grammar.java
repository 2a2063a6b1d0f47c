package trinity.parser;

import java.util.List;
import java.util.Set;
import java_cup.runtime.ComplexSymbolFactory;
import java_cup.runtime.Scanner;
import java_cup.runtime.Symbol;
import java_cup.runtime.SymbolFactory;
import java_cup.runtime.lr_parser;
import org.jspecify.annotations.Nullable;
import trinity.core.Result;
import trinity.core.Source;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;

/**
 * A language's parser: its CUP grammar, and the little that syntax errors need to know beyond it.
 *
 * @param <T> the root of the language's tree
 */
public abstract class Grammar<T> {
  /** How deep brackets and blocks may nest. */
  public static final int MAX_NESTING = 10_000;

  private final Class<T> root;
  private final List<String> terminalNames;
  private final List<TokenKind> kinds;

  /**
   * Describes a grammar whose terminals are named like {@code kinds}.
   *
   * @param terminalNames from the interface of symbols that CUP writes
   */
  protected Grammar(Class<T> root, String[] terminalNames, TokenKind[] kinds) {
    this.root = root;
    this.terminalNames = List.of(terminalNames);
    this.kinds = List.of(kinds);
  }

  /** Builds the tree, or reports the first syntax error. */
  public final Result<T> parse(
      Source source, List<Token> tokens, @Nullable ParseListener listener) {
    lr_parser cup = newCupParser();
    ParseTable table = new ParseTable(cup, terminalNames, kinds);
    return new LrDriver<>(this, cup, table, listener).parse(source, tokens, root);
  }

  /** The parser before its first token, for asking what it would accept. */
  public final StateStack emptyStack() {
    return new StateStack(new ParseTable(newCupParser(), terminalNames, kinds));
  }

  /** Every kind of token of the language. */
  public final List<TokenKind> kinds() {
    return kinds;
  }

  /** CUP insists on a scanner, though LrDriver hands it the tokens itself. */
  private lr_parser newCupParser() {
    // Not a lambda: the first that a run meets takes a tenth of its start-up.
    Scanner noTokens =
        new Scanner() {
          @Override
          public Symbol next_token() {
            return new Symbol(0);
          }
        };
    return newCupParser(noTokens, new ComplexSymbolFactory());
  }

  protected abstract lr_parser newCupParser(Scanner scanner, SymbolFactory symbols);

  /** The token that closes a bracket or block, or null if {@code kind} opens none. */
  protected abstract @Nullable TokenKind closerOf(TokenKind kind);

  protected abstract Landmarks landmarks();

  /** Whether a closer always comes with a semicolon, as in {@code end;}. */
  protected boolean isFollowedBySemicolon(TokenKind closer) {
    return false;
  }

  /** Names for sets of tokens, such as "an expression", which shorten a list of expected ones. */
  protected abstract List<Phrase> phrases();

  protected abstract Slips slipsAt(Impasse impasse);

  /**
   * The tokens that the general explanations look for.
   *
   * @param conjunction the logical "and"
   * @param unchainable the comparisons that do not associate
   */
  public record Landmarks(
      TokenKind semicolon, TokenKind conjunction, Set<? extends TokenKind> unchainable) {}

  /** A name for all of {@code kinds} together. */
  public record Phrase(String name, Set<? extends TokenKind> kinds) {}
}
