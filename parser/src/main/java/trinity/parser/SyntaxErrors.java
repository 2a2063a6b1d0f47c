package trinity.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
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
  private final Impasse impasse;
  private final Nesting nesting;
  private final @Nullable Token found;
  private final @Nullable Token previous;

  SyntaxErrors(Grammar<?> grammar, Impasse impasse, Nesting nesting) {
    this.grammar = grammar;
    this.landmarks = grammar.landmarks();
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
    return likeliestMistake()
        .expecting(expected)
        .withFact("token", impasse.place(), found == null ? "" : found.text())
        .withFact("kind", found == null ? "" : found.kind().name());
  }

  private Diagnostic likeliestMistake() {
    List<Supplier<@Nullable Diagnostic>> guesses =
        List.of(
            this::emptyProgram,
            () -> new Misspellings(grammar, impasse).find(),
            () -> grammar.explain(impasse),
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
        && found.line() == previous.line()
        && found.kind().role() != TokenKind.Role.KEYWORD) {
      return null;
    }
    return Diagnostic.of(
            CommonCode.MISSING_SEMICOLON,
            impasse.gap(),
            "missing `;` after " + Wording.quote(previous.text()))
        .label("add `;` here");
  }

  private @Nullable Diagnostic extraSemicolon() {
    Token opener = nesting.innermost();
    boolean trailing =
        impasse.kind(-1) == landmarks.semicolon()
            && opener != null
            && impasse.kind(0) == grammar.closerOf(opener.kind())
            && impasse.isMendedBy(-1, 0);
    boolean doubled =
        impasse.kind(-1) == landmarks.semicolon() && impasse.kind(0) == landmarks.semicolon();
    if (!trailing && !doubled) {
      return null;
    }
    return Diagnostic.of(
            CommonCode.EXTRA_SEMICOLON,
            impasse.span(trailing ? -1 : 0, trailing ? -1 : 0),
            "one `;` too many")
        .label("remove this")
        .note(
            trailing
                ? "`;` goes between instructions, so none follows the last"
                : "there is no empty instruction");
  }

  private @Nullable Diagnostic neverClosed() {
    Token opener = nesting.innermost();
    TokenKind closer = opener == null ? null : grammar.closerOf(opener.kind());
    if (opener == null || closer == null || !impasse.accepts(closer)) {
      return null;
    }
    boolean withSemicolon = grammar.isFollowedBySemicolon(closer);
    boolean mended =
        withSemicolon
            ? impasse.accepts(closer, landmarks.semicolon(), impasse.kind(0))
            : impasse.accepts(closer, impasse.kind(0));
    if (found != null && (!mended || closesAllLater(closer))) {
      return null;
    }
    String missing = Wording.quote(closer.spelling() + (withSemicolon ? ";" : ""));
    Nesting.Pair suspect = nesting.suspect();
    if (suspect != null
        && suspect.opener().start() > opener.start()
        && suspect.closer().kind() == closer) {
      return neverClosed(suspect.opener(), missing)
          .label(suspect.closer(), "by its indentation, this closes an outer block")
          .help("add " + missing + " before line " + suspect.closer().line());
    }
    return neverClosed(opener, missing)
        .help(
            "add "
                + missing
                + " where the "
                + Wording.quote(opener.text())
                + " of line "
                + opener.line()
                + " should end");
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

  private Diagnostic neverClosed(Token opener, String missing) {
    return Diagnostic.of(
            CommonCode.NEVER_CLOSED,
            impasse.gap(),
            Wording.quote(opener.text()) + " is never closed")
        .label("expected " + missing + " before " + describeFound())
        .label(opener, "opened here");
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
      error =
          error.note(Wording.quote(found.text()) + " is a reserved word, so it cannot be a name");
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
