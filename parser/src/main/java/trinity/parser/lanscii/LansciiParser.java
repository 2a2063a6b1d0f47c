package trinity.parser.lanscii;

import static trinity.lexer.lanscii.LansciiToken.AND;
import static trinity.lexer.lanscii.LansciiToken.AT;
import static trinity.lexer.lanscii.LansciiToken.BANG;
import static trinity.lexer.lanscii.LansciiToken.CANVAS;
import static trinity.lexer.lanscii.LansciiToken.FALSE;
import static trinity.lexer.lanscii.LansciiToken.GREATER_EQUAL;
import static trinity.lexer.lanscii.LansciiToken.LEFT_BRACE;
import static trinity.lexer.lanscii.LansciiToken.LEFT_BRACKET;
import static trinity.lexer.lanscii.LansciiToken.LEFT_PAREN;
import static trinity.lexer.lanscii.LansciiToken.LESS;
import static trinity.lexer.lanscii.LansciiToken.MINUS;
import static trinity.lexer.lanscii.LansciiToken.NAME;
import static trinity.lexer.lanscii.LansciiToken.NOT_EQUAL;
import static trinity.lexer.lanscii.LansciiToken.NUMERAL;
import static trinity.lexer.lanscii.LansciiToken.PERCENT;
import static trinity.lexer.lanscii.LansciiToken.PLUS;
import static trinity.lexer.lanscii.LansciiToken.READ;
import static trinity.lexer.lanscii.LansciiToken.RIGHT_BRACE;
import static trinity.lexer.lanscii.LansciiToken.RIGHT_BRACKET;
import static trinity.lexer.lanscii.LansciiToken.RIGHT_PAREN;
import static trinity.lexer.lanscii.LansciiToken.ROTATE;
import static trinity.lexer.lanscii.LansciiToken.SEMICOLON;
import static trinity.lexer.lanscii.LansciiToken.TRUE;
import static trinity.lexer.lanscii.LansciiToken.WRITE;

import java.util.EnumSet;
import java.util.List;
import java_cup.runtime.Scanner;
import java_cup.runtime.SymbolFactory;
import java_cup.runtime.lr_parser;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.lexer.TokenKind;
import trinity.lexer.lanscii.LansciiToken;
import trinity.parser.CupGrammar;
import trinity.parser.Impasse;
import trinity.parser.Slips;

/** Parses Lanscii. */
public final class LansciiParser extends CupGrammar<Statement.Block> {
  public LansciiParser() {
    super(Statement.Block.class, LansciiSymbols.terminalNames, LansciiToken.values());
  }

  @Override
  protected lr_parser newCupParser(Scanner scanner, SymbolFactory symbols) {
    return new LansciiCup(scanner, symbols);
  }

  @Override
  protected @Nullable TokenKind closerOf(TokenKind kind) {
    return switch ((LansciiToken) kind) {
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
    return List.of(
        new Phrase(
            Text.of("an instruction"),
            EnumSet.of(LEFT_BRACE, NAME, READ, WRITE, LEFT_PAREN, LEFT_BRACKET)),
        new Phrase(
            Text.of("an expression"),
            EnumSet.of(NUMERAL, TRUE, FALSE, CANVAS, NAME, LEFT_PAREN, MINUS, ROTATE)),
        new Phrase(Text.of("a type"), EnumSet.of(PERCENT, BANG, AT)),
        new Phrase(Text.of("an operator"), EnumSet.range(PLUS, NOT_EQUAL)));
  }

  @Override
  protected Slips slipsAt(Impasse impasse) {
    return new LansciiSlips(impasse);
  }
}
