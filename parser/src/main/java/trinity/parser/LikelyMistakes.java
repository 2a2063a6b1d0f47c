package trinity.parser;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;

/**
 * Guesses the mistake behind a syntax error, such as a missing {@code ;} or an open block. Each
 * guess is tried in turn, and taken only if its repair lets the parser go on.
 */
final class LikelyMistakes {
  private final CupGrammar<?> grammar;
  private final CupGrammar.Landmarks landmarks;
  private final Slips slips;
  private final Impasse impasse;
  private final Nesting nesting;
  private final SyntaxErrors plain;
  private final @Nullable Token found;
  private final @Nullable Token previous;

  LikelyMistakes(CupGrammar<?> grammar, Impasse impasse, Nesting nesting, SyntaxErrors plain) {
    this.plain = plain;
    this.grammar = grammar;
    this.landmarks = grammar.landmarks();
    this.slips = grammar.slipsAt(impasse);
    this.impasse = impasse;
    this.nesting = nesting;
    this.found = impasse.token(0);
    this.previous = impasse.token(-1);
  }

  Diagnostic likeliest() {
    Text help = slips.help();
    return help == null ? firstGuess() : firstGuess().onlyHelp(help);
  }

  private Diagnostic firstGuess() {
    List<Supplier<@Nullable Diagnostic>> guesses =
        List.of(
            plain::emptyProgram,
            new Habits(slips, impasse)::find,
            new Misspellings(grammar, slips, impasse)::find,
            slips::explain,
            this::chainedComparison,
            this::missingSemicolon,
            this::extraSemicolon,
            this::neverClosed);
    for (Supplier<@Nullable Diagnostic> guess : guesses) {
      Diagnostic error = guess.get();
      if (error != null) {
        return error;
      }
    }
    return plain.unexpectedToken();
  }

  private @Nullable Diagnostic chainedComparison() {
    // Where a conjunction would do and a comparison does not, an earlier one is in the way.
    if (!impasse.isAmong(0, landmarks.unchainable()) || !impasse.accepts(landmarks.conjunction())) {
      return null;
    }
    String apart = "a < b " + landmarks.conjunction().spelling() + " b < c";
    return Diagnostic.of(
            CommonCode.CHAINED_COMPARISON,
            impasse.place(),
            Text.of("comparisons cannot be chained"))
        .label(Text.of("a second comparison"))
        .help(
            Text.of("make each comparison apart: `a < b < c` is written %s", Wording.quote(apart)));
  }

  private @Nullable Diagnostic missingSemicolon() {
    if (previous == null || !impasse.accepts(landmarks.semicolon(), impasse.kind(0))) {
      return null;
    }
    // In `print 1 2` a comma or an operator is as likely to be missing.
    if (found != null
        && impasse.continuesLine(0)
        && found.kind().role() != TokenKind.Role.KEYWORD) {
      return null;
    }
    return slips.missingSemicolonAfter(-1);
  }

  private @Nullable Diagnostic extraSemicolon() {
    if (impasse.kind(-1) != landmarks.semicolon()) {
      return null;
    } else if (impasse.kind(0) == landmarks.semicolon()) {
      // The last token of an unfinished program stands for something else, such as `end`.
      boolean cutsShort = impasse.kind(1) == null && !impasse.acceptsEndOfFile();
      return cutsShort ? null : slips.extraSemicolon(0, Text.of("there is no empty instruction"));
    }
    Token opener = nesting.innermost();
    boolean isBeforeCloser = opener != null && impasse.kind(0) == grammar.closerOf(opener.kind());
    return isBeforeCloser && impasse.isMendedBy(-1, 0)
        ? slips.extraSemicolon(
            -1, Text.of("`;` goes between instructions, so none follows the last"))
        : null;
  }

