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
import trinity.lexer.Token;
import trinity.lexer.TokenKind;

/**
 * Explains an impasse: each likely mistake is tried in turn, and one is blamed only if its repair
 * lets the parser go on. Every error has the fact {@code token}, for the one that did not fit, and
 * {@code kind}; both are empty at the end of the file.
 */
final class SyntaxErrors {
  private static final String END_OF_FILE = "the end of the file";

  private final Grammar<?> grammar;
  private final Grammar.Landmarks landmarks;
  private final Slips slips;
  private final Impasse impasse;
  private final Nesting nesting;
  private final @Nullable Token found;
  private final @Nullable Token previous;

  SyntaxErrors(Grammar<?> grammar, Impasse impasse, Nesting nesting) {
    this.grammar = grammar;
    this.landmarks = grammar.landmarks();
    this.slips = grammar.slipsAt(impasse);
    this.impasse = impasse;
    this.nesting = nesting;
    this.found = impasse.token(0);
    this.previous = impasse.token(-1);
  }

  Diagnostic explain() {
    List<String> expected = new ArrayList<>();
    for (TokenKind kind : impasse.expected()) {
      expected.add(kind.name());
    }
    if (impasse.acceptsEndOfFile()) {
      expected.add("EOF");
    }
    String help = slips.help();
    return (help == null ? likeliestMistake() : likeliestMistake().onlyHelp(help))
        .expecting(expected)
        .withFact("token", impasse.place(), found == null ? "" : found.text())
        .withFact("kind", found == null ? "" : found.kind().name());
  }

  private Diagnostic likeliestMistake() {
    List<Supplier<@Nullable Diagnostic>> guesses =
        List.of(
            this::emptyProgram,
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
    return unexpectedToken();
  }

  private @Nullable Diagnostic emptyProgram() {
    if (found != null || previous != null) {
      return null;
    }
    return Diagnostic.of(
            CommonCode.EMPTY_PROGRAM, impasse.place(), "there is no program in this file")
        .note("a program starts with " + expectation());
  }

  private @Nullable Diagnostic chainedComparison() {
    // Where a conjunction would do and a comparison does not, an earlier one is in the way.
    if (!impasse.isAmong(0, landmarks.unchainable()) || !impasse.accepts(landmarks.conjunction())) {
      return null;
    }
    String apart = "a < b " + landmarks.conjunction().spelling() + " b < c";
    return Diagnostic.of(
            CommonCode.CHAINED_COMPARISON, impasse.place(), "comparisons cannot be chained")
        .label("a second comparison")
        .help("make each comparison apart: `a < b < c` is written " + Wording.quote(apart));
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
      return cutsShort ? null : slips.extraSemicolon(0, "there is no empty instruction");
    }
    Token opener = nesting.innermost();
    boolean isBeforeCloser = opener != null && impasse.kind(0) == grammar.closerOf(opener.kind());
    return isBeforeCloser && impasse.isMendedBy(-1, 0)
        ? slips.extraSemicolon(-1, "`;` goes between instructions, so none follows the last")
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
      String help = "add " + missing + " before line " + suspect.closer().line();
      return neverClosed(suspect.opener(), suspect.closer().span(), missing, help)
          .label(suspect.closer(), "by its indentation, this closes an outer block");
    }
    String block = "the " + Wording.quote(opener.text()) + " of line " + opener.line();
    Diagnostic error =
        neverClosed(
            opener, impasse.gap(), missing, "add " + missing + " where " + block + " should end");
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

  private Diagnostic neverClosed(Token opener, Span end, String missing, String usualHelp) {
    return Diagnostic.of(
            CommonCode.NEVER_CLOSED,
            impasse.gap(),
            Wording.quote(opener.text()) + " is never closed")
        .label("expected " + missing + " before " + describeFound())
        .label(opener, "opened here")
        .help(requireNonNullElse(slips.helpWithUnclosed(Span.of(opener, end)), usualHelp));
  }

  private Diagnostic unexpectedToken() {
    Diagnostic error =
        Diagnostic.of(
            CommonCode.UNEXPECTED_TOKEN,
            impasse.place(),
            "expected " + expectation() + ", found " + describeFound());
    Token opener = nesting.innermost();
    if (opener != null && (found == null || closesSomething(found.kind()))) {
      error = error.label(opener, "inside this " + Wording.quote(opener.text()));
    }
    if (found != null && found.kind().role() == TokenKind.Role.KEYWORD && expectsOnlyAName()) {
      // In `function` and then `program`, the keyword is right and the name is what is missing.
      boolean isMeantAsKeyword =
          previous != null && !impasse.isMendedBy(0, 1, impasse.expected().get(0));
      error =
          isMeantAsKeyword
              ? error.help(
                  "finish or remove the "
                      + Wording.quote(impasse.text(-1))
                      + " of line "
                      + requireNonNull(previous).line())
              : error.note(
                  Wording.quote(found.text()) + " is a reserved word, so it cannot be a name");
    }
    return error;
  }

  private boolean closesSomething(TokenKind kind) {
    return grammar.kinds().stream().anyMatch(opener -> grammar.closerOf(opener) == kind);
  }

  private boolean expectsOnlyAName() {
    return impasse.expected().stream()
        .map(TokenKind::role)
        .toList()
        .equals(List.of(TokenKind.Role.NAME));
  }

  private String describeFound() {
    return found == null ? END_OF_FILE : Wording.quote(found.text());
  }

  /** The expected tokens in words. A phrase stands in only where all of its tokens are expected. */
  private String expectation() {
    List<TokenKind> expected = impasse.expected();
    List<TokenKind> unnamed = new ArrayList<>(expected);
    List<String> choices = new ArrayList<>();
    for (Grammar.Phrase phrase : grammar.phrases()) {
      if (expected.containsAll(phrase.kinds()) && unnamed.removeAll(phrase.kinds())) {
        choices.add(phrase.name());
      }
    }
    unnamed.forEach(kind -> choices.add(kind.describe()));
    if (impasse.acceptsEndOfFile()) {
      choices.add(END_OF_FILE);
    }
    return Wording.either(choices);
  }
}
