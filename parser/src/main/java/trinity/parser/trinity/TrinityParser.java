package trinity.parser.trinity;

import static trinity.lexer.trinity.TrinityToken.AND;
import static trinity.lexer.trinity.TrinityToken.BOOLEAN;
import static trinity.lexer.trinity.TrinityToken.COL;
import static trinity.lexer.trinity.TrinityToken.CROSS_MOD;
import static trinity.lexer.trinity.TrinityToken.DIV;
import static trinity.lexer.trinity.TrinityToken.END;
import static trinity.lexer.trinity.TrinityToken.EQUAL;
import static trinity.lexer.trinity.TrinityToken.FALSE;
import static trinity.lexer.trinity.TrinityToken.FOR;
import static trinity.lexer.trinity.TrinityToken.GREATER_EQUAL;
import static trinity.lexer.trinity.TrinityToken.IF;
import static trinity.lexer.trinity.TrinityToken.LEFT_BRACE;
import static trinity.lexer.trinity.TrinityToken.LEFT_BRACKET;
import static trinity.lexer.trinity.TrinityToken.LEFT_PAREN;
import static trinity.lexer.trinity.TrinityToken.MINUS;
import static trinity.lexer.trinity.TrinityToken.MOD;
import static trinity.lexer.trinity.TrinityToken.NAME;
import static trinity.lexer.trinity.TrinityToken.NOT;
import static trinity.lexer.trinity.TrinityToken.NUMERAL;
import static trinity.lexer.trinity.TrinityToken.OR;
import static trinity.lexer.trinity.TrinityToken.PLUS;
import static trinity.lexer.trinity.TrinityToken.PRINT;
import static trinity.lexer.trinity.TrinityToken.READ;
import static trinity.lexer.trinity.TrinityToken.RETURN;
import static trinity.lexer.trinity.TrinityToken.RIGHT_BRACE;
import static trinity.lexer.trinity.TrinityToken.RIGHT_BRACKET;
import static trinity.lexer.trinity.TrinityToken.RIGHT_PAREN;
import static trinity.lexer.trinity.TrinityToken.SEMICOLON;
import static trinity.lexer.trinity.TrinityToken.SET;
import static trinity.lexer.trinity.TrinityToken.TRANSPOSE;
import static trinity.lexer.trinity.TrinityToken.TRUE;
import static trinity.lexer.trinity.TrinityToken.USE;
import static trinity.lexer.trinity.TrinityToken.WHILE;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java_cup.runtime.Scanner;
import java_cup.runtime.SymbolFactory;
import java_cup.runtime.lr_parser;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.lexer.TokenKind;
import trinity.lexer.trinity.TrinityToken;
import trinity.parser.CupGrammar;
import trinity.parser.Impasse;
import trinity.parser.Slips;

/** Parses Trinity. */
public final class TrinityParser extends CupGrammar<Program> {
  public TrinityParser() {
    super(Program.class, TrinitySymbols.terminalNames, TrinityToken.values());
  }

  @Override
  protected lr_parser newCupParser(Scanner scanner, SymbolFactory symbols) {
    return new TrinityCup(scanner, symbols);
  }

  @Override
  protected @Nullable TokenKind closerOf(TokenKind kind) {
    return switch ((TrinityToken) kind) {
      case PROGRAM, BEGIN, USE, IF, FOR, WHILE -> END;
      case LEFT_PAREN -> RIGHT_PAREN;
      case LEFT_BRACKET -> RIGHT_BRACKET;
      case LEFT_BRACE -> RIGHT_BRACE;
      default -> null;
    };
  }

  @Override
  protected Landmarks landmarks() {
    return new Landmarks(SEMICOLON, AND, EnumSet.range(EQUAL, GREATER_EQUAL));
  }

  @Override
  protected boolean isFollowedBySemicolon(TokenKind closer) {
    return closer == END;
  }

  @Override
  protected List<Phrase> phrases() {
    Set<TrinityToken> arithmetic = EnumSet.of(DIV, MOD, TRANSPOSE, LEFT_BRACKET);
    arithmetic.addAll(EnumSet.range(PLUS, CROSS_MOD));
    Set<TrinityToken> operator = EnumSet.range(EQUAL, OR);
    operator.addAll(arithmetic);
    return List.of(
        new Phrase(Text.of("an instruction"), startsOfInstructions()),
        new Phrase(Text.of("an expression"), startsOfExpressions()),
        new Phrase(Text.of("a type"), EnumSet.range(BOOLEAN, COL)),
        new Phrase(Text.of("an operator"), operator),
        new Phrase(Text.of("an arithmetic operator"), arithmetic));
  }

  private static Set<TrinityToken> startsOfExpressions() {
    return EnumSet.of(NAME, NUMERAL, TRUE, FALSE, MINUS, NOT, LEFT_PAREN, LEFT_BRACE);
  }

  static Set<TrinityToken> startsOfInstructions() {
    Set<TrinityToken> kinds = EnumSet.of(PRINT, READ, SET, RETURN, IF, FOR, WHILE, USE);
    kinds.addAll(startsOfExpressions());
    return kinds;
  }

  @Override
  protected Slips slipsAt(Impasse impasse) {
    return new TrinitySlips(impasse);
  }
}
