package trinity.parser.trinity;

import static java.util.Objects.requireNonNull;
import static trinity.lexer.trinity.TrinityToken.AND;
import static trinity.lexer.trinity.TrinityToken.ASSIGN;
import static trinity.lexer.trinity.TrinityToken.BEGIN;
import static trinity.lexer.trinity.TrinityToken.BOOLEAN;
import static trinity.lexer.trinity.TrinityToken.COL;
import static trinity.lexer.trinity.TrinityToken.COLON;
import static trinity.lexer.trinity.TrinityToken.COMMA;
import static trinity.lexer.trinity.TrinityToken.DO;
import static trinity.lexer.trinity.TrinityToken.ELSE;
import static trinity.lexer.trinity.TrinityToken.END;
import static trinity.lexer.trinity.TrinityToken.EQUAL;
import static trinity.lexer.trinity.TrinityToken.FOR;
import static trinity.lexer.trinity.TrinityToken.FUNCTION;
import static trinity.lexer.trinity.TrinityToken.IF;
import static trinity.lexer.trinity.TrinityToken.IN;
import static trinity.lexer.trinity.TrinityToken.LEFT_BRACE;
import static trinity.lexer.trinity.TrinityToken.LEFT_BRACKET;
import static trinity.lexer.trinity.TrinityToken.LEFT_PAREN;
import static trinity.lexer.trinity.TrinityToken.MATRIX;
import static trinity.lexer.trinity.TrinityToken.NAME;
import static trinity.lexer.trinity.TrinityToken.NOT_EQUAL;
import static trinity.lexer.trinity.TrinityToken.NUMBER;
import static trinity.lexer.trinity.TrinityToken.NUMERAL;
import static trinity.lexer.trinity.TrinityToken.OR;
import static trinity.lexer.trinity.TrinityToken.PERCENT;
import static trinity.lexer.trinity.TrinityToken.PLUS;
import static trinity.lexer.trinity.TrinityToken.PRINT;
import static trinity.lexer.trinity.TrinityToken.PROGRAM;
import static trinity.lexer.trinity.TrinityToken.READ;
import static trinity.lexer.trinity.TrinityToken.RIGHT_BRACKET;
import static trinity.lexer.trinity.TrinityToken.RIGHT_PAREN;
import static trinity.lexer.trinity.TrinityToken.ROW;
import static trinity.lexer.trinity.TrinityToken.SEMICOLON;
import static trinity.lexer.trinity.TrinityToken.STRING;
import static trinity.lexer.trinity.TrinityToken.THEN;
import static trinity.lexer.trinity.TrinityToken.TRANSPOSE;
import static trinity.lexer.trinity.TrinityToken.USE;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.core.Code;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.lexer.trinity.TrinityToken;
import trinity.parser.Impasse;
import trinity.parser.Slips;

/** The syntax errors that newcomers to Trinity make most, each with its correction. */
final class TrinitySlips extends Slips {
  private static final Set<TrinityToken> TYPES = EnumSet.range(BOOLEAN, COL);

  /** The tokens after which an instruction or a declaration starts. */
  private static final Set<TrinityToken> BEFORE_A_PHRASE =
      EnumSet.of(SEMICOLON, PROGRAM, BEGIN, USE, IN, THEN, ELSE, DO);

  /** The offset at which the current instruction or declaration starts. */
  private final int start;

  enum SlipCode implements Code {
    SEVERAL_NAMES("E0210"),
    OUTSIDE_PROGRAM("E0211"),
    MISSING_SET("E0212"),
    DECLARATION_OUTSIDE_USE("E0213"),
    PRINT_WITH_PARENTHESES("E0214");

    private final String id;

    SlipCode(String id) {
      this.id = id;
    }

    @Override
    public String id() {
      return id;
    }
  }

  TrinitySlips(Impasse impasse) {
    super(impasse);
    int first = 0;
    while (impasse.token(first - 1) != null && !impasse.isAmong(first - 1, BEFORE_A_PHRASE)) {
      first--;
    }
    this.start = first;
  }

  @Override
  protected List<TokenKind> meantBy(String foreign) {
    return switch (foreign) {
      case "bool" -> List.of(BOOLEAN);
      case "int", "integer", "float", "double", "real", "num" -> List.of(NUMBER);
      case "column" -> List.of(COL);
      case "def", "fun", "func" -> List.of(FUNCTION);
      case "write" -> List.of(PRINT);
      case ":", "then", "do" -> List.of(THEN, DO);
      case "&&", "and" -> List.of(AND);
      case "||", "or" -> List.of(OR);
      case "<>" -> List.of(NOT_EQUAL);
      case ":=", "==" -> List.of(ASSIGN);
      case ";" -> List.of(COLON);
      default -> List.of();
    };
  }

