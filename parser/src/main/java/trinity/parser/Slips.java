package trinity.parser;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.lexer.TokenKind;

/** The syntax errors that newcomers to one language make most, as they show at one impasse. */
public abstract class Slips {
  protected final Impasse impasse;

  protected Slips(Impasse impasse) {
    this.impasse = impasse;
  }

  /** The tokens that a word or symbol of another language may stand for. */
  protected abstract List<TokenKind> meantBy(String foreign);

  /** What to do about a word or symbol that no single token can replace; null for any other. */
  protected abstract @Nullable Text insteadOf(String foreign);

  /** Recognises a mistake peculiar to the language; null leaves it to the general explanations. */
  protected abstract @Nullable Diagnostic explain();

  /** Help for a mistake that shows under any message, and outranks its advice; null if none. */
  protected @Nullable Text help() {
    return null;
  }

  /** Help for a block that is never closed, if something in it is the likely cause. */
  protected @Nullable Text helpWithUnclosed(Span block) {
    return null;
  }

  /** Blames the tokens from offset {@code first} to {@code last}. */
  protected final Diagnostic unexpected(int first, int last, Text message) {
    return Diagnostic.of(CommonCode.UNEXPECTED_TOKEN, impasse.span(first, last), message);
  }

  protected final Diagnostic missingSemicolonAfter(int offset) {
    return Diagnostic.of(
            CommonCode.MISSING_SEMICOLON,
            Span.at(impasse.span(offset).end()),
            Text.of("missing `;` after %s", Wording.quote(impasse.text(offset))))
        .label(Text.of("add `;` here"))
        .repair(";");
  }

  protected final Diagnostic extraSemicolon(int offset, Text why) {
    return Diagnostic.of(
            CommonCode.EXTRA_SEMICOLON, impasse.span(offset), Text.of("one `;` too many"))
        .label(Text.of("remove this"))
        .note(why)
        .repair("");
  }
}
