package trinity.parser.vectorinox;

import static trinity.lexer.vectorinox.VectorinoxToken.AND;
import static trinity.lexer.vectorinox.VectorinoxToken.ASSIGN;
import static trinity.lexer.vectorinox.VectorinoxToken.BEGIN;
import static trinity.lexer.vectorinox.VectorinoxToken.COLON;
import static trinity.lexer.vectorinox.VectorinoxToken.COMMA;
import static trinity.lexer.vectorinox.VectorinoxToken.DEFINE;
import static trinity.lexer.vectorinox.VectorinoxToken.DO;
import static trinity.lexer.vectorinox.VectorinoxToken.ELSE;
import static trinity.lexer.vectorinox.VectorinoxToken.END;
import static trinity.lexer.vectorinox.VectorinoxToken.EQUAL;
import static trinity.lexer.vectorinox.VectorinoxToken.FOREACH;
import static trinity.lexer.vectorinox.VectorinoxToken.GREATER_EQUAL;
import static trinity.lexer.vectorinox.VectorinoxToken.IF;
import static trinity.lexer.vectorinox.VectorinoxToken.LEFT_BRACE;
import static trinity.lexer.vectorinox.VectorinoxToken.LEFT_BRACKET;
import static trinity.lexer.vectorinox.VectorinoxToken.LEFT_PAREN;
import static trinity.lexer.vectorinox.VectorinoxToken.LESS_EQUAL;
import static trinity.lexer.vectorinox.VectorinoxToken.MAT;
import static trinity.lexer.vectorinox.VectorinoxToken.NAME;
import static trinity.lexer.vectorinox.VectorinoxToken.NOT;
import static trinity.lexer.vectorinox.VectorinoxToken.NOT_EQUAL;
import static trinity.lexer.vectorinox.VectorinoxToken.NUM;
import static trinity.lexer.vectorinox.VectorinoxToken.NUMERAL;
import static trinity.lexer.vectorinox.VectorinoxToken.OR;
import static trinity.lexer.vectorinox.VectorinoxToken.PRINT;
import static trinity.lexer.vectorinox.VectorinoxToken.READ;
import static trinity.lexer.vectorinox.VectorinoxToken.RETURN;
import static trinity.lexer.vectorinox.VectorinoxToken.RIGHT_BRACE;
import static trinity.lexer.vectorinox.VectorinoxToken.RIGHT_BRACKET;
import static trinity.lexer.vectorinox.VectorinoxToken.RIGHT_PAREN;
import static trinity.lexer.vectorinox.VectorinoxToken.SEMICOLON;
import static trinity.lexer.vectorinox.VectorinoxToken.THEN;
import static trinity.lexer.vectorinox.VectorinoxToken.TRANSPOSE;
import static trinity.lexer.vectorinox.VectorinoxToken.VARS;
import static trinity.lexer.vectorinox.VectorinoxToken.VEC;
import static trinity.lexer.vectorinox.VectorinoxToken.WHILE;
import static trinity.lexer.vectorinox.VectorinoxToken.WRITE;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.core.Code;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.lexer.TokenKind;
import trinity.lexer.vectorinox.VectorinoxToken;
import trinity.parser.Impasse;
import trinity.parser.Slips;

/** The syntax errors that newcomers to Vectorinox make most, each with its correction. */
final class VectorinoxSlips extends Slips {
  private static final Set<VectorinoxToken> TYPES = EnumSet.of(NUM, VEC, MAT);

  /** The keywords that people write where an instruction may start. */
  private static final Set<VectorinoxToken> LEADING_KEYWORDS =
      EnumSet.of(DEFINE, BEGIN, END, VARS, IF, ELSE, WHILE, FOREACH, READ, WRITE, PRINT, RETURN);

  enum SlipCode implements Code {
    SEVERAL_INSTRUCTIONS("E0260"),
    DECLARATIONS("E0261");

    private final String id;

    SlipCode(String id) {
      this.id = id;
    }

    @Override
    public String id() {
      return id;
    }
  }

  VectorinoxSlips(Impasse impasse) {
    super(impasse);
  }