  private @Nullable Diagnostic neverClosed() {
    Token opener = nesting.innermost();
    TokenKind closer = opener == null ? null : grammar.closerOf(opener.kind());
    if (opener == null || closer == null || !impasse.accepts(closer)) {
      return null;
    }
    // In `f(g(1;` the `;` fits only once both are closed.
    boolean mended =
        isMendedByClosing(closer, 1) || isMendedByClosing(closer, nesting.awaiting(closer));
    if (found != null && (!mended || closesAllLater(closer))) {
      return null;
    }
    String closing = closer.spelling() + (grammar.isFollowedBySemicolon(closer) ? ";" : "");
    String missing = Wording.quote(closing);
    Nesting.Pair suspect = nesting.suspect();
    if (suspect != null
        && suspect.opener().start() > opener.start()
        && suspect.closer().kind() == closer) {
      Text help = Text.of("add %s before line %s", missing, suspect.closer().line());
      return neverClosed(suspect.opener(), suspect.closer().span(), missing, help)
          .label(suspect.closer(), Text.of("by its indentation, this closes an outer block"));
    }

    Diagnostic error =
        neverClosed(
            opener,
            impasse.gap(),
            missing,
            Text.of(
                "add %s where the %s of line %s should end",
                missing, Wording.quote(opener.text()), opener.line()));
    // With a likely cause further up, the closer does not belong at the impasse.
    if (slips.helpWithUnclosed(Span.of(opener, impasse.gap())) != null
        || (nesting.depth() > 1 && hasOutdentedInstruction(opener))) {
      return error;
    }
    // The closer of a block of several lines goes on a line of its own, under its opener's.
    return requireNonNull(previous).line() == opener.line() || impasse.continuesLine(0)
        ? error.repair((closer.role() == TokenKind.Role.KEYWORD ? " " : "") + closing)
        : error.repair(afterTrailingComment(previous), "\n" + indentation(opener) + closing);
  }

  /** Whether the block seems, by its indentation, to have ended before one of its instructions. */
  private boolean hasOutdentedInstruction(Token opener) {
    int margin = indentation(opener).length();
    for (int offset = -1; !opener.equals(impasse.token(offset)); offset--) {
      Token token = requireNonNull(impasse.token(offset));
      // An `else` may follow a `;` too, but could not come a second time.
      if (impasse.kind(offset - 1) == landmarks.semicolon()
          && !impasse.continuesLine(offset)
          && indentation(token).length() <= margin
          && (impasse.accepts(token.kind())
              || impasse.accepts(landmarks.semicolon(), token.kind()))) {
        return true;
      }
    }
    return false;
  }

  /** The end of a token's line; but just after the token if a comment there may go on below. */
  private Span afterTrailingComment(Token last) {
    String text = last.source().text();
    int lineEnd = last.source().lineSpan(last.line()).end();
    boolean isAll =
        text.substring(lineEnd, found == null ? text.length() : found.start()).isBlank();
    return Span.at(isAll ? lineEnd : last.end());
  }

  private static String indentation(Token token) {
    String line = token.source().text(token.source().lineSpan(token.line()));
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  private boolean isMendedByClosing(TokenKind closer, int times) {
    List<@Nullable TokenKind> repair = new ArrayList<>();
    for (int i = 0; i < times; i++) {
      repair.add(closer);
      if (grammar.isFollowedBySemicolon(closer)) {
        repair.add(landmarks.semicolon());
      }
    }
    repair.add(impasse.kind(0));
    return impasse.accepts(repair.toArray(new TokenKind[0]));
  }

  /**
   * Whether the rest of the file has a closer of this kind for every opener, as in {@code f(* 2)}.
   */
  private boolean closesAllLater(TokenKind closer) {
    int open = nesting.awaiting(closer);
    for (int offset = 0; impasse.kind(offset) != null; offset++) {
      TokenKind kind = requireNonNull(impasse.kind(offset));
      open += (grammar.closerOf(kind) == closer ? 1 : 0) - (kind == closer ? 1 : 0);
    }
    return open <= 0;
  }

  private Diagnostic neverClosed(Token opener, Span end, String missing, Text usualHelp) {
    return Diagnostic.of(
            CommonCode.NEVER_CLOSED,
            impasse.gap(),
            Text.of("%s is never closed", Wording.quote(opener.text())))
        .label(Text.of("expected %s before %s", missing, plain.describeFound()))
        .label(opener, Text.of("opened here"))
        .help(requireNonNullElse(slips.helpWithUnclosed(Span.of(opener, end)), usualHelp));
  }
}
