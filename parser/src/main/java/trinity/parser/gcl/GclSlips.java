package trinity.parser.gcl;

import static trinity.lexer.gcl.GclToken.ASSIGN;
import static trinity.lexer.gcl.GclToken.BOOL;
import static trinity.lexer.gcl.GclToken.COLON;
import static trinity.lexer.gcl.GclToken.DOT;
import static trinity.lexer.gcl.GclToken.FUNCTION;
import static trinity.lexer.gcl.GclToken.GUARD;
import static trinity.lexer.gcl.GclToken.IF;
import static trinity.lexer.gcl.GclToken.INT;
import static trinity.lexer.gcl.GclToken.LEFT_BRACE;
import static trinity.lexer.gcl.GclToken.LEFT_BRACKET;
import static trinity.lexer.gcl.GclToken.LEFT_PAREN;
import static trinity.lexer.gcl.GclToken.MINUS;
import static trinity.lexer.gcl.GclToken.NAME;
import static trinity.lexer.gcl.GclToken.NOT;
import static trinity.lexer.gcl.GclToken.PRINT;
import static trinity.lexer.gcl.GclToken.RANGE;
import static trinity.lexer.gcl.GclToken.RIGHT_PAREN;
import static trinity.lexer.gcl.GclToken.SEMICOLON;
import static trinity.lexer.gcl.GclToken.SKIP;
import static trinity.lexer.gcl.GclToken.WHILE;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.core.Code;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Wording;
import trinity.lexer.gcl.GclToken;
import trinity.parser.Impasse;

/** The syntax errors that newcomers to GCL make most, each with its correction. */
final class GclSlips {
  private static final Set<GclToken> TYPES = EnumSet.of(INT, BOOL, FUNCTION);
  private static final Set<GclToken> SELECTORS = EnumSet.of(DOT, LEFT_BRACKET, LEFT_PAREN);

  private final Impasse impasse;

  enum Slip implements Code {
    LATE_DECLARATION("E0220"),
    ASSIGNMENT_TO_APPLICATION("E0221"),
    APPLICATION("E0222"),
    FUNCTION_TYPE("E0223");

    private final String id;

    Slip(String id) {
      this.id = id;
    }

    @Override
    public String id() {
      return id;
    }
  }

  GclSlips(Impasse impasse) {
    this.impasse = impasse;
  }

  @Nullable Diagnostic explain() {
    if (impasse.isAmong(0, TYPES) && impasse.accepts(SKIP)) {
      return Diagnostic.of(
              Slip.LATE_DECLARATION,
              impasse.place(),
              "a declaration must come at the start of a block")
          .help("move it up to just after `{`, or open a new block here");
    } else if (impasse.isAmong(0, SELECTORS) && impasse.accepts(ASSIGN) && isAssignedLater()) {
      String name = impasse.text(-1, -1);
      return Diagnostic.of(
              Slip.ASSIGNMENT_TO_APPLICATION,
              impasse.span(-1, 0),
              "only a whole variable can be assigned")
          .help(
              "to change one value, write "
                  + Wording.quote(name + " := " + name + "(index:value)"));
    } else if (impasse.kind(-1) == SEMICOLON
        && impasse.kind(0) == GUARD
        && impasse.isMendedBy(-1, 0)) {
      return Diagnostic.of(CommonCode.EXTRA_SEMICOLON, impasse.span(-1, -1), "one `;` too many")
          .label("remove this")
          .note("`;` goes between instructions, so none follows the last of a guard");
    } else if (isElse(0) || isElse(-1)) {
      int offset = isElse(0) ? 0 : -1;
      return Diagnostic.of(
              CommonCode.UNEXPECTED_TOKEN, impasse.span(offset, offset), "GCL has no `else`")
          .help("write a last guard that always holds: `[] true -->`");
    } else if (impasse.accepts(RANGE) || impasse.kind(-1) == RANGE) {
      return Diagnostic.of(
              Slip.FUNCTION_TYPE, impasse.place(), "a function type is written `function[..N]`")
          .note("the domain always starts at 0, and N is written in digits");
    }
    return application();
  }

  private @Nullable Diagnostic application() {
    boolean hasBrackets =
        impasse.kind(-1) == NAME && impasse.kind(0) == LEFT_BRACKET && impasse.accepts(DOT);
    boolean hasParentheses = impasse.kind(0) == RIGHT_PAREN && impasse.accepts(COLON);
    if (hasBrackets || hasParentheses) {
      return Diagnostic.of(Slip.APPLICATION, impasse.place(), "a function is applied with a dot")
          .help("write `f.i` or `f.(i + 1)` for a value, and `f(i:v)` for a changed copy");
    } else if (impasse.kind(-1) == DOT && impasse.isAmong(0, EnumSet.of(MINUS, NOT))) {
      return Diagnostic.of(Slip.APPLICATION, impasse.place(), "this index needs parentheses")
          .note("after `.` comes a name, a literal or an expression in parentheses");
    }
    return null;
  }

  /** Whether a `:=` follows in this instruction; without one, `printf(x)` would be blamed too. */
  private boolean isAssignedLater() {
    int offset = 1;
    while (impasse.token(offset) != null
        && !impasse.isAmong(offset, EnumSet.of(ASSIGN, SEMICOLON))) {
      offset++;
    }
    return impasse.kind(offset) == ASSIGN;
  }

  /** `else` may be a variable, so it is blamed only where an instruction follows it. */
  private boolean isElse(int offset) {
    return impasse.kind(offset) == NAME
        && impasse.text(offset, offset).equals("else")
        && impasse.isAmong(offset + 1, EnumSet.of(LEFT_BRACE, SKIP, PRINT, NAME, WHILE, IF));
  }
}