  @Override
  protected List<TokenKind> meantBy(String foreign) {
    return switch (foreign) {
      case "int", "float", "real", "number" -> List.of(NUM);
      case "vector" -> List.of(VEC);
      case "matrix" -> List.of(MAT);
      case "def", "function" -> List.of(DEFINE);
      case "for" -> List.of(FOREACH);
      case ":", "then", "do" -> List.of(THEN, DO);
      case "=" -> List.of(ASSIGN);
      case "==", ":=" -> List.of(EQUAL);
      case "<>", "/=" -> List.of(NOT_EQUAL);
      case "=<" -> List.of(LESS_EQUAL);
      case "=>" -> List.of(GREATER_EQUAL);
      case "and" -> List.of(AND);
      case "or" -> List.of(OR);
      case "not" -> List.of(NOT);
      default -> List.of();
    };
  }

  @Override
  protected @Nullable Text insteadOf(String foreign) {
    return switch (foreign) {
      case "//", "/*" -> Text.of("start each line of a comment with `#`");
      case "+=", "-=", "*=", "++", "--" -> Text.of("write it out, as in `x := x + 1`");
      case "elif", "elsif", "elseif" -> Text.of("write `else if`");
      case "printf" -> Text.of("write it as in `write \"x is\", x`");
      default -> null;
    };
  }

  @Override
  protected @Nullable Diagnostic explain() {
    Diagnostic error = keywordInCapitals();
    if (error == null) {
      error = inInstructions();
    }
    if (error == null) {
      error = inDeclarations();
    }
    return error == null ? inExpressions() : error;
  }

  @Override
  protected @Nullable Text help() {
    return impasse.isWritten(-1, "program") && impasse.accepts(ASSIGN) && impasse.kind(0) != EQUAL
        ? Text.of("remove `program`: a program is one instruction, such as `begin ... end`")
        : null;
  }

  /** Names ignore case, which tempts people to think that keywords do. */
  private @Nullable Diagnostic keywordInCapitals() {
    for (int offset = -1; offset <= 0; offset++) {
      for (VectorinoxToken keyword : EnumSet.range(DEFINE, RETURN)) {
        if (impasse.kind(offset) == NAME
            && impasse.text(offset).equalsIgnoreCase(keyword.spelling())
            && couldStandAt(offset, keyword)) {
          return Diagnostic.of(
                  CommonCode.MISSPELT_TOKEN,
                  impasse.span(offset),
                  Text.of("keywords are written in lower case"))
              .label(Text.of("write %s here", keyword.describe()))
              .repair(keyword.spelling());
        }
      }
    }
    return null;
  }

  /** The word before the impasse has been taken for the target of an assignment. */
  private boolean couldStandAt(int offset, VectorinoxToken keyword) {
    return offset == 0
        ? impasse.accepts(keyword) && impasse.kind(1) != ASSIGN
        : impasse.accepts(ASSIGN) && LEADING_KEYWORDS.contains(keyword);
  }

  private @Nullable Diagnostic inInstructions() {
    boolean isSemicolon = impasse.kind(0) == SEMICOLON;
    if (isSemicolon && (impasse.acceptsEndOfFile() || impasse.accepts(DEFINE))) {
      return severalInstructions(Text.of("`;` outside a block"))
          .help(Text.of("put several between `begin` and `end`, or remove the `;`"));
    } else if (impasse.acceptsEndOfFile() && startsInstruction()) {
      return severalInstructions(Text.of("this instruction comes after the end of the program"))
          .help(Text.of("put several between `begin` and `end`, with `;` between them"));
    } else if (impasse.kind(-1) == SEMICOLON
        && impasse.kind(0) == ELSE
        && impasse.isMendedBy(-1, 0)) {
      return extraSemicolon(-1, Text.of("it ends the `if` before its `else`"));
    } else if (impasse.kind(-1) == NAME
        && impasse.kind(0) == LEFT_PAREN
        && impasse.accepts(ASSIGN)) {
      return unexpected(-1, 0, Text.of("a call is not an instruction"))
          .help(
              Text.of(
                  "assign its result, or `write` it; to assign to a cell, use square brackets"));
    } else if (impasse.kind(0) == LEFT_BRACE && (impasse.accepts(THEN) || impasse.accepts(DO))) {
      return unexpected(0, 0, Text.of("braces make a vector or a matrix, not a block"))
          .help(
              Text.of(
                  "write %s",
                  Wording.quote((impasse.accepts(THEN) ? "then" : "do") + " begin ... end")));
    }
    return null;
  }

  private boolean startsInstruction() {
    return impasse.isAmong(0, EnumSet.of(BEGIN, IF, WHILE, FOREACH, READ, WRITE, PRINT))
        || (impasse.kind(0) == NAME && impasse.kind(1) == ASSIGN);
  }

