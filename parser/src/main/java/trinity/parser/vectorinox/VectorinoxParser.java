package trinity.parser.vectorinox;

import static trinity.lexer.vectorinox.VectorinoxToken.AND;
import static trinity.lexer.vectorinox.VectorinoxToken.BEGIN;
import static trinity.lexer.vectorinox.VectorinoxToken.COLUMNS;
import static trinity.lexer.vectorinox.VectorinoxToken.END;
import static trinity.lexer.vectorinox.VectorinoxToken.FOREACH;
import static trinity.lexer.vectorinox.VectorinoxToken.IF;
import static trinity.lexer.vectorinox.VectorinoxToken.LEFT_BRACE;
import static trinity.lexer.vectorinox.VectorinoxToken.LEFT_BRACKET;
import static trinity.lexer.vectorinox.VectorinoxToken.LEFT_PAREN;
import static trinity.lexer.vectorinox.VectorinoxToken.MAT;
import static trinity.lexer.vectorinox.VectorinoxToken.MINUS;
import static trinity.lexer.vectorinox.VectorinoxToken.NAME;
import static trinity.lexer.vectorinox.VectorinoxToken.NOT;
import static trinity.lexer.vectorinox.VectorinoxToken.NUM;
import static trinity.lexer.vectorinox.VectorinoxToken.PLUS;
import static trinity.lexer.vectorinox.VectorinoxToken.PRINT;
import static trinity.lexer.vectorinox.VectorinoxToken.READ;
import static trinity.lexer.vectorinox.VectorinoxToken.RETURN;
import static trinity.lexer.vectorinox.VectorinoxToken.RIGHT_BRACE;
import static trinity.lexer.vectorinox.VectorinoxToken.RIGHT_BRACKET;
import static trinity.lexer.vectorinox.VectorinoxToken.RIGHT_PAREN;
import static trinity.lexer.vectorinox.VectorinoxToken.ROWS;
import static trinity.lexer.vectorinox.VectorinoxToken.SEMICOLON;
import static trinity.lexer.vectorinox.VectorinoxToken.STRING;
import static trinity.lexer.vectorinox.VectorinoxToken.TRANSPOSE;
import static trinity.lexer.vectorinox.VectorinoxToken.TRUE;
import static trinity.lexer.vectorinox.VectorinoxToken.VEC;
import static trinity.lexer.vectorinox.VectorinoxToken.WHILE;
import static trinity.lexer.vectorinox.VectorinoxToken.WRITE;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java_cup.runtime.Scanner;
import java_cup.runtime.SymbolFactory;
import java_cup.runtime.lr_parser;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.lexer.TokenKind;
import trinity.lexer.vectorinox.VectorinoxToken;
import trinity.parser.CupGrammar;
import trinity.parser.Impasse;
import trinity.parser.Slips;

/** Parses Vectorinox. */
public final class VectorinoxParser extends CupGrammar<Program> {
  public VectorinoxParser() {
    super(Program.class, VectorinoxSymbols.terminalNames, VectorinoxToken.values());
  }

  @Override
  protected lr_parser newCupParser(Scanner scanner, SymbolFactory symbols) {
    return new VectorinoxCup(scanner, symbols);
  }

  @Override
  protected @Nullable TokenKind closerOf(TokenKind kind) {
    return switch ((VectorinoxToken) kind) {
      case BEGIN -> END;
      case LEFT_PAREN -> RIGHT_PAREN;
      case LEFT_BRACKET -> RIGHT_BRACKET;
      case LEFT_BRACE -> RIGHT_BRACE;
      default -> null;
    };
  }

  @Override
  protected Landmarks landmarks() {
    return new Landmarks(SEMICOLON, AND, EnumSet.noneOf(VectorinoxToken.class));
  }

  @Override
  protected List<Phrase> phrases() {
    Set<VectorinoxToken> expression = EnumSet.range(TRUE, STRING);
    expression.addAll(EnumSet.of(LEFT_PAREN, LEFT_BRACE, MINUS, ROWS, COLUMNS, NOT));
    Set<VectorinoxToken> operator = EnumSet.range(PLUS, TRANSPOSE);
    operator.add(LEFT_BRACKET);
    return List.of(
        new Phrase(
            Text.of("an instruction"),
            EnumSet.of(NAME, BEGIN, IF, WHILE, FOREACH, READ, WRITE, PRINT, RETURN)),
        new Phrase(Text.of("an expression"), expression),
        new Phrase(Text.of("a type"), EnumSet.of(NUM, VEC, MAT)),
        new Phrase(Text.of("an operator"), operator));
  }

  @Override
  protected Slips slipsAt(Impasse impasse) {
    return new VectorinoxSlips(impasse);
  }
}
