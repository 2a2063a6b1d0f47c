package trinity.lexer.lanscii;

import org.jspecify.annotations.Nullable;
import trinity.core.Code;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.core.Wording;
import trinity.core.text.Text;

/** The lexical errors that only Lanscii has. */
public enum LansciiLexicalError implements Code {
  UNCLOSED_COMMENT("E0140"),
  NUMBER_TOO_LARGE("E0141");

  private final String id;

  LansciiLexicalError(String id) {
    this.id = id;
  }

  @Override
  public String id() {
    return id;
  }

  static Diagnostic unclosedComment(Span comment) {
    return Diagnostic.of(
            UNCLOSED_COMMENT,
            new Span(comment.start(), comment.start() + 2),
            Text.of("this comment is never closed"))
        .help(Text.of("end it with `-}`"));
  }

  /** The error for a numeral that does not fit 32 bits; null if it does. */
  static @Nullable Diagnostic checkRange(Span span, String numeral) {
    if (Double.parseDouble(numeral) <= Integer.MAX_VALUE) {
      return null;
    }
    return Diagnostic.of(
            NUMBER_TOO_LARGE,
            span,
            Text.of("%s is too large for an integer", Wording.quote(numeral)))
        .note(Text.of("integers have 32 bits, so the largest is %s", Integer.MAX_VALUE))
        .note(Text.of("a `-` is no part of a literal; the least integer is `-2147483647 - 1`"));
  }
}