  private Diagnostic severalInstructions(Text message) {
    return Diagnostic.of(SlipCode.SEVERAL_INSTRUCTIONS, impasse.place(), message)
        .note(Text.of("a program, like the body of a function, is one instruction"));
  }

  private @Nullable Diagnostic inDeclarations() {
    // After `vars a: num;` the parser takes the target of an assignment for one more name.
    int semicolon = impasse.kind(-1) == NAME ? -2 : -1;
    // Without that `;`, it takes a declared name for the target of an assignment.
    boolean declaresTarget =
        impasse.kind(-1) == NAME
            && impasse.accepts(ASSIGN)
            && (impasse.kind(0) == COLON || impasse.kind(0) == COMMA)
            && typeFollows();
    if (impasse.kind(semicolon) == SEMICOLON
        && impasse.isAmong(semicolon - 1, TYPES)
        && impasse.isMendedBy(semicolon, semicolon + 1)) {
      return extraSemicolon(
          semicolon, Text.of("`;` goes between declarations, so none follows the last"));
    } else if (declaresTarget && impasse.isAmong(-2, TYPES)) {
      return missingSemicolonAfter(-2);
    } else if (declaresTarget || (impasse.kind(0) == VARS && impasse.accepts(WRITE))) {
      return Diagnostic.of(
              SlipCode.DECLARATIONS,
              impasse.span(declaresTarget ? -1 : 0, 0),
              Text.of("declarations belong under one `vars`, just after `begin`"))
          .help(Text.of("write `begin vars a, b: num; v: vec`, and then the instructions"));
    } else if (impasse.isAmong(0, TYPES) && impasse.kind(1) == NAME && impasse.accepts(NAME)) {
      return Diagnostic.of(
              SlipCode.DECLARATIONS, impasse.span(0, 1), Text.of("the type comes after the name"))
          .help(Text.of("write %s", Wording.quote(impasse.text(1) + ": " + impasse.text(0))));
    }
    return null;
  }

  /** Whether more names, if any, and then a colon and a type stand at the impasse. */
  private boolean typeFollows() {
    int offset = 0;
    while (impasse.kind(offset) == COMMA && impasse.kind(offset + 1) == NAME) {
      offset += 2;
    }
    return impasse.kind(offset) == COLON && impasse.isAmong(offset + 1, TYPES);
  }

  private @Nullable Diagnostic inExpressions() {
    if (impasse.kind(-1) == TRANSPOSE
        && impasse.continuesLine(0)
        && impasse.isAmong(0, EnumSet.of(NAME, NUMERAL, LEFT_PAREN))) {
      Diagnostic error =
          unexpected(
              -1, 0, Text.of("%s transposes the value before it", Wording.quote(impasse.text(-1))));
      return error.help(
          impasse.isWritten(-1, "^")
              ? Text.of("a power is written with `**`")
              : Text.of("if it should open a string, put a `,` before it"));
    } else if (impasse.kind(0) == COMMA
        && impasse.kind(-1) != COLON
        && impasse.accepts(NUMERAL, COMMA)) {
      return unexpected(0, 0, Text.of("a value is missing before this `,`"));
    } else if (impasse.kind(-1) == SEMICOLON
        && impasse.isAmong(0, EnumSet.of(SEMICOLON, RIGHT_BRACE))
        && impasse.accepts(NUMERAL)) {
      return extraSemicolon(-1, Text.of("`;` goes between rows, and no row is empty"));
    } else if (impasse.kind(0) == COMMA && impasse.accepts(RIGHT_BRACKET)) {
      return unexpected(0, 0, Text.of("a value has at most two indices"))
          .label(Text.of("expected `]`"));
    } else if (impasse.kind(0) == LEFT_BRACKET && impasse.accepts(LEFT_BRACE)) {
      return unexpected(0, 0, Text.of("a vector or a matrix is written between braces"))
          .help(Text.of("write it as in `{1, 2; 3, 4}`, with `;` between its rows"));
    } else if (impasse.kind(0) == COMMA && isInParenthesesAfterWrite()) {
      return unexpected(0, 0, Text.of("the items to write take no parentheses around them"))
          .help(Text.of("write it as in `write \"x is\", x`"));
    }
    return null;
  }

  private boolean isInParenthesesAfterWrite() {
    TokenKind keyword = impasse.beforeOpener();
    return (keyword == WRITE || keyword == PRINT) && impasse.accepts(RIGHT_PAREN);
  }
}