  @Override
  protected @Nullable Text insteadOf(String foreign) {
    return switch (foreign) {
      case "//" -> Text.of("start a comment with `#`; to divide and round down, write `div`");
      case "/*" -> Text.of("start each line of a comment with `#`");
      case "+=", "-=", "*=", "++", "--" -> Text.of("write it out, as in `set x = x + 1;`");
      case "**" -> Text.of("there are no powers; multiply, as in `x * x`");
      case "elif", "elsif", "elseif" ->
          Text.of("write `else if`, and end each `if` with its own `end;`");
      case "printf" -> Text.of("write it as in `print \"x is \", x;`");
      default -> null;
    };
  }

  @Override
  protected @Nullable Diagnostic explain() {
    TokenKind found = impasse.kind(0);
    if (found == COMMA && impasse.isAmong(start, TYPES) && impasse.accepts(SEMICOLON)) {
      return severalNames();
    } else if (found == ASSIGN
        && impasse.kind(start) == NAME
        && impasse.accepts(SEMICOLON)
        && isAssignable()) {
      return Diagnostic.of(
              SlipCode.MISSING_SET,
              impasse.span(start, 0),
              Text.of("an assignment starts with `set`"))
          .help(
              Text.of(
                  "write %s", Wording.quote("set " + impasse.text(start, lastOfPhrase()) + ";")))
          .repair(Span.at(impasse.span(start).start()), "set ");
    } else if (found == ASSIGN && impasse.isMendedBy(0, 1, EQUAL)) {
      return Diagnostic.of(
              CommonCode.MISSPELT_TOKEN, impasse.place(), Text.of("expected `==`, found `=`"))
          .label(Text.of("write `==` to compare"))
          .repair("==");
    } else if (impasse.beforeOpener() == PRINT
        && impasse.kind(start + 1) == LEFT_PAREN
        && (found == STRING ? start == -2 : found == COMMA && impasse.accepts(RIGHT_PAREN))) {
      return Diagnostic.of(
              SlipCode.PRINT_WITH_PARENTHESES,
              impasse.span(start + 1),
              Text.of("`print` takes no parentheses around its items"))
          .help(Text.of("write it as in `print \"x is \", x;`"));
    } else if (impasse.isAmong(0, TYPES) && impasse.accepts(USE) && declaresAName()) {
      return declarationOutsideUse(0, impasse.text(0, lastOfPhrase()));
    } else if (found == NAME && start == -1 && meantBy(impasse.text(-1)).contains(NUMBER)) {
      return declarationOutsideUse(-1, "number " + impasse.text(0, lastOfPhrase()));
    } else if (found != null && (impasse.accepts(PROGRAM) || impasse.acceptsEndOfFile())) {
      return outsideProgram(found);
    }
    Diagnostic error = inInstructions();
    return error == null ? inExpressions() : error;
  }

  /** There is no {@code else if} in the grammar, only an {@code if} inside an {@code else}. */
  @Override
  protected @Nullable Text helpWithUnclosed(Span block) {
    for (int offset = -1; impasse.token(offset) != null; offset--) {
      Token token = requireNonNull(impasse.token(offset));
      if (token.kind() == IF
          && impasse.kind(offset - 1) == ELSE
          && impasse.continuesLine(offset)
          && block.start() <= token.start()
          && token.end() <= block.end()) {
        return Text.of(
            "the `else if` of line %s puts one `if` inside another; end each with its own `end;`",
            token.line());
      }
    }
    return null;
  }

  @Override
  protected @Nullable Text help() {
    TokenKind type = impasse.opener() == LEFT_PAREN ? impasse.beforeOpener() : null;
    boolean isInSize = (type == ROW || type == COL || type == MATRIX) && !impasse.accepts(NAME);
    if (impasse.kind(0) == BEGIN && impasse.accepts(PROGRAM)) {
      return Text.of("the main program starts with `program`; only a function has `begin`");
    } else if (impasse.kind(0) == BEGIN && impasse.accepts(END, SEMICOLON)) {
      return Text.of(
          "remove `begin`: only a function has one, and instructions follow `program`, `then`, `do` or `in` at once");
    } else if (isInSize
        && (impasse.accepts(NUMERAL)
            ? impasse.isAmong(0, EnumSet.of(NAME, LEFT_PAREN))
            : impasse.isAmong(0, EnumSet.range(PLUS, PERCENT)))) {
      return Text.of(
          "a size is part of the type, so write it in digits, as in `row(3)`; it cannot be computed");
    }
    return null;
  }

