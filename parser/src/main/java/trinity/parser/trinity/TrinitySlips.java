package trinity.parser.trinity;

import static trinity.lexer.trinity.TrinityToken.ASSIGN;
import static trinity.lexer.trinity.TrinityToken.BEGIN;
import static trinity.lexer.trinity.TrinityToken.BOOLEAN;
import static trinity.lexer.trinity.TrinityToken.COL;
import static trinity.lexer.trinity.TrinityToken.COMMA;
import static trinity.lexer.trinity.TrinityToken.DO;
import static trinity.lexer.trinity.TrinityToken.ELSE;
import static trinity.lexer.trinity.TrinityToken.END;
import static trinity.lexer.trinity.TrinityToken.EQUAL;
import static trinity.lexer.trinity.TrinityToken.FUNCTION;
import static trinity.lexer.trinity.TrinityToken.IN;
import static trinity.lexer.trinity.TrinityToken.LEFT_BRACKET;
import static trinity.lexer.trinity.TrinityToken.LEFT_PAREN;
import static trinity.lexer.trinity.TrinityToken.NAME;
import static trinity.lexer.trinity.TrinityToken.PRINT;
import static trinity.lexer.trinity.TrinityToken.PROGRAM;
import static trinity.lexer.trinity.TrinityToken.RIGHT_BRACKET;
import static trinity.lexer.trinity.TrinityToken.RIGHT_PAREN;
import static trinity.lexer.trinity.TrinityToken.SEMICOLON;
import static trinity.lexer.trinity.TrinityToken.STRING;
import static trinity.lexer.trinity.TrinityToken.THEN;
import static trinity.lexer.trinity.TrinityToken.USE;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.core.Code;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Wording;
import trinity.lexer.TokenKind;
import trinity.lexer.trinity.TrinityToken;
import trinity.parser.Impasse;

/** The syntax errors that newcomers to Trinity make most, each with its correction. */
final class TrinitySlips {
  private static final Set<TrinityToken> TYPES = EnumSet.range(BOOLEAN, COL);
  private static final Set<TrinityToken> BEFORE_A_PHRASE =
      EnumSet.of(SEMICOLON, PROGRAM, BEGIN, USE, IN, THEN, ELSE, DO);

  private final Impasse impasse;

  /** The offset at which the current instruction or declaration starts. */
  private final int start;

  enum Slip implements Code {
    SEVERAL_NAMES("E0210"),
    OUTSIDE_PROGRAM("E0211"),
    MISSING_SET("E0212"),
    DECLARATION_OUTSIDE_USE("E0213"),
    PRINT_WITH_PARENTHESES("E0214");

    private final String id;

    Slip(String id) {
      this.id = id;
    }

    @Override
    public String id() {
      return id;
    }
  }

  TrinitySlips(Impasse impasse) {
    this.impasse = impasse;
    int first = 0;
    while (impasse.token(first - 1) != null && !impasse.isAmong(first - 1, BEFORE_A_PHRASE)) {
      first--;
    }
    this.start = first;
  }

  @Nullable Diagnostic explain() {
    TokenKind found = impasse.kind(0);
    if (found == COMMA && impasse.isAmong(start, TYPES) && impasse.accepts(SEMICOLON)) {
      return severalNames();
    } else if (found == ASSIGN
        && impasse.kind(start) == NAME
        && impasse.accepts(SEMICOLON)
        && isAssignable()) {
      return Diagnostic.of(
              Slip.MISSING_SET, impasse.span(start, 0), "an assignment starts with `set`")
          .help("write " + Wording.quote("set " + impasse.text(start, lastOfPhrase()) + ";"));
    } else if (found == ASSIGN && impasse.isMendedBy(0, 1, EQUAL)) {
      return Diagnostic.of(CommonCode.MISSPELT_TOKEN, impasse.place(), "expected `==`, found `=`")
          .label("write `==` to compare");
    } else if (impasse.kind(start) == PRINT
        && impasse.kind(start + 1) == LEFT_PAREN
        && (found == STRING
            ? start == -2
            : found == COMMA && impasse.accepts(RIGHT_PAREN, SEMICOLON))) {
      return Diagnostic.of(
              Slip.PRINT_WITH_PARENTHESES,
              impasse.span(start + 1, start + 1),
              "`print` takes no parentheses around its items")
          .help("write it as in `print \"x is \", x;`");
    } else if (impasse.isAmong(0, TYPES) && impasse.accepts(USE) && declaresAName()) {
      return Diagnostic.of(
              Slip.DECLARATION_OUTSIDE_USE,
              impasse.span(0, lastOfPhrase()),
              "a declaration belongs between `use` and `in`")
          .help(
              "write " + Wording.quote("use " + impasse.text(0, lastOfPhrase()) + "; in ... end;"));
    } else if (found != null && (impasse.accepts(PROGRAM) || impasse.acceptsEndOfFile())) {
      return outsideProgram(found);
    }
    return null;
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

  private Diagnostic severalNames() {
    int name = start;
    while (impasse.kind(name) != NAME) {
      name++;
    }
    String second = impasse.kind(1) == NAME ? impasse.text(1, 1) : "...";
    String more = impasse.kind(2) == SEMICOLON ? ";" : " ...";
    return Diagnostic.of(Slip.SEVERAL_NAMES, impasse.place(), "a declaration introduces one name")
        .help(
            "declare each apart: "
                + Wording.quote(
                    impasse.text(start, -1)
                        + "; "
                        + impasse.text(start, name - 1)
                        + " "
                        + second
                        + more));
  }

  private @Nullable Diagnostic outsideProgram(TokenKind found) {
    boolean before = impasse.accepts(PROGRAM);
    if (found == FUNCTION) {
      return Diagnostic.of(
              Slip.OUTSIDE_PROGRAM, impasse.place(), "this function comes after the program")
          .help("move it above `program`");
    } else if (found == END) {
      return Diagnostic.of(Slip.OUTSIDE_PROGRAM, impasse.place(), "this `end` has nothing to close")
          .help("remove it, or an earlier `end;` that closes too much");
    } else if (before
        ? impasse.accepts(PROGRAM, found)
        : found.role() != TokenKind.Role.PUNCTUATION) {
      return Diagnostic.of(
              Slip.OUTSIDE_PROGRAM, impasse.place(), "this instruction is outside the program")
          .help(
              before
                  ? "write the instructions between `program` and `end;`"
                  : "move it above the `end;` that closes `program`");
    }
    return null;
  }
}
