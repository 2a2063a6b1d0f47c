package trinity.parser.gcl;

import static trinity.lexer.gcl.GclToken.ARROW;
import static trinity.lexer.gcl.GclToken.ASSIGN;
import static trinity.lexer.gcl.GclToken.BOOL;
import static trinity.lexer.gcl.GclToken.COLON;
import static trinity.lexer.gcl.GclToken.COMMA;
import static trinity.lexer.gcl.GclToken.DOT;
import static trinity.lexer.gcl.GclToken.END;
import static trinity.lexer.gcl.GclToken.FI;
import static trinity.lexer.gcl.GclToken.FUNCTION;
import static trinity.lexer.gcl.GclToken.GUARD;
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

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.core.Code;
import trinity.core.Diagnostic;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.lexer.TokenKind;
import trinity.lexer.gcl.GclToken;
import trinity.parser.Impasse;
import trinity.parser.Slips;

/** The syntax errors that newcomers to GCL make most, each with its correction. */
final class GclSlips extends Slips {
  private static final Set<GclToken> TYPES = EnumSet.of(INT, BOOL, FUNCTION);
  private static final Set<GclToken> SELECTORS = EnumSet.of(DOT, LEFT_BRACKET, LEFT_PAREN);

  enum SlipCode implements Code {
    LATE_DECLARATION("E0220"),
    ASSIGNMENT_TO_APPLICATION("E0221"),
    APPLICATION("E0222"),
    FUNCTION_TYPE("E0223");

    private final String id;

    SlipCode(String id) {
      this.id = id;
    }

    @Override
    public String id() {
      return id;
    }
  }

  GclSlips(Impasse impasse) {
    super(impasse);
  }

  @Override
  protected List<TokenKind> meantBy(String foreign) {
    return switch (foreign) {
      case "boolean" -> List.of(BOOL);
      case "integer" -> List.of(INT);
      case "write" -> List.of(PRINT);
      case "->", ":", "then", "do" -> List.of(ARROW);
      case "od", "done", "fi" -> List.of(END);
      case "end", "endif" -> List.of(FI);
      case "not" -> List.of(NOT);
      case "==" -> List.of(ASSIGN);
      default -> List.of();
    };
  }

  @Override
  protected @Nullable Text insteadOf(String foreign) {
    return switch (foreign) {
      case "++", "--" -> Text.of("write it out, as in `x := x + 1`");
      case "**" -> Text.of("there are no powers; multiply, as in `x * x`");
      case "elif", "elsif", "elseif" -> Text.of("start another guard, as in `[] x > 0 -->`");
      case "for" -> Text.of("count with `while`, as in `i := 0; while i < n --> i := i + 1 end`");
      case "read" -> Text.of("a GCL program has no input; assign the values in the program");
      case "printf" -> Text.of("write it as in `print \"x is \" + x`");
      default -> null;
    };
  }

  @Override
  protected @Nullable Diagnostic explain() {
    if (impasse.isAmong(0, TYPES) && impasse.accepts(SKIP)) {
      return Diagnostic.of(
              SlipCode.LATE_DECLARATION,
              impasse.place(),
              Text.of("a declaration must come at the start of a block"))
          .help(Text.of("move it up to just after `{`, or open a new block here"));
    } else if (impasse.isAmong(0, SELECTORS) && impasse.accepts(ASSIGN) && isAssignedLater()) {
      String name = impasse.text(-1);
      return Diagnostic.of(
              SlipCode.ASSIGNMENT_TO_APPLICATION,
              impasse.span(-1, 0),
              Text.of("only a whole variable can be assigned"))
          .help(
              Text.of(
                  "to change one value, write %s",
                  Wording.quote(name + " := " + name + "(index:value)")));
    } else if (impasse.kind(-1) == SEMICOLON
        && impasse.kind(0) == GUARD
        && impasse.isMendedBy(-1, 0)) {
      return extraSemicolon(
          -1, Text.of("`;` goes between instructions, so none follows the last of a guard"));
    } else if (isElse(0) || isElse(-1)) {
      int offset = isElse(0) ? 0 : -1;
      return unexpected(offset, offset, Text.of("GCL has no `else`"))
          .help(Text.of("write a last guard that always holds: `[] true -->`"));
    } else if (impasse.accepts(RANGE) || impasse.kind(-1) == RANGE) {
      return Diagnostic.of(
              SlipCode.FUNCTION_TYPE,
              impasse.place(),
              Text.of("a function type is written `function[..N]`"))
          .note(Text.of("the domain always starts at 0, and N is written in digits"));
    } else if (impasse.kind(0) == ASSIGN && impasse.accepts(COMMA, NAME, SEMICOLON, INT)) {
      return unexpected(0, 0, Text.of("a declaration gives no value"))
          .help(Text.of("assign it after the declarations, as in `int x; x := 1`"));
    } else if (impasse.kind(0) == LEFT_BRACE && impasse.accepts(ARROW)) {
      return unexpected(0, 0, Text.of("expected `-->` after the condition"))
          .help(
              Text.of("write it as in `if x > 0 --> skip fi` or `while x > 0 --> x := x - 1 end`"));
    } else if (impasse.kind(0) == LEFT_BRACKET && impasse.kind(-1) == ASSIGN) {
      return unexpected(0, 0, Text.of("a list of values has no brackets"))
          .help(Text.of("write it as in `f := 1, 2, 3`"));
    }
    return application();
  }

  @Override
  protected @Nullable Text help() {
    return impasse.token(-1) == null && impasse.token(0) != null
        ? Text.of("a program is a block: put all of it between `{` and `}`")
        : null;
  }

  private @Nullable Diagnostic application() {
    boolean hasBrackets =
        impasse.kind(-1) == NAME && impasse.kind(0) == LEFT_BRACKET && impasse.accepts(DOT);
    boolean hasParentheses = impasse.kind(0) == RIGHT_PAREN && impasse.accepts(COLON);
    if (hasBrackets || hasParentheses) {
      return Diagnostic.of(
              SlipCode.APPLICATION, impasse.place(), Text.of("a function is applied with a dot"))
          .help(Text.of("write `f.i` or `f.(i + 1)` for a value, and `f(i:v)` for a changed copy"));
    } else if (impasse.kind(-1) == DOT && impasse.isAmong(0, EnumSet.of(MINUS, NOT))) {
      return Diagnostic.of(
              SlipCode.APPLICATION, impasse.place(), Text.of("this index needs parentheses"))
          .note(Text.of("after `.` comes a name, a literal or an expression in parentheses"));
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
    return impasse.isWritten(offset, "else")
        && impasse.isAmong(offset + 1, GclParser.startsOfInstructions());
  }
}
