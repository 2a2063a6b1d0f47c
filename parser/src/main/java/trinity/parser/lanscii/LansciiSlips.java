package trinity.parser.lanscii;

import static trinity.lexer.lanscii.LansciiToken.AND;
import static trinity.lexer.lanscii.LansciiToken.AT;
import static trinity.lexer.lanscii.LansciiToken.BANG;
import static trinity.lexer.lanscii.LansciiToken.BAR;
import static trinity.lexer.lanscii.LansciiToken.CANVAS;
import static trinity.lexer.lanscii.LansciiToken.COLON;
import static trinity.lexer.lanscii.LansciiToken.EQUAL;
import static trinity.lexer.lanscii.LansciiToken.GREATER_EQUAL;
import static trinity.lexer.lanscii.LansciiToken.LEFT_BRACKET;
import static trinity.lexer.lanscii.LansciiToken.LEFT_PAREN;
import static trinity.lexer.lanscii.LansciiToken.LESS;
import static trinity.lexer.lanscii.LansciiToken.LESS_EQUAL;
import static trinity.lexer.lanscii.LansciiToken.MINUS;
import static trinity.lexer.lanscii.LansciiToken.NAME;
import static trinity.lexer.lanscii.LansciiToken.NOT;
import static trinity.lexer.lanscii.LansciiToken.NOT_EQUAL;
import static trinity.lexer.lanscii.LansciiToken.OR;
import static trinity.lexer.lanscii.LansciiToken.PERCENT;
import static trinity.lexer.lanscii.LansciiToken.QUESTION;
import static trinity.lexer.lanscii.LansciiToken.RANGE;
import static trinity.lexer.lanscii.LansciiToken.SEMICOLON;
import static trinity.lexer.lanscii.LansciiToken.TRUE;
import static trinity.lexer.lanscii.LansciiToken.WRITE;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.core.Code;
import trinity.core.Diagnostic;
import trinity.core.text.Text;
import trinity.lexer.TokenKind;
import trinity.lexer.lanscii.LansciiToken;
import trinity.parser.Impasse;
import trinity.parser.Slips;

/** The syntax errors that newcomers to Lanscii make most, each with its correction. */
final class LansciiSlips extends Slips {
  private static final Set<LansciiToken> TYPES = EnumSet.of(PERCENT, BANG, AT);
  private static final Text COMMENTS = Text.of("write a comment between `{-` and `-}`");

  enum SlipCode implements Code {
    LONG_CANVAS("E0240"),
    PREFIX_NEGATION("E0241"),
    DECLARATIONS("E0242");

    private final String id;

    SlipCode(String id) {
      this.id = id;
    }

    @Override
    public String id() {
      return id;
    }
  }

  LansciiSlips(Impasse impasse) {
    super(impasse);
  }

  @Override
  protected List<TokenKind> meantBy(String foreign) {
    return switch (foreign) {
      case "print" -> List.of(WRITE);
      case "==", ":=" -> List.of(EQUAL);
      case "!=", "<>" -> List.of(NOT_EQUAL);
      case "=<" -> List.of(LESS_EQUAL);
      case "=>" -> List.of(GREATER_EQUAL);
      case "&&", "and" -> List.of(AND);
      case "||", "or" -> List.of(OR);
      default -> List.of();
    };
  }

  @Override
  protected @Nullable Text insteadOf(String foreign) {
    return switch (foreign) {
      case "//", "/*" -> COMMENTS;
      case "+=", "-=", "*=", "++", "--" -> Text.of("write it out, as in `x = x + 1`");
      case "**" -> Text.of("there are no powers; multiply, as in `x * x`");
      case "if", "else" ->
          Text.of("a conditional is written `(condition ? instructions : instructions)`");
      case "while" -> Text.of("a loop is written `[condition | instructions]`");
      case "for" -> Text.of("a counted loop is written `[i : 1 .. 9 | instructions]`");
      case "int", "bool" ->
          Text.of("the types are `%%`, `!` and `@`, as in `{ %%n !done @picture | ... }`");
      case "not" -> Text.of("negation comes after its operand, as in `done^`");
      default -> null;
    };
  }

