package trinity.parser.gcl;

import static trinity.lexer.gcl.GclToken.AND;
import static trinity.lexer.gcl.GclToken.BOOL;
import static trinity.lexer.gcl.GclToken.COMMA;
import static trinity.lexer.gcl.GclToken.DOT;
import static trinity.lexer.gcl.GclToken.END;
import static trinity.lexer.gcl.GclToken.FALSE;
import static trinity.lexer.gcl.GclToken.FI;
import static trinity.lexer.gcl.GclToken.FUNCTION;
import static trinity.lexer.gcl.GclToken.GREATER_EQUAL;
import static trinity.lexer.gcl.GclToken.IF;
import static trinity.lexer.gcl.GclToken.INT;
import static trinity.lexer.gcl.GclToken.LEFT_BRACE;
import static trinity.lexer.gcl.GclToken.LEFT_PAREN;
import static trinity.lexer.gcl.GclToken.LESS;
import static trinity.lexer.gcl.GclToken.MINUS;
import static trinity.lexer.gcl.GclToken.NAME;
import static trinity.lexer.gcl.GclToken.NOT;
import static trinity.lexer.gcl.GclToken.NUMERAL;
import static trinity.lexer.gcl.GclToken.OR;
import static trinity.lexer.gcl.GclToken.PLUS;
import static trinity.lexer.gcl.GclToken.PRINT;
import static trinity.lexer.gcl.GclToken.RIGHT_BRACE;
import static trinity.lexer.gcl.GclToken.RIGHT_BRACKET;
import static trinity.lexer.gcl.GclToken.RIGHT_PAREN;
import static trinity.lexer.gcl.GclToken.SEMICOLON;
import static trinity.lexer.gcl.GclToken.SKIP;
import static trinity.lexer.gcl.GclToken.STAR;
import static trinity.lexer.gcl.GclToken.STRING;
import static trinity.lexer.gcl.GclToken.TRUE;
import static trinity.lexer.gcl.GclToken.WHILE;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java_cup.runtime.Scanner;
import java_cup.runtime.SymbolFactory;
import java_cup.runtime.lr_parser;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.lexer.TokenKind;
import trinity.lexer.gcl.GclToken;
import trinity.parser.CupGrammar;
import trinity.parser.Impasse;
import trinity.parser.Slips;

/** Parses GCL. */
public final class GclParser extends CupGrammar<Statement.Block> {
  public GclParser() {
    super(Statement.Block.class, GclSymbols.terminalNames, GclToken.values());
  }

  @Override
  protected lr_parser newCupParser(Scanner scanner, SymbolFactory symbols) {
    return new GclCup(scanner, symbols);
  }

  @Override
  protected @Nullable TokenKind closerOf(TokenKind kind) {
    return switch ((GclToken) kind) {
      case IF -> FI;
      case WHILE -> END;
      case LEFT_PAREN -> RIGHT_PAREN;
      case LEFT_BRACKET -> RIGHT_BRACKET;
      case LEFT_BRACE -> RIGHT_BRACE;
      default -> null;
    };
  }

  @Override
  protected Landmarks landmarks() {
    return new Landmarks(SEMICOLON, AND, EnumSet.range(LESS, GREATER_EQUAL));
  }

  @Override
  protected List<Phrase> phrases() {
    Set<GclToken> operator = EnumSet.range(LESS, DOT);
    operator.addAll(EnumSet.of(PLUS, MINUS, STAR, AND, OR, LEFT_PAREN, COMMA));
    return List.of(
        new Phrase(Text.of("an instruction"), startsOfInstructions()),
        new Phrase(
            Text.of("an expression"),
            EnumSet.of(NAME, NUMERAL, STRING, TRUE, FALSE, LEFT_PAREN, MINUS, NOT)),
        new Phrase(Text.of("a type"), EnumSet.of(INT, BOOL, FUNCTION)),
        new Phrase(Text.of("an operator"), operator));
  }

  static Set<GclToken> startsOfInstructions() {
    return EnumSet.of(LEFT_BRACE, SKIP, PRINT, NAME, WHILE, IF);
  }

  @Override
  protected Slips slipsAt(Impasse impasse) {
    return new GclSlips(impasse);
  }
}
