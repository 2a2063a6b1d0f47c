package trinity.parser.lanscii;

import static trinity.lexer.lanscii.LansciiToken.AT;
import static trinity.lexer.lanscii.LansciiToken.BANG;
import static trinity.lexer.lanscii.LansciiToken.BAR;
import static trinity.lexer.lanscii.LansciiToken.CANVAS;
import static trinity.lexer.lanscii.LansciiToken.COLON;
import static trinity.lexer.lanscii.LansciiToken.EQUAL;
import static trinity.lexer.lanscii.LansciiToken.LESS;
import static trinity.lexer.lanscii.LansciiToken.NAME;
import static trinity.lexer.lanscii.LansciiToken.NOT;
import static trinity.lexer.lanscii.LansciiToken.PERCENT;
import static trinity.lexer.lanscii.LansciiToken.SEMICOLON;
import static trinity.lexer.lanscii.LansciiToken.TRUE;
import static trinity.lexer.lanscii.LansciiToken.WRITE;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.core.Code;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.lexer.lanscii.LansciiToken;
import trinity.parser.Impasse;

/** The syntax errors that newcomers to Lanscii make most, each with its correction. */
final class LansciiSlips {
  private static final Set<LansciiToken> TYPES = EnumSet.of(PERCENT, BANG, AT);

  private final Impasse impasse;

  enum Slip implements Code {
    LONG_CANVAS("E0240"),
    PREFIX_NEGATION("E0241"),
    DECLARATIONS("E0242");

    private final String id;

    Slip(String id) {
      this.id = id;
    }

    @Override
    public String id() {
      return id;
    }
  }

  LansciiSlips(Impasse impasse) {
    this.impasse = impasse;
  }

  @Nullable Diagnostic explain() {
    if (impasse.kind(0) == LESS && impasse.accepts(CANVAS)) {
      return Diagnostic.of(Slip.LONG_CANVAS, impasse.place(), "this `<` starts no canvas")
          .note("a canvas is one of `</>`, `<\\>`, `<|>`, `<_>`, `<->`, `< >` and `#`")
          .help("join single characters with `~`, as in `</> ~ <\\>`");
    } else if (impasse.isAmong(0, EnumSet.of(BANG, NOT)) && impasse.accepts(TRUE)) {
      return Diagnostic.of(
              Slip.PREFIX_NEGATION, impasse.place(), "negation comes after its operand")
          .help("write it as in `done^`");
    } else if (impasse.kind(-1) == SEMICOLON
        && impasse.kind(0) == COLON
        && impasse.isMendedBy(-1, 0)) {
      return Diagnostic.of(CommonCode.EXTRA_SEMICOLON, impasse.span(-1, -1), "one `;` too many")
          .label("remove this")
          .note("`;` goes between instructions, so none follows the last of a branch");
    }
    return declarations();
  }

  private @Nullable Diagnostic declarations() {
    boolean isAmongDeclarations = impasse.accepts(AT) && impasse.accepts(BAR);
    if (impasse.isAmong(0, TYPES) && impasse.kind(1) == NAME && impasse.accepts(WRITE)) {
      return Diagnostic.of(
              Slip.DECLARATIONS,
              impasse.place(),
              "a declaration must come before the `|` of a block")
          .help("move it up to just after `{`, or open a new block here");
    } else if (isAmongDeclarations && impasse.kind(0) == SEMICOLON) {
      return Diagnostic.of(Slip.DECLARATIONS, impasse.place(), "declarations take no `;`")
          .help("separate them with spaces, and end the last with `|`: `{ %x y @c | ... }`");
    } else if (isAmongDeclarations && impasse.kind(0) == EQUAL) {
      // The parser has taken the target of the first assignment for one more name.
      return Diagnostic.of(Slip.DECLARATIONS, impasse.place(), "the declarations have not ended")
          .help("declare first, and assign after a `|`: `{ %x | x = 1 }`");
    }
    return null;
  }
}