  @Override
  protected @Nullable Diagnostic explain() {
    if (impasse.kind(0) == LESS && impasse.kind(-1) != LESS && impasse.accepts(CANVAS)) {
      return Diagnostic.of(
              SlipCode.LONG_CANVAS, impasse.place(), Text.of("this `<` starts no canvas"))
          .note(Text.of("a canvas is one of `</>`, `<\\>`, `<|>`, `<_>`, `<->`, `< >` and `#`"))
          .help(Text.of("join single characters with `~`, as in `</> ~ <\\>`"));
    } else if (impasse.isAmong(0, EnumSet.of(BANG, NOT)) && impasse.accepts(TRUE)) {
      return Diagnostic.of(
              SlipCode.PREFIX_NEGATION,
              impasse.place(),
              Text.of("negation comes after its operand"))
          .help(Text.of("write it as in `done^`"));
    } else if (impasse.kind(-1) == SEMICOLON
        && impasse.kind(0) == COLON
        && impasse.isMendedBy(-1, 0)) {
      return extraSemicolon(
          -1, Text.of("`;` goes between instructions, so none follows the last of a branch"));
    } else if (impasse.isWritten(0, "#") && impasse.kind(1) == NAME && impasse.continuesLine(1)) {
      return unexpected(0, 0, Text.of("`#` starts no comment; it is the empty canvas"))
          .help(COMMENTS);
    }
    return declarations();
  }

  @Override
  protected @Nullable Text help() {
    TokenKind found = impasse.kind(0);
    boolean isCounter = found == COLON && impasse.kind(-2) == LEFT_PAREN;
    if (isInOuterComment()) {
      return Text.of(
          "comments do not nest: the first `-}` ends them all, so remove the inner `{-` and `-}`");
    } else if (impasse.token(-1) == null && found != null) {
      return Text.of("a program is a block: put all of it between `{` and `}`");
    } else if (impasse.accepts(QUESTION) && (found == RANGE || found == BAR || isCounter)) {
      return Text.of(
          "a loop has square brackets, as in `[1 .. 3 | write <|>]`; round ones make a conditional");
    } else if (impasse.opener() == LEFT_BRACKET && found == QUESTION) {
      return Text.of(
          "a conditional has round brackets, as in `(n > 0 ? write <|>)`; square ones make a loop");
    }
    return null;
  }

  /** Whether the last comment had a second opener in it, and a spare closer lies ahead. */
  private boolean isInOuterComment() {
    String before = impasse.textBefore();
    int end = before.lastIndexOf("-}");
    int inner = before.lastIndexOf("{-", end);
    int outer = before.lastIndexOf("{-", inner - 1);
    if (outer < 0 || before.indexOf("-}", outer) < inner) {
      return false;
    }
    for (int offset = -1; impasse.token(offset + 1) != null; offset++) {
      if (impasse.kind(offset) == MINUS && impasse.text(offset, offset + 1).equals("-}")) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Diagnostic declarations() {
    boolean isAmongDeclarations = impasse.accepts(AT) && impasse.accepts(BAR);
    if (impasse.isAmong(0, TYPES) && impasse.kind(1) == NAME && impasse.accepts(WRITE)) {
      return Diagnostic.of(
              SlipCode.DECLARATIONS,
              impasse.place(),
              Text.of("a declaration must come before the `|` of a block"))
          .help(Text.of("move it up to just after `{`, or open a new block here"));
    } else if (isAmongDeclarations && impasse.kind(0) == SEMICOLON) {
      return Diagnostic.of(
              SlipCode.DECLARATIONS, impasse.place(), Text.of("declarations take no `;`"))
          .help(
              Text.of(
                  "separate them with spaces, and end the last with `|`: `{ %%x y @c | ... }`"));
    } else if (isAmongDeclarations && impasse.kind(0) == EQUAL) {
      // The parser has taken the target of the first assignment for one more name.
      return Diagnostic.of(
              SlipCode.DECLARATIONS, impasse.place(), Text.of("the declarations have not ended"))
          .help(Text.of("declare first, and assign after a `|`: `{ %%x | x = 1 }`"));
    }
    return null;
  }
}