  private @Nullable Diagnostic inInstructions() {
    TokenKind found = impasse.kind(0);
    if (found == LEFT_BRACE && (impasse.accepts(THEN) || impasse.accepts(DO))) {
      return unexpected(0, 0, Text.of("braces make a matrix, not a block"))
          .help(
              impasse.accepts(THEN)
                  ? Text.of("write it as in `if x > 0 then ... end;`")
                  : Text.of(
                      "write it as in `while x > 0 do ... end;` or `for x in m do ... end;`"));
    } else if (found == LEFT_PAREN && impasse.kind(-1) == FOR) {
      return unexpected(-1, 0, Text.of("`for` walks the cells of a matrix"))
          .help(Text.of("write `for x in { 1, 2, 3 } do ... end;`, or count with `while`"));
    } else if (impasse.kind(start) == READ && (found == COMMA || found == LEFT_PAREN)) {
      return unexpected(0, 0, Text.of("`read` takes one variable, and no parentheses"))
          .help(Text.of("write it as in `read x; read y;`"));
    }
    return null;
  }

  private @Nullable Diagnostic inExpressions() {
    TokenKind found = impasse.kind(0);
    if (found == TRANSPOSE && impasse.accepts(NUMERAL)) {
      return unexpected(0, 0, Text.of("`'` starts no string; it transposes the value before it"))
          .help(Text.of("write a string between double quotes"));
    } else if (impasse.kind(start) == PRINT
        && (isBetween(STRING, PLUS) || isBetween(PLUS, STRING))) {
      return unexpected(-1, 0, Text.of("`+` does not join strings"))
          .help(Text.of("put commas between the items, as in `print \"x is \", x;`"));
    } else if (found == LEFT_BRACKET && impasse.accepts(LEFT_BRACE)) {
      return unexpected(0, 0, Text.of("a matrix is written between braces"))
          .help(Text.of("write it as in `{ 1, 2 : 3, 4 }`, with `:` between its rows"));
    }
    return null;
  }

  private boolean isBetween(TokenKind previous, TokenKind found) {
    return impasse.kind(-1) == previous && impasse.kind(0) == found;
  }

  private boolean isAssignable() {
    return start == -1
        || (impasse.kind(start + 1) == LEFT_BRACKET && impasse.kind(-1) == RIGHT_BRACKET);
  }

  private boolean declaresAName() {
    return impasse.kind(1) == NAME || impasse.kind(1) == LEFT_PAREN;
  }

  /** The offset of the last token before the next {@code ;} or keyword that ends a phrase. */
  private int lastOfPhrase() {
    int last = 0;
    while (impasse.token(last + 1) != null
        && impasse.kind(last + 1) != END
        && !impasse.isAmong(last + 1, BEFORE_A_PHRASE)) {
      last++;
    }
    return last;
  }

  private Diagnostic declarationOutsideUse(int first, String declaration) {
    return Diagnostic.of(
            SlipCode.DECLARATION_OUTSIDE_USE,
            impasse.span(first, lastOfPhrase()),
            Text.of("a declaration belongs between `use` and `in`"))
        .help(Text.of("write %s", Wording.quote("use " + declaration + "; in ... end;")));
  }

  private Diagnostic severalNames() {
    int name = start;
    while (impasse.kind(name) != NAME) {
      name++;
    }
    String second = impasse.kind(1) == NAME ? impasse.text(1) : "...";
    String more = impasse.kind(2) == SEMICOLON ? ";" : " ...";
    return Diagnostic.of(
            SlipCode.SEVERAL_NAMES, impasse.place(), Text.of("a declaration introduces one name"))
        .help(
            Text.of(
                "declare each apart: %s",
                Wording.quote(
                    impasse.text(start, -1)
                        + "; "
                        + impasse.text(start, name - 1)
                        + " "
                        + second
                        + more)));
  }

  private @Nullable Diagnostic outsideProgram(TokenKind found) {
    if (found == FUNCTION) {
      return Diagnostic.of(
              SlipCode.OUTSIDE_PROGRAM,
              impasse.place(),
              Text.of("this function comes after the program"))
          .help(Text.of("move it above `program`"));
    } else if (found == END) {
      return Diagnostic.of(
              SlipCode.OUTSIDE_PROGRAM, impasse.place(), Text.of("this `end` has nothing to close"))
          .help(Text.of("remove it, or an earlier `end;` that closes too much"));
    } else if (TrinityParser.startsOfInstructions().contains(found)) {
      return Diagnostic.of(
              SlipCode.OUTSIDE_PROGRAM,
              impasse.place(),
              Text.of("this instruction is outside the program"))
          .help(
              impasse.accepts(PROGRAM)
                  ? Text.of("write the instructions between `program` and `end;`")
                  : Text.of("move it above the `end;` that closes `program`"));
    }
    return null;
  }
}
