package trinity.parser;

import java.util.List;
import java.util.Set;
import java_cup.runtime.ComplexSymbolFactory;
import java_cup.runtime.Scanner;
import java_cup.runtime.Symbol;
import java_cup.runtime.SymbolFactory;
import java_cup.runtime.lr_parser;
import trinity.core.Diagnostic;
import trinity.lexer.TokenKind;

/**
 * A built-in language's parser: its CUP grammar, and what it takes to guess the mistake behind a
 * syntax error.
 */
public abstract class CupGrammar<T> extends Grammar<T> {
  private final List<String> terminalNames;

  /**
   * Describes a grammar whose terminals are named like {@code kinds}.
   *
   * @param terminalNames from the interface of symbols that CUP writes
   */
  protected CupGrammar(Class<T> root, String[] terminalNames, TokenKind[] kinds) {
    super(root, List.of(kinds));
    this.terminalNames = List.of(terminalNames);
  }

  @Override
  protected final ParseTable newTable() {
    return new CupTable(newCupParser(), terminalNames, kinds());
  }

  @Override
  final Diagnostic explain(Impasse impasse, Nesting nesting) {
    SyntaxErrors plain = new SyntaxErrors(this, impasse, nesting);
    return plain.withFacts(new LikelyMistakes(this, impasse, nesting, plain).likeliest());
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

  protected abstract Landmarks landmarks();

  /** Whether a closer always comes with a semicolon, as in {@code end;}. */
  protected boolean isFollowedBySemicolon(TokenKind closer) {
    return false;
  }

  protected abstract Slips slipsAt(Impasse impasse);

  /**
   * The tokens that the general explanations look for.
   *
   * @param conjunction the logical "and"
   * @param unchainable the comparisons that do not associate
   */
  public record Landmarks(
      TokenKind semicolon, TokenKind conjunction, Set<? extends TokenKind> unchainable) {}
}
