package trinity.parser;

import org.jspecify.annotations.Nullable;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;

/** Finds a construct of C or Python at an impasse, such as {@code +=} or {@code elif}. */
final class Habits {
  private final Slips slips;
  private final Impasse impasse;

  Habits(Slips slips, Impasse impasse) {
    this.slips = slips;
    this.impasse = impasse;
  }

  @Nullable Diagnostic find() {
    Diagnostic error = symbolAt(-1);
    if (error == null) {
      error = symbolAt(0);
    }
    // `x--` can start a subtraction, so it may be noticed only at the `;`.
    if (error == null && impasse.isWritten(0, ";")) {
      error = symbolAt(-2);
    }
    // A word is taken for a name, so it is noticed at once, at the next token, or after a "call".
    int start = startOfInstruction();
    for (int offset : new int[] {start, Math.max(start, -1), 0}) {
      if (error == null) {
        error = wordAt(offset);
      }
    }
    return error;
  }

  /** The offset of the first token after the last {@code ;} or line end. */
  private int startOfInstruction() {
    int offset = 0;
    while (impasse.continuesLine(offset) && !impasse.isWritten(offset - 1, ";")) {
      offset--;
    }
    return offset;
  }

  /** A symbol of two characters, which the lexer has split between this token and the next. */
  private @Nullable Diagnostic symbolAt(int offset) {
    Token first = impasse.token(offset);
    Token second = impasse.token(offset + 1);
    if (first == null || second == null || second.start() != first.start() + 1) {
      return null;
    }
    return blame(
        new Span(first.start(), second.start() + 1), first.text() + second.text().charAt(0));
  }

  private @Nullable Diagnostic wordAt(int offset) {
    Token word = impasse.token(offset);
    if (word == null || word.kind().role() != TokenKind.Role.NAME) {
      return null;
    }
    Diagnostic error = blame(word.span(), word.text());
    return error == null || appearsBefore(offset, word.text()) ? null : error;
  }

  /** A word that the parser has already taken is one of the program's own names. */
  private boolean appearsBefore(int offset, String word) {
    for (int earlier = offset - 1; impasse.token(earlier) != null; earlier--) {
      if (impasse.isWritten(earlier, word)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Diagnostic blame(Span span, String written) {
    Text help = slips.insteadOf(written);
    if (help == null) {
      return null;
    }
    return Diagnostic.of(
            CommonCode.UNEXPECTED_TOKEN,
            span,
            Text.of("%s is not part of this language", Wording.quote(written)))
        .help(help);
  }
}
